<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed, reactive, useTemplateRef, watch } from 'vue'
import type { Grid } from '../../../core/grid/grid'
import type { Move } from '../../../core/logic/advice'
import type { Path } from '../../../core/logic/path'
import { shownWords } from '../board/symbols'
import { stretchesOf, type Stretch } from '../path/outline'
import { placeNames } from '../verdict-words'

/** A large grid takes thousands of steps, so the list reaches this far to each side of the current one. */
const REACH = 100

const { path, current } = defineProps<{ grid: Grid; moves: readonly Move[]; path: Path; current: number }>()
const emit = defineEmits<{ choose: [index: number] }>()

const list = useTemplateRef('list')
/** The first step of each fold that is open. */
const unfolded = reactive(new Set<number>())
const isFold = ({ first, end }: Stretch) => end - first > 1

const allRows = computed(() =>
  stretchesOf(path).flatMap((stretch) => {
    const { first, end } = stretch
    const length = unfolded.has(first) ? end - first : 0
    return [stretch, ...Array.from({ length }, (_, offset) => ({ first: first + offset, end: first + offset + 1 }))]
  }),
)
/** The row of the current step, or of the fold that hides it; after the last step, the last row. */
const here = computed(() => allRows.value.findLastIndex(({ first }) => first <= current))
const rows = computed(() => allRows.value.slice(Math.max(0, here.value - REACH), here.value + REACH))

function press(row: Stretch): void {
  if (!isFold(row)) emit('choose', row.first)
  else if (!unfolded.delete(row.first)) unfolded.add(row.first)
}

// Not `scrollIntoView`, which would also scroll the pane away from the step's own words.
watch(
  [list, () => current],
  () => {
    const item = list.value?.children[Math.min(here.value, REACH)]
    if (!list.value || !(item instanceof HTMLElement)) return
    const lowest = item.offsetTop + 2 * item.offsetHeight - list.value.clientHeight
    list.value.scrollTop = Math.min(Math.max(list.value.scrollTop, lowest), item.offsetTop - item.offsetHeight)
  },
  { flush: 'post' },
)
</script>

<template>
  <ol ref="list" aria-label="All steps">
    <li v-for="row in rows" :key="`${row.first}-${row.end}`">
      <button
        class="row"
        :class="path[row.first].weight"
        :tabindex="row === allRows[here] || (row.first <= current && current < row.end) ? 0 : -1"
        :aria-current="row === allRows[here] && current < moves.length ? 'step' : undefined"
        :aria-expanded="isFold(row) ? unfolded.has(row.first) : undefined"
        @click="press(row)"
      >
        <template v-if="isFold(row)">
          <component :is="unfolded.has(row.first) ? ChevronDown : ChevronRight" class="number" :size="14" />
          <span>{{ row.end - row.first }} routine steps</span>
          <span class="numeric">{{ row.first + 1 }}–{{ row.end }}</span>
        </template>
        <template v-else>
          <span class="number muted numeric">{{ row.first + 1 }}</span>
          <span class="title">{{ shownWords().word(moves[row.first].title) }}</span>
          <span class="grow truncate muted">{{ placeNames(grid, path[row.first].cells) }}</span>
          <span v-if="path[row.first].weight === 'hardest'" class="diamond" role="img" aria-label="among the hardest"
            >◆</span
          >
        </template>
      </button>
    </li>
  </ol>
</template>

<style scoped>
ol {
  position: relative;
  flex: 1 1 0;
  min-height: 84px;
  padding: var(--space-1) 2px;
  overflow: auto;
  border-top: 1px solid var(--border);
  list-style: none;
}

button {
  width: 100%;
  padding: 3px 6px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
  white-space: nowrap;
}

button:hover {
  background: var(--hover);
}

button[aria-current] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

.number {
  min-width: 2ch;
  text-align: right;
}

.routine {
  color: var(--text-muted);
}

.hardest .title {
  font-weight: 620;
}

.diamond {
  color: var(--cell-highlight);
}
</style>
