<script setup lang="ts">
import { computed } from 'vue'
import type { KindName } from '../../core/grid/grid'
import type { Reading } from '../../core/grid/model'
import { modelOf } from '../../core/models'
import CheckBox from './CheckBox.vue'

// A check box for each of a kind's backtracking optimisations, and then for `readings`. The model lists the ticked
// ones in that order. A reading of an optimisation is never ticked without it.
const { kind, readings = [] } = defineProps<{ kind: KindName; readings?: readonly Reading[] }>()
const ticked = defineModel<readonly string[]>({ required: true })

const options = computed((): Reading[] => [...modelOf({ kind }).offers.optimisations, ...readings])

function tick(changed: Reading, on: boolean): void {
  const follows = ({ name, of }: Reading) => name === changed.name || (on ? name === changed.of : of === changed.name)
  ticked.value = options.value
    .filter((own) => (follows(own) ? on : ticked.value.includes(own.name)))
    .map(({ name }) => name)
}
</script>

<template>
  <CheckBox
    v-for="option in options"
    :key="option.name"
    :title="option.summary"
    :model-value="ticked.includes(option.name)"
    @update:model-value="tick(option, $event)"
  >
    {{ option.name }} <small v-if="readings.includes(option)" class="muted">a reading</small>
  </CheckBox>
</template>
