import { Chart, type LineElement, type PointElement, type Scale } from 'chart.js'
import { tokenColour } from '../../components/theme-colours'
import { optionsOf, type LineChart, type Plot } from './plot'
import { COLOURS, markPath } from './solver-look'

/** At this size the type stays legible in one column of a paper. */
const SIZE = { width: 560, height: 340, margin: 8, font: 11 }
const LEGEND = { line: 18, key: 26, gap: 16 }
const PAGE_TOKENS = ['--surface', '--text-muted', '--accent-text'] as const
const [INK, GRID, FRAME, PAPER] = ['#222', '#ddd', '#888', '#fff']

type Attributes = Record<string, string | number | undefined>

function element(name: string, attributes: Attributes, ...children: (Element | string)[]): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name)
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined)
      made.setAttribute(key, typeof value === 'number' ? String(Number(value.toFixed(2))) : value)
  }
  made.append(...children.map((child) => (typeof child === 'string' ? child.replace(/\p{Cc}/gu, ' ') : child)))
  return made
}

const channelsOf = (colour: unknown) => String(colour).match(/[\d.]+/g) ?? []

/** A colour of the window's theme as the light theme has it. Its opacity stands apart, as not all programs read rgba. */
function paint(part: 'fill' | 'stroke', colour: unknown): Attributes {
  const channels = channelsOf(colour)
  const rgb = channels.slice(0, 3).join()
  const tokens = [...PAGE_TOKENS, ...COLOURS.map((name) => `--series-${name}` as const)]
  const token = tokens.find((own) => channelsOf(tokenColour(own)).join() === rgb)
  return { [part]: token ? tokenColour(token, false) : `rgb(${rgb})`, [`${part}-opacity`]: channels.at(3) }
}

function axis(scale: Scale, { left, right, top, bottom }: LineChart['chartArea']): Element[] {
  const isAcross = scale.isHorizontal()
  const title = (scale.options as { title?: { text: string } }).title?.text ?? ''
  const ticks = scale.ticks.flatMap(({ value, label = '' }) => {
    const at = scale.getPixelForValue(value)
    const ends = isAcross ? { x1: at, x2: at, y1: top, y2: bottom } : { x1: left, x2: right, y1: at, y2: at }
    const place = isAcross ? { x: at, y: bottom + 17 } : { x: left - 7, y: at + 4, 'text-anchor': 'end' }
    return [element('line', { ...ends, stroke: GRID }), element('text', place, String(label))]
  })
  const transform = isAcross
    ? `translate(${(left + right) / 2} ${scale.bottom - 5})`
    : `translate(${scale.left + SIZE.font + 3} ${(top + bottom) / 2}) rotate(-90)`
  return [...ticks, element('text', { transform }, title)]
}

const isDrawn = ({ skip, x, y }: PointElement) => !skip && Number.isFinite(x + y)
const pathThrough = (points: readonly PointElement[]) =>
  `M${points.map(({ x, y }) => `${x.toFixed(2)} ${y.toFixed(2)}`).join('L')}`

/** The indices of the points, split where a line breaks. */
function stretchesOf(points: readonly PointElement[]): number[][] {
  const stretches: number[][] = [[]]
  points.forEach((point, index) => (isDrawn(point) ? stretches[stretches.length - 1].push(index) : stretches.push([])))
  return stretches.filter(({ length }) => length > 1)
}

function line(d: string, { options }: LineElement): Element {
  const { borderColor, borderWidth, borderDash, borderCapStyle } = options
  const style = {
    'stroke-width': borderWidth,
    'stroke-dasharray': borderDash.join(' ') || undefined,
    'stroke-linecap': borderCapStyle,
  }
  return element('path', { d, fill: 'none', ...paint('stroke', borderColor), ...style })
}

function mark({ options }: PointElement, x: number, y: number, radius = options.radius): Element {
  const d = markPath({ style: options.pointStyle, rotation: options.rotation }, x, y, radius)
  return element('path', { d, ...paint('fill', options.backgroundColor), ...paint('stroke', options.borderColor) })
}

function partsOf(chart: LineChart, index: number) {
  const { data, dataset } = chart.getDatasetMeta(index)
  return { ...chart.data.datasets[index], points: data as PointElement[], stroke: dataset as LineElement }
}

function dataset(chart: LineChart, index: number): Element[] {
  const { points, stroke, fill, showLine = true, backgroundColor } = partsOf(chart, index)
  const lines = (showLine ? stretchesOf(points) : []).flatMap((stretch) => {
    const own = stretch.map((at) => points[at])
    if (!fill) return stroke.options.borderWidth > 0 ? line(pathThrough(own), stroke) : []
    const lower = partsOf(chart, index - 1).points
    const outline = [
      ...own,
      ...stretch
        .map((at) => lower[at])
        .filter(isDrawn)
        .reverse(),
    ]
    return element('path', { d: `${pathThrough(outline)}Z`, ...paint('fill', backgroundColor) })
  })
  const marked = points.filter((point) => isDrawn(point) && point.options.radius > 0)
  return [...lines, ...marked.map((point) => mark(point, point.x, point.y))]
}

function legend(chart: LineChart, top: number): { entries: Element[]; bottom: number } {
  let [x, y] = [SIZE.margin, top]
  chart.ctx.font = `${SIZE.font}px ${Chart.defaults.font.family}`
  const entries = chart.data.datasets.flatMap((_, index) => {
    const { label, points, stroke, showLine = true } = partsOf(chart, index)
    if (!label || points.length === 0) return []
    const width = LEGEND.key + 4 + chart.ctx.measureText(label).width
    if (y === top || x + width > SIZE.width) [x, y] = [SIZE.margin, y + LEGEND.line]
    const left = x
    x += width + LEGEND.gap
    return [
      ...(showLine ? [line(`M${left} ${y - 4}h${LEGEND.key}`, stroke)] : []),
      mark(points[0], left + LEGEND.key / 2, y - 4, 4),
      element('text', { x: left + LEGEND.key + 4, y, 'text-anchor': 'start' }, label),
    ]
  })
  return { entries, bottom: y + SIZE.margin }
}

/** A figure for a paper: dark on white in either theme, with a legend but no heading. Chart.js lays it out. */
export function svgOf(plot: Plot, isLog: boolean, context: string): Uint8Array<ArrayBuffer> {
  const { width } = SIZE
  const canvas = Object.assign(document.createElement('canvas'), { width, height: plot.height ?? SIZE.height })
  const chart: LineChart = new Chart(canvas, {
    type: 'line',
    data: { datasets: plot.datasets.map((own) => ({ ...own })) },
    options: { ...optionsOf(plot, isLog), responsive: false, layout: { padding: SIZE.margin } },
  })
  const { chartArea, scales } = chart
  const { left, top, right, bottom } = chartArea
  const { entries, bottom: height } = legend(chart, chart.height - SIZE.margin)
  const font = { 'font-family': 'Inter, Helvetica, Arial, sans-serif', 'font-size': SIZE.font, 'text-anchor': 'middle' }
  const svg = element(
    'svg',
    { width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', fill: INK, stroke: 'none', ...font },
    element('title', {}, `${context}: ${plot.title}`),
    element('desc', {}, plot.note),
    element('rect', { width, height, fill: PAPER }),
    ...[scales.x, scales.y].flatMap((scale) => axis(scale, chartArea)),
    element('path', { d: `M${left} ${top}V${bottom}H${right}`, fill: 'none', stroke: FRAME }),
    ...chart
      .getSortedVisibleDatasetMetas()
      .toReversed()
      .map(({ index }) => element('g', {}, ...dataset(chart, index))),
    ...entries,
  )
  chart.destroy()
  return new TextEncoder().encode(`${new XMLSerializer().serializeToString(svg)}\n`)
}
