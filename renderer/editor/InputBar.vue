<script setup lang="ts">
import { Delete, Equal, Hash, Lock, Paintbrush, Pen, Pencil, Square } from '@lucide/vue'
import { computed } from 'vue'
import { BLANK } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import AppButton from '../components/AppButton.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import { lookOf } from './board/looks'
import { aimsAtEdges, openTool } from './panels'
import { useEditor } from './store'
import type { Layer } from './work'

/** A layer, or the clues with every click going to an edge. */
type Input = Layer | 'edges'

const LOCKS = { value: 'locks', label: 'Locks', icon: Lock } as const
const INPUTS = {
  numbers: [
    { value: 'clues', label: 'Numbers', icon: Hash },
    { value: 'sketch', label: 'Shading', icon: Paintbrush },
    LOCKS,
  ],
  givens: [
    { value: 'clues', label: 'Cells', icon: Square },
    { value: 'edges', label: 'Signs', icon: Equal },
    { value: 'sketch', label: 'Pattern', icon: Paintbrush },
    LOCKS,
  ],
  play: [
    { value: 'marks', label: 'Pen', icon: Pen },
    { value: 'pencil', label: 'Pencil', icon: Pencil },
  ],
} satisfies Record<string, { value: Input; label: string; icon: unknown }[]>

// Below the board: what input changes, and a number pad for the mouse.
const { takesNumbers, takesSigns } = defineProps<{ takesNumbers: boolean; takesSigns: boolean }>()
const emit = defineEmits<{ enter: [value: number] }>()
const editor = useEditor()

const isNumbered = computed(() => modelOf(editor.grid).needsEveryClue)
const inputs = computed(() => INPUTS[editor.mode === 'play' ? 'play' : isNumbered.value ? 'numbers' : 'givens'])
const input = computed({
  get: (): Input => (takesSigns && aimsAtEdges.value ? 'edges' : editor.layer),
  set(chosen: Input) {
    editor.layer = chosen === 'edges' ? 'clues' : chosen
    if (editor.layer === 'clues') aimsAtEdges.value = chosen === 'edges'
  },
})

const help = computed(() => {
  if (openTool.value) return 'The board shows the open tool. Esc goes back to editing.'
  if (takesNumbers) return 'Type a number, then Space for the next cell.'
  if (takesSigns && aimsAtEdges.value)
    return 'Click near an edge for =, again for ×. By key: R for the edge on the right, D for the one down.'
  if (takesSigns) return `${lookOf(editor.grid).help} For a sign, click an edge or press R or D.`
  if (editor.mode === 'play') return lookOf(editor.grid).help
  if (editor.layer === 'sketch')
    return `Click, drag or press Space on the cells that must ${isNumbered.value ? 'be shaded' : 'hold a given'}.`
  const forSigns = editor.grid.signs ? ' For a sign, click it or press R or D.' : ''
  return `Click, drag or press Space to lock ${isNumbered.value ? 'numbers' : 'givens and blanks'}.${forSigns}`
})
</script>

<template>
  <div class="bar row">
    <SegmentedControl v-if="!openTool" v-model="input" label="Input" :options="inputs" />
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
