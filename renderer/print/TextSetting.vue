<script setup lang="ts">
import { LONGEST_RULE, LONGEST_TEXT, LONGEST_TITLE } from '../../core/print/settings'
import FormField from '../components/FormField.vue'
import { useSetting } from './setting'

// With `rows`, it takes paragraphs.
const { name } = defineProps<{
  name: 'title' | 'subtitle' | 'author' | 'copyright' | 'introduction' | 'closing' | 'backText' | 'ruleText'
  label: string
  placeholder?: string
  hint?: string
  rows?: number
}>()
const text = useSetting(name)
</script>

<template>
  <FormField v-slot="{ id }" :label :hint>
    <textarea
      v-if="rows"
      :id
      v-model="text"
      :rows
      :maxlength="name === 'ruleText' ? LONGEST_RULE : LONGEST_TEXT"
      :placeholder
    />
    <input v-else :id v-model="text" :maxlength="LONGEST_TITLE" :placeholder />
  </FormField>
</template>

<style scoped>
textarea {
  resize: vertical;
}
</style>
