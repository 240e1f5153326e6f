<script setup lang="ts">
import { Check, RefreshCw } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { cellsWhere, edgeAt } from '../../../core/grid/clues'
import { freshSeed } from '../../../core/grid/random'
import { capitalise, counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { isEmpty } from '../../../core/setting/game'
import type { Graded } from '../../../core/setting/steering'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import GradeBadge from '../../components/GradeBadge.vue'
import { request } from '../../shell/request'
import { plainly } from '../board/looks'
import { describeChanges, type Changes } from '../changes'
import { aimsAtEdges, openTool } from '../panels'
import ChoiceCard from '../panes/ChoiceCard.vue'
import ProposalPath from '../path/ProposalPath.vue'
import { useEditor } from '../store'
import { useVerdict } from '../verdict'
import { hardestInBrief } from '../verdict-words'
import { onGrid } from '../work'
import AimField from './AimField.vue'
import { distinctions, missOf, shortlist } from './shortlist'
import { showOnBoard, useTask } from './task'
import ToolFrame from './ToolFrame.vue'

type Option = Graded & Changes & { extra: number[]; grade?: number; cost: number }

const TITLES = { unique: 'Make unique', spare: 'Remove spare clues', sketch: 'Fill in numbers' }
const TIMEOUT_MS = 30_000

const { tool } = defineProps<{ tool: keyof typeof TITLES }>()
const editor = useEditor()
const { grid, sketch } = editor.work
const task = useTask()
const isUnique = useVerdict().verdict?.count === 'one'
const aim = ref<number>()
const offersSigns =
  tool === 'unique' && modelOf(grid).takesSigns && (grid.signs !== undefined || !grid.rules.distinctLines)
const signs = ref(offersSigns && (grid.signs !== undefined || aimsAtEdges.value))
const found = shallowRef<Option[]>([])
/** Once the user has picked one, a better one that arrives later does not take its place. */
const picked = shallowRef<Option>()
const options = computed(() => {
  const best = shortlist(found.value, aim.value)
  return picked.value && !best.includes(picked.value) ? [...best, picked.value] : best
})
const chosen = computed(() => picked.value ?? options.value.at(0))
const hasChanges = computed(() => options.value.some(({ places, untested }) => places.length > 0 || untested))

const nothingToDo = computed(() => {
  const grade = chosen.value?.grade?.toFixed(1)
  if (aim.value !== undefined) return `At grade ${grade}, the puzzle meets this aim as it is.`
  if (tool === 'spare') return 'No clue is spare: without any one of them, there are several solutions.'
  if (tool === 'sketch') return 'Nothing needs to change.'
  return `The puzzle has exactly one solution${grade ? ` and grade ${grade}` : ''}. Choose a grade to make it easier or harder.`
})

const shortfall = computed(() => {
  const [nearest] = options.value
  if (task.isRunning || aim.value === undefined || !nearest || missOf(nearest.grade, aim.value) === 0) return ''
  const missed = `Grade ${aim.value} was not reached.`
  if (nearest.grade === undefined) return `${missed} Grading took too long.`
  return `${missed} The nearest is ${nearest.grade.toFixed(1)}. ${wayOn(nearest.grade < aim.value)}`
})

function wayOn(isTooEasy: boolean): string {
  if (tool === 'spare' && !isTooEasy)
    return 'This tool only takes clues out. To add some, close it and press “Aim at a grade…”.'
  const keepsClues = tool === 'unique' && !modelOf(grid).needsEveryClue && !isEmpty(grid)
  return keepsClues && isTooEasy ? 'This tool keeps your clues, so take some out first.' : ''
}

function optionOf(proposal: Graded): Option {
  const changes = describeChanges(grid, proposal.grid)
  const extra =
    tool === 'sketch' ? cellsWhere(proposal.solution, (value, cell) => value === 1 && sketch[cell] !== 1) : []
  const cost = tool === 'spare' ? -changes.places.length : extra.length * grid.clues.length + changes.places.length
  return { ...proposal, ...changes, extra, cost, grade: proposal.rating?.grade }
}

function nameOf(option: Option, index: number): string {
  const words = distinctions(option, options.value, tool === 'spare' ? 'fewest clues' : 'fewest changes')
  return 'ABCD'[index] + (words.length > 0 ? ` · ${capitalise(words.join(', '))}` : '')
}

async function propose(): Promise<void> {
  found.value = []
  picked.value = undefined
  const wishes = tool === 'sketch' ? { tool, sketch } : { tool, aim: aim.value, signs: signs.value }
  const asked = { grid, timeoutMs: TIMEOUT_MS, seed: freshSeed(), ...wishes }
  const add = (proposals: Graded[]) => (found.value = [...found.value, ...proposals.map(optionOf)])
  await task.run((signal) =>
    request('editing.propose', asked, { signal, onProgress: (proposals) => signal.aborted || add(proposals) }),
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

/** Enter accepts from anywhere in the tool but a button or a list, where it has its own meaning. */
function acceptByKey({ target }: KeyboardEvent): void {
  if (!(target as Element).closest('button, select')) accept()
}

showOnBoard(() => {
  if (!chosen.value) return undefined
  const { grid: proposed, solution, places, extra } = chosen.value
  // Frames around most of the grid would point at nothing.
  const target = tool === 'sketch' ? extra : places.length <= grid.clues.length / 2 ? places : []
  const showsSolution = modelOf(grid).needsEveryClue
  return {
    grid: proposed,
    ghosts: showsSolution ? plainly(grid, solution) : undefined,
    accents: { target },
    subject: target.length > 0 ? (edgeAt(grid, target[0])?.cell ?? target[0]) : undefined,
  }
})
watch([aim, signs], propose, { immediate: true })
</script>

<template>
  <ToolFrame
    :title="tool === 'unique' && isUnique ? 'Aim at a grade' : TITLES[tool]"
    :task="task"
    :doing="chosen ? 'Looking for better ones…' : 'Working…'"
    @keydown.enter="acceptByKey"
  >
    <AimField v-if="tool !== 'sketch'" v-model="aim" :kind="grid.kind" />
    <CheckBox v-if="offersSigns" v-model="signs">Add signs as well as givens</CheckBox>
    <CallOut v-if="shortfall" tone="warn" role="status">{{ shortfall }}</CallOut>
    <CallOut v-if="chosen && !hasChanges && missOf(chosen.grade, aim) === 0" tone="good">
      {{ nothingToDo }}
    </CallOut>
    <template v-else-if="chosen && hasChanges">
      <p class="muted">Each is proved to have one solution.</p>
      <div class="stack options" role="radiogroup" aria-label="Proposals">
        <ChoiceCard
          v-for="(option, index) in options"
          :key="index"
          group="proposal"
          :checked="option === chosen"
          @choose="picked = option"
        >
          <span class="row">
            <b class="grow">{{ nameOf(option, index) }}</b>
            <GradeBadge v-if="option.grade !== undefined" :grade="option.grade" />
          </span>
          {{ option.summary }}
          <small v-if="option.places.length <= grid.clues.length / 2">{{ option.list }}</small>
          <small v-if="option.extra.length > 0">Shades {{ counted(option.extra.length, 'more cell') }}</small>
          <small v-if="option.untested">{{ counted(option.untested, 'clue') }} not tested in time</small>
          <small>{{ option.rating ? hardestInBrief(option.rating) : 'Not graded in time' }}</small>
          <ProposalPath v-if="option.rating" :proposal="option" @choose="picked = option" />
        </ChoiceCard>
      </div>
      <CallOut v-if="chosen.extra.length > 0">
        Your shading leaves room for more, and shading that too would be a second solution. The framed cells complete
        it.
      </CallOut>
      <div class="actions row">
        <AppButton class="accept" variant="primary" :icon="Check" @click="accept">Accept</AppButton>
        <AppButton :icon="RefreshCw" @click="propose">Others</AppButton>
      </div>
    </template>
    <template v-else-if="!chosen && !task.isRunning">
      <p v-if="!task.failure">Nothing was found that has exactly one solution.</p>
      <AppButton :icon="RefreshCw" @click="propose">Try again</AppButton>
    </template>
  </ToolFrame>
</template>

<style scoped>
.options {
  gap: var(--space-2);
}

/* Accept stays in view in a low window. */
.actions {
  position: sticky;
  bottom: calc(-1 * var(--space-4));
  margin-block: calc(-1 * var(--space-2));
  padding-block: var(--space-2);
  background: var(--surface);
}

.row > .accept {
  flex: 1;
}
</style>
