<script setup lang="ts">
import { computed } from 'vue'
import { cellsOfPattern, DRAWN, sizeOfPattern, type Pattern } from '../../../core/grid/pattern'

// The shape of a pattern, `size` pixels square. It is an ornament: the words beside it name it.
const { pattern } = defineProps<{ pattern: Pattern; size: number }>()

const drawing = computed(() => {
  const { width, height } = sizeOfPattern(pattern)
  const squares = cellsOfPattern(pattern).map((mark, cell) =>
    mark === DRAWN || mark >= 0 ? `M${cell % width} ${Math.floor(cell / width)}h1v1h-1z` : '',
  )
  return { width, height, outline: squares.join('') }
})
</script>

<template>
  <svg :width="size" :height="size" :viewBox="`0 0 ${drawing.width} ${drawing.height}`" aria-hidden="true">
    <rect :width="drawing.width" :height="drawing.height" />
    <path :d="drawing.outline" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  fill: var(--cell-shaded);
  shape-rendering: crispEdges;
}

rect {
  fill: var(--cell-given);
}
</style>
