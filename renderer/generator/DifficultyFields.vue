<script setup lang="ts">
import { computed } from 'vue'
import { orderRefusal } from '../../core/generation/orders'
import { techniquesToOrder } from '../../core/generation/techniques'
import type { Order } from '../../core/grid/order'
import { modelOf } from '../../core/models'
import FormField from '../components/FormField.vue'
import GradeField from './GradeField.vue'
import { sizeProblem, withOrder, type RecipeRow } from './recipe'

// How hard a row's puzzles are to be: by grade or by technique. A recipe that was saved with a level keeps it.
const { row } = defineProps<{ row: RecipeRow }>()
const emit = defineEmits<{ change: [row: RecipeRow] }>()

const offers = computed(() => modelOf(row.order).offers)
const asking = (wish: Pick<Order, 'grade' | 'technique'>): Order => ({
  ...row.order,
  ...{ level: undefined, grade: undefined, technique: undefined },
  ...wish,
})
const ask = (wish: Pick<Order, 'grade' | 'technique'>) => emit('change', withOrder(row, asking(wish)))

const measure = computed({
  get: () => (row.order.grade === undefined ? 'technique' : 'grade'),
  set: (by) => ask(by === 'grade' ? {} : { technique: offers.value.levelNames.easy }),
})
const grade = computed({ get: () => row.order.grade, set: (value) => ask({ grade: value }) })
const technique = computed({ get: () => row.order.technique ?? '', set: (name) => ask({ technique: name }) })

/** While something else is wrong with the row, it does not rule out every technique. */
const choices = computed(() => {
  const all = techniquesToOrder(row.order.kind).map((name) => ({
    name,
    exists: !sizeProblem(row.order) && !orderRefusal(asking({ technique: name })),
  }))
  return all.some(({ exists }) => exists) ? all : all.map(({ name }) => ({ name, exists: true }))
})
</script>

<template>
  <div class="fields">
    <FormField v-slot="{ id }" label="Difficulty by">
      <select :id="id" v-model="measure">
        <option value="grade">Grade</option>
        <option value="technique">Technique</option>
      </select>
    </FormField>
    <FormField v-if="grade === undefined" v-slot="{ id }" label="Hardest technique">
      <select :id="id" v-model="technique">
        <option v-if="row.order.level" value="">Like {{ offers.levelNames[row.order.level] }}</option>
        <option v-for="{ name, exists } in choices" :key="name" :disabled="!exists">{{ name }}</option>
      </select>
    </FormField>
  </div>
  <GradeField v-if="grade !== undefined" v-model="grade" label="Grade" :landmarks="offers.landmarks" />
  <small v-else class="muted">
    Each puzzle needs {{ row.order.level ? 'a technique of its level' : 'it' }}, and nothing harder. Grades will vary.
  </small>
</template>

<style scoped>
.fields {
  display: grid;
  grid-auto-columns: auto minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-2);
}
</style>
