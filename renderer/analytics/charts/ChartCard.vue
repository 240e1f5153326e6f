<script setup lang="ts">
import { Chart, type ActiveElement, type ChartOptions } from 'chart.js'
import { computed, onBeforeUnmount, ref, useTemplateRef, watchPostEffect } from 'vue'
import { MAX_NAME_LENGTH } from '../../../core/bench/plan'
import { modelOf } from '../../../core/models'
import AppButton from '../../components/AppButton.vue'
import SegmentedControl from '../../components/SegmentedControl.vue'
import { openInEditor } from '../../library/hand-over'
import { notify, reportError } from '../../shell/notices'
import { request } from '../../shell/request'
import { useDashboard } from '../dashboard/dashboard'
import { optionsOf, pngOf, type LineChart, type Plot } from './plot'
import type { Dataset } from './series'
import { svgOf } from './svg'

const SCALES = [
  { value: 'log', label: 'Log' },
  { value: 'linear', label: 'Linear' },
] as const
const PICTURES = { png: pngOf, svg: svgOf }

const { plot } = defineProps<{ plot: Plot }>()
const dashboard = useDashboard()
const canvas = useTemplateRef('canvas')
/** How many data points the chart has drawn. */
const drawn = ref(0)
let chart: LineChart | undefined

const scale = computed({
  get: () => dashboard.scales[plot.title] ?? (plot.startsLinear ? 'linear' : 'log'),
  set: (chosen) => (dashboard.scales[plot.title] = chosen),
})

function puzzleAt(elements: ActiveElement[]) {
  return elements
    .map(({ datasetIndex, index }) => chart?.data.datasets[datasetIndex]?.data[index]?.record?.grid)
    .find(Boolean)
}

function draw(element: HTMLCanvasElement, datasets: readonly Dataset[], options: ChartOptions<'line'>): void {
  options.onHover = (_event, elements) => (element.style.cursor = puzzleAt(elements) ? 'pointer' : '')
  options.onClick = (_event, elements) => {
    const puzzle = puzzleAt(elements)
    // Later, since leaving the view destroys the chart, which is still handling the click.
    if (puzzle) setTimeout(openInEditor, 0, puzzle)
  }
  // Into the same objects where they fit, or Chart.js would rebuild every line and drop the tooltip.
  const kept = chart?.data.datasets ?? []
  const keys = (dataset: object) => Object.keys(dataset).join()
  const own = datasets.map((dataset, index) =>
    kept[index] && keys(kept[index]) === keys(dataset) ? Object.assign(kept[index], dataset) : { ...dataset },
  )
  if (chart) {
    chart.data.datasets = own
    chart.options = options
    chart.update()
  } else chart = new Chart(element, { type: 'line', data: { datasets: own }, options })
  drawn.value = chart.data.datasets.reduce((sum, { data }) => sum + data.filter(({ describe }) => describe).length, 0)
}

watchPostEffect((onCleanup) => {
  if (!canvas.value) return
  // Each chart in a task of its own, so that a page of them does not freeze the window.
  const timer = setTimeout(draw, 0, canvas.value, plot.datasets, optionsOf(plot, scale.value === 'log'))
  onCleanup(() => clearTimeout(timer))
})
onBeforeUnmount(() => chart?.destroy())

async function save(format: keyof typeof PICTURES): Promise<void> {
  const kind = modelOf(dashboard).title
  const bytes = await PICTURES[format](plot, scale.value === 'log', kind)
  const name = await request('bench.saveChart', {
    title: `${kind} ${plot.title}`.slice(0, MAX_NAME_LENGTH),
    format,
    bytes,
  }).catch(reportError)
  if (name) notify(`Saved ${name}`)
}
</script>

<template>
  <section class="card chart" :aria-label="plot.title">
    <div class="row heading">
      <h3 class="grow truncate">{{ plot.title }}</h3>
      <slot name="controls" />
      <SegmentedControl
        v-if="plot.x.isScalable || plot.y.isScalable"
        v-model="scale"
        :label="`Scale of ${plot.title}`"
        :options="SCALES"
      />
      <div class="pictures">
        <AppButton
          v-for="(_, format) in PICTURES"
          :key="format"
          variant="quiet"
          :aria-label="`Save ${plot.title} as ${format.toUpperCase()}`"
          :title="`Save as ${format.toUpperCase()}`"
          @click="save(format)"
        >
          {{ format.toUpperCase() }}
        </AppButton>
      </div>
    </div>
    <p class="muted note">{{ plot.note }}</p>
    <slot name="above" />
    <div class="frame" :style="{ height: `${plot.height ?? 220}px` }">
      <canvas ref="canvas" role="img" :aria-label="`${plot.title}. ${plot.note}`" :data-points="drawn" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.chart {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  min-width: 0;
  padding: var(--space-3) var(--space-4);
}

.heading {
  --control-height: 26px;
}

.heading :deep(.segments),
.note {
  font-size: 12px;
}

.pictures {
  display: flex;
}

.pictures > * {
  padding: 0 5px;
  font-size: 11px;
}

.note {
  overflow-wrap: anywhere;
}

.frame {
  position: relative;
  flex: 1 0 auto;
}

canvas {
  position: absolute;
}
</style>
