<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { computed } from 'vue'
import { columnOf, MM_AN_INCH, POINTS_AN_INCH } from '../../core/formats/picture-look'
import { messageOf } from '../../core/grid/errors'
import { capitalise } from '../../core/grid/words'
import { dateOf, inDateOrder } from '../../core/puzzle/dates'
import { makePack, type Pack } from '../../core/puzzle/pack'
import { request } from '../shell/request'
import type { ExportChoices } from './export-choices'

const PIXELS = 672

// The first block that shows a solution, unless none does.
const { pack, choices } = defineProps<{ pack: Pack; choices: ExportChoices }>()
const { chosen, look, whole } = choices

const days = inDateOrder(whole.puzzles.filter(dateOf))
const wanted = new Set(pack.puzzles.map(dateOf))
const place = Math.max(
  0,
  days.findIndex(({ date }, at) => at > 0 && wanted.has(date)),
)
const json = makePack({ ...pack, puzzles: days.slice(Math.max(0, place - 1), place + 1) })

const inMillimetres = (points: number) => (points * MM_AN_INCH) / POINTS_AN_INCH

const drawn = computedAsync((): Promise<{ source?: string; refusal?: string }> => {
  const size = { pixels: PIXELS, millimetres: inMillimetres(columnOf(look.value).width), dpi: undefined }
  const format = chosen.format === 'svg' ? 'svg' : 'png'
  return request('files.previewDay', { json, format, look: { ...look.value, ...size } }).then(
    (source) => ({ source }),
    (error: unknown) => ({ refusal: `${capitalise(messageOf(error))}.` }),
  )
}, {})

const width = computed(() => {
  const { pixels, points, dpi } = columnOf(look.value)
  if (chosen.format === 'png') return `${pixels} pixels wide at ${Math.round(dpi)} dpi`
  const isInPixels = chosen.format === 'svg' && chosen.sizing === 'pixels'
  return isInPixels ? `${pixels} pixels wide` : `${Math.round(inMillimetres(points))} mm wide`
})
</script>

<template>
  <figure class="stack">
    <img v-if="drawn.source" :src="drawn.source" alt="A day’s block as it will be drawn" />
    <figcaption class="muted numeric">{{ drawn.refusal ?? width }}</figcaption>
  </figure>
</template>

<style scoped>
figure {
  flex: none;
  gap: var(--space-2);
  width: 240px;
  text-align: center;
}

img {
  max-height: 400px;
  margin: 0 auto;
  max-width: 100%;
  padding: var(--space-2);
  background: white;
}
</style>
