<script setup lang="ts">
import { Check, Lock, LockOpen, RefreshCw } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { edgeAt } from '../../../core/grid/clues'
import { except, hasLocks } from '../../../core/grid/locks'
import { capitalise, counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { isEmpty } from '../../../core/setting/game'
import { drawingOf } from '../../../core/setting/locks'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import GradeBadge from '../../components/GradeBadge.vue'
import { plainly } from '../board/looks'
import type { Scene } from '../board/scene'
import { givensAndSigns } from '../changes'
import { lockedBlanks, locksOf, withLocks, withShapeLocked } from '../locking'
import { aimsAtEdges, openTool, type ProposingTool } from '../panels'
import ChoiceCard from '../panes/ChoiceCard.vue'
import ProposalPath from '../path/ProposalPath.vue'
import { withLocksShown } from '../scenes'
import { useEditor } from '../store'
import { useVerdict } from '../verdict'
import { hardestInBrief } from '../verdict-words'
import { onGrid, type Work } from '../work'
import AimField from './AimField.vue'
import { useProposals, type Option } from './proposals'
import { distinctions, missOf } from './shortlist'
import { showOnBoard, useTask } from './task'
import ToolFrame from './ToolFrame.vue'

const TITLES = { unique: 'Make unique', spare: 'Remove spare clues', fill: 'Fill the pattern' }

const { tool } = defineProps<{ tool: ProposingTool }>()
const editor = useEditor()
const { grid } = editor
const task = useTask()
const isUnique = useVerdict().verdict?.count === 'one'
const aim = ref<number>()
const offersSigns =
  tool !== 'spare' && modelOf(grid).takesSigns && (grid.signs !== undefined || !grid.rules.distinctLines)
const signs = ref(offersSigns && (grid.signs !== undefined || aimsAtEdges.value))
const { options, picked, chosen, obstacle, propose } = useProposals(tool, task, () => ({
  aim: aim.value,
  signs: signs.value,
}))
/** Filling takes bare givens for a drawing, which they then stay. */
const locks = computed(() => {
  const own = locksOf(editor.work)
  return tool === 'fill' ? { ...own, drawn: drawingOf(grid, own) } : own
})
const blanks = computed(() => lockedBlanks(editor.work))
const hasLooseGivens = computed(
  () => tool === 'unique' && !hasLocks(locks.value) && drawingOf(grid, locks.value).length > 0,
)
const hasChanges = computed(() => options.value.some(({ places, untested }) => places.length > 0 || untested))

const nothingToDo = computed(() => {
  const grade = chosen.value?.grade?.toFixed(1)
  if (aim.value !== undefined) return `At grade ${grade}, the puzzle meets this aim as it is.`
  if (tool === 'spare')
    return `No ${hasLocks(locks.value) ? 'unlocked ' : ''}clue is spare: without any one of them, there are several solutions.`
  if (tool === 'fill') return 'Nothing needs to change.'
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
  const keepsClues = tool === 'unique' && !modelOf(grid).needsEveryClue && !isEmpty(grid) && !hasLocks(locks.value)
  return keepsClues && isTooEasy ? 'This tool keeps your clues, so take some out first.' : ''
}

function nameOf(option: Option, index: number): string {
  const fewest = tool === 'spare' || option.further?.length ? 'clues' : tool === 'fill' ? 'shaded' : 'changes'
  const words = distinctions(option, options.value, `fewest ${fewest}`)
  return 'ABCD'[index] + (words.length > 0 ? ` · ${capitalise(words.join(', '))}` : '')
}

function summaryOf({ further, summary, grid: proposed }: Option): string {
  if (further?.length) return `Needs ${givensAndSigns(proposed, further)} beyond the drawing`
  return tool === 'fill' ? 'Follows the pattern exactly' : summary
}

function accept(): void {
  if (!chosen.value) return
  const next = withLocks(onGrid(editor.work, chosen.value.grid), locks.value)
  editor.layer = 'clues'
  editor.change(next)
  openTool.value = undefined
}

function proposeFor(relocked: Work): void {
  editor.change(relocked)
  void propose()
}

function unlockBlanks(): void {
  proposeFor(withLocks(editor.work, { ...locks.value, kept: except(locks.value.kept, blanks.value) }))
}

/** Enter accepts from anywhere in the tool but a button or a list, where it has its own meaning. */
function acceptByKey({ target }: KeyboardEvent): void {
  if (!(target as Element).closest('button, select')) accept()
}

function proposedScene({ grid: proposed, solution, places, further = [] }: Option): Scene {
  // Frames around most of the grid would point at nothing.
  const changed = tool !== 'fill' && places.length <= grid.clues.length / 2 ? places : []
  const target = further.length > 0 ? further : changed
  return {
    grid: proposed,
    ghosts: modelOf(grid).needsEveryClue ? plainly(grid, solution) : undefined,
    accents: { target },
    subject: target.length > 0 ? (edgeAt(grid, target[0])?.cell ?? target[0]) : undefined,
  }
}

showOnBoard(() => {
  const error = obstacle.value?.cells
  const scene = chosen.value ? proposedScene(chosen.value) : { grid, accents: { error }, subject: error?.[0] }
  return withLocksShown(scene, locks.value)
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
    <AimField v-model="aim" :kind="grid.kind" />
    <CheckBox v-if="offersSigns" v-model="signs">Add signs as well as givens</CheckBox>
    <AppButton v-if="hasLooseGivens" :icon="Lock" @click="proposeFor(withShapeLocked(editor.work))">
      Keep the shape of the givens
    </AppButton>
    <CallOut v-if="obstacle" :tone="obstacle.cells ? 'bad' : 'warn'" :role="obstacle.cells ? 'alert' : 'status'">
      {{ capitalise(obstacle.obstacle) }}.
    </CallOut>
    <AppButton v-if="obstacle?.isTooThin && blanks.length > 0" :icon="LockOpen" @click="unlockBlanks">
      Unlock the blank cells for further givens
    </AppButton>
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
          {{ summaryOf(option) }}
          <small v-if="option.further?.length && tool !== 'fill'">{{ option.summary }}</small>
          <small v-else-if="tool !== 'fill' && option.places.length <= grid.clues.length / 2">{{ option.list }}</small>
          <small v-if="option.extra.length > 0">Shades {{ counted(option.extra.length, 'more cell') }}</small>
          <small v-if="option.untested">{{ counted(option.untested, 'clue') }} not tested in time</small>
          <small>{{ option.rating ? hardestInBrief(option.rating) : 'Not graded in time' }}</small>
          <ProposalPath v-if="option.rating" :proposal="option" @choose="picked = option" />
        </ChoiceCard>
      </div>
      <CallOut v-if="chosen.extra.length > 0">
        Your shading leaves room for more, and shading that too would be a second solution. So it is completed.
      </CallOut>
      <div class="actions row">
        <AppButton class="accept" variant="primary" :icon="Check" @click="accept">Accept</AppButton>
        <AppButton :icon="RefreshCw" @click="propose">Others</AppButton>
      </div>
    </template>
    <template v-else-if="!chosen && !task.isRunning && !obstacle?.cells">
      <p v-if="!task.failure && !obstacle">Nothing was found that has exactly one solution.</p>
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
