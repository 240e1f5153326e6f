<script setup lang="ts">
import { LANGUAGES, languageName, type Language } from '../../core/phrases/languages'
import FormField from './FormField.vue'

const language = defineModel<Language>({ required: true })
</script>

<template>
  <FormField v-slot="{ id }" label="Language">
    <select :id v-model="language">
      <option v-for="value in LANGUAGES" :key="value" :value>{{ languageName(value) }}</option>
    </select>
  </FormField>
</template>
