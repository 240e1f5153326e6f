<script setup lang="ts">
import { useTemplateRef } from 'vue'
import type { LibraryPack } from '../library/library'
import { creditPack } from './operations'

// The title or the author of a pack, edited in place and saved with every key.
const { entry, field } = defineProps<{ entry: LibraryPack; field: 'title' | 'author' }>()
const input = useTemplateRef('input')
let valueAtFocus = ''

function restore(): void {
  creditPack(entry.key, { [field]: valueAtFocus })
  input.value?.blur()
}

defineExpose({
  edit() {
    input.value?.focus()
    input.value?.select()
  },
})
</script>

<template>
  <input
    ref="input"
    :value="entry.pack[field] ?? ''"
    spellcheck="false"
    @focus="valueAtFocus = entry.pack[field] ?? ''"
    @input="creditPack(entry.key, { [field]: input?.value })"
    @keydown.enter="input?.blur()"
    @keydown.esc="restore"
  />
</template>

<style scoped>
input {
  field-sizing: content;
  max-width: 100%;
  border-color: transparent;
  background: none;
  text-overflow: ellipsis;
}

input:hover,
input:focus {
  border-color: var(--border-strong);
  background: var(--surface);
}
</style>
