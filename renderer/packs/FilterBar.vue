<script setup lang="ts">
import { ArrowDownUp } from '@lucide/vue'
import { computed, defineAsyncComponent } from 'vue'
import { techniquesOf } from '../../core/generation/techniques'
import { BANDS } from '../../core/grid/grade'
import { KIND_NAMES, sizeLabel } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { hasSigns, sizeOf } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import { wordOrder } from '../library/word-order'
import { reversePuzzles, sortPuzzles } from './operations'
import { useSelection } from './selection'
import { ORDERS, SEARCH, UNRATED } from './sorting'

// Its library is a fifth of what the first view would otherwise wait for.
const ActionMenu = defineAsyncComponent(() => import('./ActionMenu.vue'))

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
const kinds = computed(() => KIND_NAMES.filter((name) => selection.puzzles.some(({ kind }) => kind === name)))
const offersSigns = computed(() => selection.filters.signs !== '' || selection.puzzles.some(hasSigns))
</script>

<template>
  <div class="bar row wrap" role="search">
    <input
      v-model="selection.filters.words"
      type="search"
      aria-label="Find by title, author, section or technique"
      placeholder="Find…"
    />
    <select v-model="selection.filters.kind" aria-label="Kind">
      <option value="">Any kind</option>
      <option v-for="kind in KIND_NAMES" :key="kind" :value="kind">{{ modelOf({ kind }).title }}</option>
    </select>
    <select v-model="selection.filters.size" aria-label="Size">
      <option value="">Any size</option>
      <option v-for="size in sizes" :key="size">{{ size }}</option>
    </select>
    <select v-model="selection.filters.band" aria-label="Grade">
      <option value="">Any grade</option>
      <option v-for="{ name } in BANDS" :key="name">{{ name }}</option>
      <option>{{ UNRATED }}</option>
    </select>
    <select v-model="selection.filters.technique" aria-label="Hardest technique">
      <option value="">Any technique</option>
      <optgroup v-for="kind in kinds" :key="kind" :label="`Hardest in a ${modelOf({ kind }).title}`">
        <option v-for="technique in techniquesOf(kind)" :key="technique">{{ technique }}</option>
      </optgroup>
      <option>{{ SEARCH }}</option>
    </select>
    <select v-if="offersSigns" v-model="selection.filters.signs" aria-label="Signs">
      <option value="">Signs or not</option>
      <option value="with">With signs</option>
      <option value="without">No signs</option>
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
  flex: 1 1 70px;
  max-width: 200px;
}

select {
  flex: none;
}

.sort {
  margin-left: auto;
}
</style>
