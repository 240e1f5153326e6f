<script setup lang="ts">
import { computed } from 'vue'
import { strokeOf, type Series } from '../charts/series'
import { markPath } from '../charts/solver-look'

const { series } = defineProps<{ series: Series }>()
const stroke = computed(() => strokeOf(series))
</script>

<template>
  <svg width="28" height="12" aria-hidden="true" :stroke="stroke.colour">
    <path d="M0 6h28" stroke-width="2" :stroke-dasharray="stroke.dash.map((length) => length / 2).join(' ')" />
    <path
      :d="markPath(stroke.shape, 14, 6, stroke.shape.style === 'circle' ? 3.5 : 4.5)"
      :fill="stroke.fill"
      stroke-width="1.5"
    />
  </svg>
</template>
