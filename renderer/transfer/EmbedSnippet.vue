<script setup lang="ts">
import { useClipboard } from '@vueuse/core'
import { computed, ref } from 'vue'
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
// The window has no permissions, so it copies in the older way.
const { copy, copied } = useClipboard({ source: snippet, legacy: true })
</script>

<template>
  <details>
    <summary>Embed it in a site</summary>
    <div class="stack">
      <FormField v-slot="{ id }" label="The address that the page will have">
        <input :id="id" v-model="address" type="text" :placeholder="USUAL_ADDRESS" />
      </FormField>
      <textarea :value="snippet" readonly rows="4" wrap="off" aria-label="Snippet" />
      <div>
        <AppButton @click="copy()">{{ copied ? 'Copied' : 'Copy the snippet' }}</AppButton>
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
