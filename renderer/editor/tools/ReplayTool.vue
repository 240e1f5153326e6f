<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import * as z from 'zod'
import type { SearchEvent } from '../../../core/engine/search/driver'
import { cellName } from '../../../core/grid/geometry'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { MOST_RECORDED_EVENTS, positionAfter, type Recording } from '../../../core/setting/replay'
import CallOut from '../../components/CallOut.vue'
import OptimisationBoxes from '../../components/OptimisationBoxes.vue'
import { usePreference } from '../../shell/preference'
import { request } from '../../shell/request'
import PaneSection from '../panes/PaneSection.vue'
import { cellsOf } from '../scenes'
import { useEditor } from '../store'
import FigureList from './FigureList.vue'
import StepPlayer from './StepPlayer.vue'
import { showOnBoard, useTask } from './task'
import ToolFrame from './ToolFrame.vue'

const TIMEOUT_MS = 10_000
const SPEEDS = [2, 10, 100, 2500]

const { grid } = useEditor()
const kind = modelOf(grid)
const task = useTask()
const ticked = usePreference<readonly string[]>('editor.replayOptimisations', z.array(z.string()), ['Propagation'])
const recording = shallowRef<Recording>()
const at = ref(0)
const events = computed(() => recording.value?.events ?? [])
const position = computed(() => positionAfter(grid, events.value, at.value))
const latest = computed((): SearchEvent | undefined => events.value[at.value - 1])

async function record(): Promise<void> {
  const optimisations = kind.offers.optimisations.map(({ name }) => name).filter((name) => ticked.value.includes(name))
  const found = await task.run((signal) =>
    request('editing.record', { grid, optimisations, timeoutMs: TIMEOUT_MS }, { signal }),
  )
  if (!found) return
  at.value = 0
  recording.value = found
}

const broken = computed(() => (latest.value?.type === 'conflict' ? kind.violations(grid, position.value.marks) : []))

const told = computed(() => {
  const event = latest.value
  if (at.value === events.value.length && recording.value?.ending === 'unsolvable')
    return 'Nothing is left to try: there is no solution.'
  if (!event) return 'The search starts from the clues.'
  if ('cell' in event) {
    return `${event.type === 'guess' ? 'Guess' : 'Forced'}: ${cellName(grid, event.cell)} is ${kind.valueNames[event.value]}.`
  }
  if (event.type === 'conflict') return broken.value.length > 0 ? `Dead end. ${broken.value[0].message}.` : 'Dead end.'
  return event.type === 'undo' ? 'The last guess is taken back, with all that followed from it.' : 'Solved.'
})

watch(ticked, record, { immediate: true })
showOnBoard(() => {
  const { marks, guesses } = position.value
  const subject = latest.value && 'cell' in latest.value ? latest.value.cell : undefined
  const target = subject === undefined ? [] : [subject]
  return { grid, marks, subject, accents: { guess: guesses, target, error: cellsOf(broken.value) } }
})
</script>

<template>
  <ToolFrame title="Replay a search" :task="task" doing="Recording…">
    <template v-if="recording">
      <StepPlayer v-model="at" :last="events.length" :speeds="SPEEDS" />
      <p class="told" role="status" aria-label="Event">{{ told }}</p>
      <FigureList
        :figures="{
          Step: `${at.toLocaleString('en')} of ${events.length.toLocaleString('en')}`,
          'Standing guesses (◆)': position.guesses.length,
          'Guesses so far': position.guessesMade,
          'Dead ends': position.deadEnds,
        }"
      />
      <CallOut v-if="recording.ending === 'cut'">
        The search goes on after these {{ counted(events.length, 'step') }}. A recording ends at
        {{ counted(MOST_RECORDED_EVENTS, 'step') }} or {{ TIMEOUT_MS / 1000 }} seconds.
      </CallOut>
    </template>
    <PaneSection title="Optimisations">
      <OptimisationBoxes v-model="ticked" :kind="grid.kind" />
    </PaneSection>
  </ToolFrame>
</template>

<style scoped>
.told {
  min-height: 2lh;
}
</style>
