<script setup lang="ts">
import { Download, FileText, X } from '@lucide/vue'
import { ref } from 'vue'
import { messageOf } from '../../core/grid/errors'
import type { LanguageChoice } from '../../core/phrases/languages'
import { notify } from '../shell/notices'
import { request } from '../shell/request'
import AppButton from './AppButton.vue'
import CallOut from './CallOut.vue'
import FormField from './FormField.vue'
import LanguageField from './LanguageField.vue'

// A pack's language, and the user's own phrases in it.
const choice = defineModel<Required<LanguageChoice>>({ required: true })

const refusal = ref<string>()
const refuse = (error: unknown) => void (refusal.value = messageOf(error))

async function choose(): Promise<void> {
  refusal.value = undefined
  const wording = await request('files.chooseWording', choice.value.language).catch(refuse)
  if (wording) choice.value = { ...choice.value, wording }
}

async function writeOut(): Promise<void> {
  refusal.value = undefined
  const name = await request('files.saveWording', choice.value).catch(refuse)
  if (name) notify(`Saved ${name}. Change any of its phrases in a text editor, and choose it as your own wording.`)
}
</script>

<template>
  <LanguageField :model-value="choice.language" @update:model-value="choice = { ...choice, language: $event }" />
  <FormField label="Your own wording">
    <div class="row">
      <AppButton class="grow" :icon="FileText" @click="choose">
        <span class="truncate">{{ choice.wording?.name ?? 'Choose a file…' }}</span>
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
  <CallOut v-if="refusal" tone="bad" class="refusal">{{ refusal }}.</CallOut>
</template>

<style scoped>
.refusal {
  grid-column: 1 / -1;
  overflow-wrap: anywhere;
}

.row > .grow {
  flex: 1;
}
</style>
