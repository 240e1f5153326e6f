<script setup lang="ts">
// A node's shape around the origin of an SVG group. No two differ by colour alone.
const OUTLINES = {
  path: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  finished: 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  conflict: 'M-3.5-3.5l7 7m0-7l-7 7',
  solution: 'M0-8l2.2 5 5.4.5-4.1 3.7 1.2 5.3L0 3.7l-4.7 2.8 1.2-5.3-4.1-3.7 5.4-.5z',
  folded: 'M0-4l5 9h-10z',
}

defineProps<{ shape: keyof typeof OUTLINES }>()
</script>

<template>
  <path :class="shape" :d="OUTLINES[shape]" />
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
