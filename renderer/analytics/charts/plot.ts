import {
  CategoryScale,
  Chart,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  SubTitle,
  Title,
  Tooltip,
  type ChartOptions,
  type Scale,
} from 'chart.js'
import { tokenColour } from '../../components/theme-colours'
import type { Dataset, Point } from './series'

Chart.register(CategoryScale, LinearScale, LogarithmicScale, LineController, LineElement, PointElement)
Chart.register(Filler, Legend, SubTitle, Title, Tooltip)
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily
Chart.defaults.font.size = 11

const IMAGE = { width: 900, height: 520, scale: 2 }
const TICK = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 })

export interface Axis {
  /** With its unit. */
  readonly title: string
  /** Makes it an axis of categories. */
  readonly labels?: string[]
  /** It follows the chart's choice of a log or a linear scale. */
  readonly isScalable?: boolean
  readonly isWhole?: boolean
  readonly min?: number
  readonly max?: number
}

/** A chart in our own terms. Every one of them is lines and points. */
export interface Plot {
  readonly title: string
  /** Says what the numbers are, and what they are over. */
  readonly note: string
  readonly x: Axis
  readonly y: Axis
  readonly datasets: Dataset[]
  readonly startsLinear?: boolean
  /** In pixels, for a plot that grows with its rows. */
  readonly height?: number
}

export type LineChart = Chart<'line', Point[]>

/** Chart.js puts nine ticks in each decade, which crowds a wide range. */
function keepRoundTicks(scale: Scale): void {
  const decades = Math.log10(scale.max / scale.min)
  if (decades < 1) return
  const leading = decades > 2.5 ? ['1'] : ['1', '2', '5']
  scale.ticks = scale.ticks.filter(({ value }) => leading.includes(value.toExponential(3).replace(/\.000e.*/, '')))
}

function scaleOf({ title, labels, isScalable, isWhole, min, max }: Axis, isLog: boolean, isVertical: boolean) {
  const color = tokenColour('--text-muted')
  const common = {
    title: { display: title !== '', text: title, color },
    grid: { color: tokenColour('--border'), tickLength: 4 },
    border: { color: tokenColour('--border-strong') },
  }
  if (labels) {
    const ticks = { color, maxRotation: 0, autoSkip: !isVertical, autoSkipPadding: 10 }
    return { ...common, type: 'category', labels, offset: true, ticks, grid: { ...common.grid, display: isVertical } }
  }
  const ticks = { color, maxRotation: 0, padding: 4, callback: (value: number) => TICK.format(value) }
  if (isScalable && isLog) {
    const logTitle = { ...common.title, text: `${title}, log scale` }
    const bounds = { suggestedMin: min, suggestedMax: max }
    return { ...common, ...bounds, type: 'logarithmic', title: logTitle, ticks, afterBuildTicks: keepRoundTicks }
  }
  const linearTicks = { ...ticks, maxTicksLimit: 8, precision: isWhole ? 0 : undefined }
  return {
    ...common,
    type: 'linear',
    offset: isWhole === true,
    beginAtZero: min === undefined,
    suggestedMin: min,
    suggestedMax: max,
    ticks: linearTicks,
  }
}

export function optionsOf(plot: Plot, isLog: boolean): ChartOptions<'line'> {
  return {
    animation: false,
    maintainAspectRatio: false,
    locale: 'en',
    indexAxis: plot.y.labels ? 'y' : 'x',
    interaction: { mode: 'nearest', axis: 'xy', intersect: true },
    layout: { padding: { top: 6, right: 8 } },
    elements: { point: { hitRadius: 5 } },
    datasets: { line: { clip: 8 } },
    scales: { x: scaleOf(plot.x, isLog, false), y: scaleOf(plot.y, isLog, true) } as ChartOptions<'line'>['scales'],
    plugins: {
      legend: { display: false },
      tooltip: {
        usePointStyle: true,
        boxPadding: 4,
        filter: ({ raw }, index, all) =>
          (raw as Point).describe !== undefined &&
          all.slice(0, index).filter((item) => (item.raw as Point).describe).length < 4,
        callbacks: { title: () => '', label: ({ raw }) => (raw as Point).describe?.() },
      },
    },
  }
}

/** A picture that stands alone: with its title, its note and a legend, on the colour of the card. */
export async function pngOf(plot: Plot, isLog: boolean, context: string): Promise<Uint8Array<ArrayBuffer>> {
  const height = Math.max(IMAGE.height, (plot.height ?? 0) + 80)
  const canvas = Object.assign(document.createElement('canvas'), { width: IMAGE.width, height })
  const color = tokenColour('--text')
  const chart: LineChart = new Chart(canvas, {
    type: 'line',
    data: { datasets: plot.datasets.map((dataset) => ({ ...dataset })) },
    options: {
      ...optionsOf(plot, isLog),
      responsive: false,
      devicePixelRatio: IMAGE.scale,
      layout: { padding: 16 },
      plugins: {
        title: { display: true, text: `${context}: ${plot.title}`, color, font: { size: 15 }, padding: 2 },
        subtitle: {
          display: true,
          text: plot.note.split(/(?<=\.) /),
          color: tokenColour('--text-muted'),
          padding: { bottom: 12 },
        },
        legend: { position: 'bottom', labels: { color, usePointStyle: true, filter: ({ text }) => Boolean(text) } },
      },
    },
    plugins: [
      {
        id: 'background',
        beforeDraw({ ctx }) {
          ctx.fillStyle = tokenColour('--surface')
          ctx.fillRect(0, 0, IMAGE.width, height)
        },
      },
    ],
  })
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  chart.destroy()
  if (!blob) throw new Error('The chart is too large to save as a picture')
  return new Uint8Array(await blob.arrayBuffer())
}
