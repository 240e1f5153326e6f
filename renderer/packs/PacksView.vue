<script setup lang="ts">
import { Download, FolderOpen, Library, ListChecks, Plus, Printer, Redo2, SearchX, Sparkles, Undo2 } from '@lucide/vue'
import AppButton from '../components/AppButton.vue'
import EmptyState from '../components/EmptyState.vue'
import ViewLayout from '../components/ViewLayout.vue'
import { usePackHistory } from '../library/history'
import { useLibrary } from '../library/library'
import { onCommand, runCommand } from '../shell/commands'
import { showView } from '../shell/navigation'
import { chooseAndImport, exportPack } from '../transfer/actions'
import BookNotes from './BookNotes.vue'
import { useChecking } from './checking'
import CheckReport from './CheckReport.vue'
import { usePuzzleClipboard } from './clipboard'
import DetailsDialog from './DetailsDialog.vue'
import FilterBar from './FilterBar.vue'
import LibraryNotes from './LibraryNotes.vue'
import { useMaking } from './making'
import MoveDialog from './MoveDialog.vue'
import { exportCurrent, printCurrent } from './operations'
import PackHeader from './PackHeader.vue'
import PackList from './PackList.vue'
import PuzzleGrid from './PuzzleGrid.vue'
import { useRating } from './rating'
import { useSelection } from './selection'
import SelectionBar from './SelectionBar.vue'
import WorkBar from './WorkBar.vue'

const library = useLibrary()
const rating = useRating()
const history = usePackHistory()
const checking = useChecking()
const making = useMaking()
const selection = useSelection()

onCommand('undo', () => history.undo())
onCommand('redo', history.redo)
onCommand('export', exportCurrent)
usePuzzleClipboard()
</script>

<template>
  <ViewLayout title="Packs" class="packs-view">
    <template #toolbar>
      <AppButton
        variant="quiet"
        :icon="Undo2"
        :label="`Undo ${history.nextUndo ?? ''}`"
        :disabled="!history.nextUndo"
        @click="history.undo()"
      />
      <AppButton
        variant="quiet"
        :icon="Redo2"
        :label="`Redo ${history.nextRedo ?? ''}`"
        :disabled="!history.nextRedo"
        @click="history.redo()"
      />
    </template>
    <template v-if="library.current && selection.puzzles.length > 0" #actions>
      <AppButton :icon="ListChecks" :disabled="!!checking.running" @click="checking.check(library.currentKey)"
        >Check pack</AppButton
      >
      <AppButton :icon="Download" @click="exportPack(library.current.pack)">Export…</AppButton>
      <AppButton :icon="Printer" @click="printCurrent">Print…</AppButton>
      <AppButton :icon="Plus" variant="primary" @click="runCommand('newPuzzle')">Add puzzle</AppButton>
    </template>
    <template #left><PackList /></template>

    <LibraryNotes />
    <PackHeader v-if="library.current" :entry="library.current" />
    <template v-if="library.current && selection.puzzles.length > 0">
      <FilterBar />
      <CheckReport />
      <BookNotes :pack="library.current.pack" />
      <PuzzleGrid v-if="selection.shown.length > 0" />
      <EmptyState v-else :icon="SearchX" title="No puzzle matches">
        The filters hide every puzzle of this pack.
        <template v-if="rating.running && selection.filters.band">Some have yet to be graded.</template>
        <template #actions><AppButton @click="selection.clearFilters">Clear the filters</AppButton></template>
      </EmptyState>
      <WorkBar
        v-if="making.running"
        class="making"
        :name="making.running.name"
        label="Puzzles made"
        :work="making.running"
      />
      <SelectionBar />
    </template>
    <EmptyState v-else :icon="Library" :title="library.current ? 'This pack is empty' : 'Your packs will be here'">
      Set a puzzle of your own, have some generated, or paste a grid, a puzz.link URL or a game ID.
      <template #actions>
        <AppButton :icon="Plus" variant="primary" @click="runCommand('newPuzzle')">Add puzzle</AppButton>
        <AppButton :icon="Sparkles" @click="showView('generator')">Generate puzzles</AppButton>
        <AppButton v-if="!library.current" :icon="FolderOpen" @click="chooseAndImport">Import a file…</AppButton>
      </template>
    </EmptyState>
    <DetailsDialog v-if="selection.dialog === 'details'" />
    <MoveDialog v-if="selection.dialog === 'move'" />
  </ViewLayout>
</template>

<style scoped>
.packs-view {
  --pane-width: 240px;
}

/* Under the cards, which would otherwise jump as it comes and goes. */
.packs-view .making {
  margin: 0;
  padding: 0 var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
