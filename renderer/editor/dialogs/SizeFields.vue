<script setup lang="ts">
import { LIMITS } from '../../../core/grid/limits'
import FormField from '../../components/FormField.vue'

// The form that holds these refuses to submit a side beyond the limits.
const width = defineModel<number>('width', { required: true })
const height = defineModel<number>('height', { required: true })
const SIDE = { type: 'number', required: true, min: LIMITS.minSide, max: LIMITS.maxSide, step: 1 }
</script>

<template>
  <div class="row">
    <FormField v-slot="{ id }" class="grow" label="Width">
      <input :id="id" v-model.number="width" v-bind="SIDE" />
    </FormField>
    <FormField v-slot="{ id }" class="grow" label="Height">
      <input :id="id" v-model.number="height" v-bind="SIDE" />
    </FormField>
  </div>
</template>
