<script setup lang="ts">
import { computed, ref } from 'vue'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { packTitle, useLibrary } from './library'
import { sendSelected } from './operations'
import { useSelection } from './selection'

const library = useLibrary()
const selection = useSelection()
const others = computed(() => library.packs.filter(({ key }) => key !== library.currentKey))
const target = ref(others.value[0]?.key ?? '')

function send(mode: 'move' | 'copy'): void {
  selection.dialog = undefined
  sendSelected(target.value, mode)
}
</script>

<template>
  <AppDialog
    :title="`Move or copy ${counted(selection.selected.length, 'puzzle')}`"
    @close="selection.dialog = undefined"
    @submit="send('move')"
  >
    <FormField v-slot="{ id }" label="To">
      <select :id="id" v-model="target">
        <option v-for="{ key, pack } in others" :key="key" :value="key">{{ packTitle(pack) }}</option>
        <option value="">A new pack</option>
      </select>
    </FormField>
    <template #actions>
      <AppButton @click="selection.dialog = undefined">Cancel</AppButton>
      <AppButton @click="send('copy')">Copy</AppButton>
      <AppButton variant="primary" submit>Move</AppButton>
    </template>
  </AppDialog>
</template>
