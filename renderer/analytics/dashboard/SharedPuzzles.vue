<script setup lang="ts">
import { computed } from 'vue'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import CallOut from '../../components/CallOut.vue'
import { useRuns } from '../runs'
import { useDashboard } from './dashboard'

// Says which puzzles a ranking rests on, unless it is plainly all of one run's.
const runs = useRuns()
const dashboard = useDashboard()

const leavesOut = computed(() => dashboard.series.some(({ all }) => all.count > dashboard.sharedCount))
const isOneSided = computed(
  () => runs.compared && new Set(dashboard.series.map(({ isCompared }) => isCompared)).size < 2,
)
const who = computed(() => (runs.compared ? 'the two runs' : 'the solvers'))
</script>

<template>
  <CallOut v-if="isOneSided">Only one of the two runs has {{ modelOf(dashboard).title }} puzzles.</CallOut>
  <CallOut v-else-if="dashboard.sharedCount === 0" tone="warn">
    There is no puzzle that {{ who }} share, so they are not ranked together.
  </CallOut>
  <CallOut v-else-if="runs.compared || (leavesOut && !runs.isBusy)">
    Ranked only on the {{ counted(dashboard.sharedCount, 'puzzle') }} that {{ who }} share.
  </CallOut>
</template>
