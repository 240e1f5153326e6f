<script setup lang="ts">
import { computed, onScopeDispose, ref, shallowRef } from 'vue'
import { OPEN } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import type { Lesson } from '../../../core/logic/path'
import { modelOf } from '../../../core/models'
import CallOut from '../../components/CallOut.vue'
import { request } from '../../shell/request'
import { plainly } from '../board/looks'
import { toolPress } from '../panels'
import MoveReason from '../panes/MoveReason.vue'
import { nextHardest } from '../path/outline'
import { walkStart } from '../path/path'
import PathChart from '../path/PathChart.vue'
import { moveScene } from '../scenes'
import { useEditor } from '../store'
import StepList from './StepList.vue'
import StepPlayer from './StepPlayer.vue'
import { showOnBoard, useTask } from './task'
import ToolFrame from './ToolFrame.vue'

const TIMEOUT_MS = 60_000
const SPEEDS = [0.5, 1, 4, 25]

const { grid } = useEditor()
const task = useTask()
const lesson = shallowRef<Lesson>()
const moves = computed(() => lesson.value?.moves ?? [])
/** A chain is shown link by link, and then as the move that it proves. */
const stops = computed(() =>
  moves.value.flatMap(({ chain = [] }, index) =>
    [...chain.map((_, link) => link + 1), 0].map((link) => ({ index, link })),
  ),
)
const at = ref(0)
const stop = computed(() => stops.value.at(at.value))

const current = computed(() => stop.value?.index ?? moves.value.length)

const marks = computed(() => {
  const made = modelOf(grid).givens(grid)
  for (const { decides } of moves.value.slice(0, stop.value?.index)) {
    for (const { cell, value } of decides) made[cell] = value
  }
  return made
})

function showLink(link: number): void {
  at.value = stops.value.findIndex((other) => other.index === stop.value?.index && other.link === link)
}

function showMove(index: number): void {
  const first = stops.value.findIndex((other) => other.index === index)
  if (first >= 0) at.value = first
}

function showHardest(direction: 1 | -1): void {
  if (lesson.value) showMove(nextHardest(lesson.value.path, current.value, direction))
}

toolPress.value = (pressed) =>
  showMove(moves.value.findIndex(({ decides }) => decides.some(({ cell }) => cell === pressed)))
onScopeDispose(() => {
  toolPress.value = undefined
  walkStart.value = 0
})

showOnBoard(() => {
  const before = { grid, marks: marks.value }
  if (stop.value) return moveScene(before, moves.value[stop.value.index], stop.value.link)
  return lesson.value?.unique ? { grid, marks: plainly(grid, marks.value) } : before
})
void task
  .run((signal) => request('editing.lesson', { grid, timeoutMs: TIMEOUT_MS }, { signal }))
  .then((found) => {
    lesson.value = found
    showMove(walkStart.value)
  })
</script>

<template>
  <ToolFrame
    class="walk"
    title="Walk-through"
    :task="task"
    doing="Working out the steps…"
    @keydown.page-up.prevent="showHardest(-1)"
    @keydown.page-down.prevent="showHardest(1)"
  >
    <template v-if="lesson">
      <StepPlayer v-if="stops.length > 0" v-model="at" :last="stops.length" :speeds="SPEEDS">
        <PathChart :path="lesson.path" :current="Math.min(current, moves.length - 1)" @choose="showMove" />
      </StepPlayer>
      <div class="step stack" role="status" aria-label="Step">
        <template v-if="stop">
          <p class="muted numeric">Step {{ stop.index + 1 }} of {{ moves.length }}</p>
          <MoveReason :move="moves[stop.index]" :link="stop.link" @update:link="showLink" />
        </template>
        <CallOut v-else-if="lesson.unique" tone="good">Solved in {{ counted(moves.length, 'step') }}.</CallOut>
        <CallOut v-else tone="warn">
          The puzzle has several solutions, so the steps end here, with
          {{ counted(marks.filter((mark) => mark === OPEN).length, 'cell') }} open.
        </CallOut>
      </div>
      <StepList
        v-if="moves.length > 0"
        :grid="grid"
        :moves="moves"
        :path="lesson.path"
        :current="current"
        @choose="showMove"
      />
    </template>
  </ToolFrame>
</template>

<style scoped>
.walk {
  flex: 1;
  min-height: 0;
}

/* Tall enough for most steps, so that the list below stays where it is. */
.step {
  gap: var(--space-1);
  min-height: min(150px, 26vh);
  overflow: auto;
}
</style>
