<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import { useLibrary } from '../library/library'
import CommandButton from './CommandButton.vue'
import { DRAFTS } from './home'
import { useEditor } from './store'

const editor = useEditor()
const library = useLibrary()
const label = computed(() => {
  const entry = library.find(editor.packKey)
  return entry && library.packLabel(entry)
})
</script>

<template>
  <div class="stepper grow">
    <template v-if="editor.pack">
      <CommandButton command="previousPuzzle" :icon="ChevronLeft" />
      <span class="truncate numeric" :title="label">
        {{ editor.position + 1 }} of {{ editor.pack.puzzles.length }}
        <span class="muted">in {{ label }}</span>
      </span>
      <CommandButton command="nextPuzzle" :icon="ChevronRight" />
    </template>
    <span v-else class="truncate muted">In no pack: an edit saves it to {{ DRAFTS }}</span>
  </div>
</template>

<style scoped>
.stepper {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: var(--space-1);
  contain: inline-size;
}
</style>
