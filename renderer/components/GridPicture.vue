<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'
import { sizeLabel, type Grid, type Marks } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { paintGrid } from './paint-grid'

// A still picture of a grid, `size` pixels square: a thumbnail or a preview.
const { grid, marks, size = 132 } = defineProps<{ grid: Grid; marks?: Marks; size?: number }>()

const canvas = useTemplateRef('canvas')
watchPostEffect(() => {
  if (canvas.value) paintGrid(canvas.value, Math.round(size * devicePixelRatio), grid, marks)
})
</script>

<template>
  <canvas
    ref="canvas"
    role="img"
    :aria-label="`${modelOf(grid).title} ${sizeLabel(grid)}`"
    :style="{ display: 'block', flex: 'none', width: `${size}px`, height: `${size}px` }"
  />
</template>
