<script setup lang="ts">
import { computed, reactive } from 'vue'
import { cluedPlaces, edgeAt } from '../../../core/grid/clues'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CallOut from '../../components/CallOut.vue'
import { countedClues } from '../changes'
import { useEditor } from '../store'
import { resized } from '../work'
import SizeFields from './SizeFields.vue'

const emit = defineEmits<{ close: [] }>()
const editor = useEditor()
const size = reactive({ width: editor.grid.width, height: editor.grid.height })

const cutOff = computed(() => {
  const { width } = editor.grid
  return cluedPlaces(editor.grid).filter((place) => {
    const cell = edgeAt(editor.grid, place)?.other ?? place
    return cell % width >= size.width || cell >= width * size.height
  })
})

function resize(): void {
  editor.change(resized(editor.work, size))
  emit('close')
}
</script>

<template>
  <AppDialog title="Resize the grid" @close="emit('close')" @submit="resize">
    <SizeFields v-model:width="size.width" v-model:height="size.height" />
    <CallOut v-if="cutOff.length > 0" tone="warn"
      >This cuts off {{ countedClues(editor.grid, cutOff) }}. Undo brings back what is cut.</CallOut
    >
    <p v-else class="muted">Rows and columns are added or taken away at the bottom and on the right.</p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Resize</AppButton>
    </template>
  </AppDialog>
</template>
