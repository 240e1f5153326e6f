<script setup lang="ts">
import { computed } from 'vue'
import { bandOf, GRADES, likeness } from '../../../core/grid/grade'
import type { KindName } from '../../../core/grid/grid'
import { capitalise } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import FormField from '../../components/FormField.vue'

const AIMS = Array.from({ length: GRADES.most - GRADES.least + 1 }, (_, index) => GRADES.least + index)

const { kind } = defineProps<{ kind: KindName }>()
const aim = defineModel<number | undefined>({ required: true })
const like = computed(() => aim.value && likeness(aim.value, modelOf({ kind }).offers.landmarks))
</script>

<template>
  <FormField v-slot="{ id }" label="Aim at a grade" :hint="like ? capitalise(like) : undefined">
    <select :id="id" v-model="aim">
      <option :value="undefined">Any grade</option>
      <option v-for="grade in AIMS" :key="grade" :value="grade">{{ bandOf(grade).name }} {{ grade }}</option>
    </select>
  </FormField>
</template>
