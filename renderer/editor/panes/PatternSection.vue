<script setup lang="ts">
import { Grid2x2Check, Lock, LockOpen, Shapes } from '@lucide/vue'
import { computed } from 'vue'
import { BLANK } from '../../../core/grid/grid'
import { counted, listed } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import { shownWords } from '../board/symbols'
import CommandButton from '../CommandButton.vue'
import { lockedBlanks, locksOf, withLocks, withShapeLocked } from '../locking'
import { sketchFaults } from '../scenes'
import { useEditor } from '../store'
import PaneSection from './PaneSection.vue'

const editor = useEditor()
const isShading = computed(() => modelOf(editor.grid).needsEveryClue)
const locks = computed(() => locksOf(editor.work))
const fault = computed(() => sketchFaults(editor.grid, editor.work.sketch).at(0))
const summary = computed(() => {
  const [{ kept, drawn }, blanks] = [locks.value, lockedBlanks(editor.work).length]
  const counts = [
    [drawn.length, isShading.value ? 'shaded cell' : 'painted cell'],
    [kept.length - blanks, 'locked clue'],
    [blanks, 'locked blank'],
  ] as const
  return listed(counts.flatMap(([count, noun]) => (count > 0 ? counted(count, noun) : [])))
})
const hasLooseShape = computed(() => {
  const { grid, sketch, locks } = editor.work
  const hasShape = sketch.includes(1) || grid.clues.some((clue) => clue !== BLANK)
  return !isShading.value && hasShape && sketch.some((mark, cell) => mark !== 1 && locks[cell] !== 1)
})
</script>

<template>
  <PaneSection title="Pattern">
    <p v-if="summary" role="status" aria-label="Locks">Every tool keeps {{ summary }}.</p>
    <p v-else class="muted">
      Choose {{ isShading ? 'Shading' : 'Pattern' }} or Locks under the board to mark what every tool must keep.
    </p>
    <CallOut v-if="fault" tone="bad">{{ shownWords().word(fault.message) }}.</CallOut>
    <CommandButton
      command="fillPattern"
      :variant="editor.layer === 'clues' ? undefined : 'primary'"
      :icon="Grid2x2Check"
    >
      Fill the pattern…
    </CommandButton>
    <CommandButton command="choosePattern" :icon="Shapes">Start from a pattern…</CommandButton>
    <AppButton v-if="hasLooseShape" :icon="Lock" @click="editor.change(withShapeLocked(editor.work))">
      Lock the shape of the givens
    </AppButton>
    <AppButton v-if="summary" :icon="LockOpen" @click="editor.change(withLocks(editor.work, { kept: [], drawn: [] }))">
      Drop the pattern and locks
    </AppButton>
  </PaneSection>
</template>
