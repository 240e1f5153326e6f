<script setup lang="ts">
import { useDevicePixelRatio, useElementSize, useScroll } from '@vueuse/core'
import { computed, useId, useTemplateRef, watch, watchEffect, watchPostEffect } from 'vue'
import type { Place } from '../../../core/grid/clues'
import BoardCells from './BoardCells.vue'
import BoardRuler from './BoardRuler.vue'
import BoardSigns from './BoardSigns.vue'
import BoardSteps from './BoardSteps.vue'
import type { LineCount } from './looks'
import { lineWidth, Painter } from './painter'
import { usePointer, type EdgeClicks } from './pointer'
import { encodeScene, type Scene } from './scene'
import { shownSide, sideFor, zoomBy } from './zoom'

/** In CSS pixels: the ruler with the line numbers, the one with the counts, and the space around both. */
const [RULER, COUNTS, MARGIN] = [24, 38, 8]
/** The canvas moves by this many cells at a time, and reaches that far past the view, so scrolling seldom repaints. */
const PATCH_STEP = 6
const SMALLEST_SIDE_WITH_COUNTS = 12
/** Where two rulers meet, so that neither shows beneath the other. */
const CORNERS = ['1 / 1', '1 / 3', '3 / 1', '3 / 3']
const WHEEL_PER_ZOOM_STEP = 50

const { scene, cursor, counts, edges, fitted } = defineProps<{
  scene: Scene
  /** -1 for none. */
  cursor: number
  label: string
  readOnly?: boolean
  /** The whole grid is shown, whatever the zoom. */
  fitted?: boolean
  edges?: EdgeClicks
  /** Of the rows, then of the columns. */
  counts?: readonly LineCount[]
}>()
const emit = defineEmits<{
  press: [cell: number, secondary: boolean]
  pressEdge: [place: Place, secondary: boolean]
  drag: [cell: number]
  key: [KeyboardEvent]
}>()

const scroller = useTemplateRef('scroller')
const surface = useTemplateRef('surface')
const canvas = useTemplateRef('canvas')
const view = useElementSize(scroller, undefined, { box: 'border-box' })
const scroll = useScroll(scroller)
const { pixelRatio } = useDevicePixelRatio()
const painter = new Painter()
const id = `${useId()}-cell`

const codes = computed(() => encodeScene(scene))
const width = computed(() => scene.grid.width)
const height = computed(() => scene.grid.height)
const farRuler = computed(() => (counts ? COUNTS : RULER))
const pitch = computed(() => {
  const around = RULER + farRuler.value + 2 * MARGIN
  const fitting = Math.min((view.width.value - around) / width.value, (view.height.value - around) / height.value)
  return Math.floor(sideFor(fitting, fitted ? 'fit' : undefined) * pixelRatio.value)
})
const side = computed(() => pitch.value / pixelRatio.value)
const shownCounts = computed(() => (side.value >= SMALLEST_SIDE_WITH_COUNTS ? counts : undefined))

function span(scrolled: number, room: number, cells: number): [first: number, count: number] {
  const count = Math.min(cells, Math.ceil(room / side.value) + 3 * PATCH_STEP)
  const first = (Math.floor(scrolled / side.value / PATCH_STEP) - 1) * PATCH_STEP
  return [Math.max(0, Math.min(first, cells - count)), count]
}

const patch = computed(() => {
  const [row, rows] = span(scroll.y.value, view.height.value, height.value)
  const [column, columns] = span(scroll.x.value, view.width.value, width.value)
  return { row, rows, column, columns }
})

function box(row: number, column: number, rows = 1, columns = 1) {
  const [top, left, height, width] = [row, column, rows, columns].map((cells) => `${cells * side.value}px`)
  return { top, left, height, width }
}

const rowOf = (cell: number) => Math.floor(cell / width.value)

function reveal(cell: number | undefined): void {
  if (cell === undefined || !scroller.value) return
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller.value
  const nearest = (scrolled: number, room: number, index: number) =>
    Math.min(Math.max(scrolled, (index + 1.5) * side.value + RULER + farRuler.value - room), (index - 0.5) * side.value)
  scroller.value.scrollTo(
    nearest(scrollLeft, clientWidth, cell % width.value),
    nearest(scrollTop, clientHeight, rowOf(cell)),
  )
}

const { hoveredEdge, pressedCell, listeners } = usePointer(() => ({ size: scene.grid, side: side.value, edges }), emit)

let wheeled = 0

function wheel(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey) return
  event.preventDefault()
  wheeled += event.deltaY
  if (Math.abs(wheeled) < WHEEL_PER_ZOOM_STEP) return
  zoomBy(wheeled < 0 ? 1 : -1)
  wheeled = 0
}

watchEffect(() => fitted || (shownSide.value = side.value))
watchPostEffect(() => {
  if (canvas.value) painter.paint(canvas.value, scene.grid, codes.value, patch.value, pitch.value)
})
// A board that scrolled under a pressed pointer would paint the next cell too.
watch(
  () => cursor,
  (cell) => cell !== pressedCell.value && reveal(cell),
  { flush: 'post' },
)
watch(side, () => reveal(scene.subject ?? cursor), { flush: 'post' })
watch(() => scene.subject, reveal, { flush: 'post' })

defineExpose({ focus: () => surface.value?.focus({ preventScroll: true }) })
</script>

<template>
  <div ref="scroller" class="scroller" @wheel="wheel">
    <div
      class="board"
      :style="{
        '--side': `${side}px`,
        gridTemplateColumns: `${RULER}px ${width * side}px ${farRuler}px`,
        gridTemplateRows: `${RULER}px ${height * side}px ${farRuler}px`,
      }"
    >
      <BoardRuler class="top" :length="width" :side="side" :current="cursor % width" />
      <BoardRuler class="left" vertical :length="height" :side="side" :current="rowOf(cursor)" />
      <template v-if="shownCounts">
        <BoardRuler
          class="right"
          vertical
          :length="height"
          :side="side"
          :current="-1"
          :counts="shownCounts.slice(0, height)"
        />
        <BoardRuler class="bottom" :length="width" :side="side" :current="-1" :counts="shownCounts.slice(height)" />
      </template>
      <div
        v-for="area in shownCounts ? CORNERS : CORNERS.slice(0, 1)"
        :key="area"
        class="corner"
        :style="{ gridArea: area }"
      />
      <div
        ref="surface"
        class="surface"
        role="grid"
        tabindex="0"
        :aria-label="label"
        :aria-rowcount="height"
        :aria-colcount="width"
        :aria-readonly="readOnly"
        :aria-activedescendant="cursor < 0 ? undefined : `${id}-${cursor}`"
        v-on="listeners"
        @contextmenu.prevent
        @keydown="emit('key', $event)"
      >
        <canvas ref="canvas" aria-hidden="true" :style="box(patch.row, patch.column, patch.rows, patch.columns)" />
        <BoardSteps :scene="scene" :patch="patch" :side="side" />
        <BoardCells :scene="scene" :id-prefix="id" :codes="codes" :cursor="cursor" />
        <div v-if="!readOnly" class="cursor" :style="box(rowOf(cursor), cursor % width)" />
        <BoardSigns :scene="scene" :pitch="pitch" :line="lineWidth(pitch)" :hovered="edges && hoveredEdge" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  display: flex;
  flex: 1;
  min-height: 0;
  overflow: auto;
  contain: strict;
}

.board {
  display: grid;
  flex: none;
  margin: auto;
}

.top {
  top: 0;
  grid-area: 1 / 2;
  margin-bottom: 2px;
}

.left {
  left: 0;
  grid-area: 2 / 1;
  margin-right: 2px;
}

.right {
  right: 0;
  grid-area: 2 / 3;
  margin-left: 2px;
}

.bottom {
  bottom: 0;
  grid-area: 3 / 2;
  margin-top: 2px;
}

.corner {
  position: sticky;
  inset: 0;
  z-index: 3;
  background: var(--page);
}

.surface {
  position: relative;
  grid-area: 2 / 2;
  outline: 2px solid var(--board-frame);
  outline-offset: 0;
  touch-action: none;
}

.surface[aria-readonly='true']:focus-visible {
  outline-color: var(--accent-text);
}

canvas,
.cursor {
  position: absolute;
}

.cursor {
  z-index: 1;
  border-radius: 2px;
  outline: 2px solid var(--border-strong);
  outline-offset: -1px;
  pointer-events: none;
}

.surface:focus .cursor {
  box-shadow: inset 0 0 0 2px var(--cell);
  outline: 3px solid var(--accent);
}
</style>
