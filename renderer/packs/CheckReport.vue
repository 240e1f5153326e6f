<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { BANDS } from '../../core/grid/grade'
import { counted, grouped } from '../../core/grid/words'
import AppButton from '../components/AppButton.vue'
import CallOut from '../components/CallOut.vue'
import { useLibrary } from '../library/library'
import { namePacks } from '../library/other-packs'
import { FAULTS, useChecking, type Fault } from './checking'
import { useSelection } from './selection'
import { bandName } from './sorting'
import WorkBar from './WorkBar.vue'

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
  const twins = [...(selection.report?.faults.values() ?? [])].flatMap(({ standings = [] }) => standings)
  if (twins.length > 0) return `${scope} It shares puzzles with ${namePacks(twins)}.`
  if (tallies.value.length > 0) return scope
  const compared = selection.report?.compared
  const others = compared
    ? ` or stands in ${compared > 1 ? `any of your ${grouped(compared)} other packs` : 'your other pack'}`
    : ''
  return `${scope} Each${checked < total ? ' of those' : ''} has exactly one solution, and none repeats another of them${others}.`
})
</script>

<template>
  <WorkBar v-if="checking.running" name="Checking" label="Puzzles checked" :work="checking.running" />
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
</style>
