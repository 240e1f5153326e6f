<script setup lang="ts">
import { computed } from 'vue'
import { GRADES, isGrade, likeness, type Landmark } from '../../core/grid/grade'
import FormField from '../components/FormField.vue'
import GradeBadge from '../components/GradeBadge.vue'

// A grade to type or slide, with its band and what it is like at publishers. An empty field gives 0.
const { landmarks } = defineProps<{ label: string; landmarks: readonly Landmark[] }>()
const grade = defineModel<number>({ required: true })

const SCALE = { min: GRADES.least, max: GRADES.most, step: 0.1 }
const typed = computed({ get: () => grade.value || '', set: (value) => (grade.value = Number(value)) })
</script>

<template>
  <FormField v-slot="{ id }" :label="label">
    <div class="row">
      <input :id="id" v-model="typed" type="number" v-bind="SCALE" :aria-describedby="`${id}-meaning`" />
      <!-- For the pointer only: the field beside it does the same by keyboard. -->
      <input v-bind="SCALE" v-model="typed" type="range" class="grow" tabindex="-1" aria-hidden="true" />
    </div>
    <small :id="`${id}-meaning`" class="muted">
      <template v-if="isGrade(grade)"><GradeBadge :grade="grade" /> {{ likeness(grade, landmarks) }}</template>
    </small>
  </FormField>
</template>

<style scoped>
input[type='number'] {
  flex: none;
  width: 64px;
}

small {
  font-size: 12px;
}
</style>
