<script setup lang="ts">
import { computed, ref } from 'vue'
import { effectsOf } from '../../../core/bench/summary'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import ChartCard from '../charts/ChartCard.vue'
import { BEST_SHOWN, effectPlot, rankingPlot } from '../charts/ranking-plots'
import { useDashboard } from './dashboard'

const dashboard = useDashboard()
const showsAll = ref(false)

const own = computed(() => dashboard.series.filter(({ isCompared }) => !isCompared))
const timeoutMs = computed(() => dashboard.series[0].timeoutMs)
const ranking = computed(() => rankingPlot(dashboard.series, showsAll.value))
const effects = computed(() => {
  const found = timeoutMs.value === undefined ? [] : effectsOf(own.value, timeoutMs.value)
  return found.length > 0 ? effectPlot(found) : undefined
})
</script>

<template>
  <CallOut v-if="timeoutMs === undefined">This run file does not state its timeout, which a ranking needs.</CallOut>
  <div v-else class="stack">
    <ChartCard v-if="effects" :plot="effects" />
    <ChartCard :plot="ranking">
      <template v-if="dashboard.series.length > BEST_SHOWN" #controls>
        <CheckBox v-model="showsAll">Show all {{ dashboard.series.length }}</CheckBox>
      </template>
    </ChartCard>
    <CallOut v-if="!effects"
      >To see the effect of each optimisation, plan a benchmark with every subset of them.</CallOut
    >
  </div>
</template>
