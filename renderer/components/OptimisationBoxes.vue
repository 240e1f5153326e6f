<script setup lang="ts">
import { computed } from 'vue'
import type { KindName } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import CheckBox from './CheckBox.vue'

// A check box for each of a kind's backtracking optimisations. The model lists the ticked ones in the kind's order.
const { kind } = defineProps<{ kind: KindName }>()
const ticked = defineModel<readonly string[]>({ required: true })

const optimisations = computed(() => modelOf({ kind }).offers.optimisations)

function tick(changed: string, on: boolean): void {
  const names = optimisations.value.map(({ name }) => name)
  ticked.value = names.filter((name) => (name === changed ? on : ticked.value.includes(name)))
}
</script>

<template>
  <CheckBox
    v-for="{ name, summary } in optimisations"
    :key="name"
    :title="summary"
    :model-value="ticked.includes(name)"
    @update:model-value="tick(name, $event)"
  >
    {{ name }}
  </CheckBox>
</template>
