<script setup lang="ts">
import { computedAsync, useDevicePixelRatio, useElementSize } from '@vueuse/core'
import { computed, ref, useTemplateRef, watchPostEffect } from 'vue'
import type { Box } from '../../core/drawing/operations'
import { inches } from '../../core/print/paper'
import CheckBox from '../components/CheckBox.vue'
import { request } from '../shell/request'
import { paintCover } from './paint-page'
import { usePrint } from './store'

const PADDING = 20

const print = usePrint()
const guides = ref(true)
const [desk, canvas] = [useTemplateRef('desk'), useTemplateRef('canvas')]
const { width, height } = useElementSize(desk)
const { pixelRatio } = useDevicePixelRatio()

const plan = computed(() => print.cover?.plan)
const scale = computed(() => {
  if (!plan.value) return 1
  const [across, down] = [
    (width.value - 2 * PADDING) / plan.value.width,
    (height.value - 2 * PADDING) / plan.value.height,
  ]
  return Math.max(0.02, Math.min(across, down))
})

const digest = computed(() => print.settings.coverPicture?.sha256)
const bitmap = computedAsync(async () => {
  const bytes = digest.value && (await request('print.picture', { name: '', sha256: digest.value }))
  return bytes ? createImageBitmap(new Blob([new Uint8Array(bytes)])) : undefined
})

watchPostEffect(() => {
  if (canvas.value && print.cover) paintCover(canvas.value, print.cover, bitmap.value, scale.value * pixelRatio.value)
})

const outline = ({ x, y, width, height }: Box) => (width > 0 ? `M${x} ${y}h${width}v${height}h${-width}z` : '')
const lines = computed(() => {
  if (!plan.value) return []
  const { back, spine, front, safe, height } = plan.value
  return [
    { name: 'Trim', dashes: 'none', path: outline({ ...back, width: front.x + front.width - back.x }) },
    { name: 'Fold', dashes: '9 5', path: `M${spine.x} 0V${height}M${front.x} 0V${height}` },
    { name: 'Safe zone', dashes: '2 3', path: [safe.back, safe.spine, safe.front].map(outline).join('') },
  ]
})
</script>

<template>
  <div ref="desk" class="desk" :aria-busy="print.previewing || !plan">
    <div v-if="plan" class="sheet" :style="{ width: `${plan.width * scale}px`, height: `${plan.height * scale}px` }">
      <canvas ref="canvas" role="img" :aria-label="`Cover: ${print.cover?.words}`" />
      <svg v-if="guides" :viewBox="`0 0 ${plan.width} ${plan.height}`" aria-hidden="true">
        <template v-for="{ name, dashes, path } in lines" :key="name">
          <path :d="path" class="halo" :stroke-dasharray="dashes" />
          <path :d="path" :stroke-dasharray="dashes" />
        </template>
        <text :x="plan.barcode.x + plan.barcode.width / 2" :y="plan.barcode.y + plan.barcode.height / 2">Barcode</text>
      </svg>
    </div>
    <p v-else-if="!print.failure" class="muted">Laying out the cover…</p>
  </div>
  <footer v-if="plan" class="row wrap">
    <CheckBox v-model="guides">Guides</CheckBox>
    <span v-for="{ name, dashes } in guides ? lines : []" :key="name" class="row key muted">
      <svg width="24" height="2" aria-hidden="true"><path d="M0 1h24" :stroke-dasharray="dashes" /></svg>{{ name }}
    </span>
    <span class="grow muted numeric size">
      {{ inches(plan.width) }} × {{ inches(plan.height) }} in, spine {{ inches(plan.spine.width) }} in
    </span>
  </footer>
</template>

<style scoped>
.desk {
  position: relative;
  display: grid;
  flex: 1;
  min-height: 0;
  overflow: hidden;
  background: var(--sunken);
  place-items: center;
}

.sheet {
  position: absolute;
  box-shadow: var(--shadow-small);
}

.sheet > * {
  position: absolute;
  width: 100%;
  height: 100%;
}

path {
  fill: none;
  stroke: currentcolor;
  vector-effect: non-scaling-stroke;
}

/* Dark on light, so that the lines show on a cover of any colour. */
.sheet path {
  stroke: #111;
}

.sheet .halo {
  stroke: #fff;
  stroke-width: 2.5;
}

text {
  fill: #555;
  font-size: 20px;
  text-anchor: middle;
  dominant-baseline: middle;
}

footer {
  gap: var(--space-1) var(--space-3);
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
  background: var(--surface);
  font-size: 12px;
}

.key {
  gap: var(--space-1);
}

.size {
  flex-basis: auto;
  text-align: right;
  white-space: nowrap;
}
</style>
