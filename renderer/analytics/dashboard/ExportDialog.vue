<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { AxisName } from '../../../core/bench/axes'
import { COLUMNS, columnsOf, defaultTable, type ColumnName } from '../../../core/bench/columns'
import { MAX_NAME_LENGTH } from '../../../core/bench/plan'
import { ALL_SIZES } from '../../../core/bench/sizes'
import { rowsOf } from '../../../core/bench/summary'
import type { KindName } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CheckBox from '../../components/CheckBox.vue'
import FormField from '../../components/FormField.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { notify, reportError } from '../../shell/notices'
import { request } from '../../shell/request'
import type { OpenRun } from '../open-run'
import { toggled } from '../toggled'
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
const chosenRows = ref<AxisName | 'solvers' | 'measurements'>(dashboard.scene.axis)
const table = ref(defaultTable(run.results.plan))
/** Until the user ticks them, the table has those that tell rows apart and fit the page. */
const columns = shallowRef<readonly ColumnName[]>()
const kind = ref<KindName | ''>('')

const isLatex = computed(() => format.value === 'latex')
const subject = computed(() => (dashboard.isOfGenerators ? 'method' : 'solver'))
const rows = computed({
  get: () => (isLatex.value && chosenRows.value === 'measurements' ? 'solvers' : chosenRows.value),
  set: (chosen) => (chosenRows.value = chosen),
})

const axes = computed(() => new Set(['size', ...dashboard.axes]))
const offered = computed(() => columnsOf(table.value, rowsOf(run.results, { ranges: [ALL_SIZES] })))
watch(table, () => (columns.value &&= offered.value))

async function save(): Promise<void> {
  emit('close')
  const name = await request('bench.export', {
    files: run.files.map(({ token }) => token),
    title: run.title.slice(0, MAX_NAME_LENGTH),
    format: format.value,
    rows: rows.value,
    table: isLatex.value ? table.value : defaultTable(run.results.plan),
    columns: isLatex.value && columns.value ? offered.value.filter((own) => columns.value?.includes(own)) : undefined,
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
        <option v-for="axis in axes" :key="axis" :value="axis">Each {{ axis }} and {{ subject }}</option>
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
    <template v-if="isLatex">
      <CheckBox :model-value="!columns" @update:model-value="columns = $event ? undefined : offered">
        Drop constant columns, and fit a page of 12.2 cm
      </CheckBox>
      <div v-if="columns" class="columns" role="group" aria-label="Columns to keep">
        <CheckBox
          v-for="own in offered"
          :key="own"
          :model-value="columns.includes(own)"
          @update:model-value="columns = toggled(columns, own, $event)"
        >
          {{ COLUMNS[own].heading }}
        </CheckBox>
      </div>
    </template>
    <p class="muted">To save a chart as PNG or SVG, use the buttons in its corner.</p>
    <template #actions>
      <AppButton @click="emit('close')">Cancel</AppButton>
      <AppButton variant="primary" submit :disabled="isLatex && columns?.length === 0">Export…</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: var(--space-1) var(--space-2);
}
</style>
