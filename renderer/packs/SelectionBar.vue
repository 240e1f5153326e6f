<script setup lang="ts">
import { Copy, Download, FolderInput, Heading, PencilRuler, Printer, Puzzle, RefreshCw, Tag, Trash2 } from '@lucide/vue'
import { counted, grouped } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import { openInEditor } from '../library/hand-over'
import { useLibrary } from '../library/library'
import { useMaking } from './making'
import { deleteSelected, duplicateSelected, exportCurrent, printCurrent } from './operations'
import { useRating } from './rating'
import { startSection } from './sections'
import { useSelection } from './selection'

const library = useLibrary()
const making = useMaking()
const rating = useRating()
const selection = useSelection()
</script>

<template>
  <div class="bar row" :class="{ wrap: selection.selected.length > 0 }" role="group" aria-label="Selection">
    <template v-if="selection.selected.length > 0">
      <strong class="grow truncate numeric" role="status">{{ grouped(selection.selected.length) }} selected</strong>
      <AppButton :icon="Puzzle" @click="openInEditor(selection.selected[0], library.currentKey, 'play')"
        >Play</AppButton
      >
      <AppButton :icon="PencilRuler" @click="openInEditor(selection.selected[0], library.currentKey, 'set')"
        >Edit</AppButton
      >
      <AppButton :icon="RefreshCw" :disabled="!!making.running" @click="making.replaceSelected">Replace</AppButton>
      <AppButton :icon="Heading" label="Start a section here" @click="startSection" />
      <AppButton :icon="Tag" label="Details…" @click="selection.dialog = 'details'" />
      <AppButton :icon="FolderInput" @click="selection.dialog = 'move'">Move…</AppButton>
      <AppButton :icon="Copy" label="Duplicate" @click="duplicateSelected" />
      <AppButton :icon="Download" label="Export the selection…" @click="exportCurrent" />
      <AppButton :icon="Printer" label="Print the selection…" @click="printCurrent" />
      <AppButton :icon="Trash2" variant="danger" label="Delete" @click="deleteSelected" />
    </template>
    <template v-else>
      <span class="count numeric" role="status">
        {{ selection.isFiltered ? `${grouped(selection.shown.length)} of ` : ''
        }}{{ counted(selection.puzzles.length, 'puzzle') }}
      </span>
      <template v-if="rating.running">
        <span v-if="rating.awaitsBenchmark" class="muted truncate">Grading waits for the benchmark to end</span>
        <span v-else class="muted numeric truncate">
          Grading: {{ grouped(rating.running.done) }} of {{ grouped(rating.running.total) }}
        </span>
        <AppButton variant="quiet" @click="rating.stop">Stop grading</AppButton>
      </template>
      <span v-else class="muted truncate"
        >Select a puzzle to play or edit it. Drag, or Alt and an arrow, to reorder.</span
      >
    </template>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  justify-content: flex-end;
  min-height: var(--bar-height);
  padding: 6px var(--space-4);
  border-top: 1px solid var(--border);
  background: var(--surface);
}

.count {
  flex: none;
  margin-right: auto;
  padding-right: var(--space-2);
  font-weight: 580;
}
</style>
