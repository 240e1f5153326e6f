<script setup lang="ts">
import { computed, onScopeDispose, ref } from 'vue'
import { counted } from '../../../core/grid/words'
import { MOST_RECORDED_CANDIDATES } from '../../../core/setting/loop'
import CallOut from '../../components/CallOut.vue'
import { request } from '../../shell/request'
import PaneSection from '../panes/PaneSection.vue'
import { stagedLoops, useLoop } from '../replay/loop'
import { useEditor } from '../store'
import FigureList from './FigureList.vue'
import StepPlayer from './StepPlayer.vue'
import { useTask } from './task'
import ToolFrame from './ToolFrame.vue'

const TIMEOUT_MS = 10_000
const SPEEDS = [1, 2, 20, 500]

const { grid } = useEditor()
const task = useTask()
const step = ref(0)
const loops = [useLoop(grid, 'block', step), useLoop(grid, 'cuts', step)]
const last = computed(() => Math.max(...loops.map((loop) => loop.last)))

void task.run(async (signal) => {
  for (const loop of loops) {
    loop.recording = await request(
      'solving.recordLoop',
      { grid, method: loop.method, timeoutMs: TIMEOUT_MS },
      { signal },
    )
  }
})
stagedLoops.value = loops
onScopeDispose(() => (stagedLoops.value = []))
</script>

<template>
  <ToolFrame title="Replay a search" :task="task" doing="Recording…">
    <slot />
    <StepPlayer v-model="step" :last="last" :speeds="SPEEDS" />
    <PaneSection v-for="{ method, recording, told, figures } in loops" :key="method" :title="`With ${method}`">
      <template v-if="recording">
        <p class="told" role="status" aria-label="Event">{{ told }}</p>
        <FigureList :figures="figures" />
        <CallOut v-if="recording.ending === 'cut'">
          The loop goes on. A recording ends at {{ counted(MOST_RECORDED_CANDIDATES, 'candidate') }} or
          {{ TIMEOUT_MS / 1000 }} seconds.
        </CallOut>
      </template>
    </PaneSection>
  </ToolFrame>
</template>

<style scoped>
.told {
  min-height: 3lh;
}
</style>
