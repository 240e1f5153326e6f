<script setup lang="ts">
import { ChartLine, Library, Monitor, Moon, PencilRuler, Printer, Sparkles, Sun } from '@lucide/vue'
import * as z from 'zod'
import { THEMES } from '../../preload/requests/app'
import icon from '../../resources/icon.svg'
import SegmentedControl from '../components/SegmentedControl.vue'
import { onCommand } from '../shell/commands'
import { currentView, showView } from '../shell/navigation'
import { usePreference } from '../shell/preference'

const LINKS = [
  { view: 'editor', label: 'Editor', icon: PencilRuler, command: 'showEditor' },
  { view: 'generator', label: 'Generator', icon: Sparkles, command: 'showGenerator' },
  { view: 'packs', label: 'Packs', icon: Library, command: 'showPacks' },
  { view: 'analytics', label: 'Analytics', icon: ChartLine, command: 'showAnalytics' },
  { view: 'print', label: 'Print', icon: Printer, command: 'showPrint' },
] as const

const THEME_OPTIONS = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
] as const

const theme = usePreference('theme', z.enum(THEMES), 'system')
for (const { view, command } of LINKS) onCommand(command, () => showView(view))
</script>

<template>
  <nav aria-label="Views">
    <div class="brand"><img :src="icon" alt="" width="26" height="26" /><span class="words">Gridwright</span></div>
    <button
      v-for="link in LINKS"
      :key="link.view"
      class="link"
      :aria-label="link.label"
      :title="link.label"
      :aria-current="currentView === link.view ? 'page' : undefined"
      @click="showView(link.view)"
    >
      <component :is="link.icon" :size="18" />
      <span class="words">{{ link.label }}</span>
    </button>
    <SegmentedControl v-model="theme" class="theme" label="Theme" :options="THEME_OPTIONS" icons-only />
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 2px;
  width: 176px;
  padding: var(--space-3) var(--space-2);
  border-right: 1px solid var(--border);
  background: var(--sidebar);
}

.brand,
.link {
  display: flex;
  align-items: center;
  gap: 10px;
}

.brand {
  padding: 3px 7px var(--space-4);
  font-size: 16px;
  font-weight: 680;
  letter-spacing: -0.02em;
}

.link {
  height: 36px;
  padding: 0 11px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  color: var(--text-muted);
  font-size: 14px;
  font-weight: 520;
}

.link:hover {
  background: var(--hover);
  color: var(--text);
}

.link[aria-current] {
  background: var(--surface);
  box-shadow: var(--shadow-small);
  color: var(--accent-text);
  font-weight: 620;
}

.theme {
  margin-top: auto;
}

@media (width < 1120px) {
  nav {
    width: 57px;
  }

  .words {
    display: none;
  }

  .theme {
    flex-direction: column;
  }
}
</style>
