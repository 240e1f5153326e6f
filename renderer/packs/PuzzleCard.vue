<script setup lang="ts">
import { Check, CircleCheck, CircleDashed, Play, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { sizeLabel } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { dateOf } from '../../core/puzzle/dates'
import { drawnGridOf } from '../../core/puzzle/motif'
import type { Puzzle } from '../../core/puzzle/puzzle'
import type { Standing } from '../../preload/requests/packs'
import GradeBadge from '../components/GradeBadge.vue'
import GridPicture from '../components/GridPicture.vue'
import { progressOf } from '../library/games'
import { useLibrary } from '../library/library'
import { describeStandings } from '../library/other-packs'
import { FAULTS, type Fault } from './checking'
import { isCut } from './cut'
import { useSelection } from './selection'
import { gradeOf, puzzleTitle, UNRATED } from './sorting'

const {
  puzzle,
  faults,
  original,
  standings = [],
} = defineProps<{
  puzzle: Puzzle
  pictureSize: number
  selected: boolean
  faults?: Fault[]
  /** The puzzle that this one repeats. */
  original?: Puzzle
  /** Where other packs have it. */
  standings?: Standing[]
}>()
defineEmits<{ toggle: []; play: [] }>()

const library = useLibrary()
const selection = useSelection()
const { nameOf } = selection
const grid = computed(() => drawnGridOf(puzzle))
const grade = computed(() => gradeOf(puzzle))
const progress = computed(() => progressOf(library.currentKey, puzzle))
const tooltip = computed(() =>
  [
    nameOf(puzzle),
    puzzle.author && `by ${puzzle.author}`,
    original && `Repeats ${nameOf(original)}`,
    standings.length > 0 && `Also in ${describeStandings(standings)}`,
  ]
    .filter(Boolean)
    .join('\n'),
)
</script>

<template>
  <div
    class="puzzle"
    :class="{ cut: isCut(puzzle) }"
    role="option"
    :aria-selected="selected"
    :title="tooltip"
    draggable="true"
  >
    <GridPicture :grid="grid" :size="pictureSize" class="picture" aria-hidden="true" />
    <strong class="truncate"
      ><span v-if="puzzleTitle(puzzle) || dateOf(puzzle)" class="muted numeric"
        >{{ selection.numbers.get(puzzle.id) }} · </span
      >{{ nameOf(puzzle) }}</strong
    >
    <span class="shape muted truncate"
      >{{ modelOf(grid).title }} {{ sizeLabel(grid) }}{{ grid.signs && ', signs' }}</span
    >
    <div class="row facts">
      <GradeBadge v-if="grade" :grade="grade" />
      <span v-else class="muted">{{ UNRATED }}</span>
      <span v-if="progress === 'solved'" class="progress solved row"><CircleCheck :size="12" />Solved</span>
      <span v-else-if="progress" class="progress muted row"><CircleDashed :size="12" />Begun</span>
    </div>
    <div v-if="faults" class="faults">
      <span v-for="fault in faults" :key="fault" class="fault row" :class="fault"
        ><TriangleAlert :size="12" />{{ FAULTS[fault] }}</span
      >
    </div>
    <span class="play row" aria-hidden="true" @click.stop="$emit('play')"><Play :size="12" />Play</span>
    <span class="tick" aria-hidden="true" @click.stop="$emit('toggle')" @dblclick.stop
      ><Check v-if="selected" :size="13" :stroke-width="3"
    /></span>
  </div>
</template>

<style scoped>
.puzzle {
  position: relative;
  display: flex;
  flex-direction: column;
  padding: 10px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
}

.puzzle:hover {
  border-color: var(--border-strong);
}

.puzzle[aria-selected='true'] {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

.cut {
  border-style: dashed;
}

.cut .picture {
  opacity: 0.35;
}

.picture {
  margin: 0 auto var(--space-2);
}

strong {
  font-weight: 580;
}

.shape {
  font-size: 12px;
}

.facts {
  justify-content: space-between;
  gap: 0;
  margin-top: 3px;
  font-size: 11px;
}

.progress {
  gap: 2px;
  font-weight: 580;
}

.solved {
  color: var(--good);
}

.faults {
  position: absolute;
  inset: auto 0 78px;
  display: grid;
  gap: 2px;
  justify-items: center;
}

.fault {
  gap: var(--space-1);
  padding: 1px var(--space-2);
  border: 1px solid;
  border-radius: 10px;
  background: var(--warn-soft);
  color: var(--warn);
  font-size: 11px;
  font-weight: 620;
}

.none {
  background: var(--bad-soft);
  color: var(--bad);
}

.play {
  position: absolute;
  top: -8px;
  right: -5px;
  gap: var(--space-1);
  padding: 3px 10px 3px var(--space-2);
  border-radius: 12px;
  background: var(--accent);
  color: var(--on-accent);
  font-size: 12px;
  font-weight: 600;
  cursor: pointer;
}

.puzzle:not(:hover) .play {
  display: none;
}

.tick {
  position: absolute;
  top: -5px;
  left: -5px;
  display: none;
  place-items: center;
  width: 21px;
  height: 21px;
  border: 1px solid var(--border-strong);
  border-radius: 50%;
  background: var(--surface);
}

.puzzle:hover .tick {
  display: grid;
}

[aria-selected='true'] .tick {
  display: grid;
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>
