<script setup lang="ts">
import { bandOf, GRADES, isGrade } from '../../core/grid/grade'
import { capitalise } from '../../core/grid/words'
import CallOut from '../components/CallOut.vue'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import { BOOK_KINDS } from './book-form'
import { calendarTitle, WEEKDAYS, type Weekday } from './calendar-form'
import { fieldOf } from './form-field'
import { useGenerator } from './store'

const generator = useGenerator()
const field = fieldOf(generator, 'calendar')
const [title, first, last, week] = [field('title'), field('first'), field('last'), field('week')]

const typed = ({ target }: Event) => (target as HTMLInputElement).value

function change(index: number, changes: Partial<Weekday>): void {
  week.value = week.value.with(index, { ...week.value[index], ...changes })
}
</script>

<template>
  <FormField v-slot="{ id }" label="Title of the pack">
    <input :id v-model="title" maxlength="200" :placeholder="calendarTitle(generator.calendar)" />
  </FormField>
  <div class="pair">
    <FormField v-slot="{ id }" label="First day"><input :id v-model="first" type="date" max="9999-12-31" /></FormField>
    <FormField v-slot="{ id }" label="Last day"><input :id v-model="last" type="date" max="9999-12-31" /></FormField>
  </div>
  <fieldset class="week" aria-label="The week">
    <span v-for="head in ['Day', 'Kind', 'Size', 'Grade']" :key="head" class="head muted" aria-hidden="true">
      {{ head }}
    </span>
    <template v-for="(day, index) in week" :key="index">
      <CheckBox :model-value="day.isOn" @update:model-value="change(index, { isOn: $event })">
        {{ WEEKDAYS[index].slice(0, 3) }}
      </CheckBox>
      <template v-if="day.isOn">
        <select
          :value="day.kind"
          :aria-label="`Kind on ${WEEKDAYS[index]}`"
          @change="change(index, { kind: typed($event) })"
        >
          <option v-for="{ id, label } in BOOK_KINDS" :key="id" :value="id">{{ label }}</option>
        </select>
        <input
          :value="day.size"
          maxlength="9"
          :aria-label="`Size on ${WEEKDAYS[index]}`"
          @input="change(index, { size: typed($event) })"
        />
        <input
          :value="day.grade || ''"
          type="number"
          :min="GRADES.least"
          :max="GRADES.most"
          step="0.1"
          :title="isGrade(day.grade) ? bandOf(day.grade).name : undefined"
          :aria-label="`Grade on ${WEEKDAYS[index]}`"
          @input="change(index, { grade: Number(typed($event)) })"
        />
      </template>
      <span v-else class="off muted">No puzzle</span>
    </template>
  </fieldset>
  <CallOut v-if="generator.calendarPlan.problem" tone="warn" role="status">
    {{ capitalise(generator.calendarPlan.problem) }}.
  </CallOut>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-2);
}

.week {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) 48px 60px;
  align-items: center;
  gap: var(--space-1);
}

.week > label {
  min-height: var(--control-height);
  padding-right: var(--space-1);
}

.week > :is(select, input) {
  width: 100%;
  text-overflow: ellipsis;
}

.head {
  font-size: 12px;
  font-weight: 560;
}

.off {
  grid-column: span 3;
}
</style>
