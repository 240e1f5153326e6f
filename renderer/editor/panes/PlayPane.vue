<script setup lang="ts">
import { ChevronRight, Timer } from '@lucide/vue'
import { computed } from 'vue'
import { OPEN } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { clockFace } from '../../../core/puzzle/play'
import AppButton from '../../components/AppButton.vue'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import GradeBadge from '../../components/GradeBadge.vue'
import { useActions } from '../actions'
import { lookOf } from '../board/looks'
import { shownWords } from '../board/symbols'
import CommandButton from '../CommandButton.vue'
import { useEditorPreferences } from '../panels'
import { usePlay } from '../play'
import { useEditor } from '../store'
import { useVerdict } from '../verdict'
import HintCard from './HintCard.vue'
import PaneSection from './PaneSection.vue'
import PracticeCard from './PracticeCard.vue'
import StudyButtons from './StudyButtons.vue'
import SymbolsChoice from './SymbolsChoice.vue'

const WARNINGS = {
  none: 'This puzzle has no solution.',
  several: 'This puzzle has several solutions. Any of them counts.',
}

const editor = useEditor()
const play = usePlay()
const verdicts = useVerdict()
const preferences = useEditorPreferences()
const { can } = useActions()

const warning = computed(() => {
  const count = verdicts.verdict?.count
  return count === 'none' || count === 'several' ? WARNINGS[count] : ''
})
const grade = computed(() => (verdicts.verdict?.count === 'one' ? verdicts.verdict.rating?.grade : undefined))
const time = computed(() => clockFace(editor.work.clock.ms))
const trouble = computed(() => {
  const [first, ...others] = play.violations
  if (!first) return ''
  if (!preferences.showErrors) return editor.work.marks.includes(OPEN) ? '' : 'The grid is full, but it breaks a rule.'
  return shownWords().word(first.message) + (others.length > 0 ? `, and ${counted(others.length, 'more error')}.` : '.')
})
</script>

<template>
  <div v-if="grade !== undefined || preferences.showTimer" class="facts row">
    <GradeBadge v-if="grade !== undefined" :grade="grade" />
    <span v-if="preferences.showTimer" class="time row numeric" role="timer" aria-label="Time played">
      <Timer :size="16" />{{ time }}
    </span>
  </div>
  <div role="status" aria-label="Standing" class="stack">
    <CallOut v-if="editor.isSolved" tone="good"><b>Solved.</b> Every rule holds.</CallOut>
    <CallOut v-else-if="trouble" tone="warn">{{ trouble }}</CallOut>
    <CallOut v-else>{{ warning || 'Not solved yet.' }}</CallOut>
  </div>
  <PracticeCard />
  <PaneSection v-if="!editor.isSolved" title="Help"><HintCard /></PaneSection>
  <CommandButton v-else-if="can('nextPuzzle')" command="nextPuzzle" variant="primary" :icon="ChevronRight">
    Play the next puzzle
  </CommandButton>
  <PaneSection title="Board">
    <CheckBox v-model="preferences.showErrors">Mark errors</CheckBox>
    <CheckBox v-model="preferences.showCounts">Line counts: {{ lookOf(editor.grid).countsLegend }}</CheckBox>
    <CheckBox v-model="preferences.showTimer">Show the timer</CheckBox>
    <SymbolsChoice />
    <div v-if="editor.work.pencil.some((mark) => mark !== OPEN)" class="row">
      <AppButton @click="play.liftPencil(true)">Ink pencil marks</AppButton>
      <AppButton @click="play.liftPencil(false)">Rub them out</AppButton>
    </div>
  </PaneSection>
  <StudyButtons />
  <PaneSection title="Rules">
    <ul>
      <li v-for="rule in modelOf(editor.grid).describeRules(editor.grid)" :key="rule.key">
        {{ shownWords().word(rule) }}
      </li>
    </ul>
  </PaneSection>
</template>

<style scoped>
.facts > .grade {
  font-size: 13px;
}

.time {
  gap: var(--space-1);
  margin-left: auto;
  font-weight: 580;
}

ul {
  display: grid;
  gap: var(--space-1);
  padding-left: var(--space-4);
}
</style>
