<script setup lang="ts">
import { BookPlus, ChartLine, Copy, Ellipsis, FolderOpen, PencilLine, Trash2 } from '@lucide/vue'
import { computed, defineAsyncComponent, useTemplateRef, watchPostEffect } from 'vue'
import AppButton from '../components/AppButton.vue'
import { benchmarkPack } from '../library/hand-over'
import type { LibraryPack } from '../library/library'
import { request } from '../shell/request'
import CreditField from './CreditField.vue'
import { useMaking } from './making'
import { deletePack, duplicatePack } from './operations'
import { useSelection } from './selection'

// Its library is a fifth of what the first view would otherwise wait for.
const ActionMenu = defineAsyncComponent(() => import('./ActionMenu.vue'))

const { entry } = defineProps<{ entry: LibraryPack }>()
const making = useMaking()
const selection = useSelection()
const title = useTemplateRef('title')

const menu = computed(() => [
  { label: 'Rename pack', icon: PencilLine, run: () => (selection.wantsName = true) },
  { label: 'Duplicate pack', icon: Copy, run: () => duplicatePack(entry.pack) },
  ...(entry.pack.puzzles.length > 0
    ? [{ label: 'Benchmark solvers on it', icon: ChartLine, run: () => benchmarkPack(entry.key) }]
    : []),
  { label: 'Show the library folder', icon: FolderOpen, run: () => void request('packs.showFolder', undefined) },
  { label: 'Delete pack', icon: Trash2, run: () => deletePack(entry.key, entry.pack) },
])

watchPostEffect(() => {
  if (!selection.wantsName || !title.value) return
  title.value.edit()
  selection.wantsName = false
})
</script>

<template>
  <div class="head row">
    <div class="grow row credits">
      <CreditField
        ref="title"
        :entry="entry"
        field="title"
        class="title"
        aria-label="Title of the pack"
        placeholder="Untitled pack"
      />
      <CreditField
        :entry="entry"
        field="author"
        class="muted"
        aria-label="Author of the pack"
        placeholder="Add an author"
      />
    </div>
    <AppButton
      v-if="entry.count > 0"
      variant="quiet"
      :icon="BookPlus"
      :disabled="!!making.running"
      @click="making.makeNextVolume"
      >Next volume</AppButton
    >
    <ActionMenu :items="menu"><AppButton variant="quiet" :icon="Ellipsis" label="More for this pack" /></ActionMenu>
  </div>
</template>

<style scoped>
.head {
  padding: var(--space-3) var(--space-4) 0 var(--space-2);
}

.credits {
  gap: 0;
  align-items: baseline;
}

.title {
  font-size: 20px;
  font-weight: 660;
  letter-spacing: -0.015em;
}
</style>
