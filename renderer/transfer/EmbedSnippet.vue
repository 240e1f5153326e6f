<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { embedding } from '../../core/formats/embedding'
import { english } from '../../core/phrases/english'
import AppButton from '../components/AppButton.vue'
import FormField from '../components/FormField.vue'

const USUAL_ADDRESS = 'puzzles.html'

const { title } = defineProps<{ title?: string }>()
const address = ref('')
const snippet = computed(() =>
  embedding(address.value.trim() || USUAL_ADDRESS, title ?? english.say('page.untitledPack')),
)
const field = useTemplateRef('field')
const copied = ref<string>()

/** The window has no permission for `navigator.clipboard`. */
function copy(): void {
  field.value?.select()
  if (document.execCommand('copy')) copied.value = snippet.value
}
</script>

<template>
  <details>
    <summary>Embed it in a site</summary>
    <div class="stack">
      <FormField v-slot="{ id }" label="The address that the page will have">
        <input :id="id" v-model="address" type="text" :placeholder="USUAL_ADDRESS" />
      </FormField>
      <textarea ref="field" :value="snippet" readonly rows="4" wrap="off" aria-label="Snippet" />
      <div>
        <AppButton @click="copy">{{ copied === snippet ? 'Copied' : 'Copy the snippet' }}</AppButton>
      </div>
    </div>
  </details>
</template>

<style scoped>
.stack {
  margin-top: var(--space-2);
}

textarea {
  font: 11px/1.4 monospace;
  resize: none;
}
</style>
