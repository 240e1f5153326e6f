<script setup lang="ts">
import { grouped } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'

// Long work on a pack. `label` names the bar itself.
defineProps<{ name: string; label: string; work: { done: number; total: number; stop(): void } }>()
</script>

<template>
  <div class="work row">
    <span class="words numeric truncate">{{ name }}: {{ grouped(work.done) }} of {{ grouped(work.total) }}</span>
    <progress :value="work.done" :max="work.total" :aria-label="label" />
    <AppButton @click="work.stop()">Stop</AppButton>
  </div>
</template>

<style scoped>
.work {
  flex: none;
  min-height: 44px;
  margin: var(--space-3) var(--space-4) 0;
}

.words {
  flex: none;
  max-width: 60%;
}
</style>
