<script setup lang="ts">
import { Download, FileText, X } from '@lucide/vue'
import type { LanguageChoice } from '../../core/phrases/languages'
import { notify, reportError } from '../shell/notices'
import { request } from '../shell/request'
import AppButton from './AppButton.vue'
import FormField from './FormField.vue'
import LanguageField from './LanguageField.vue'

// A pack's language, and the user's own phrases in it.
const choice = defineModel<Required<LanguageChoice>>({ required: true })

async function choose(): Promise<void> {
  const wording = await request('files.chooseWording', choice.value.language).catch(reportError)
  if (wording) choice.value = { ...choice.value, wording }
}

async function writeOut(): Promise<void> {
  const name = await request('files.saveWording', choice.value).catch(reportError)
  if (name) notify(`Saved ${name}. Change any of its phrases in a text editor, and choose it as your own wording.`)
}
</script>

<template>
  <LanguageField :model-value="choice.language" @update:model-value="choice = { ...choice, language: $event }" />
  <FormField label="Your own wording">
    <div class="row">
      <AppButton class="grow" :icon="FileText" @click="choose">
        <span class="truncate">{{ choice.wording?.name ?? 'Choose a wording file…' }}</span>
      </AppButton>
      <AppButton
        v-if="choice.wording"
        :icon="X"
        label="Stop using this wording"
        @click="choice = { ...choice, wording: null }"
      />
      <AppButton :icon="Download" label="Save all phrases as a file to edit" @click="writeOut" />
    </div>
  </FormField>
</template>

<style scoped>
.row > .grow {
  flex: 1;
}
</style>
