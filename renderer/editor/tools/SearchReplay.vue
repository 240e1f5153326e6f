<script setup lang="ts">
import { computed, onScopeDispose, reactive, ref, shallowRef, watch, watchEffect } from 'vue'
import * as z from 'zod'
import { VALID_NODES } from '../../../core/grid/model'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { MOST_RECORDED_EVENTS, type Recording } from '../../../core/setting/replay'
import { makeSolver } from '../../../core/solving/solver-name'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import OptimisationBoxes from '../../components/OptimisationBoxes.vue'
import { usePreference } from '../../shell/preference'
import { request } from '../../shell/request'
import PaneSection from '../panes/PaneSection.vue'
import { stagedReplays, useReplay } from '../replay/replay'
import { useEditor } from '../store'
import FigureList from './FigureList.vue'
import StepPlayer from './StepPlayer.vue'
import { useTask } from './task'
import ToolFrame from './ToolFrame.vue'

const TIMEOUT_MS = 10_000
const SPEEDS = [2, 10, 100, 2500]

const { grid } = useEditor()
const { offers } = modelOf(grid)
/** A reading that only counts otherwise has the same tree. */
const readings = offers.readings.filter((reading) => reading !== VALID_NODES)
const task = useTask()
const step = ref(0)
const isPair = ref(false)

function sideOf(preference: string, usual: readonly string[]) {
  const ticked = usePreference<readonly string[]>(preference, z.array(z.string()), usual)
  const recording = shallowRef<Recording & { solver: string }>()
  return reactive({ ticked, recording, replay: useReplay(grid, recording, step) })
}

const both = [sideOf('editor.replayOptimisations', ['Propagation']), sideOf('editor.replayRival', [])]
const sides = computed(() => both.slice(0, isPair.value ? 2 : 1))
const last = computed(() => Math.max(...sides.value.map(({ replay }) => replay.events.length)))

async function record(): Promise<void> {
  await task.run(async (signal) => {
    for (const side of sides.value) {
      const options = [...offers.optimisations, ...readings]
        .map(({ name }) => name)
        .filter((name) => side.ticked.includes(name))
      const solver = makeSolver({ family: 'backtrack', options })
      if (side.recording?.solver === solver) continue
      const found = await request('editing.record', { grid, optimisations: options, timeoutMs: TIMEOUT_MS }, { signal })
      if (signal.aborted) return
      side.recording = { ...found, solver }
    }
    step.value = 0
  })
}

watch(() => sides.value.map(({ ticked }) => ticked), record, { immediate: true })
watchEffect(() => (stagedReplays.value = sides.value.map(({ replay }) => replay)))
onScopeDispose(() => (stagedReplays.value = []))
</script>

<template>
  <ToolFrame title="Replay a search" :task="task" doing="Recording…">
    <slot />
    <template v-if="both[0].recording">
      <StepPlayer v-model="step" :last="last" :speeds="SPEEDS" />
      <p class="muted numeric">Step {{ step.toLocaleString('en') }} of {{ last.toLocaleString('en') }}</p>
    </template>
    <CheckBox v-model="isPair">Two solvers side by side</CheckBox>
    <PaneSection
      v-for="({ replay, recording }, index) in sides"
      :key="index"
      :title="isPair ? `Solver ${index + 1}` : 'Search'"
    >
      <template v-if="recording">
        <p class="told" role="status" aria-label="Event">{{ replay.told }}</p>
        <FigureList :figures="replay.figures" />
        <CallOut v-if="recording.ending === 'cut'">
          The search goes on after these {{ counted(recording.events.length, 'step') }}. A recording ends at
          {{ counted(MOST_RECORDED_EVENTS, 'step') }} or {{ TIMEOUT_MS / 1000 }} seconds.
        </CallOut>
      </template>
    </PaneSection>
    <p class="muted">Click a node to see its board, or a cell to see what decided it.</p>
    <PaneSection
      v-for="(side, index) in sides"
      :key="index"
      :title="isPair ? `Optimisations of ${index + 1}` : 'Optimisations'"
    >
      <OptimisationBoxes v-model="side.ticked" :kind="grid.kind" :readings="readings" />
    </PaneSection>
  </ToolFrame>
</template>

<style scoped>
.told {
  min-height: 3lh;
}
</style>
