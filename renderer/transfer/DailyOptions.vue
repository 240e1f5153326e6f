<script setup lang="ts">
import { LONGEST_DAILY_WORDS } from '../../core/formats/picture-look'
import CheckBox from '../components/CheckBox.vue'
import FormField from '../components/FormField.vue'
import type { ExportChoices } from './export-choices'

const { choices } = defineProps<{ choices: ExportChoices }>()
const { chosen } = choices
</script>

<template>
  <div class="row">
    <FormField v-slot="{ id }" class="grow" label="Heading">
      <input :id v-model="chosen.heading" :maxlength="LONGEST_DAILY_WORDS.heading" placeholder="The puzzle’s kind" />
    </FormField>
    <FormField v-slot="{ id }" class="grow" label="Credit">
      <input :id v-model="chosen.credit" :maxlength="LONGEST_DAILY_WORDS.credit" placeholder="Its author, if any" />
    </FormField>
  </div>
  <CheckBox v-model="chosen.hasRule">A short rule</CheckBox>
  <input
    v-if="chosen.hasRule"
    v-model="chosen.ruleText"
    :maxlength="LONGEST_DAILY_WORDS.rule"
    aria-label="The rule in your own words"
    placeholder="Ours, unless you write your own"
  />
</template>
