<script setup lang="ts">
import { computed } from 'vue'
import { bandOf, BANDS } from '../../core/grid/grade'

const { grade } = defineProps<{ grade: number }>()
const band = computed(() => bandOf(grade))
</script>

<template>
  <span class="grade" :class="`band-${BANDS.indexOf(band)}`" :title="`Grade ${grade.toFixed(1)} of 10`"
    >{{ band.name }} {{ grade.toFixed(1) }}</span
  >
</template>

<style scoped>
.grade {
  white-space: nowrap;
  flex: none;
  padding: 1px 7px;
  border-radius: 9px;
  font-size: 11px;
  font-weight: 620;
}

.band-0 {
  background: var(--good-soft);
  color: var(--good);
}

.band-1 {
  background: var(--accent-soft);
  color: var(--accent-text);
}

.band-2 {
  background: var(--warn-soft);
  color: var(--warn);
}

.band-3 {
  background: var(--bad-soft);
  color: var(--bad);
}

.band-4 {
  background: var(--rare-soft);
  color: var(--rare);
}
</style>
