<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { counted } from '../../core/grid/words'
import { sectionNameOf } from '../../core/print/manuscript'
import { LONGEST_TITLE } from '../../core/print/settings'
import type { Puzzle } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import { useLibrary } from '../library/library'
import { printedName, removeHeading, renameSection } from './sections'
import { useSelection } from './selection'

// `first` is the first of the `count` puzzles that are shown under the heading.
const { first } = defineProps<{ first: Puzzle; count: number }>()
const library = useLibrary()
const selection = useSelection()
const input = useTemplateRef('input')
const name = computed(() => {
  const own = sectionNameOf(first)
  return own === undefined ? '' : printedName(library.current?.header ?? {}, own)
})
const typed = ref(name.value)
watch(name, () => (typed.value = name.value))

function save(): void {
  if (typed.value.trim() && typed.value.trim() !== name.value) renameSection(first, typed.value.trim())
  typed.value = name.value
}

function restore(): void {
  typed.value = name.value
  input.value?.blur()
}

watchPostEffect(() => {
  if (selection.headingToName !== first.id || !input.value) return
  input.value.focus()
  // A new heading has its text only after this.
  void nextTick(() => input.value?.select())
  selection.headingToName = undefined
})
</script>

<template>
  <div class="heading row" role="group" :aria-label="name ? `Section ${name}` : 'In no section'">
    <input
      ref="input"
      v-model="typed"
      aria-label="Name of the section"
      placeholder="In no section"
      :maxlength="LONGEST_TITLE"
      @blur="save"
      @keydown.enter="input?.blur()"
      @keydown.esc="restore"
    />
    <span class="count muted numeric">{{ counted(count, 'puzzle') }}</span>
    <hr class="grow" />
    <AppButton variant="quiet" :icon="X" label="Remove the heading" @click="removeHeading(first)" />
  </div>
</template>

<style scoped>
.heading {
  padding-bottom: 6px;
  /* A card's tick and Play button reach up into it. */
  pointer-events: none;
}

input,
button {
  pointer-events: auto;
}

input {
  field-sizing: content;
  max-width: 60%;
  margin-left: calc(-1 * var(--space-2));
  border-color: transparent;
  background: none;
  font-size: 15px;
  font-weight: 640;
  text-overflow: ellipsis;
}

input:hover,
input:focus {
  border-color: var(--border-strong);
  background: var(--surface);
}

.count {
  flex: none;
}

hr {
  border: none;
  border-top: 1px solid var(--border);
}
</style>
