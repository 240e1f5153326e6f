<script setup lang="ts">
import { FileDown } from '@lucide/vue'
import { useEventListener } from '@vueuse/core'
import { defineAsyncComponent, onScopeDispose, ref } from 'vue'
import { onCommand } from '../shell/commands'
import { startup } from '../shell/preference'
import { onAppEvent } from '../shell/request'
import { chooseAndImport, importFiles, importText, notesToShow, openQuestion, packToExport } from './actions'

const ExportDialog = defineAsyncComponent(() => import('./ExportDialog.vue'))
const NotesDialog = defineAsyncComponent(() => import('./NotesDialog.vue'))
const QuestionDialog = defineAsyncComponent(() => import('./QuestionDialog.vue'))

const isDropping = ref(false)
/** Text that is dragged within the window is only being moved. */
let isFromWithin = false

function canImport({ dataTransfer, target }: DragEvent): boolean {
  const types = dataTransfer?.types ?? []
  const isOverField = target instanceof Element && target.matches('input, textarea')
  return types.includes('Files') || (types.includes('text/plain') && !isFromWithin && !isOverField)
}

onCommand('openFiles', () => void chooseAndImport())
onScopeDispose(onAppEvent('open', ({ files }) => void importFiles(files)))
void importFiles(startup.files)

useEventListener(['dragstart', 'dragend'], ({ type }) => (isFromWithin = type === 'dragstart'))
useEventListener('dragover', (event) => {
  if (!canImport(event)) return
  event.preventDefault()
  isDropping.value = true
})
useEventListener('dragleave', (event) => (isDropping.value &&= event.relatedTarget !== null))
useEventListener('drop', (event) => {
  isDropping.value = false
  if (!canImport(event)) return
  event.preventDefault()
  const files = [...(event.dataTransfer?.files ?? [])]
  for (const file of files) window.gridwright.drop(file)
  if (files.length === 0) void importText(event.dataTransfer?.getData('text/plain') ?? '')
})
</script>

<template>
  <div v-if="isDropping" class="drop"><FileDown :size="32" /> Drop to import</div>
  <QuestionDialog v-if="openQuestion" :question="openQuestion" />
  <NotesDialog v-if="notesToShow" v-bind="notesToShow" @close="notesToShow = undefined" />
  <ExportDialog v-if="packToExport" :pack="packToExport" @close="packToExport = undefined" />
</template>

<style scoped>
.drop {
  position: fixed;
  inset: var(--space-3);
  z-index: 60;
  display: grid;
  gap: var(--space-2);
  place-content: center;
  justify-items: center;
  border: 2px dashed var(--accent-text);
  border-radius: var(--radius-large);
  background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
  color: var(--accent-text);
  font-size: 18px;
  font-weight: 620;
  pointer-events: none;
}
</style>
