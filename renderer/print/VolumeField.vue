<script setup lang="ts">
import { MOST_VOLUMES } from '../../core/print/settings'
import FormField from '../components/FormField.vue'
import { useSetting } from './setting'

const volume = useSetting('volume')

function onInput({ target }: Event): void {
  const { value, validity } = target as HTMLInputElement
  if (validity.valid) volume.value = value === '' ? null : Number(value)
}
</script>

<template>
  <FormField v-slot="{ id }" label="Volume, in a series">
    <input :id type="number" min="1" :max="MOST_VOLUMES" :value="volume" @input="onInput" />
  </FormField>
</template>
