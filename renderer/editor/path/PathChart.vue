<script setup lang="ts">
import { useElementSize } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { Path } from '../../../core/logic/path'
import { columnsOf, nextHardest, pathWords, stepWords } from './outline'

/** In CSS pixels: the diamonds, the bars of effort under them, and the moves open, which hang from the axis. */
const [DIAMOND, EFFORT, CHOICES] = [8, 32, 20]
const AXIS = DIAMOND + EFFORT
const NARROWEST_COLUMN = 2
/** The pointer takes one of the hardest steps from this many pixels away, as its bar may be hard to hit. */
const PULL = 3
/** A puzzle that never has this many moves open looks narrow all the way. */
const MANY_CHOICES = 10

// The solve from left to right. With a `current` step, keys and dragging choose another at once; without, they only point.
const { path, current } = defineProps<{ path: Path; current?: number }>()
const pointed = defineModel<number>('pointed')
const emit = defineEmits<{ choose: [step: number] }>()

const plot = useTemplateRef('plot')
const { width } = useElementSize(plot)
const columns = computed(() => columnsOf(path, Math.max(1, Math.floor(width.value / NARROWEST_COLUMN))))
const pitch = computed(() => width.value / columns.value.length)
const shown = computed(() => pointed.value ?? current)
const middleOf = (step: number) => (Math.floor((step * columns.value.length) / path.length) + 0.5) * pitch.value

/** One outline for each ink, however many steps there are. */
const outlines = computed(() => {
  const drawn = { routine: '', plain: '', hardest: '', choices: '' }
  const most = path.reduce((most, { choices }) => Math.max(most, choices), MANY_CHOICES)
  let lastDiamond = -Infinity
  columns.value.forEach((step, column) => {
    const { weight, effort, choices } = path[step]
    const [left, right] = [column, column + 1].map((edge) => Math.round(edge * pitch.value))
    const end = right - left > 3 ? right - 1 : right
    const top = AXIS - Math.round(effort * EFFORT)
    drawn[weight] += `M${left} ${AXIS}V${top}H${end}V${AXIS}Z`
    if (weight === 'hardest' && left - lastDiamond >= 6) {
      drawn.hardest += `M${(left + end) / 2} ${top - DIAMOND}l3 3l-3 3l-3 -3Z`
      lastDiamond = left
    }
    drawn.choices += `M${left} ${AXIS + 1}v${Math.ceil((choices / most) ** 0.75 * CHOICES)}H${right}V${AXIS + 1}Z`
  })
  return drawn
})

function stepUnder({ offsetX }: MouseEvent): number {
  const under = columns.value[Math.max(0, Math.min(columns.value.length - 1, Math.floor(offsetX / pitch.value)))]
  const isPulling = (step: number) => path[step].weight === 'hardest' && Math.abs(middleOf(step) - offsetX) <= PULL
  return [under, ...columns.value].find(isPulling) ?? under
}

function point(event: PointerEvent): void {
  pointed.value = stepUnder(event)
  if (current !== undefined && event.buttons === 1) emit('choose', stepUnder(event))
}

const KEYS: Partial<Record<string, (from: number) => number>> = {
  ArrowLeft: (from) => from - 1,
  ArrowDown: (from) => from - 1,
  ArrowRight: (from) => from + 1,
  ArrowUp: (from) => from + 1,
  PageUp: (from) => nextHardest(path, from, -1),
  PageDown: (from) => nextHardest(path, from, 1),
  Home: () => 0,
  End: () => path.length - 1,
}

function press(event: KeyboardEvent): void {
  const move = KEYS[event.key]
  if (!move && event.key !== 'Enter') return
  event.preventDefault()
  event.stopPropagation()
  const step = Math.max(0, Math.min(path.length - 1, move?.(current ?? pointed.value ?? -1) ?? shown.value ?? 0))
  pointed.value = current === undefined ? step : undefined
  if (!move || current !== undefined) emit('choose', step)
}
</script>

<template>
  <div class="chart">
    <span class="effort muted" aria-hidden="true">Effort</span>
    <span class="open muted" aria-hidden="true">Moves open</span>
    <div
      ref="plot"
      class="plot"
      role="slider"
      tabindex="0"
      aria-label="Solving path"
      :aria-valuemin="1"
      :aria-valuemax="path.length"
      :aria-valuenow="(shown ?? 0) + 1"
      :aria-valuetext="shown === undefined ? pathWords(path) : stepWords(path, shown)"
      @pointermove="point"
      @pointerleave="pointed = undefined"
      @blur="pointed = undefined"
      @click="emit('choose', stepUnder($event))"
      @keydown="press"
    >
      <svg :height="AXIS + 1 + CHOICES" aria-hidden="true">
        <path v-for="(outline, ink) in outlines" :key="ink" :class="ink" :d="outline" />
        <path v-if="pointed !== undefined" class="pointer" :d="`M${middleOf(pointed)} 0v${AXIS + CHOICES}`" />
        <path v-if="current !== undefined" class="current" :d="`M${middleOf(current)} 0v${AXIS + CHOICES}`" />
      </svg>
    </div>
    <span class="words truncate muted numeric">
      {{ shown === undefined ? pathWords(path) : stepWords(path, shown) }}
    </span>
  </div>
</template>

<style scoped>
.chart {
  display: grid;
  flex: none;
  grid-template: 40px 23px 18px / 36px minmax(0, 1fr);
  font-size: 10px;
  line-height: 1;
}

.effort {
  align-self: end;
  padding-bottom: 3px;
}

.open {
  grid-area: 2 / 1;
  padding-top: 2px;
}

.plot {
  grid-area: 1 / 2 / 3;
  border-radius: 2px;
  cursor: pointer;
}

svg {
  display: block;
  width: 100%;
  overflow: visible;
  pointer-events: none;
}

.words {
  grid-area: 3 / 1 / 4 / 3;
  font-size: 12px;
  line-height: 18px;
}

.routine {
  fill: var(--text-muted);
  opacity: 0.55;
}

.plain {
  fill: var(--text-muted);
}

.hardest {
  fill: var(--cell-highlight);
}

.choices {
  fill: var(--accent-text);
  opacity: 0.6;
}

.pointer {
  stroke: var(--text);
  stroke-dasharray: 2;
}

.current {
  stroke: var(--text);
  stroke-width: 1.5;
}
</style>
