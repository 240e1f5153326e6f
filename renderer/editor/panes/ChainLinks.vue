<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import type { Link } from '../../../core/engine/technique'
import { shownWords } from '../board/symbols'

// The model counts the links that are on the board.
defineProps<{ chain: readonly Link[] }>()
const shown = defineModel<number>({ required: true })

const list = useTemplateRef('list')
watch(shown, () => list.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }), { flush: 'post' })
</script>

<template>
  <ol ref="list" aria-label="Links of the chain">
    <li
      v-for="({ phrase, depth }, index) in chain"
      :key="index"
      :class="{ inner: depth }"
      :aria-level="1 + (depth ?? 0)"
    >
      <button
        type="button"
        :class="{ muted: shown > 0 && index >= shown }"
        :aria-current="index + 1 === shown ? 'step' : undefined"
        @click="shown = index + 1 === shown ? 0 : index + 1"
      >
        <b class="numeric">{{ index + 1 }}</b> {{ shownWords().word(phrase) }}
      </button>
    </li>
  </ol>
</template>

<style scoped>
ol {
  padding: 2px;
  list-style: none;
}

.inner {
  margin-left: var(--space-3);
  padding-left: var(--space-1);
  border-left: 2px solid var(--border-strong);
}

button {
  display: flex;
  gap: var(--space-2);
  width: 100%;
  padding: var(--space-1) 6px;
  border: 0;
  border-radius: var(--radius);
  background: none;
  text-align: left;
}

button:hover {
  background: var(--hover);
}

button[aria-current] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
