<script setup lang="ts">
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from '@lucide/vue'
import { useEventListener, useIntervalFn } from '@vueuse/core'
import { computed, ref } from 'vue'
import AppButton from '../../components/AppButton.vue'

const SHORTEST_TICK_MS = 40

// Moves through positions 0 to `last`. `speeds` are in steps a second. The slot replaces the slider.
const { last, speeds } = defineProps<{ last: number; speeds: readonly number[] }>()
const at = defineModel<number>({ required: true })
const speed = ref(speeds[1])
const tickMs = computed(() => Math.max(SHORTEST_TICK_MS, 1000 / speed.value))

const { isActive, pause, resume } = useIntervalFn(
  () => {
    const next = Math.min(last, at.value + Math.round((speed.value * tickMs.value) / 1000))
    at.value = next
    if (next === last) pause()
  },
  tickMs,
  { immediate: false },
)

function go(position: number): void {
  pause()
  at.value = Math.max(0, Math.min(last, position))
}

function toggle(): void {
  if (isActive.value) return pause()
  if (at.value === last) at.value = 0
  resume()
}

const KEYS: Partial<Record<string, () => void>> = {
  ArrowLeft: () => go(at.value - 1),
  ArrowRight: () => go(at.value + 1),
  Home: () => go(0),
  End: () => go(last),
  ' ': toggle,
}

useEventListener('keydown', (event) => {
  const ownsKey = event.key === ' ' ? 'button, select, summary, input:not([type=range])' : 'select, input'
  if (!KEYS[event.key] || (event.target as Element).closest(`dialog, ${ownsKey}`)) return
  event.preventDefault()
  KEYS[event.key]?.()
})
</script>

<template>
  <div class="buttons" role="group" aria-label="Steps">
    <AppButton variant="quiet" :icon="ChevronFirst" label="To the start" @click="go(0)" />
    <AppButton variant="quiet" :icon="ChevronLeft" label="Step back" @click="go(at - 1)" />
    <AppButton variant="primary" :icon="isActive ? Pause : Play" :label="isActive ? 'Pause' : 'Run'" @click="toggle" />
    <AppButton variant="quiet" :icon="ChevronRight" label="Step on" @click="go(at + 1)" />
    <AppButton variant="quiet" :icon="ChevronLast" label="To the end" @click="go(last)" />
    <select v-model="speed" aria-label="Steps a second">
      <option v-for="choice in speeds" :key="choice" :value="choice">{{ choice }}/s</option>
    </select>
  </div>
  <slot><input v-model.number="at" type="range" min="0" :max="last" aria-label="Position" @input="pause" /></slot>
</template>

<style scoped>
.buttons {
  display: flex;
  gap: 2px;
}

select {
  margin-left: auto;
}
</style>
