<script setup lang="ts">
import { CircleCheck, CircleX, Hourglass, Split, TriangleAlert } from '@lucide/vue'
import { computed } from 'vue'
import { cluedPlaces } from '../../../core/grid/clues'
import { likeness } from '../../../core/grid/grade'
import { counted, duration } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import GradeBadge from '../../components/GradeBadge.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { countedClues } from '../changes'
import { useEditorPreferences } from '../panels'
import { useEditor } from '../store'
import { LONG_PATIENCE_MS, useVerdict } from '../verdict'
import { HEADLINES, ratingDetail, verdictDetail } from '../verdict-words'
import BusyIcon from './BusyIcon.vue'

const ICONS = { none: CircleX, one: CircleCheck, several: Split, unknown: Hourglass }
const VIEWS = [
  { value: 'forced', label: 'Forced' },
  { value: 0, label: 'Solution A' },
  { value: 1, label: 'Solution B' },
] as const

const editor = useEditor()
const verdicts = useVerdict()
const preferences = useEditorPreferences()
const verdict = computed(() => verdicts.verdict)
const rating = computed(() => (verdict.value?.count === 'one' ? verdict.value.rating : undefined))

const headline = computed(() => {
  if (verdict.value) return { icon: ICONS[verdict.value.count], text: HEADLINES[verdict.value.count] }
  return verdicts.failure
    ? { icon: TriangleAlert, text: 'The check failed' }
    : { icon: BusyIcon, text: 'Still working…' }
})
const detail = computed(
  () =>
    verdicts.failure ||
    (verdict.value && verdictDetail(editor.grid, verdict.value, verdicts.shown !== 'forced', verdicts.patienceMs)),
)
const clueCount = computed(() => {
  const [given, { length }] = [cluedPlaces(editor.grid).length, editor.grid.clues]
  if (editor.grid.signs) return countedClues(editor.grid, cluedPlaces(editor.grid))
  if (!modelOf(editor.grid).needsEveryClue) {
    return `${counted(given, 'clue')}, ${Math.round((100 * given) / length)}% of the cells`
  }
  return given < length ? `${counted(length - given, 'cell')} without a number` : ''
})
</script>

<template>
  <div class="verdict" :class="verdict?.count">
    <div class="words" role="status" aria-label="Verdict" :aria-busy="!verdicts.isCurrent">
      <h2 class="row"><component :is="headline.icon" :size="18" />{{ headline.text }}</h2>
      <p v-if="rating">
        <GradeBadge :grade="rating.grade" /> {{ likeness(rating.grade, modelOf(editor.grid).offers.landmarks) }}
      </p>
      <p v-if="detail">{{ detail }}</p>
      <p v-if="clueCount" class="muted">{{ clueCount }}</p>
      <details v-if="rating" class="muted">
        <summary>What the grade rests on</summary>
        {{ ratingDetail(rating) }}
      </details>
    </div>
    <SegmentedControl
      v-if="verdict?.count === 'several' && preferences.showFindings && editor.layer === 'clues'"
      v-model="verdicts.shown"
      label="Show on the board"
      :options="VIEWS"
    />
    <AppButton v-else-if="verdicts.failure" @click="verdicts.check()">Try again</AppButton>
    <AppButton
      v-else-if="verdict?.count === 'unknown' && verdicts.patienceMs < LONG_PATIENCE_MS"
      @click="verdicts.check(LONG_PATIENCE_MS)"
    >
      Try for {{ duration(LONG_PATIENCE_MS) }}
    </AppButton>
  </div>
</template>

<style scoped>
/* Tall enough for every usual verdict, so that the buttons below stay where they are. */
.verdict {
  display: flex;
  flex: none;
  flex-direction: column;
  justify-content: space-between;
  gap: var(--space-2);
  min-height: 134px;
  padding: var(--space-3);
  border-radius: var(--radius-large);
  background: var(--sunken);
}

.words {
  display: grid;
  gap: var(--space-1);
}

h2 {
  color: var(--ink, var(--text));
  font-size: 15px;
}

.words .grade {
  margin-right: 2px;
  background: var(--surface);
  font-size: 13px;
}

details {
  font-size: 12px;
}

.one {
  --ink: var(--good);
  background: var(--good-soft);
}

.several {
  --ink: var(--warn);
  background: var(--warn-soft);
}

.none {
  --ink: var(--bad);
  background: var(--bad-soft);
}
</style>
