<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import { blankGrid, DEFAULT_RULES, KIND_NAMES, type Shape } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import { puzzleOf } from '../../../core/puzzle/puzzle'
import { shapeSchema } from '../../../core/puzzle/schemas'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import FormField from '../../components/FormField.vue'
import PackSelect from '../../components/PackSelect.vue'
import RuleFields from '../../components/RuleFields.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { useLibrary } from '../../packs/library'
import { currentView } from '../../shell/navigation'
import { usePreference } from '../../shell/preference'
import { addTo, DRAFTS, freshId } from '../home'
import { openInEditor } from '../open'
import { useEditor } from '../store'
import SizeFields from './SizeFields.vue'

const KINDS = KIND_NAMES.map((kind) => ({ value: kind, label: modelOf({ kind }).title }))

const emit = defineEmits<{ close: [] }>()
const last = usePreference<Shape>('editor.newShape', shapeSchema, {
  kind: 'hitori',
  width: 8,
  height: 8,
  rules: DEFAULT_RULES,
})
const shape = reactive(shapeSchema.parse(last.value))
const packKey = ref(packInSight())
const rules = computed(() => modelOf(shape).describeRules(shape).join(' '))

function packInSight(): string {
  if (currentView.value === 'packs') return useLibrary().current?.key ?? ''
  const editor = useEditor()
  return currentView.value === 'editor' && editor.pack?.title !== DRAFTS ? editor.packKey : ''
}

function create(): void {
  last.value = shapeSchema.parse(shape)
  const puzzle = puzzleOf(blankGrid(last.value), freshId(shape.kind))
  const home = packKey.value ? addTo(packKey.value, puzzle) : undefined
  openInEditor(home?.puzzle ?? puzzle, home?.key, 'set')
  emit('close')
}
</script>

<template>
  <AppDialog title="New puzzle" @close="emit('close')" @submit="create">
    <SegmentedControl v-model="shape.kind" label="Kind" :options="KINDS" />
    <SizeFields v-model:width="shape.width" v-model:height="shape.height" />
    <RuleFields :shape="shape" @change="shape.rules = $event" />
    <p class="muted">{{ rules }}</p>
    <FormField v-slot="{ id }" label="Pack">
      <PackSelect :id="id" v-model="packKey" :none="`None yet: the first edit puts it in ${DRAFTS}`" />
    </FormField>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Create</AppButton>
    </template>
  </AppDialog>
</template>
