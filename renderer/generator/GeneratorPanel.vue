<script setup lang="ts">
import { CalendarDays, Plus, Sparkles, Square } from '@lucide/vue'
import { computed } from 'vue'
import { MOST_RECIPE_ROWS } from '../../core/generation/orders'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import FormField from '../components/FormField.vue'
import SegmentedControl from '../components/SegmentedControl.vue'
import { notify } from '../shell/notices'
import BookFields from './BookFields.vue'
import CalendarFields from './CalendarFields.vue'
import { isClassValid } from './class-form'
import ClassFields from './ClassFields.vue'
import { DAILY_ROW } from './recipe'
import RecipeRowCard from './RecipeRowCard.vue'
import { useGenerator } from './store'

const FORMS = [
  { value: 'recipe', label: 'Recipe' },
  { value: 'book', label: 'Graded book' },
  { value: 'calendar', label: 'Calendar' },
  { value: 'class', label: 'Class set' },
] as const

const generator = useGenerator()

const action = computed(() => {
  if (generator.form === 'book') {
    const { orders, problem } = generator.plan
    const label = problem ? 'Make the book' : `Make a book of ${counted(orders.length, 'puzzle')}`
    return { label, isReady: !problem, run: generator.makeBook }
  }
  if (generator.form === 'calendar') {
    const { days, problem } = generator.calendarPlan
    const label = problem ? 'Make the calendar' : `Make ${counted(days.length, 'dated puzzle')}`
    return { label, isReady: !problem, run: generator.makeCalendar }
  }
  if (generator.form === 'class') {
    const { sheets, row } = generator.classSet
    const isReady = isClassValid(generator.classSet)
    const label = isReady ? `Make ${counted(sheets, 'sheet')} of ${row.count}` : 'Make the sheets'
    return { label, isReady, run: generator.makeClassSet }
  }
  const total = generator.rows.reduce((sum, { count }) => sum + count, 0)
  return { label: `Generate ${counted(total, 'puzzle')}`, isReady: generator.isRecipeValid, run: generator.generate }
})

function addRow(): void {
  generator.rows = [...generator.rows, ...generator.rows.slice(-1)]
}

function useDailyStyle(): void {
  const before = generator.rows
  generator.rows = [DAILY_ROW]
  notify('The recipe is now for the style of the daily games.', {
    action: { label: 'Undo', run: () => (generator.rows = before) },
  })
}
</script>

<template>
  <form class="panel" novalidate @submit.prevent="generator.progress || action.run()">
    <div class="fields stack">
      <SegmentedControl v-model="generator.form" class="forms" label="What to make" :options="FORMS" />
      <BookFields v-if="generator.form === 'book'" />
      <CalendarFields v-else-if="generator.form === 'calendar'" />
      <ClassFields v-else-if="generator.form === 'class'" />
      <template v-else>
        <RecipeRowCard
          v-for="(row, index) in generator.rows"
          :key="index"
          :row="row"
          :number="index + 1"
          :removable="generator.rows.length > 1"
          @change="generator.rows = generator.rows.with(index, $event)"
          @remove="generator.rows = generator.rows.toSpliced(index, 1)"
        />
        <div class="more row wrap">
          <AppButton :icon="Plus" :disabled="generator.rows.length >= MOST_RECIPE_ROWS" @click="addRow">
            Add a row
          </AppButton>
          <AppButton :icon="CalendarDays" @click="useDailyStyle">Daily-game style</AppButton>
        </div>
      </template>
      <FormField
        v-slot="{ id }"
        label="Seed"
        hint="The same choices and seed give the same puzzles, except those that you have."
      >
        <input :id="id" v-model="generator.seed" maxlength="100" placeholder="A new one each time" />
      </FormField>
    </div>
    <div class="go stack">
      <!-- One button for both, so that it keeps the keyboard focus. -->
      <AppButton
        :submit="!generator.progress"
        :variant="generator.progress ? undefined : 'primary'"
        :icon="generator.progress ? Square : Sparkles"
        :disabled="!generator.progress && !action.isReady"
        @click="generator.progress && ($event.preventDefault(), generator.cancel())"
      >
        {{ generator.progress ? 'Cancel' : action.label }}
      </AppButton>
    </div>
  </form>
</template>

<style scoped>
.panel {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  margin: calc(-1 * var(--space-4));
}

.fields {
  flex: 1;
  padding: var(--space-4);
  overflow: auto;
}

.forms :deep(label) {
  padding: 0 var(--space-1);
}

.more > button {
  flex: auto;
  padding: 0 var(--space-2);
}

.go {
  --control-height: 38px;
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--border);
}
</style>
