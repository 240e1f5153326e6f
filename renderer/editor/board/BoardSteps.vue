<script setup lang="ts">
import { computed } from 'vue'
import type { Patch } from './painter'
import type { Scene } from './scene'

/** In CSS pixels. A smaller cell has no room for a second number. */
const SMALLEST_SIDE = 30

// The step at which each cell falls. On the canvas, every one of these numbers would need a tile of its own.
const { scene, patch, side } = defineProps<{ scene: Scene; patch: Patch; side: number }>()

const labels = computed(() => {
  const { grid, steps } = scene
  if (!steps || side < SMALLEST_SIDE) return []
  return Array.from({ length: patch.rows * patch.columns }, (_, index) => {
    const [row, column] = [patch.row + Math.floor(index / patch.columns), patch.column + (index % patch.columns)]
    return { x: (column + 0.05) * side, y: (row + 0.04) * side, step: steps[row * grid.width + column] }
  }).filter(({ step }) => step > 0)
})
</script>

<template>
  <svg v-if="labels.length > 0" :font-size="Math.max(8, side * 0.18)" aria-hidden="true">
    <text v-for="({ x, y, step }, index) in labels" :key="index" :x="x" :y="y">{{ step }}</text>
  </svg>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  pointer-events: none;
  fill: var(--cell-text);
}

text {
  dominant-baseline: hanging;
}
</style>
