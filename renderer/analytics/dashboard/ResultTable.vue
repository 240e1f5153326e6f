<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { computed, ref } from 'vue'
import { groupLabel, samplesAlong } from '../../../core/bench/axes'
import { belongsIn, cellText, COLUMNS, columnsOf, TABLES, type TableName } from '../../../core/bench/columns'
import { wrongLast } from '../../../core/bench/ranking'
import { remarkOn } from '../../../core/bench/records'
import { capitalise } from '../../../core/grid/words'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { ranked } from '../charts/series'
import { useRuns } from '../runs'
import { useDashboard } from './dashboard'
import SeriesMark from './SeriesMark.vue'
import SharedPuzzles from './SharedPuzzles.vue'

const SOLVER_TABLES = [
  { value: 'runtime', label: 'Runtime' },
  { value: 'work', label: 'Rates and nodes' },
  { value: 'sat', label: 'SAT calls' },
] as const

const runs = useRuns()
const dashboard = useDashboard()
const chosenTable = ref<TableName>('runtime')
/** '' for all puzzles together. */
const chosenGroup = ref('')
/** By the heading of a column. */
const order = ref({ by: COLUMNS.par2.heading, isRising: true })

const tables = computed(() =>
  SOLVER_TABLES.filter(({ value }) => dashboard.series.some(({ all }) => belongsIn(value, { sample: all }))),
)
const name = computed<TableName>({
  get() {
    if (dashboard.isOfGenerators) return 'generators'
    return tables.value.some(({ value }) => value === chosenTable.value) ? chosenTable.value : 'runtime'
  },
  set: (chosen) => (chosenTable.value = chosen),
})
const table = computed(() => TABLES[name.value])
const columns = computed(() => columnsOf(name.value, unsorted.value).map((own) => COLUMNS[own]))
const axis = computed({ get: () => dashboard.scene.axis, set: (chosen) => (dashboard.axis = chosen) })
const axes = computed(() =>
  [...new Set(['size' as const, ...dashboard.axes])].map((value) => ({ value, label: `By ${value}` })),
)
const group = computed({
  get: () => (dashboard.scene.groups.includes(chosenGroup.value) ? chosenGroup.value : ''),
  set: (chosen) => (chosenGroup.value = chosen),
})

const isComparing = computed(() => runs.compared !== undefined && !dashboard.isOfGenerators)
/** Runs without a puzzle in common are listed one after the other. */
const areApart = computed(() => isComparing.value && dashboard.sharedCount === 0)

const rows = computed(() => {
  const sorted = sortedRows().sort(wrongLast)
  return areApart.value ? sorted.sort((a, b) => Number(a.isCompared) - Number(b.isCompared)) : sorted
})

const unsorted = computed(() =>
  ranked(isComparing.value && !areApart.value ? dashboard.matched : dashboard.series).flatMap((series) => {
    const sample = group.value ? samplesAlong(series, axis.value).get(group.value) : series.all
    return sample && belongsIn(name.value, { sample }) ? [{ ...series, series, sample, size: '' }] : []
  }),
)

function sortedRows() {
  const { by, isRising } = order.value
  const sign = isRising ? 1 : -1
  if (by === table.value.subject) return unsorted.value.toSorted((a, b) => sign * a.name.localeCompare(b.name, 'en'))
  const column = columns.value.find(({ heading }) => heading === by)
  // A row without a value comes last either way.
  const key = (row: (typeof unsorted.value)[number]) => sign * (column?.value(row) ?? sign * Number.MAX_VALUE)
  return unsorted.value.toSorted((a, b) => key(a) - key(b))
}

function sortBy(heading: string): void {
  order.value = { by: heading, isRising: order.value.by !== heading || !order.value.isRising }
}
</script>

<template>
  <section class="card stack" aria-label="Table">
    <SharedPuzzles v-if="isComparing" />
    <div class="row wrap">
      <SegmentedControl v-if="axes.length > 1" v-model="axis" label="Group the puzzles" :options="axes" />
      <select v-model="group" :aria-label="capitalise(axis)">
        <option value="">All {{ axis }}s together</option>
        <option v-for="own in dashboard.scene.groups" :key="own" :value="own">{{ groupLabel(own, axis) }}</option>
      </select>
      <SegmentedControl v-if="!dashboard.isOfGenerators" v-model="name" label="Columns" :options="tables" />
      <p class="muted grow note">{{ table.note }}</p>
    </div>
    <table class="numeric">
      <thead>
        <tr>
          <th
            v-for="heading in [table.subject, ...columns.map((column) => column.heading)]"
            :key="heading"
            scope="col"
            :aria-sort="order.by === heading ? (order.isRising ? 'ascending' : 'descending') : undefined"
          >
            <button type="button" @click="sortBy(heading)">
              {{ heading }}
              <component :is="order.isRising ? ArrowUp : ArrowDown" v-if="order.by === heading" :size="12" />
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.name">
          <th scope="row">
            <div class="row">
              <SeriesMark :series="row.series" />
              <span
                ><template v-for="(part, index) in (row.name + remarkOn(row)).split(/(?=\+)/)" :key="index"
                  ><wbr />{{ part }}</template
                ></span
              >
            </div>
          </th>
          <td v-for="column in columns" :key="column.heading">{{ cellText(column, row) }}</td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
section {
  overflow-x: auto;
}

.note {
  min-width: 260px;
  font-size: 12px;
  text-align: right;
}

table {
  width: 100%;
  border-collapse: collapse;
  user-select: text;
}

th,
td {
  padding: 6px 0 6px var(--space-3);
  font-weight: inherit;
  text-align: right;
}

th:first-child {
  padding-left: 0;
  text-align: left;
}

tbody tr {
  border-top: 1px solid var(--border);
}

tbody tr:hover {
  background: var(--hover);
}

button {
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 560;
  text-align: inherit;
}

button svg {
  vertical-align: -1px;
}

[aria-sort] button,
button:hover {
  color: var(--text);
}
</style>
