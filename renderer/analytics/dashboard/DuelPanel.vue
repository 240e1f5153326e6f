<script setup lang="ts">
import { computed } from 'vue'
import { openInEditor } from '../../library/hand-over'
import ChartCard from '../charts/ChartCard.vue'
import { cactusPlot, describeOutcome, duelsOf, scatterPlot, type Duel } from '../charts/duel-plots'
import { ranked } from '../charts/series'
import { useDashboard } from './dashboard'

const MOST_LISTED = 3
const SIDES = ['Across', 'Up']

const dashboard = useDashboard()

/** Until the user chooses: a solver against itself in the other run, or the baseline against what improves on it. */
const pair = computed(() => {
  const { series, rivals } = dashboard
  const named = (name: string | undefined) => series.find((own) => own.name === name)
  const first = named(rivals[0]) ?? named('backtrack') ?? series[0]
  const others = series.filter((own) => own !== first)
  const twin = others.find(({ solver }) => solver === first.solver)
  const variant = ranked(others).find(({ solver }) => solver.startsWith(`${first.solver}+`))
  return [first, named(rivals[1]) ?? twin ?? variant ?? others[0] ?? first] as const
})

const duels = computed(() => duelsOf(...pair.value))
const cactus = computed(() => cactusPlot(dashboard.scene))
const scatter = computed(() => scatterPlot(...pair.value, duels.value))
const widest = computed(() => {
  const gap = ({ times: [first, second] }: Duel) => Math.abs(Math.log(first / second))
  return duels.value
    .filter(({ record }) => record.grid)
    .sort((a, b) => gap(b) - gap(a))
    .slice(0, MOST_LISTED)
})
</script>

<template>
  <ChartCard :plot="cactus" />
  <ChartCard :plot="scatter">
    <template #above>
      <div class="row rivals">
        <label v-for="(side, index) in SIDES" :key="side" class="row grow">
          <span class="muted">{{ side }}</span>
          <select
            class="grow"
            :value="pair[index].name"
            @change="dashboard.rivals[index] = ($event.target as HTMLSelectElement).value"
          >
            <option v-for="{ name } in dashboard.series" :key="name">{{ name }}</option>
          </select>
        </label>
      </div>
    </template>
    <div v-if="widest.length > 0" class="widest" role="group" aria-label="Widest gaps">
      <h4 class="muted">Widest gaps</h4>
      <button
        v-for="{ record, outcomes } in widest"
        :key="record.key"
        type="button"
        class="row"
        title="Open in the editor"
        @click="record.grid && openInEditor(record.grid)"
      >
        <span class="grow truncate id">{{ record.id }}</span>
        <span class="muted numeric">{{ outcomes.map(describeOutcome).join(' against ') }}</span>
      </button>
    </div>
  </ChartCard>
</template>

<style scoped>
.rivals {
  --control-height: 28px;
  gap: var(--space-3);
  margin: var(--space-1) 0;
}

.rivals,
.widest {
  font-size: 12px;
}

h4 {
  margin: 0;
  font-weight: 560;
}

button {
  width: 100%;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  text-align: left;
}

.id {
  color: var(--accent-text);
}

button:hover .id {
  text-decoration: underline;
}
</style>
