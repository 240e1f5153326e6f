<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from '@lucide/vue'
import AppButton from '../components/AppButton.vue'
import { currentView } from '../shell/navigation'
import { dismiss, notices, type Notice } from '../shell/notices'

function act(notice: Notice): void {
  dismiss(notice)
  notice.action?.run()
}
</script>

<template>
  <section class="notices" :class="{ aside: currentView === 'editor' }" aria-label="Notifications" aria-live="polite">
    <div
      v-for="notice in notices"
      :key="notice.text"
      class="notice"
      :class="notice.tone"
      :role="notice.tone === 'error' ? 'alert' : 'status'"
    >
      <component :is="notice.tone === 'error' ? CircleAlert : CircleCheck" :size="18" class="mark" />
      <p>{{ notice.text }}</p>
      <AppButton v-if="notice.action" @click="act(notice)">{{ notice.action.label }}</AppButton>
      <AppButton variant="quiet" :icon="X" label="Dismiss" @click="dismiss(notice)" />
    </div>
  </section>
</template>

<style scoped>
.notices {
  position: fixed;
  bottom: calc(var(--bar-height) + var(--space-3));
  left: 50%;
  z-index: 50;
  display: grid;
  gap: var(--space-2);
  justify-items: center;
  width: min(520px, 80vw);
  max-height: 70vh;
  translate: -50%;
  pointer-events: none;
}

/* Over the Editor's panel, so that no cell of the board is hidden. */
.aside {
  right: var(--space-2);
  left: auto;
  justify-items: stretch;
  width: calc(300px - 2 * var(--space-2));
  translate: none;
}

.notice {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 6px 6px 6px var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-large);
}

.notice > button,
.error p {
  pointer-events: auto;
}

p {
  flex: 1;
  overflow-wrap: anywhere;
  user-select: text;
}

.mark {
  color: var(--good);
}

.error {
  border-color: var(--bad);
}

.error .mark {
  color: var(--bad);
}
</style>
