<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { BANDS } from '../../core/grid/grade'
import { counted, grouped } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import { useLibrary } from '../library/library'
import { FAULTS, useChecking, type Fault } from './checking'
import { useSelection } from './selection'
import { bandName } from './sorting'

const library = useLibrary()
const checking = useChecking()
const selection = useSelection()

const tallies = computed(() => {
  const found = [...(selection.report?.faults.values() ?? [])].flatMap(({ faults }) => faults)
  const all = (Object.keys(FAULTS) as Fault[]).map((fault) => ({
    fault,
    count: found.filter((one) => one === fault).length,
  }))
  return all.filter(({ count }) => count > 0)
})
const bands = computed(() => {
  const names = selection.puzzles.map(bandName)
  const all = BANDS.map(({ name }) => ({ name, count: names.filter((one) => one === name).length }))
  return all.filter(({ count }) => count > 0)
})
const summary = computed(() => {
  const [checked, total] = [selection.report?.checked ?? 0, selection.puzzles.length]
  const scope = `Checked ${checked < total ? `${grouped(checked)} of ` : ''}${counted(total, 'puzzle')}.`
  return tallies.value.length > 0 ? scope : `${scope} Each has exactly one solution, and none repeats another.`
})
</script>

<template>
  <div v-if="checking.running" class="report row">
    <span class="numeric progress"
      >Checking: {{ grouped(checking.running.done) }} of {{ grouped(checking.running.total) }}</span
    >
    <progress :value="checking.running.done" :max="checking.running.total" aria-label="Puzzles checked" />
    <AppButton @click="checking.running.stop()">Stop</AppButton>
  </div>
  <CallOut v-else-if="selection.report" :tone="tallies.length > 0 ? 'warn' : 'good'" class="report outcome">
    <div class="row">
      <div class="row wrap grow">
        <span role="status">{{ summary }}</span>
        <AppButton
          v-for="{ fault, count } in tallies"
          :key="fault"
          class="tally"
          :aria-pressed="selection.filters.fault === fault"
          @click="selection.filters.fault = selection.filters.fault === fault ? '' : fault"
        >
          {{ FAULTS[fault] }}: {{ grouped(count) }}
        </AppButton>
        <AppButton
          v-for="{ name, count } in bands"
          :key="name"
          variant="quiet"
          class="tally"
          :aria-pressed="selection.filters.band === name"
          @click="selection.filters.band = selection.filters.band === name ? '' : name"
        >
          {{ name }}: {{ grouped(count) }}
        </AppButton>
      </div>
      <AppButton variant="quiet" :icon="X" label="Hide the results" @click="checking.dismiss(library.currentKey)" />
    </div>
  </CallOut>
</template>

<style scoped>
.report {
  flex: none;
  min-height: 44px;
  margin: var(--space-3) var(--space-4) 0;
}

.report.outcome {
  align-items: center;
  padding: 6px 6px 6px var(--space-3);
}

.row > .tally {
  height: 24px;
  padding: 0 var(--space-2);
  font-size: 12px;
}

.progress {
  flex: none;
}
</style>
