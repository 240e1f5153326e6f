<script setup lang="ts">
import { ref } from 'vue'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { creditSelected } from './operations'
import { useSelection } from './selection'

const selection = useSelection()
const fields = ref(
  (['title', 'author'] as const).map((name) => {
    const [first, ...others] = new Set(selection.selected.map((puzzle) => puzzle[name] ?? ''))
    const isMixed = others.length > 0
    return { name, isMixed, initial: isMixed ? '' : first, value: isMixed ? '' : first }
  }),
)

function save(): void {
  const changed = fields.value.filter(({ value, initial }) => value !== initial)
  if (changed.length > 0) creditSelected(Object.fromEntries(changed.map(({ name, value }) => [name, value.trim()])))
  selection.dialog = undefined
}
</script>

<template>
  <AppDialog
    :title="`Details of ${counted(selection.selected.length, 'puzzle')}`"
    @close="selection.dialog = undefined"
    @submit="save"
  >
    <FormField
      v-for="field in fields"
      :key="field.name"
      v-slot="{ id }"
      :label="field.name === 'title' ? 'Title' : 'Author'"
    >
      <input
        :id="id"
        v-model="field.value"
        :placeholder="field.isMixed ? 'They differ; leave empty to keep them' : ''"
      />
    </FormField>
    <template #actions>
      <AppButton @click="selection.dialog = undefined">Cancel</AppButton>
      <AppButton variant="primary" submit>Save</AppButton>
    </template>
  </AppDialog>
</template>
