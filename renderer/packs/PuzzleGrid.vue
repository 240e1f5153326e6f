<script setup lang="ts">
import { useElementSize, useMediaQuery, useTimeout } from '@vueuse/core'
import { computed, nextTick, onMounted, ref, useId, useTemplateRef, watch } from 'vue'
import { openInEditor } from '../library/hand-over'
import { useLibrary } from '../library/library'
import { pressKey } from './keys'
import { moveSelectedBefore } from './operations'
import PuzzleCard from './PuzzleCard.vue'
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
const firstRow = computed(() => Math.max(0, Math.floor((selection.scrollTop - EDGE) / rowHeight.value) - 1))
const endRow = computed(
  () => Math.ceil((selection.scrollTop + height.value - EDGE) / rowHeight.value) + (hasSpareRows.value ? 1 : 0),
)
const cards = computed(() => {
  if (width.value === 0) return []
  const start = firstRow.value * columns.value
  const count = (endRow.value - firstRow.value) * columns.value
  const inSight = selection.shown
    .slice(start, start + count)
    .map((puzzle, offset) => ({ puzzle, index: start + offset }))
  const { activeIndex } = selection
  // A screen reader needs the active card to exist.
  const isAway = activeIndex >= 0 && (activeIndex < start || activeIndex >= start + count)
  return isAway ? [...inSight, { puzzle: selection.shown[activeIndex], index: activeIndex }] : inSight
})

const topOf = (index: number) => EDGE + Math.floor(index / columns.value) * rowHeight.value
const leftOf = (index: number) => EDGE + (index % columns.value) * columnWidth.value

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
  const top = topOf(selection.activeIndex)
  element.scrollTop = Math.min(top - EDGE, Math.max(element.scrollTop, top + cardHeight.value + EDGE - height.value))
}

function onKey(event: KeyboardEvent): void {
  if (!pressKey(event, { columns: columns.value, rows: Math.ceil(height.value / rowHeight.value) - 1 || 1, open }))
    return
  event.preventDefault()
  if (event.altKey) void showActive()
}

function onFocus(): void {
  const isByKeyboard = scroller.value?.matches(':focus-visible')
  if (isByKeyboard && selection.activeIndex < 0)
    selection.pick(Math.ceil(selection.scrollTop / rowHeight.value) * columns.value, 'focus')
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
  const row = Math.max(0, Math.floor((event.clientY - top + selection.scrollTop - EDGE) / rowHeight.value))
  const [index, last] = [row * columns.value + Math.floor(across), selection.shown.length - 1]
  dropPlace.value = { index: Math.min(index, last), isAfter: index > last || across % 1 > 0.5 }
}

function onDrop(): void {
  if (dropPlace.value) moveSelectedBefore(dropPlace.value.index + Number(dropPlace.value.isAfter))
  dropPlace.value = undefined
}

// Back from the editor by a shortcut, the keys go on where they were.
onMounted(() => selection.activeIndex >= 0 && document.activeElement === document.body && scroller.value?.focus())
watch(() => selection.activeId, showActive)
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
    role="listbox"
    tabindex="0"
    aria-label="Puzzles"
    aria-multiselectable="true"
    :aria-activedescendant="
      selection.activeIndex >= 0 && cards.length > 0 ? `${listId}-${selection.activeIndex}` : undefined
    "
    @scroll.passive="selection.scrollTop = scroller?.scrollTop ?? 0"
    @keydown="onKey"
    @focus="onFocus"
    @click="selection.select([])"
    @dragover="onDragOver"
    @dragleave="dropPlace = undefined"
    @drop="onDrop"
  >
    <div class="sheet" :style="{ height: `${topOf(selection.shown.length - 1) + cardHeight + EDGE}px` }">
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
  </div>
</template>

<style scoped>
.scroller {
  flex: 1;
  min-height: 120px;
  overflow: hidden auto;
  outline: none;
  scrollbar-gutter: stable;
  overflow-anchor: none;
}

.sheet {
  position: relative;
}

.sheet > div {
  position: absolute;
}

.scroller:focus-visible .active {
  outline: 2px solid var(--accent-text);
  outline-offset: 2px;
}

.landing {
  border-radius: 2px;
  background: var(--accent-text);
  pointer-events: none;
}
</style>
