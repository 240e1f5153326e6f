<script setup lang="ts">
import { Check, RefreshCw } from '@lucide/vue'
import { computed, shallowRef, useId } from 'vue'
import { cellsWhere } from '../../../core/grid/clues'
import { freshSeed } from '../../../core/grid/random'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import type { ProgressOf } from '../../../preload/contract'
import type { Requests } from '../../../preload/requests'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import { request } from '../../shell/request'
import { plainly } from '../board/looks'
import { openTool } from '../panels'
import { useEditor } from '../store'
import { describeChanges } from '../verdict-words'
import { onGrid } from '../work'
import { showOnBoard, useTask } from './task'
import ToolFrame from './ToolFrame.vue'

type Option = ProgressOf<Requests['editing.propose']> & ReturnType<typeof describeChanges> & { extra: number[] }

const TITLES = { unique: 'Make unique', spare: 'Remove spare clues', sketch: 'Fill in numbers' }
const MOST_OPTIONS = 3
const TIMEOUT_MS = 30_000

const { tool } = defineProps<{ tool: keyof typeof TITLES }>()
const editor = useEditor()
const { grid, sketch } = editor.work
const task = useTask()
const group = useId()
const options = shallowRef<Option[]>([])
/** Once the user has picked one, a better one that arrives later does not take its place. */
const picked = shallowRef<Option>()
const chosen = computed(() => picked.value ?? options.value.at(0))

function cost(option: Option): number {
  if (tool === 'spare') return -option.cells.length
  return option.extra.length * grid.clues.length + option.cells.length
}

function offer(proposals: ProgressOf<Requests['editing.propose']>[]): void {
  const fresh = proposals.map((proposal) => ({
    ...proposal,
    ...describeChanges(grid, proposal.grid),
    extra: tool === 'sketch' ? cellsWhere(proposal.solution, (value, cell) => value === 1 && sketch[cell] !== 1) : [],
  }))
  const ranked = [...options.value, ...fresh].sort((a, b) => cost(a) - cost(b))
  options.value = ranked.filter((option, rank) => rank < MOST_OPTIONS || option === picked.value)
}

async function propose(): Promise<void> {
  options.value = []
  picked.value = undefined
  const asked = { grid, timeoutMs: TIMEOUT_MS, seed: freshSeed(), ...(tool === 'sketch' ? { tool, sketch } : { tool }) }
  await task.run((signal) =>
    request('editing.propose', asked, { signal, onProgress: (found) => signal.aborted || offer(found) }),
  )
}

function accept(): void {
  if (!chosen.value) return
  const { grid: proposed, solution } = chosen.value
  const next = onGrid(editor.work, proposed)
  editor.layer = 'clues'
  editor.change(tool === 'sketch' ? { ...next, sketch: plainly(grid, solution) } : next)
  openTool.value = undefined
}

/** Enter accepts from anywhere in the tool but a button, which has its own meaning. */
function acceptByKey({ target }: KeyboardEvent): void {
  if (!(target instanceof HTMLButtonElement)) accept()
}

showOnBoard(() => {
  if (!chosen.value) return undefined
  const { grid: proposed, solution, cells, extra } = chosen.value
  // Frames around most of the grid would point at nothing.
  const target = tool === 'sketch' ? extra : cells.length <= grid.clues.length / 2 ? cells : []
  const showsSolution = modelOf(grid).needsEveryClue
  return {
    grid: proposed,
    ghosts: showsSolution ? plainly(grid, solution) : undefined,
    accents: { target },
    subject: target[0],
  }
})
void propose()
</script>

<template>
  <ToolFrame
    :title="TITLES[tool]"
    :task="task"
    :doing="chosen ? 'Looking for better ones…' : 'Working…'"
    @keydown.enter="acceptByKey"
  >
    <CallOut v-if="chosen?.cells.length === 0 && !chosen.untested" tone="good">
      {{
        tool === 'spare'
          ? 'No clue is spare: without any one of them, there are several solutions.'
          : 'Nothing needs to change.'
      }}
    </CallOut>
    <template v-else-if="chosen">
      <p class="muted">Each is proved to have exactly one solution. The board shows the one you pick.</p>
      <div class="stack options" role="radiogroup" aria-label="Proposals">
        <label v-for="(option, index) in options" :key="index" class="row">
          <input type="radio" :name="group" :checked="option === chosen" @change="picked = option" />
          <span>
            <b>{{ option.summary }}</b>
            <small v-if="option.list" class="muted">{{ option.list }}</small>
            <small v-if="option.extra.length > 0" class="muted"
              >Shades {{ counted(option.extra.length, 'more cell') }}</small
            >
            <small v-if="option.untested" class="muted"
              >{{ counted(option.untested, 'clue') }} not tested in time</small
            >
          </span>
        </label>
      </div>
      <CallOut v-if="chosen.extra.length > 0">
        Your shading leaves room for more, and shading that too would be a second solution. The framed cells complete
        it.
      </CallOut>
      <div class="row">
        <AppButton class="accept" variant="primary" :icon="Check" @click="accept">Accept</AppButton>
        <AppButton :icon="RefreshCw" @click="propose">Others</AppButton>
      </div>
    </template>
    <template v-else-if="!task.isRunning">
      <p v-if="!task.failure">Nothing was found that has exactly one solution.</p>
      <AppButton :icon="RefreshCw" @click="propose">Try again</AppButton>
    </template>
  </ToolFrame>
</template>

<style scoped>
.options {
  gap: var(--space-2);
}

label {
  padding: var(--space-2) var(--space-3);
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

label:has(:checked) {
  border-color: var(--accent-text);
  background: var(--accent-soft);
}

b {
  font-weight: 580;
}

small {
  display: block;
  font-size: 12px;
}

.row > .accept {
  flex: 1;
}
</style>
