<script setup lang="ts">
import { FolderOpen, Play } from '@lucide/vue'
import { computed, ref } from 'vue'
import { measurementCount } from '../../../core/bench/plan'
import { describeWorstCase } from '../../../core/bench/plan-words'
import { solversIn } from '../../../core/bench/draft'
import { capitalise, counted } from '../../../core/grid/words'
import { needsProgram } from '../../../core/solving/solver-name'
import AppButton from '../../components/AppButton.vue'
import { chooseSatProgram, satProgram } from '../../components/sat-program'
import { useRuns } from '../runs'
import { usePlanForm } from './form'

const form = usePlanForm()
const runs = useRuns()
const isStarting = ref(false)

const plan = computed(() => form.outcome.plan)
const count = computed(() => (plan.value ? measurementCount(plan.value) : 0))
const usesProgram = computed(() => plan.value && solversIn(plan.value).some(needsProgram))
const obstacle = computed(() => {
  if (form.outcome.refusal) return `${capitalise(form.outcome.refusal)}.`
  if (usesProgram.value && !satProgram.value) return 'Choose the program for the solver "external".'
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
    <AppButton v-if="usesProgram" :icon="FolderOpen" @click="chooseSatProgram">
      {{ satProgram ? `Program: ${satProgram.name}` : 'Choose program…' }}
    </AppButton>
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
