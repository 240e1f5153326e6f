<script setup lang="ts">
import { computed } from 'vue'
import { modelOf } from '../../../core/models'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import ChartCard from '../charts/ChartCard.vue'
import { longSolvePlots } from '../charts/long-solve-plots'
import { metricPlots } from '../charts/metric-plots'
import type { OpenRun } from '../open-run'
import { useRuns } from '../runs'
import { useDashboard, type Tab } from './dashboard'
import DuelPanel from './DuelPanel.vue'
import RankingPanel from './RankingPanel.vue'
import ResultTable from './ResultTable.vue'
import RunSummary from './RunSummary.vue'
import SeriesLegend from './SeriesLegend.vue'

const TABS: Record<Tab, string> = {
  charts: 'Charts',
  duel: 'Head to head',
  ranking: 'Ranking',
  table: 'Table',
  solve: 'Long solve',
}

defineProps<{ run: OpenRun }>()
const runs = useRuns()
const dashboard = useDashboard()

const tabs = computed(() => dashboard.tabs.map((value) => ({ value, label: TABS[value] })))
const kinds = computed(() => dashboard.kinds.map((kind) => ({ value: kind, label: modelOf({ kind }).title })))
const axes = computed(() => [...dashboard.axes, 'puzzle' as const].map((value) => ({ value, label: `By ${value}` })))
const hasAxis = computed(() => dashboard.tab === 'charts' || dashboard.tab === 'table')
const plots = computed(() => metricPlots(dashboard.scene, dashboard.axis === 'puzzle'))
const longSolve = computed(() => (runs.ownStatus?.longSolve ? longSolvePlots(runs.ownStatus.longSolve) : []))
</script>

<template>
  <div class="dashboard stack">
    <RunSummary :run="run" />
    <div class="controls stack">
      <div class="row wrap">
        <SegmentedControl v-model="dashboard.tab" label="Show" :options="tabs" />
        <SegmentedControl
          v-if="kinds.length > 1 && dashboard.tab !== 'solve'"
          v-model="dashboard.kind"
          label="Kind of puzzle"
          :options="kinds"
        />
        <span class="grow" />
        <CheckBox v-if="dashboard.tab === 'charts' && dashboard.axis !== 'puzzle'" v-model="dashboard.hasBands"
          >Bands</CheckBox
        >
        <SegmentedControl
          v-if="dashboard.tab === 'charts' && axes.length > 1"
          v-model="dashboard.axis"
          label="Horizontal axis"
          :options="axes"
        />
      </div>
      <SeriesLegend v-if="dashboard.tab === 'charts' || dashboard.tab === 'duel'" />
      <template v-if="hasAxis && dashboard.axis === 'grade' && run.results.plan?.suites.some(({ puzzles }) => puzzles)">
        <CallOut v-if="runs.isBusy">Puzzles are graded once the benchmark has stopped.</CallOut>
        <CallOut v-else-if="dashboard.isGrading">Grading the puzzles…</CallOut>
      </template>
    </div>

    <div v-if="dashboard.tab === 'solve' || (run.results.count === 0 && longSolve.length > 0)" class="charts">
      <ChartCard v-for="plot in longSolve" :key="plot.title" :plot="plot" />
    </div>
    <p v-else-if="dashboard.series.length === 0" class="waiting muted">
      No {{ modelOf(dashboard).title }} measurement is in yet.
    </p>
    <div v-else-if="dashboard.tab === 'charts'" class="charts">
      <ChartCard v-for="plot in plots" :key="plot.title" :plot="plot" />
    </div>
    <div v-else-if="dashboard.tab === 'duel'" class="charts"><DuelPanel /></div>
    <RankingPanel v-else-if="dashboard.tab === 'ranking'" />
    <ResultTable v-else />
  </div>
</template>

<style scoped>
.dashboard {
  gap: 0;
  padding: var(--space-4);
}

.controls {
  position: sticky;
  top: 0;
  z-index: 1;
  gap: var(--space-2);
  padding: var(--space-3) 0;
  background: var(--page);
}

.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-3);
}

.waiting {
  padding: 64px 0;
  text-align: center;
}

@media (height < 700px) {
  .controls {
    position: static;
  }
}
</style>
