<script setup lang="ts">
import { computed } from 'vue'
import { cellLabel, cellNotes } from './cell-label'
import type { Scene } from './scene'
import { useSymbols } from './symbols'

/** A larger grid lays out only the rows around the cursor, which is where a screen reader reads. */
const MOST_CELLS = 900

// The board's rows and cells for assistive technology. They lie unseen over the canvas.
const { scene, codes, cursor } = defineProps<{ scene: Scene; codes: Int32Array; cursor: number; idPrefix: string }>()

const symbols = useSymbols()
const notes = computed(() => cellNotes(scene))
const rows = computed(() => {
  const { grid } = scene
  const near = Math.floor(cursor / grid.width)
  const all = Array.from({ length: grid.height }, (_, row) => row)
  return (codes.length <= MOST_CELLS ? all : all.slice(Math.max(0, near - 1), near + 2)).map((row) => {
    const start = row * grid.width
    return {
      row,
      start,
      look: [codes.subarray(start, start + grid.width), notes.value.slice(start, start + grid.width).join(';')].join(),
    }
  })
})
</script>

<template>
  <div
    v-for="{ row, start, look } in rows"
    :key="row"
    v-memo="[look, scene.grid.kind, symbols]"
    role="row"
    :aria-rowindex="row + 1"
    :style="{ top: `calc(${row} * var(--side))` }"
  >
    <div
      v-for="column in scene.grid.width"
      :id="`${idPrefix}-${start + column - 1}`"
      :key="column"
      role="gridcell"
      :aria-label="cellLabel(scene.grid, start + column - 1, codes[start + column - 1], notes[start + column - 1])"
    />
  </div>
</template>

<style scoped>
[role='row'] {
  position: absolute;
  display: flex;
  width: 100%;
  height: var(--side);
  contain: strict;
}

[role='gridcell'] {
  flex: 1;
}
</style>
