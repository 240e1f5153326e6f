<script setup lang="ts">
import { computed, ref } from 'vue'
import { effectsOf } from '../../../core/bench/effects'
import CallOut from '../../components/CallOut.vue'
import CheckBox from '../../components/CheckBox.vue'
import ChartCard from '../charts/ChartCard.vue'
import { BEST_SHOWN, effectPlot, rankingPlot } from '../charts/ranking-plots'
import { useDashboard } from './dashboard'
import SharedPuzzles from './SharedPuzzles.vue'

const dashboard = useDashboard()
const showsAll = ref(false)

const own = computed(() => dashboard.matched.filter(({ isCompared }) => !isCompared))
const timeoutMs = computed(() => dashboard.series[0].timeoutMs)
const ranking = computed(() => rankingPlot(dashboard.matched, timeoutMs.value ?? 0, showsAll.value))
const effects = computed(() => {
  const found = timeoutMs.value === undefined ? [] : effectsOf(own.value, timeoutMs.value)
  return found.length > 0 ? effectPlot(found) : undefined
})
</script>

<template>
  <CallOut v-if="timeoutMs === undefined">This run file does not state its timeout, which a ranking needs.</CallOut>
  <SharedPuzzles v-else-if="dashboard.sharedCount === 0" />
  <div v-else class="stack">
    <SharedPuzzles />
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
