<script setup lang="ts">
import { Check, Dices, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { isGrade } from '../../core/grid/grade'
import { sizeLabel } from '../../core/grid/grid'
import { dateOf, dayInBrief } from '../../core/puzzle/dates'
import { drawnGridOf } from '../../core/puzzle/motif'
import { parseSolution } from '../../core/puzzle/puzzle'
import AppButton from '../components/AppButton.vue'
import GradeBadge from '../components/GradeBadge.vue'
import GridPicture from '../components/GridPicture.vue'
import { openInEditor } from '../library/hand-over'
import { useLibrary } from '../library/library'
import { useBatch, type Result } from './batch'
import { useGenerator } from './store'

const { result, solved } = defineProps<{ result: Result; number: number; solved: boolean }>()
const generator = useGenerator()
const batch = useBatch()
const library = useLibrary()

const grid = computed(() => drawnGridOf(result.puzzle))
const marks = computed(() => (solved ? parseSolution(grid.value, result.puzzle.solution ?? []) : undefined))
const grade = computed(() => result.puzzle.difficulty?.grade)
const date = computed(() => dateOf(result.puzzle))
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
      <GradeBadge v-if="isGrade(grade)" :grade="grade" />
    </div>
    <div class="tools row">
      <span v-if="date" class="grow numeric truncate">{{ dayInBrief(date) }}</span>
      <span v-else class="seed grow muted numeric truncate">Seed {{ result.puzzle.origin?.seed }}</span>
      <span v-if="home" class="kept row"><Check :size="14" /> {{ date ? 'Kept' : 'In pack' }}</span>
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
          @click="batch.discard([result])"
        />
      </template>
    </div>
  </li>
</template>

<style scoped>
.result {
  --control-height: 26px;
  display: grid;
  grid-template-columns: minmax(156px, 1fr);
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
  margin: 0 auto 6px;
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

.seed {
  user-select: text;
}

.kept {
  gap: 3px;
  color: var(--good);
}
</style>
