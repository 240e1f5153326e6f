<script setup lang="ts">
import { computed } from 'vue'
import { hasSymbols } from '../../core/drawing/grid'
import { pictureSizeOf } from '../../core/drawing/picture'
import { MM_AN_INCH, POINTS_AN_INCH, printedWidth, rasterOf } from '../../core/formats/picture-look'
import { makeSvg } from '../../core/formats/svg'
import { drawnGridOf } from '../../core/puzzle/motif'
import type { Pack } from '../../core/puzzle/pack'
import type { ExportChoices } from './export-choices'

// One puzzle as it will be drawn, with its measurements if `isMeasured`.
const { pack, choices, isMeasured } = defineProps<{ pack: Pack; choices: ExportChoices; isMeasured: boolean }>()
const { chosen, look } = choices

/** One that shows the choice of symbols, if there is any. */
const grid = drawnGridOf(pack.puzzles.find(({ kind }) => hasSymbols(kind)) ?? pack.puzzles[0])

const source = computed(
  () =>
    `data:image/svg+xml,${encodeURIComponent(makeSvg(grid, undefined, undefined, { symbols: chosen.symbols, tint: look.value.tint }))}`,
)

const measurements = computed(() => {
  if (chosen.format === 'png') {
    const { width, height, dpi } = rasterOf(grid, look.value)
    return `${width} × ${height} pixels at ${Math.round(dpi)} dpi`
  }
  const { width, height } = pictureSizeOf(grid)
  const scale = ((printedWidth(grid, look.value) / width) * MM_AN_INCH) / POINTS_AN_INCH
  const onPaper = chosen.format === 'pdf' || chosen.sizing === 'printed'
  return onPaper ? `${Math.round(width * scale)} × ${Math.round(height * scale)} mm` : 'Sharp at any size'
})
</script>

<template>
  <figure class="stack">
    <img :src="source" alt="A puzzle as it will be drawn" />
    <figcaption v-if="isMeasured" class="muted numeric">{{ measurements }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  flex: none;
  gap: var(--space-2);
  width: 220px;
  text-align: center;
}

img {
  width: 220px;
  height: 220px;
  object-fit: contain;
}
</style>
