<script setup lang="ts">
import { ref } from 'vue'
import { sizeLabel } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import CheckBox from '../../components/CheckBox.vue'
import { notify, reportError } from '../../shell/notices'
import { request } from '../../shell/request'
import PuzzleBoard from '../board/PuzzleBoard.vue'
import { useEditor } from '../store'
import { stagedLoops } from './loop'
import LoopStage from './LoopStage.vue'
import NodeMark from './NodeMark.vue'
import { cursorAfter, stagedReplays, type Replay } from './replay'
import SearchTree from './SearchTree.vue'
import { SHAPES, treeSvg } from './tree-picture'

const { grid } = useEditor()
const isFitted = ref(false)

const cursorOf = ({ chosenCell, scene }: Replay) => chosenCell ?? scene.subject ?? 0
const whose = (index: number) => (stagedReplays.value.length > 1 ? `, solver ${index + 1}` : '')

async function save({ tree, at, chosenNode, recording }: Replay): Promise<void> {
  const title = `Search tree of ${recording?.solver}`
  const bytes = new TextEncoder().encode(treeSvg(tree, at, chosenNode, title))
  const name = await request('bench.saveChart', { title, format: 'svg', bytes }).catch(reportError)
  if (name) notify(`Saved ${name}`)
}
</script>

<template>
  <LoopStage v-if="stagedLoops.length > 0" />
  <div v-else class="stage" :class="{ pair: stagedReplays.length > 1 }">
    <div v-for="(replay, index) in stagedReplays" :key="index" class="replay">
      <div class="row heading">
        <h2 class="grow truncate" :title="replay.recording?.solver">
          {{ stagedReplays.length > 1 ? `${index + 1}. ` : '' }}{{ replay.recording?.solver }}
        </h2>
        <AppButton
          variant="quiet"
          :aria-label="`Save the tree as SVG${whose(index)}`"
          title="Save the tree as SVG"
          @click="save(replay)"
          >SVG</AppButton
        >
      </div>
      <PuzzleBoard
        :scene="replay.scene"
        :cursor="cursorOf(replay)"
        :label="`${modelOf(grid).title} ${sizeLabel(grid)}${whose(index)}`"
        read-only
        fitted
        @press="replay.chosenCell = $event"
        @key="replay.chosenCell = cursorAfter(grid, cursorOf(replay), $event) ?? replay.chosenCell"
      />
      <SearchTree
        v-model="replay.chosenNode"
        :tree="replay.tree"
        :at="replay.at"
        :is-fitted="isFitted"
        :label="`Search tree${whose(index)}`"
        :name-of="replay.nameOf"
      />
    </div>
  </div>
  <div v-if="stagedLoops.length === 0" class="key row wrap muted">
    <span v-for="({ meaning }, shape) in SHAPES" :key="shape" class="row">
      <svg width="16" height="16" viewBox="-8 -8 16 16" aria-hidden="true"><NodeMark :shape="shape" /></svg>
      {{ meaning }}
    </span>
    <CheckBox v-model="isFitted">Fit the tree</CheckBox>
  </div>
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

.heading {
  --control-height: 24px;
  grid-column: 1 / -1;
}

.heading > * {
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
