<script setup lang="ts">
import { ref } from 'vue'
import { newPack } from '../../../core/puzzle/pack'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import { packTitle, useLibrary } from '../../library/library'
import PackSelect from '../../library/PackSelect.vue'
import { DRAFTS } from '../home'
import { useEditor } from '../store'

const emit = defineEmits<{ close: [] }>()
const editor = useEditor()
const library = useLibrary()
const key = ref(library.currentKey === editor.packKey ? '' : library.currentKey)
const title = ref('')
const keepsCopy = ref(editor.pack?.title !== DRAFTS)

function add(): void {
  const [from, { id }] = [editor.packKey, editor.puzzle]
  editor.join(key.value || library.create(newPack(title.value.trim())))
  if (from && from !== editor.packKey && !keepsCopy.value) {
    library.update(from, (pack) => ({ ...pack, puzzles: pack.puzzles.filter((puzzle) => puzzle.id !== id) }))
  }
  emit('close')
}
</script>

<template>
  <AppDialog title="Add to a pack" @close="emit('close')" @submit="add">
    <FormField v-slot="{ id }" label="Pack" hint="Further edits go to the puzzle in this pack.">
      <PackSelect :id="id" v-model="key" none="A new pack" />
    </FormField>
    <FormField v-if="!key" v-slot="{ id }" label="Title of the new pack">
      <input :id="id" v-model="title" required />
    </FormField>
    <CheckBox v-if="editor.pack && key !== editor.packKey" v-model="keepsCopy">
      <span class="truncate">Leave a copy in “{{ packTitle(editor.pack) }}”</span>
    </CheckBox>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Add</AppButton>
    </template>
  </AppDialog>
</template>
