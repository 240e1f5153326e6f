<script setup lang="ts">
import { Check, Dices, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { sizeLabel } from '../../core/grid/grid'
import { gridOf, parseSolution } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import GridPicture from '../components/GridPicture.vue'
import LevelBadge from '../components/LevelBadge.vue'
import { openInEditor } from '../editor/open'
import { useLibrary } from '../packs/library'
import { useGenerator, type Result } from './store'

const { result, solved } = defineProps<{ result: Result; number: number; solved: boolean }>()
const generator = useGenerator()
const library = useLibrary()

const grid = computed(() => gridOf(result.puzzle))
const marks = computed(() => (solved ? parseSolution(grid.value, result.puzzle.solution ?? []) : undefined))
const home = computed(() => library.find(result.keptIn ?? ''))
const isRerolling = computed(() => generator.rerolling.includes(result))

function open(): void {
  const stored = home.value?.pack.puzzles.find(({ id }) => id === result.puzzle.id)
  if (stored) openInEditor(stored, result.keptIn)
  else openInEditor(result.puzzle)
}
</script>

<template>
  <li class="result" :aria-busy="isRerolling">
    <button
      class="picture"
      :aria-label="`Open puzzle ${number} in the editor`"
      title="Open in the editor"
      @click="open"
    >
      <GridPicture :grid="grid" :marks="marks" :size="156" />
    </button>
    <div class="row">
      <strong class="grow truncate"
        ><span class="muted">#{{ number }}</span> {{ sizeLabel(grid) }}</strong
      >
      <LevelBadge v-if="result.puzzle.difficulty?.level" :level="result.puzzle.difficulty.level" />
    </div>
    <div class="tools row">
      <span class="grow muted numeric">Score {{ result.puzzle.difficulty?.score?.toLocaleString('en') }}</span>
      <span v-if="home" class="kept row"><Check :size="14" /> In pack</span>
      <template v-else>
        <AppButton
          variant="quiet"
          :icon="Dices"
          :label="`Re-roll puzzle ${number}`"
          @click="isRerolling || generator.reroll(result)"
        />
        <AppButton
          variant="quiet"
          :icon="Trash2"
          :label="`Discard puzzle ${number}`"
          @click="generator.discard([result])"
        />
      </template>
    </div>
  </li>
</template>

<style scoped>
.result {
  --control-height: 26px;
  display: grid;
  justify-content: center;
  gap: 2px;
  padding: 10px 10px 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}

.result:hover {
  border-color: var(--border-strong);
}

.result[aria-busy='true'] .picture {
  opacity: 0.35;
}

.picture {
  margin-bottom: 6px;
  padding: 0;
  border: 0;
  background: none;
  cursor: pointer;
}

.tools {
  gap: 0;
  height: var(--control-height);
  font-size: 12px;
}

.kept {
  gap: 3px;
  color: var(--good);
}
</style>
