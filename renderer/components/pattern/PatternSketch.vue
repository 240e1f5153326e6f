<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { cellName } from '../../../core/grid/geometry'
import { BLANK, toRows, type Size } from '../../../core/grid/grid'
import { cellOfPattern, DRAWN, FREE } from '../../../core/grid/pattern'

// The cells of a pattern, to paint with `brush` or to type into. Painting a cell again clears it.
const { size, brush, background, largestNumber, words } = defineProps<{
  size: Size
  brush: number
  background: number
  largestNumber: number
  /** What each mark that is no number means. */
  words: Record<number, string>
  faults: readonly number[]
}>()
const cells = defineModel<readonly number[]>({ required: true })

const ARROWS: Record<string, [across: number, down: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}
const SIDE_PIXELS = 340

const sheet = useTemplateRef('sheet')
const cursor = ref(0)
const rows = computed(() => toRows([...cells.value.entries()], size.width))
const cellPixels = computed(() => Math.max(12, Math.floor(SIDE_PIXELS / Math.max(size.width, size.height))))
/** What the stroke that is under way paints. */
let paint: number | undefined
/** The cell whose number the next digit goes on with. */
let typedIn: number | undefined

function set(cell: number, mark: number): void {
  if (cells.value[cell] !== mark) cells.value = cells.value.with(cell, mark)
}

function begin(cell: number): void {
  cursor.value = cell
  typedIn = undefined
  set(cell, (paint = cells.value[cell] === brush ? background : brush))
}

function drag(cell: number, { buttons }: PointerEvent): void {
  if (buttons !== 1) paint = undefined
  if (paint !== undefined) set(cell, paint)
}

function press(cell: number, event: KeyboardEvent): void {
  const { key } = event
  const arrow = ARROWS[key]
  const longer = typedIn === cell ? 10 * cells.value[cell] + Number(key) : Infinity
  typedIn = /^\d$/.test(key) ? cell : undefined
  if (arrow) {
    const column = Math.min(size.width - 1, Math.max(0, (cell % size.width) + arrow[0]))
    const row = Math.min(size.height - 1, Math.max(0, Math.floor(cell / size.width) + arrow[1]))
    cursor.value = row * size.width + column
    sheet.value?.querySelectorAll<HTMLElement>('[role=gridcell]')[cursor.value].focus()
  } else if (key === ' ') begin(cell)
  else if (key === 'Delete' || key === 'Backspace') set(cell, background)
  else if (typedIn !== undefined) set(cell, longer <= largestNumber && largestNumber > 9 ? longer : Number(key))
  else if (/^[.#?]$/.test(key)) set(cell, cellOfPattern(key))
  else return
  event.preventDefault()
}
</script>

<template>
  <div ref="sheet" class="sheet" role="grid" aria-label="Drawing" :style="{ '--side': `${cellPixels}px` }">
    <div v-for="(row, index) in rows" :key="index" role="row">
      <div
        v-for="[cell, mark] in row"
        :key="cell"
        role="gridcell"
        :class="{ drawn: mark === DRAWN, numbered: mark >= 0, fault: faults.includes(cell) }"
        :tabindex="cell === Math.min(cursor, cells.length - 1) ? 0 : -1"
        :aria-label="`${cellName(size, cell)}, ${words[mark] ?? mark}`"
        @pointerdown.left="begin(cell)"
        @pointerenter="drag(cell, $event)"
        @keydown="press(cell, $event)"
      >
        {{
          mark >= 0
            ? mark
            : mark === FREE && background === BLANK
              ? '?'
              : mark === BLANK && background === FREE
                ? '·'
                : ''
        }}
      </div>
    </div>
  </div>
</template>

<style scoped>
.sheet {
  width: fit-content;
  border: 2px solid var(--board-frame);
  user-select: none;
  cursor: crosshair;
}

[role='row'] {
  display: flex;
}

[role='gridcell'] {
  flex: none;
  width: var(--side);
  height: var(--side);
  box-shadow: inset 0 0 0 0.5px var(--cell-line);
  background: var(--cell);
  color: var(--cell-text);
  font-size: calc(var(--side) * 0.5);
  line-height: var(--side);
  text-align: center;
  outline-offset: -2px;
}

[role='gridcell'].numbered {
  background: var(--cell-given);
  font-weight: 680;
}

[role='gridcell'].drawn {
  background: var(--cell-shaded);
}

[role='gridcell'].fault {
  box-shadow: inset 0 0 0 3px var(--cell-alarm);
}
</style>
