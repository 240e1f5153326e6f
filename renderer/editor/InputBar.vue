<script setup lang="ts">
import { Delete, Equal, Hash, Paintbrush, Pen, Pencil, Square } from '@lucide/vue'
import { computed } from 'vue'
import { BLANK } from '../../core/grid/grid'
import AppButton from '../components/AppButton.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import { lookOf } from './board/looks'
import { aimsAtEdges, openTool } from './panels'
import { useEditor } from './store'
import type { Layer } from './work'

const LAYERS = {
  set: [
    { value: 'clues', label: 'Numbers', icon: Hash },
    { value: 'sketch', label: 'Shading', icon: Paintbrush },
  ],
  play: [
    { value: 'marks', label: 'Pen', icon: Pen },
    { value: 'pencil', label: 'Pencil', icon: Pencil },
  ],
} satisfies Record<string, { value: Layer; label: string; icon: unknown }[]>
const TARGETS = [
  { value: 'cells', label: 'Cells', icon: Square },
  { value: 'edges', label: 'Signs', icon: Equal },
]

// Below the board: what input changes, and a number pad for the mouse.
const { takesNumbers, takesSigns } = defineProps<{ takesNumbers: boolean; takesSigns: boolean }>()
const emit = defineEmits<{ enter: [value: number] }>()
const editor = useEditor()

const help = computed(() => {
  if (openTool.value) return 'The board shows the open tool. Esc goes back to editing.'
  if (takesNumbers) return 'Type a number, then Space for the next cell.'
  if (takesSigns && aimsAtEdges.value)
    return 'Click near an edge for =, again for ×. By key: R for the edge on the right, D for the one down.'
  if (takesSigns) return `${lookOf(editor.grid).help} For a sign, click an edge or press R or D.`
  return editor.layer === 'sketch' ? 'Click, drag or press Space to shade.' : lookOf(editor.grid).help
})
</script>

<template>
  <div class="bar row">
    <SegmentedControl
      v-if="!openTool && (editor.mode === 'play' || editor.canSketch)"
      v-model="editor.layer"
      label="Input"
      :options="LAYERS[editor.mode]"
    />
    <SegmentedControl
      v-else-if="!openTool && takesSigns"
      :model-value="aimsAtEdges ? 'edges' : 'cells'"
      label="Input"
      :options="TARGETS"
      @update:model-value="aimsAtEdges = $event === 'edges'"
    />
    <div v-if="takesNumbers && !openTool" class="pad" role="group" aria-label="Number pad">
      <AppButton variant="quiet" :icon="Delete" label="No number" tabindex="-1" @click="emit('enter', BLANK)" />
      <button
        v-for="number in Math.max(editor.grid.width, editor.grid.height)"
        :key="number"
        class="number numeric"
        tabindex="-1"
        @click="emit('enter', number)"
      >
        {{ number }}
      </button>
    </div>
    <p class="muted">{{ help }}</p>
  </div>
</template>

<style scoped>
.bar {
  flex: none;
  flex-wrap: wrap;
  gap: 2px var(--space-3);
  min-height: var(--bar-height);
  padding: var(--space-1) var(--space-4);
  border-top: 1px solid var(--border);
}

p {
  flex: 1 1 150px;
  line-height: 1.3;
}

.pad {
  display: flex;
  flex: 1 1 340px;
  max-width: max-content;
  align-items: center;
  gap: 3px;
  overflow-x: auto;
}

.number {
  flex: none;
  min-width: 28px;
  height: 28px;
  padding: 0 2px;
  border: 1px solid var(--border);
  border-radius: 5px;
  background: var(--surface);
  font-weight: 560;
}

.number:hover {
  border-color: var(--accent-text);
}
</style>
