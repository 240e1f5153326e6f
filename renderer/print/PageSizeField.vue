<script setup lang="ts">
import { ref, useId, watch } from 'vue'
import { messageOf } from '../../core/grid/errors'
import { capitalise } from '../../core/grid/words'
import { makePageSize, parsePageSize, UNITS } from '../../core/print/paper'

// A size such as `148x210mm`. The model changes only once what is typed is a size.
const size = defineModel<string>({ required: true })
const parts = ref({ width: '', height: '', unit: 'mm' })
const problem = ref('')
const problemId = useId()

watch(
  size,
  (text) => {
    const [width, height] = text.match(/[\d.]+/g) ?? ['', '']
    parts.value = { width, height, unit: text.trim().slice(-2).toLowerCase() }
    problem.value = ''
  },
  { immediate: true },
)

function commit(): void {
  const [width, height] = [parts.value.width, parts.value.height].map((side) => side.trim().replace(',', '.'))
  const text = `${width}x${height}${parts.value.unit}`
  problem.value = [width, height].every((side) => /^\d+(\.\d+)?$/.test(side)) ? '' : 'Type a width and a height'
  try {
    if (problem.value === '' && parsePageSize(text)) size.value = text
  } catch (error) {
    problem.value = capitalise(messageOf(error))
  }
}

function convert({ target }: Event): void {
  const unit = (target as HTMLSelectElement).value as keyof typeof UNITS
  size.value = makePageSize(parsePageSize(size.value), unit)
}
</script>

<template>
  <div class="row">
    <template v-for="side in ['width', 'height'] as const" :key="side">
      <span v-if="side === 'height'" class="muted">×</span>
      <input
        v-model="parts[side]"
        class="grow numeric"
        inputmode="decimal"
        :aria-label="`Page ${side}`"
        :aria-invalid="problem !== ''"
        :aria-describedby="problem ? problemId : undefined"
        @change="commit"
      />
    </template>
    <select :value="parts.unit" aria-label="Unit" @change="convert">
      <option v-for="(_, unit) in UNITS" :key="unit">{{ unit }}</option>
    </select>
  </div>
  <small v-if="problem" :id="problemId" class="problem" role="alert">{{ problem }}</small>
</template>

<style scoped>
.problem {
  color: var(--bad);
}
</style>
