<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'

// `state` says what is set, so that a closed group need not be opened to find out.
defineProps<{ title: string; state: string }>()
const emit = defineEmits<{ toggled: [open: boolean] }>()
</script>

<template>
  <details @toggle="emit('toggled', $event.newState === 'open')">
    <summary class="row">
      <ChevronRight :size="15" class="chevron" />
      <span class="title">{{ title }}</span>
      <span class="grow muted truncate state">{{ state }}</span>
    </summary>
    <div class="stack fields"><slot /></div>
  </details>
</template>

<style scoped>
details {
  border-top: 1px solid var(--border);
}

summary {
  padding-block: 10px;
  border-radius: var(--radius);
  list-style: none;
}

.chevron {
  flex: none;
  color: var(--text-muted);
}

[open] .chevron {
  rotate: 90deg;
}

.title {
  font-weight: 600;
  white-space: nowrap;
}

.state {
  font-size: 12px;
  text-align: right;
}

[open] .state {
  visibility: hidden;
}

.fields {
  padding-bottom: var(--space-4);
}
</style>
