<script setup lang="ts">
import { sizeLabel } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import PuzzleBoard from '../board/PuzzleBoard.vue'
import { useEditor } from '../store'
import NodeMark from './NodeMark.vue'
import { stagedReplays, type Replay } from './replay'
import SearchTree from './SearchTree.vue'

const KEY = {
  path: 'Current path',
  finished: 'Taken back',
  conflict: 'Dead end',
  solution: 'Solution',
  folded: 'Folded',
} as const

const { grid } = useEditor()
const STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -grid.width,
  ArrowDown: grid.width,
}

const cursorOf = ({ chosenCell, scene }: Replay) => chosenCell ?? scene.subject ?? 0
const whose = (index: number) => (stagedReplays.value.length > 1 ? `, solver ${index + 1}` : '')

function moveCursor(replay: Replay, event: KeyboardEvent): void {
  const step = STEPS[event.key]
  if (!step) return
  // Or the player would take a step too.
  event.stopPropagation()
  event.preventDefault()
  replay.chosenCell = Math.max(0, Math.min(grid.clues.length - 1, cursorOf(replay) + step))
}
</script>

<template>
  <div class="stage" :class="{ pair: stagedReplays.length > 1 }">
    <div v-for="(replay, index) in stagedReplays" :key="index" class="replay">
      <h2 class="truncate" :title="replay.recording?.solver">
        {{ stagedReplays.length > 1 ? `${index + 1}. ` : '' }}{{ replay.recording?.solver }}
      </h2>
      <PuzzleBoard
        :scene="replay.scene"
        :cursor="cursorOf(replay)"
        :label="`${modelOf(grid).title} ${sizeLabel(grid)}${whose(index)}`"
        read-only
        fitted
        @press="replay.chosenCell = $event"
        @key="moveCursor(replay, $event)"
      />
      <SearchTree
        v-model="replay.chosenNode"
        :tree="replay.tree"
        :at="replay.at"
        :label="`Search tree${whose(index)}`"
        :name-of="replay.nameOf"
      />
    </div>
  </div>
  <p class="key row wrap muted">
    <span v-for="(meaning, shape) in KEY" :key="shape" class="row">
      <svg width="16" height="16" viewBox="-8 -8 16 16" aria-hidden="true"><NodeMark :shape="shape" /></svg>
      {{ meaning }}
    </span>
  </p>
</template>

<style scoped>
.stage {
  display: flex;
  flex: 1;
  gap: var(--space-3);
  min-height: 0;
  padding: var(--space-2) var(--space-3) 0;
}

.replay {
  display: grid;
  flex: 1;
  grid-template: auto minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr);
  gap: var(--space-1);
  min-width: 0;
}

.pair .replay {
  grid-template: auto minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
}

h2 {
  grid-column: 1 / -1;
  font-size: 12px;
}

.key {
  justify-content: center;
  gap: 0 var(--space-3);
  padding: var(--space-1);
  font-size: 12px;
}

.key span {
  gap: 2px;
}
</style>
