<script setup lang="ts">
import { ref } from 'vue'
import { counted } from '../../core/grid/words'
import { dateOf } from '../../core/puzzle/dates'
import AppButton from '../components/AppButton.vue'
import AppDialog from '../components/AppDialog.vue'
import FormField from '../components/FormField.vue'
import { creditSelected } from './operations'
import { useSelection } from './selection'

const LABELS = { title: 'Title', author: 'Author', date: 'Date' }

const selection = useSelection()
// A day takes one puzzle.
const names = selection.selected.length === 1 ? (['title', 'author', 'date'] as const) : (['title', 'author'] as const)
const fields = ref(
  names.map((name) => {
    const [first, ...others] = new Set(
      selection.selected.map((puzzle) => (name === 'date' ? dateOf(puzzle) : puzzle[name]) ?? ''),
    )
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
    <FormField v-for="field in fields" :key="field.name" v-slot="{ id }" :label="LABELS[field.name]">
      <input
        :id="id"
        v-model="field.value"
        v-bind="field.name === 'date' ? { type: 'date', max: '9999-12-31' } : {}"
        :placeholder="field.isMixed ? 'They differ; leave empty to keep them' : ''"
      />
    </FormField>
    <template #actions>
      <AppButton @click="selection.dialog = undefined">Cancel</AppButton>
      <AppButton variant="primary" submit>Save</AppButton>
    </template>
  </AppDialog>
</template>
