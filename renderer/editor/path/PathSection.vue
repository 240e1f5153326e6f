<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, watch, watchEffect } from 'vue'
import type { Path } from '../../../core/logic/path'
import CheckBox from '../../components/CheckBox.vue'
import { useEditorPreferences } from '../panels'
import PaneSection from '../panes/PaneSection.vue'
import { tintedScene } from '../scenes'
import { useEditor } from '../store'
import { useVerdict } from '../verdict'
import { tintedBoard, usePath, walkFrom } from './path'
import PathChart from './PathChart.vue'

const LINGER_MS = 150

const editor = useEditor()
const verdicts = useVerdict()
const preferences = useEditorPreferences()

/** Only once the verdict is complete, so that the path never keeps it waiting. */
const rated = computed(() => {
  const { verdict, isCurrent } = verdicts
  return isCurrent && verdict?.count === 'one' && verdict.rating
    ? { grid: editor.grid, solution: verdict.solution }
    : undefined
})
const { path, hasFailed, pointed } = usePath(() => rated.value)

/** The last chart stays up, faded, while an edit may yet lead to a new one. */
const drawn = shallowRef<Path>()
const absence = computed(() => {
  const { verdict } = verdicts
  if (verdict?.count !== 'one') return 'A puzzle with exactly one solution shows here how its solve goes.'
  if (hasFailed.value || (verdict.settled && !verdict.rating)) return 'The steps could not be worked out in time.'
  return path.value?.length === 0 ? 'Every cell is given, so there is nothing to solve.' : ''
})
watch([path, absence], () => (drawn.value = absence.value ? undefined : (path.value ?? drawn.value)), {
  immediate: true,
})

const dropTint = () => (tintedBoard.value = undefined)
// The tint outlasts an edit for a moment too, so that a quick answer replaces it without a flicker.
watchEffect((onCleanup) => {
  if (!preferences.tintByPath) dropTint()
  else if (rated.value && path.value) tintedBoard.value = tintedScene(rated.value, path.value)
  else {
    const timer = setTimeout(dropTint, LINGER_MS)
    onCleanup(() => clearTimeout(timer))
  }
})
watch([() => editor.visit, () => editor.grid.kind, () => editor.grid.width, () => editor.grid.height], dropTint, {
  flush: 'sync',
})
onScopeDispose(dropTint)
</script>

<template>
  <PaneSection title="Solving path">
    <PathChart v-if="drawn" v-model:pointed="pointed" :path="drawn" :inert="!path" @choose="walkFrom" />
    <p v-else class="absence muted">{{ absence || 'Working out the steps…' }}</p>
    <CheckBox v-model="preferences.tintByPath">Tint cells by when they fall</CheckBox>
  </PaneSection>
</template>

<style scoped>
[inert] {
  opacity: 0.4;
  transition: opacity 0s 150ms;
}

/* As tall as the chart, so that the buttons below stay where they are. */
.absence {
  display: grid;
  place-items: center;
  height: 81px;
  padding: 0 var(--space-4);
  border: 1px dashed var(--border-strong);
  border-radius: var(--radius);
  font-size: 12px;
  text-align: center;
}
</style>
