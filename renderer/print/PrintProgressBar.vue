<script setup lang="ts">
import { STAGES, type PrintProgress } from '../../core/print/preview'

// `waiting` stands in until there is something to count.
defineProps<{ progress: PrintProgress | undefined; waiting: string }>()
</script>

<template>
  <div class="progress">
    <span class="muted numeric truncate">
      <template v-if="progress">
        {{ STAGES[progress.stage] }}: {{ progress.done.toLocaleString('en') }} of
        {{ progress.total.toLocaleString('en') }}
      </template>
      <template v-else>{{ waiting }}</template>
    </span>
    <progress
      :aria-label="progress ? STAGES[progress.stage] : waiting"
      :value="progress?.done ?? 0"
      :max="progress?.total ?? 1"
    />
  </div>
</template>

<style scoped>
.progress {
  display: grid;
  gap: var(--space-1);
}
</style>
