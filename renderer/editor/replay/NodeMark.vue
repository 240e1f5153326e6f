<script setup lang="ts">
import { SHAPES, type Shape } from './tree-picture'

defineProps<{ shape: Shape }>()
</script>

<template>
  <path :class="shape" :d="SHAPES[shape].outline" />
</template>

<style scoped>
.path {
  fill: var(--accent-text);
}

.finished {
  fill: var(--surface);
  stroke: var(--text-muted);
  stroke-width: 1.3;
}

.conflict {
  stroke: var(--bad);
  stroke-linecap: round;
  stroke-width: 2;
}

.solution {
  fill: var(--good);
}

.folded {
  fill: var(--text-muted);
}
</style>
