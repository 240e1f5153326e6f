<script setup lang="ts">
import { computed } from 'vue'
import { bookOrderOf } from '../../core/print/book-order'
import { sectionNameOf, settle } from '../../core/print/manuscript'
import { savedSettings, withSettings } from '../../core/print/settings'
import { newPack, type Pack } from '../../core/puzzle/pack'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import OrderNote from '../components/OrderNote.vue'
import { changePack } from '../library/history'
import { sharedIsbn } from '../library/other-packs'
import { useRating } from './rating'

// Where the book that a pack prints as is not what the pack shows.
const { pack } = defineProps<{ pack: Pack }>()
const rating = useRating()
// Apart, so that typing a title does not sort a long pack again.
const [puzzles, print] = [computed(() => pack.puzzles), computed(() => pack.print)]
const order = computed(() => bookOrderOf({ ...newPack('', puzzles.value), print: print.value }))
const isbn = computed(sharedIsbn)
const ignoresSections = computed(() => {
  const { settings, writable } = savedSettings(pack)
  const isBook = writable && settings.layout !== 'worksheet'
  return isBook && pack.puzzles.some(sectionNameOf) && settle(settings, pack.puzzles).sections !== 'pack'
})

const printSections = () => changePack('change of sections', (old) => withSettings(old, { sections: 'pack' }))
</script>

<template>
  <CallOut v-if="isbn" tone="warn" class="note">{{ isbn }}. Change it in Print, under Front and back pages.</CallOut>
  <CallOut v-if="ignoresSections" class="note">
    <div class="row">
      <span class="grow">The book is set not to use these sections.</span>
      <AppButton @click="printSections">Print these sections</AppButton>
    </div>
  </CallOut>
  <OrderNote v-else-if="!rating.running" :pack :order class="note" @change="changePack" />
</template>

<style scoped>
.note {
  flex: none;
  align-items: center;
  margin: var(--space-2) var(--space-4);
}
</style>
