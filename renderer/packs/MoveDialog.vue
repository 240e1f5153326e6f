<script setup lang="ts">
import { ref } from 'vue'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { useLibrary } from '../library/library'
import PackSelect from '../library/PackSelect.vue'
import { sendSelected } from './operations'
import { useSelection } from './selection'

const library = useLibrary()
const selection = useSelection()
const target = ref(library.packs.find(({ key }) => key !== library.currentKey)?.key ?? '')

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
      <PackSelect :id="id" v-model="target" none="A new pack" :except="library.currentKey" />
    </FormField>
    <template #actions>
      <AppButton @click="selection.dialog = undefined">Cancel</AppButton>
      <AppButton @click="send('copy')">Copy</AppButton>
      <AppButton variant="primary" submit>Move</AppButton>
    </template>
  </AppDialog>
</template>
