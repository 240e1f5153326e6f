<script setup lang="ts">
import { ArrowDownUp } from '@lucide/vue'
import { computed } from 'vue'
import { KIND_NAMES, sizeLabel } from '../../core/grid/grid'
import { LEVELS } from '../../core/grid/level'
import { capitalise } from '../../core/grid/words'
import { modelOf } from '../../core/models'
import { sizeOf } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import ActionMenu from './ActionMenu.vue'
import { reversePuzzles, sortPuzzles } from './operations'
import { UNRATED, useSelection } from './selection'
import { ORDERS, wordOrder } from './sorting'

const SORTS = [
  ...(Object.keys(ORDERS) as (keyof typeof ORDERS)[]).map((order) => ({
    label: `By ${order}`,
    run: () => sortPuzzles(order),
  })),
  { label: 'Reverse the order', run: reversePuzzles },
]

const selection = useSelection()
const sizes = computed(() => {
  const labels = new Set([selection.filters.size, ...selection.puzzles.map((puzzle) => sizeLabel(sizeOf(puzzle)))])
  return [...labels].filter(Boolean).sort(wordOrder.compare)
})
</script>

<template>
  <div class="bar row" role="search">
    <input v-model="selection.filters.words" type="search" aria-label="Find by title or author" placeholder="Find…" />
    <select v-model="selection.filters.kind" aria-label="Kind">
      <option value="">Any kind</option>
      <option v-for="kind in KIND_NAMES" :key="kind" :value="kind">{{ modelOf({ kind }).title }}</option>
    </select>
    <select v-model="selection.filters.size" aria-label="Size">
      <option value="">Any size</option>
      <option v-for="size in sizes" :key="size">{{ size }}</option>
    </select>
    <select v-model="selection.filters.level" aria-label="Level">
      <option value="">Any level</option>
      <option v-for="level in [...LEVELS, UNRATED]" :key="level" :value="level">{{ capitalise(level) }}</option>
    </select>
    <ActionMenu :items="SORTS"><AppButton :icon="ArrowDownUp" class="sort">Sort</AppButton></ActionMenu>
  </div>
</template>

<style scoped>
.bar {
  padding: var(--space-2) var(--space-4) var(--space-3);
  border-bottom: 1px solid var(--border);
}

input {
  flex: 0 1 200px;
}

select {
  flex: none;
}

.sort {
  margin-left: auto;
}
</style>
