<script setup lang="ts">
import { defineAsyncComponent, watch } from 'vue'
import { progressOf } from '../library/games'
import { puzzleToOpen } from '../library/hand-over'
import { onCommand } from '../shell/commands'
import NewPuzzleDialog from './dialogs/NewPuzzleDialog.vue'
import { aimsAtEdges, openDialog, showTechniques } from './panels'
import { useEditor } from './store'

// Always mounted, for the commands and dialogs that work from any view.
const DIALOGS = {
  // Loaded at the start, so that keys typed right after its shortcut reach it.
  new: NewPuzzleDialog,
  resize: defineAsyncComponent(() => import('./dialogs/ResizeDialog.vue')),
  pattern: defineAsyncComponent(() => import('./dialogs/StartPatternDialog.vue')),
  addToPack: defineAsyncComponent(() => import('./dialogs/AddToPackDialog.vue')),
  versions: defineAsyncComponent(() => import('./dialogs/VersionsDialog.vue')),
  techniques: defineAsyncComponent(() => import('./dialogs/TechniquesDialog.vue')),
  shortcuts: defineAsyncComponent(() => import('./dialogs/ShortcutSheet.vue')),
}

onCommand('newPuzzle', () => (openDialog.value = 'new'))
onCommand('showShortcuts', () => (openDialog.value = 'shortcuts'))
onCommand('showTechniques', () => showTechniques(useEditor().grid.kind))

// At once, so that the view never shows the puzzle before this one.
watch(
  puzzleToOpen,
  (asked) => {
    if (!asked) return
    const editor = useEditor()
    editor.open(asked.puzzle, asked.packKey)
    aimsAtEdges.value = false
    if (asked.mode) editor.mode = asked.mode
    else if (progressOf(editor.packKey, editor.puzzle) === 'begun') editor.mode = 'play'
  },
  { flush: 'sync' },
)
</script>

<template>
  <component :is="DIALOGS[openDialog]" v-if="openDialog" @close="openDialog = undefined" />
</template>
