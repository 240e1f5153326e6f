<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { Grid } from '../../../core/grid/grid'
import type { Move } from '../../../core/logic/advice'
import { shownWords } from '../board/symbols'
import { placeNames } from '../verdict-words'

/** A large grid takes thousands of steps, so the list reaches this far to each side of the current one. */
const REACH = 100

const { moves, current } = defineProps<{ grid: Grid; moves: readonly Move[]; current: number }>()
const emit = defineEmits<{ choose: [index: number] }>()

const list = useTemplateRef('list')
const first = computed(() => Math.max(0, current - REACH))

// Not `scrollIntoView`, which would also scroll the pane away from the step's own words.
watchPostEffect(() => {
  const item = list.value?.children[Math.min(current, moves.length - 1) - first.value]
  if (!list.value || !(item instanceof HTMLElement)) return
  const lowest = item.offsetTop + 2 * item.offsetHeight - list.value.clientHeight
  list.value.scrollTop = Math.min(Math.max(list.value.scrollTop, lowest), item.offsetTop - item.offsetHeight)
})
</script>

<template>
  <ol ref="list" aria-label="All steps">
    <li v-for="({ title, decides }, offset) in moves.slice(first, current + REACH)" :key="first + offset">
      <button
        class="row"
        :tabindex="first + offset === Math.min(current, moves.length - 1) ? 0 : -1"
        :aria-current="first + offset === current ? 'step' : undefined"
        @click="emit('choose', first + offset)"
      >
        <span class="number muted numeric">{{ first + offset + 1 }}</span>
        <span>{{ shownWords().word(title) }}</span>
        <span class="grow truncate muted">{{
          placeNames(
            grid,
            decides.map(({ cell }) => cell),
          )
        }}</span>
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
</style>
