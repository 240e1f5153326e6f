<script setup lang="ts">
import { defineAsyncComponent } from 'vue'
import { onCommand } from '../shell/commands'
import { openDialog, showTechniques } from './panels'
import { useEditor } from './store'

// Always mounted, for the commands and dialogs that work from any view.
const DIALOGS = {
  new: defineAsyncComponent(() => import('./dialogs/NewPuzzleDialog.vue')),
  resize: defineAsyncComponent(() => import('./dialogs/ResizeDialog.vue')),
  addToPack: defineAsyncComponent(() => import('./dialogs/AddToPackDialog.vue')),
  versions: defineAsyncComponent(() => import('./dialogs/VersionsDialog.vue')),
  techniques: defineAsyncComponent(() => import('./dialogs/TechniquesDialog.vue')),
  shortcuts: defineAsyncComponent(() => import('./dialogs/ShortcutSheet.vue')),
}

onCommand('newPuzzle', () => (openDialog.value = 'new'))
onCommand('showShortcuts', () => (openDialog.value = 'shortcuts'))
onCommand('showTechniques', () => showTechniques(useEditor().grid.kind))
</script>

<template>
  <component :is="DIALOGS[openDialog]" v-if="openDialog" @close="openDialog = undefined" />
</template>
