<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import * as z from 'zod'
import { blankGrid, DEFAULT_RULES, KIND_NAMES, type Shape } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import { puzzleOf } from '../../../core/puzzle/puzzle'
import { shapeSchema } from '../../../core/puzzle/schemas'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import RuleFields from '../../components/RuleFields.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { openInEditor } from '../../library/hand-over'
import { useLibrary } from '../../library/library'
import PackSelect from '../../library/PackSelect.vue'
import { currentView } from '../../shell/navigation'
import { usePreference } from '../../shell/preference'
import { shownWords } from '../board/symbols'
import { addTo, DRAFTS, freshId } from '../home'
import { aimsAtEdges } from '../panels'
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
const lastHadSigns = usePreference('editor.newWithSigns', z.boolean(), false)
const wantsSigns = ref(lastHadSigns.value)
const hasSigns = computed(() => wantsSigns.value && modelOf(shape).takesSigns)
const rules = computed(() => {
  const sentences = modelOf(shape).describeRules(hasSigns.value ? { ...shape, signs: [] } : shape)
  return sentences.map((rule) => shownWords().word(rule)).join(' ')
})

watch(wantsSigns, (wanted) => (shape.rules = { ...shape.rules, distinctLines: !wanted }))

function packInSight(): string {
  if (currentView.value === 'packs') return useLibrary().current?.key ?? ''
  const editor = useEditor()
  return currentView.value === 'editor' && editor.pack?.title !== DRAFTS ? editor.packKey : ''
}

function create(): void {
  last.value = shapeSchema.parse(shape)
  lastHadSigns.value = wantsSigns.value
  const puzzle = puzzleOf(blankGrid(last.value), freshId(shape.kind))
  const home = packKey.value ? addTo(packKey.value, puzzle) : undefined
  openInEditor(home?.puzzle ?? puzzle, home?.key, 'set')
  aimsAtEdges.value = hasSigns.value
  emit('close')
}
</script>

<template>
  <AppDialog title="New puzzle" @close="emit('close')" @submit="create">
    <SegmentedControl v-model="shape.kind" label="Kind" :options="KINDS" />
    <SizeFields v-model:width="shape.width" v-model:height="shape.height" />
    <CheckBox v-if="modelOf(shape).takesSigns" v-model="wantsSigns">With = and × signs between cells</CheckBox>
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
