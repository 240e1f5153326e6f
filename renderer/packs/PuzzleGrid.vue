<script setup lang="ts">
import { useElementSize, useMediaQuery, useTimeout } from '@vueuse/core'
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import { sectionNameOf } from '../../core/print/manuscript'
import { openInEditor } from '../library/hand-over'
import { useLibrary } from '../library/library'
import { CardRows, HEADING_HEIGHT } from './card-rows'
import { pressKey } from './keys'
import { moveSelectedBeside } from './operations'
import PuzzleCard from './PuzzleCard.vue'
import SectionHeading from './SectionHeading.vue'
import { carriesPuzzles, PUZZLES_TYPE, useSelection } from './selection'

// Only the cards in sight exist, so a pack of any length scrolls alike.
const CARD_WIDTH = 160
/** Of a card without its picture. */
const CAPTION_HEIGHT = 88
const GAP = 12
const EDGE = 16
const SPARE_ROWS_MS = 300

const library = useLibrary()
const selection = useSelection()
// With a word, because a lazily loaded component's own ids also end in a dash and a number.
const listId = `${useId()}-puzzle`
const scroller = useTemplateRef('scroller')
const list = useTemplateRef('list')
const { width, height } = useElementSize(scroller)
/** Where dragged puzzles would land: beside the card at `index`. */
const dropPlace = ref<{ index: number; isAfter: boolean }>()

const isLowWindow = useMediaQuery('(max-height: 560px)')
const pictureSize = computed(() => (isLowWindow.value ? 96 : 138))
const cardHeight = computed(() => pictureSize.value + CAPTION_HEIGHT)
const rowHeight = computed(() => cardHeight.value + GAP)
const room = computed(() => width.value - 2 * EDGE + GAP)
const columns = computed(() => Math.max(1, Math.floor(room.value / (CARD_WIDTH + GAP))))
const columnWidth = computed(() => room.value / columns.value)
/** Rows just out of sight are made ready for scrolling, but only after those in sight have been painted. */
const hasSpareRows = useTimeout(SPARE_ROWS_MS)
const hasSections = computed(() => selection.puzzles.some(sectionNameOf))
const layout = computed(
  () =>
    new CardRows(
      selection.shown,
      hasSections.value,
      columns.value,
      rowHeight.value,
      hasSections.value ? GAP / 2 : EDGE,
    ),
)
const rowsInSight = computed(() => {
  const [first, last] = [0, height.value].map((down) => layout.value.numberAt(selection.scrollTop + down))
  return width.value === 0 ? [] : layout.value.rows.slice(Math.max(0, first - 1), last + (hasSpareRows.value ? 2 : 1))
})
const cards = computed(() => {
  if (width.value === 0) return []
  const indices = rowsInSight.value.flatMap(({ first, count }) => Array.from({ length: count }, (_, at) => first + at))
  const { activeIndex } = selection
  // A screen reader needs the active card to exist.
  if (activeIndex >= 0 && !indices.includes(activeIndex)) indices.push(activeIndex)
  return indices.map((index) => ({ puzzle: selection.shown[index], index }))
})

const topOf = (index: number) => layout.value.rowOf(index).top
const leftOf = (index: number) => EDGE + (index - layout.value.rowOf(index).first) * columnWidth.value

function boxOf(index: number, across = columnWidth.value - GAP, shift = 0) {
  return {
    top: `${topOf(index)}px`,
    left: `${Math.round(leftOf(index) + shift)}px`,
    width: `${Math.round(across)}px`,
    height: `${cardHeight.value}px`,
  }
}

function open(index: number, mode?: 'play'): void {
  openInEditor(selection.shown[index], library.currentKey, mode)
}

async function showActive(): Promise<void> {
  await nextTick()
  const element = scroller.value
  if (!element || selection.activeIndex < 0) return
  const { top, underHeading } = layout.value.rowOf(selection.activeIndex)
  element.scrollTop = Math.min(
    top - (underHeading ? HEADING_HEIGHT + GAP : EDGE),
    Math.max(element.scrollTop, top + cardHeight.value + EDGE - height.value),
  )
}

function onKey(event: KeyboardEvent): void {
  if (!pressKey(event, { layout: layout.value, rows: Math.ceil(height.value / rowHeight.value) - 1 || 1, open })) return
  event.preventDefault()
  if (event.altKey) void showActive()
}

function onFocus(): void {
  const isByKeyboard = list.value?.matches(':focus-visible')
  if (isByKeyboard && selection.activeIndex < 0)
    selection.pick(layout.value.rows.find(({ top }) => top >= selection.scrollTop)?.first ?? 0, 'focus')
}

function onDragStart(event: DragEvent, index: number): void {
  if (!selection.selectedIds.has(selection.shown[index].id)) selection.pick(index, 'only')
  event.dataTransfer?.setData(PUZZLES_TYPE, String(selection.selected.length))
}

function onDragOver(event: DragEvent): void {
  if (!carriesPuzzles(event) || !scroller.value) return
  event.preventDefault()
  const { left, top } = scroller.value.getBoundingClientRect()
  const across = Math.max(0, Math.min((event.clientX - left - EDGE) / columnWidth.value, columns.value - 0.01))
  const down = event.clientY - top + selection.scrollTop
  const row = layout.value.rows[layout.value.numberAt(down)]
  // On a heading they open its section, and below the last row they close the pack.
  const column = row.underHeading && down < row.top ? 0 : down > layout.value.bottom ? row.count : across
  const index = row.first + Math.min(Math.floor(column), row.count - 1)
  dropPlace.value = { index, isAfter: column >= row.count || column % 1 > 0.5 }
}

function onDrop(): void {
  if (dropPlace.value) moveSelectedBeside(dropPlace.value.index, dropPlace.value.isAfter)
  dropPlace.value = undefined
}

// Back from the editor by a shortcut, the keys go on where they were.
onMounted(
  () =>
    selection.activeIndex >= 0 &&
    document.activeElement === document.body &&
    list.value?.focus({ preventScroll: true }),
)
watch(() => [selection.activeId, selection.headingToName].join(), showActive)
// Back from another view, or on to another pack, once the width and so the height of the list are known.
watch([() => width.value > 0, () => library.currentKey], () => scroller.value?.scrollTo({ top: selection.scrollTop }), {
  flush: 'post',
})
watch(selection.filters, () => scroller.value?.scrollTo({ top: 0 }))
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    @scroll.passive="selection.scrollTop = scroller?.scrollTop ?? 0"
    @dragover="onDragOver"
    @dragleave="dropPlace = undefined"
    @drop="onDrop"
  >
    <div
      ref="list"
      class="sheet"
      role="listbox"
      tabindex="0"
      aria-label="Puzzles"
      aria-multiselectable="true"
      :aria-activedescendant="
        selection.activeIndex >= 0 && cards.length > 0 ? `${listId}-${selection.activeIndex}` : undefined
      "
      :style="{ height: `${layout.bottom - GAP + EDGE}px` }"
      @keydown="onKey"
      @focus="onFocus"
      @click="selection.select([])"
    >
      <PuzzleCard
        v-for="{ puzzle, index } in cards"
        :id="`${listId}-${index}`"
        :key="puzzle.id"
        :class="{ active: index === selection.activeIndex }"
        :style="boxOf(index)"
        :puzzle="puzzle"
        :picture-size="pictureSize"
        :selected="selection.selectedIds.has(puzzle.id)"
        v-bind="selection.report?.faults.get(puzzle.id)"
        :aria-posinset="index + 1"
        :aria-setsize="selection.shown.length"
        @click.stop="
          selection.pick(index, $event.shiftKey ? 'range' : $event.ctrlKey || $event.metaKey ? 'toggle' : 'only')
        "
        @toggle="selection.pick(index, 'toggle')"
        @play="open(index, 'play')"
        @dblclick="open(index)"
        @dragstart="onDragStart($event, index)"
      />
      <div
        v-if="dropPlace"
        class="landing"
        :style="boxOf(dropPlace.index, 4, (dropPlace.isAfter ? columnWidth : 0) - GAP / 2 - 2)"
      />
    </div>
    <template v-for="{ first, top, underHeading } in rowsInSight" :key="selection.shown[first].id">
      <SectionHeading
        v-if="underHeading"
        class="over"
        :style="{ top: `${top - HEADING_HEIGHT}px`, height: `${HEADING_HEIGHT}px`, insetInline: `${EDGE}px` }"
        :first="selection.shown[first]"
        :count="underHeading"
      />
    </template>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  flex: 1;
  min-height: 120px;
  overflow: hidden auto;
  scrollbar-gutter: stable;
  overflow-anchor: none;
}

.sheet {
  position: relative;
  min-height: 100%;
  outline: none;
}

.sheet > div,
.over {
  position: absolute;
}

.sheet:focus-visible .active {
  outline: 2px solid var(--accent-text);
  outline-offset: 2px;
}

.landing {
  border-radius: 2px;
  background: var(--accent-text);
  pointer-events: none;
}
</style>
