<script setup lang="ts">
import { ChartLine, Download, FolderOpen, Play, Plus } from '@lucide/vue'
import { useTimeoutPoll } from '@vueuse/core'
import { computed, ref, watch } from 'vue'
import { makePlan } from '../../core/bench/draft'
import { PRESETS } from '../../core/bench/presets'
import { counted } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import EmptyState from '../components/EmptyState.vue'
import ViewLayout from '../components/ViewLayout.vue'
import { packToMeasure } from '../library/hand-over'
import { onCommand } from '../shell/commands'
import ExportDialog from './dashboard/ExportDialog.vue'
import RunDashboard from './dashboard/RunDashboard.vue'
import { usePlanForm } from './plan/form'
import PlanForm from './plan/PlanForm.vue'
import { useRuns } from './runs'
import RunSelect from './RunSelect.vue'

const LIVE_REFRESH_MS = 400
/** A file that the command line is still writing grows on the screen too. */
const IDLE_REFRESH_MS = 3000
/** A shorter one opens before a message could be read. */
const LONG_RUN = 10_000

const runs = useRuns()
const form = usePlanForm()
const isExporting = ref(false)
const canExport = computed(() => !form.isShown && (runs.run?.results.count ?? 0) > 0)

async function refreshIf(isDue: boolean): Promise<void> {
  if (isDue) await runs.refresh()
}

void runs.arrive()
useTimeoutPoll(() => refreshIf(runs.isBusy), LIVE_REFRESH_MS)
useTimeoutPoll(() => refreshIf(!runs.isBusy), IDLE_REFRESH_MS)
onCommand('export', () => (isExporting.value = canExport.value))

watch(
  packToMeasure,
  (key) => {
    if (key !== undefined) form.showForPack(key)
    packToMeasure.value = undefined
  },
  { immediate: true },
)
</script>

<template>
  <ViewLayout title="Analytics">
    <template #toolbar>
      <h2 v-if="form.isShown" class="muted">New benchmark</h2>
      <RunSelect
        v-else-if="runs.listed.length > 0"
        aria-label="Run"
        :shown="runs.run"
        :choices="runs.listed"
        :none="runs.run ? undefined : 'Choose a run'"
        :choose="(files) => files && runs.open(files)"
      />
    </template>
    <template v-if="!form.isShown" #actions>
      <AppButton :icon="FolderOpen" title="Open a run file, or the shards of one" @click="runs.choose()"
        >Open…</AppButton
      >
      <template v-if="runs.run">
        <AppButton :icon="Download" :disabled="!canExport" @click="isExporting = true">Export…</AppButton>
        <AppButton variant="primary" :icon="Plus" @click="form.isShown = true">New benchmark</AppButton>
      </template>
    </template>

    <PlanForm v-if="form.isShown" />
    <p v-else-if="runs.loading !== undefined && (!runs.run || runs.loading > LONG_RUN)" class="loading muted numeric">
      Opening the run… {{ runs.loading > 0 ? counted(runs.loading, 'measurement') : '' }}
    </p>
    <RunDashboard v-else-if="runs.run" :run="runs.run" />
    <EmptyState v-else-if="runs.isReady" :icon="ChartLine" title="See how the solvers compare">
      Race backtracking against SAT on fresh Hitori and Binairo puzzles, and watch the charts fill in. The quick
      benchmark takes under a minute.
      <template #actions>
        <AppButton variant="primary" :icon="Play" @click="runs.start('quick', makePlan(PRESETS.quick.draft), 1)">
          Run the quick benchmark
        </AppButton>
        <AppButton @click="form.isShown = true">Plan your own…</AppButton>
      </template>
    </EmptyState>
    <ExportDialog v-if="isExporting && runs.run" :run="runs.run" @close="isExporting = false" />
  </ViewLayout>
</template>

<style scoped>
.loading {
  margin: auto;
}
</style>
