<script setup lang="ts">
import { Pause, Play, Square, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { conclusionsOf } from '../../../core/bench/conclusion'
import { describeLimits, describeSuite } from '../../../core/bench/plan-words'
import { describeFault } from '../../../core/bench/records'
import { counted } from '../../../core/grid/words'
import AppButton from '../../components/AppButton.vue'
import AppDialog from '../../components/AppDialog.vue'
import CallOut from '../../components/CallOut.vue'
import type { OpenRun } from '../open-run'
import { keyOf, useRuns } from '../runs'
import RunSelect from '../RunSelect.vue'
import { useDashboard } from './dashboard'
import ProgramFates from './ProgramFates.vue'

const MOST_NAMED = 3
const STATE_LABELS = { running: 'Running', pausing: 'Pausing', finished: 'Finished', unfinished: 'Unfinished' }

const { run } = defineProps<{ run: OpenRun }>()
const runs = useRuns()
const dashboard = useDashboard()
const isDeleting = ref(false)

const isLive = computed(() => runs.isBusy && runs.ownStatus !== undefined)
const isFinished = computed(() => run.results.count >= run.results.planned)
const isOwn = computed(() => runs.own.some(({ key }) => key === keyOf(run.files)))
const others = computed(() => runs.listed.filter(({ key }) => key !== keyOf(run.files)))
const wrong = computed(() => run.results.wrongAnswers)

const conclusions = computed(() => (isLive.value ? [] : conclusionsOf(run.results, { kind: dashboard.kind })))
const limitsDiffer = computed(() => {
  const [own, other] = [run, runs.compared].map((either) => {
    const plan = either?.results.plan
    return plan && describeLimits({ ...plan, repeats: undefined }).join()
  })
  return own !== other
})

const state = computed(() => {
  if (isLive.value) return runs.ownStatus?.state === 'pausing' ? 'pausing' : 'running'
  return isFinished.value && !run.results.missingShards ? 'finished' : 'unfinished'
})

const amount = computed(() => {
  const { count, planned } = run.results
  return `${isFinished.value ? '' : `${count.toLocaleString('en')} of `}${counted(Math.max(count, planned), 'measurement')}`
})

const facts = computed(() => {
  const { plan, headers } = run.results
  const [{ machine, workers }] = headers
  return [
    ...(plan?.suites.map((suite) => describeSuite(suite, plan.measures)) ?? []),
    ...(plan ? describeLimits(plan) : []),
    workers && counted(workers, 'worker'),
    machine.cpu,
  ]
    .filter(Boolean)
    .join(' · ')
})

async function remove(): Promise<void> {
  isDeleting.value = false
  await runs.remove(run)
}
</script>

<template>
  <section class="card summary" aria-label="Summary of the run">
    <div class="row">
      <h2 class="truncate">{{ run.title }}</h2>
      <span class="state" :class="state" role="status">{{ STATE_LABELS[state] }}</span>
      <span class="amount muted numeric">{{ amount }}</span>
      <RunSelect
        v-if="others.length > 0"
        class="compare"
        aria-label="Compare with"
        :none="runs.compared ? 'Stop comparing' : 'Compare with…'"
        :shown="runs.compared"
        :choices="others"
        :choose="runs.compareWith"
      />
      <AppButton
        v-if="isLive || (!isFinished && run.files.length === 1)"
        :icon="isLive ? Pause : Play"
        :disabled="isLive ? state === 'pausing' : runs.isBusy"
        :title="
          isLive ? 'Stop after the measurement in hand' : runs.isBusy ? 'Another benchmark is running' : undefined
        "
        @click="isLive ? runs.stop('pause') : runs.resume(run)"
      >
        {{ isLive ? 'Pause' : 'Resume' }}
      </AppButton>
      <AppButton
        v-if="isLive"
        :icon="Square"
        title="Stop at once; the results so far are kept"
        @click="runs.stop('cancel')"
      >
        Cancel
      </AppButton>
      <AppButton v-else-if="isOwn" variant="quiet" :icon="Trash2" label="Delete this run" @click="isDeleting = true" />
    </div>
    <progress
      v-if="!isFinished"
      aria-label="Measurements taken"
      :value="run.results.count"
      :max="run.results.planned"
    />
    <p v-for="conclusion in conclusions" :key="conclusion" class="conclusion">{{ conclusion }}</p>
    <p class="muted facts" :class="{ truncate: isLive }">{{ isLive ? runs.ownStatus?.doing : facts }}</p>
    <ProgramFates :run="run" />

    <CallOut v-if="wrong.length > 0" tone="bad">
      <strong>{{ counted(wrong.length, 'wrong answer') }}</strong>, counted as not solved.
      <p v-for="(measurement, index) in wrong.slice(0, MOST_NAMED)" :key="index">{{ describeFault(measurement) }}.</p>
    </CallOut>
    <CallOut v-if="runs.ownStatus?.error" tone="bad">
      {{ runs.ownStatus.error.replace(/\.$/, '') }}. The results so far are kept, and the run can be resumed.
    </CallOut>
    <CallOut v-for="caution in run.results.cautions" :key="caution" tone="warn">{{ caution }}</CallOut>
    <div v-if="run.results.missingShards"><AppButton @click="runs.choose(run.files)">Add shards…</AppButton></div>
    <CallOut v-if="runs.compared">
      Series marked (B), with dotted lines and hollow marks, are from {{ runs.compared.title }}.
      <template v-if="limitsDiffer"> Its limits differ, so solving rates and PAR-2 do not compare. </template>
    </CallOut>

    <AppDialog v-if="isDeleting" :title="`Delete ${run.title}?`" @close="isDeleting = false" @submit="remove">
      <p>Its {{ counted(run.results.count, 'measurement') }} will be gone for good.</p>
      <template #actions>
        <AppButton @click="isDeleting = false">Keep</AppButton>
        <AppButton variant="danger" submit>Delete</AppButton>
      </template>
    </AppDialog>
  </section>
</template>

<style scoped>
.summary {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: var(--space-3) var(--space-4);
}

.state {
  padding: 1px var(--space-2);
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent-text);
  font-size: 12px;
  font-weight: 560;
}

.finished {
  background: var(--good-soft);
  color: var(--good);
}

.unfinished {
  background: var(--warn-soft);
  color: var(--warn);
}

.amount {
  flex: 1 0 auto;
}

.compare {
  flex: none;
  width: 150px;
}

.conclusion {
  overflow-wrap: anywhere;
  user-select: text;
}

.facts {
  font-size: 12px;
}
</style>
