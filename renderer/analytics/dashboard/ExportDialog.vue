<script setup lang="ts">
import { computed, ref } from 'vue'
import { defaultTable } from '../../../core/bench/columns'
import { MAX_NAME_LENGTH } from '../../../core/bench/plan'
import type { KindName } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import FormField from '../../components/FormField.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { notify, reportError } from '../../shell/notices'
import { request } from '../../shell/request'
import type { OpenRun } from '../open-run'
import { useDashboard } from './dashboard'

const FORMATS = [
  { value: 'csv', label: 'CSV' },
  { value: 'json', label: 'JSON' },
  { value: 'latex', label: 'LaTeX table' },
] as const

const { run } = defineProps<{ run: OpenRun }>()
const emit = defineEmits<{ close: [] }>()
const dashboard = useDashboard()

const format = ref<(typeof FORMATS)[number]['value']>('csv')
const chosenRows = ref<'sizes' | 'solvers' | 'measurements'>('sizes')
const table = ref(defaultTable(run.results.plan))
const kind = ref<KindName | ''>('')

const isLatex = computed(() => format.value === 'latex')
const subject = computed(() => (dashboard.isOfGenerators ? 'method' : 'solver'))
const rows = computed({
  get: () => (isLatex.value && chosenRows.value === 'measurements' ? 'solvers' : chosenRows.value),
  set: (chosen) => (chosenRows.value = chosen),
})

async function save(): Promise<void> {
  emit('close')
  const name = await request('bench.export', {
    files: run.files.map(({ token }) => token),
    title: run.title.slice(0, MAX_NAME_LENGTH),
    format: format.value,
    rows: rows.value,
    table: isLatex.value ? table.value : defaultTable(run.results.plan),
    kind: kind.value || undefined,
  }).catch(reportError)
  if (name) notify(`Saved ${name}`)
}
</script>

<template>
  <AppDialog :title="`Export ${run.title}`" @close="emit('close')" @submit="save">
    <SegmentedControl v-model="format" label="Format" :options="FORMATS" />
    <FormField v-slot="{ id }" label="A row for">
      <select :id="id" v-model="rows">
        <option value="sizes">Each size and {{ subject }}</option>
        <option value="solvers">Each {{ subject }}, with all sizes together</option>
        <option v-if="!isLatex" value="measurements">Each measurement</option>
      </select>
    </FormField>
    <FormField v-if="dashboard.kinds.length > 1" v-slot="{ id }" label="Puzzles">
      <select :id="id" v-model="kind">
        <option value="">All kinds</option>
        <option v-for="own in dashboard.kinds" :key="own" :value="own">{{ modelOf({ kind: own }).title }}</option>
      </select>
    </FormField>
    <FormField v-if="isLatex && !dashboard.isOfGenerators" v-slot="{ id }" label="Columns">
      <select :id="id" v-model="table">
        <option value="runtime">Runtime, nodes and PAR-2</option>
        <option value="work">Solving rates with confidence intervals, and nodes</option>
        <option value="sat">SAT calls and non-SAT share</option>
      </select>
    </FormField>
    <p class="muted">To save a chart as PNG or SVG, use the buttons in its corner.</p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit>Export…</AppButton>
    </template>
  </AppDialog>
</template>
