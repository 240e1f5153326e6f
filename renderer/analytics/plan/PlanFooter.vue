<script setup lang="ts">
import { Play } from '@lucide/vue'
import { computed, ref } from 'vue'
import { measurementCount } from '../../../core/bench/plan'
import { describeWorstCase } from '../../../core/bench/plan-words'
import { solversIn } from '../../../core/bench/draft'
import { capitalise, counted } from '../../../core/grid/words'
import { programsOf } from '../../../core/solving/solver-name'
import AppButton from '../../components/AppButton.vue'
import ProgramButton from '../../components/ProgramButton.vue'
import { chooseProgram, programFiles } from '../../components/programs'
import { useRuns } from '../runs'
import { usePlanForm } from './form'

const form = usePlanForm()
const runs = useRuns()
const isStarting = ref(false)

const plan = computed(() => form.outcome.plan)
const count = computed(() => (plan.value ? measurementCount(plan.value) : 0))
const unchosen = computed(() => plan.value && programsOf(solversIn(plan.value)).find((name) => !programFiles.has(name)))
const obstacle = computed(() => {
  if (form.outcome.refusal) return `${capitalise(form.outcome.refusal)}.`
  if (unchosen.value) return `Choose the program for ${unchosen.value}.`
  return runs.isBusy && !isStarting.value ? 'Another benchmark is running. Pause it first.' : undefined
})

async function start(): Promise<void> {
  if (!plan.value) return
  isStarting.value = true
  if (await runs.start(form.title, plan.value, form.workers)) form.$patch({ isShown: false, typedTitle: '' })
  isStarting.value = false
}
</script>

<template>
  <div class="footer row">
    <div class="grow" role="status">
      <p v-if="plan">
        <strong>{{ counted(count, 'measurement') }}</strong>
        <span class="muted">, {{ describeWorstCase(plan, count, form.workers) }}</span>
      </p>
      <p v-if="obstacle" class="obstacle">{{ obstacle }}</p>
    </div>
    <ProgramButton v-if="unchosen" @click="chooseProgram(unchosen)" />
    <AppButton @click="form.isShown = false">Back</AppButton>
    <AppButton variant="primary" :icon="Play" :disabled="obstacle !== undefined || isStarting" @click="start">
      Start
    </AppButton>
  </div>
</template>

<style scoped>
.footer {
  min-height: 60px;
  padding: var(--space-2) var(--space-4);
  border-top: 1px solid var(--border);
  background: var(--surface);
}

.obstacle {
  color: var(--bad);
}
</style>
