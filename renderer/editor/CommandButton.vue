<script setup lang="ts">
import { computed, type Component } from 'vue'
import { commandSpec, type PuzzleCommand } from '../../preload/commands'
import AppButton from '../components/AppButton.vue'
import { keysLabel } from '../shell/commands'
import { useActions } from './actions'

// The button for a command of the menu. Without content it shows only its icon.
const { command } = defineProps<{ command: PuzzleCommand; icon: Component; variant?: 'primary' | 'quiet' }>()

const { can, run } = useActions()
const spec = computed(() => commandSpec(command))
const title = computed(() => spec.value.label + (spec.value.keys ? ` (${keysLabel(spec.value.keys)})` : ''))
</script>

<template>
  <AppButton
    :icon="icon"
    :variant="$slots.default ? variant : 'quiet'"
    :label="$slots.default ? undefined : spec.label"
    :title="title"
    :disabled="!can(command)"
    @click="run(command)"
  >
    <template v-if="$slots.default" #default><slot /></template>
  </AppButton>
</template>
