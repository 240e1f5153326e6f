<script setup lang="ts">
import { computed, ref, useId } from 'vue'
import { isbnFault } from '../../core/print/isbn'
import { LONGEST_NAME } from '../../core/print/settings'
import FormField from '../components/FormField.vue'
import { sharedIsbn } from '../library/other-packs'
import { useSetting } from './setting'

// The book has an ISBN only while what is typed is one.
const isbn = useSetting('isbn')
const typed = ref(isbn.value)
const typing = ref(false)
const faultId = useId()
const fault = computed(() => (typed.value.trim() === '' ? undefined : isbnFault(typed.value)))
const shared = computed(sharedIsbn)
const shown = computed(() => (typing.value ? undefined : fault.value))

function onInput(): void {
  typing.value = true
  isbn.value = fault.value ? '' : typed.value.trim()
}
</script>

<template>
  <FormField v-slot="{ id }" label="ISBN, if you have one">
    <input
      :id
      v-model="typed"
      class="numeric"
      :maxlength="LONGEST_NAME"
      :aria-invalid="shown !== undefined"
      :aria-describedby="shown && faultId"
      @input="onInput"
      @change="typing = false"
    />
    <small v-if="shown" :id="faultId" class="fault" role="alert">This is not printed: {{ shown }}.</small>
    <small v-else-if="shared" class="fault" role="alert">{{ shared }}.</small>
  </FormField>
</template>

<style scoped>
.fault {
  color: var(--bad);
}
</style>
