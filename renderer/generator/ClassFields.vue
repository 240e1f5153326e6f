<script setup lang="ts">
import { computed } from 'vue'
import { LIMITS } from '../../core/grid/limits'
import { capitalise } from '../../core/grid/words'
import CallOut from '../components/CallOut.vue'
import FormField from '../components/FormField.vue'
import { mostSheets, sheetsProblem } from './class-form'
import { fieldOf } from './form-field'
import RecipeRowCard from './RecipeRowCard.vue'
import { useGenerator } from './store'

const generator = useGenerator()
const field = fieldOf(generator, 'classSet')
const [title, sheets, row] = [field('title'), field('sheets'), field('row')]
const perSheet = computed({ get: () => row.value.count, set: (count) => (row.value = { ...row.value, count }) })
const problem = computed(() => sheetsProblem(generator.classSet))
</script>

<template>
  <FormField v-slot="{ id }" label="Title of the sheets">
    <input :id v-model="title" maxlength="200" placeholder="Their kind, size and band" />
  </FormField>
  <div class="row">
    <FormField v-slot="{ id }" class="grow" label="Sheets">
      <input :id v-model="sheets" type="number" min="1" :max="mostSheets(generator.classSet)" />
    </FormField>
    <FormField v-slot="{ id }" class="grow" label="Puzzles a sheet">
      <select :id v-model="perSheet">
        <option v-for="value in LIMITS.maxPuzzlesPerSheet" :key="value" :value>{{ value }}</option>
      </select>
    </FormField>
  </div>
  <CallOut v-if="problem" tone="warn" role="status">{{ capitalise(problem) }}.</CallOut>
  <RecipeRowCard :row :number="1" :removable="false" uncounted @change="row = $event" />
</template>
