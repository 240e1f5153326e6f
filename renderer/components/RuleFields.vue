<script setup lang="ts">
import { computed } from 'vue'
import { hasOddSide, type Rules, type Shape } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import CheckBox from './CheckBox.vue'

// The rule variants that matter for `shape`, which may be none.
const { shape } = defineProps<{ shape: Shape }>()
const emit = defineEmits<{ change: [rules: Rules] }>()

const variants = computed(() => modelOf(shape).variants)
</script>

<template>
  <CheckBox
    v-if="variants.includes('distinctLines')"
    :model-value="shape.rules.distinctLines"
    @update:model-value="emit('change', { ...shape.rules, distinctLines: $event })"
  >
    No two rows or columns alike
  </CheckBox>
  <CheckBox
    v-if="variants.includes('oddLines') && hasOddSide(shape)"
    :model-value="shape.rules.oddLines === 'extra-one'"
    @update:model-value="emit('change', { ...shape.rules, oddLines: $event ? 'extra-one' : 'either' })"
  >
    Odd lines always have an extra 1
  </CheckBox>
</template>
