import { groupLabel, groupValue, type AxisName } from '../../../core/bench/axes'
import { formatAmount } from '../../../core/bench/columns'
import type { PuzzleRecord } from '../../../core/bench/records'
import type { Metric } from '../../../core/bench/run-file'
import { prettySize } from '../../../core/bench/sizes'
import { isAnswer, shareInterval, type Sample } from '../../../core/bench/statistics'
import { tokenColour } from '../../components/theme-colours'
import type { Axis, Plot } from './plot'
import { faded, lineOf, plainLine, strokeOf, thinned, type Dataset, type Point, type Series } from './series'

const MOST_PUZZLES_DRAWN = 1000

interface MetricChart {
  readonly title: string
  readonly axis: string
  readonly startsLinear?: boolean
  readonly isShare?: boolean
  readonly over?: 'all'
}

const METRIC_CHARTS: Partial<Record<Metric, MetricChart>> = {
  ms: { title: 'Runtime', axis: 'Runtime (ms)' },
  nodes: { title: 'Nodes', axis: 'Search tree (nodes)' },
  branching: { title: 'Branching factor', axis: 'Children for each inner node', startsLinear: true },
  depth: { title: 'Depth', axis: 'Deepest level (guesses)', startsLinear: true },
  satCalls: { title: 'SAT calls', axis: 'SAT solver (calls)', over: 'all' },
  nonSatShare: { title: 'Non-SAT share', axis: 'Time outside the SAT solver (%)', isShare: true },
  restarts: { title: 'Restarts', axis: 'Restarts for each puzzle', startsLinear: true },
  fill: { title: 'Fill reached', axis: 'Cells with a clue (%)', isShare: true, over: 'all' },
}

export const METRIC_MEANINGS: Record<Metric, string> = {
  ms: 'Wall time to the answer.',
  nodes: 'Positions visited: the start, and one for each guess.',
  branching: 'Guesses tried at each choice: 1 if none is taken back, and 0 with no guess.',
  depth: 'The most guesses standing at once.',
  depthSum: 'The guesses standing, summed over all nodes.',
  satCalls: 'How often the SAT solver was asked for a candidate.',
  nonSatShare: 'The part of the time spent on encoding and on checking candidates.',
  restarts: 'How often the generator threw its work away.',
  fill: 'The share of cells that keep a clue.',
}

function meaningOf({ isOfGenerators }: Scene, metric: Metric): string {
  return isOfGenerators && metric === 'ms' ? 'Wall time to make one puzzle.' : METRIC_MEANINGS[metric]
}

/** What the charts of one kind draw. */
export interface Scene {
  readonly shown: readonly Series[]
  /** Drawn faintly, where there are too many to tell apart. */
  readonly background: readonly Series[]
  readonly axis: AxisName
  /** The sizes, grades or fills along that axis. */
  readonly groups: readonly string[]
  readonly hasBands: boolean
  readonly puzzleCount: number
  /** Where each puzzle stands on an axis: by its group, then in the order of the run. */
  readonly places: ReadonlyMap<PuzzleRecord, number>
  readonly isOfGenerators: boolean
}

function valueAxis({ axis, isShare }: MetricChart): Axis {
  return isShare ? { title: axis, max: 100 } : { title: axis, isScalable: true }
}

const AXIS_TITLES = { size: 'Size (cells)', grade: 'Grade', fill: 'Fill (cells with a clue)' }

const groupAxis = ({ axis, groups }: Scene): Axis => ({
  title: AXIS_TITLES[axis],
  labels: groups.map((group) => groupLabel(group, axis)),
})

/** A line passes over a group that was not measured, and breaks at one without a value. */
function acrossGroups(
  { axis, groups }: Scene,
  series: Series,
  point: (sample: Sample) => Omit<Point, 'x'> | undefined,
): Point[] {
  return groups.flatMap((group) => {
    const sample = series.byGroup.get(group)
    if (!sample) return []
    const gap = { x: groupLabel(group, axis), y: null }
    // Puzzles without a grade or a fill are not a further step along the axis.
    return [...(groupValue(group) === null ? [gap] : []), { ...gap, ...point(sample) }]
  })
}

const hasPoints = ({ data }: Dataset) => data.some(({ y }) => y !== null)

function spreadPlot(scene: Scene, metric: Metric, chart: MetricChart): Plot {
  const factor = chart.isShare ? 100 : 1
  const part = (series: Series, name: 'p05' | 'median' | 'p95') =>
    acrossGroups(scene, series, (sample) => {
      const spread = sample.spread(metric, chart.over)
      if (!spread) return undefined
      const text = (value: number) => formatAmount(factor * value)
      const describe = () => [
        series.name,
        `${chart.axis}: median ${text(spread.median)}, P05–P95 ${text(spread.p05)}–${text(spread.p95)}`,
        `${sample.answerCount} of ${sample.count} ${scene.isOfGenerators ? 'generated' : 'answered'}`,
      ]
      return { y: factor * spread[name], ...(name === 'median' && { describe }) }
    })
  const datasets = [
    ...scene.shown.flatMap((series): Dataset[] => {
      const median = lineOf(series, part(series, 'median'))
      if (!scene.hasBands) return [median]
      const band = { borderWidth: 0, pointHitRadius: 0, pointHoverRadius: 0 }
      const colour = faded(strokeOf(series).colour, 0.13)
      return [
        median,
        { ...plainLine(part(series, 'p05'), colour), ...band },
        { ...plainLine(part(series, 'p95'), colour), ...band, fill: '-1' },
      ]
    }),
    ...scene.background.map((series) => plainLine(part(series, 'median'))),
  ].filter(hasPoints)
  const done = scene.isOfGenerators ? 'successful attempts' : 'right answers'
  const note = `${meaningOf(scene, metric)} Median${scene.hasBands ? ' and P05–P95' : ''} of ${chart.over && !scene.isOfGenerators ? 'all puzzles' : done}.`
  return {
    title: chart.title,
    startsLinear: chart.startsLinear,
    note,
    x: groupAxis(scene),
    y: valueAxis(chart),
    datasets,
  }
}

function puzzlePlot(scene: Scene, metric: Metric, chart: MetricChart): Plot {
  const surface = tokenColour('--surface')
  const datasets = scene.shown.map((series): Dataset => {
    const measured = [...series.byPuzzle].filter(([, own]) => own.status !== 'error' && own[metric] !== undefined)
    const points = thinned(measured, MOST_PUZZLES_DRAWN).map(([record, own]): Point => {
      const { status, [metric]: value = 0 } = own
      const y = chart.isShare ? 100 * value : value
      const describe = () => [
        series.name,
        `${record.id}, ${prettySize(record.size)}: ${status}`,
        `${chart.axis}: ${formatAmount(y)}`,
      ]
      return { x: scene.places.get(record) ?? 0, y, record, describe, isHollow: !isAnswer(own) }
    })
    const { fill } = strokeOf(series)
    const pointBackgroundColor = points.map(({ isHollow }) => (isHollow ? surface : fill))
    return {
      ...lineOf(series, points),
      showLine: false,
      pointBackgroundColor,
      ...(points.length > 200 && { pointRadius: 2 }),
    }
  })
  const isThinned = scene.shown.some(({ all }) => all.count > MOST_PUZZLES_DRAWN)
  const note = scene.isOfGenerators
    ? 'A mark for each attempt; hollow ones ran out of time.'
    : `A mark for ${isThinned ? 'a sample of 1,000 puzzles' : 'each puzzle'}; hollow ones lack an answer. Click one to open it.`
  const x = {
    title: `Puzzle (number${scene.groups.length > 1 ? ', smallest first' : ''})`,
    isWhole: true,
    min: 1,
    max: Math.max(2, scene.puzzleCount),
  }
  return {
    title: chart.title,
    startsLinear: chart.startsLinear,
    note: `${meaningOf(scene, metric)} ${note}`,
    x,
    y: valueAxis(chart),
    datasets: datasets.filter(hasPoints),
  }
}

function ratePlot(scene: Scene, title: string, counts: 'solvedCount' | 'answerCount', note: string): Plot {
  const rates = (series: Series) =>
    acrossGroups(scene, series, ({ [counts]: hits, count }) => {
      const { low, high } = shareInterval(hits, count)
      const describe = () => [
        series.name,
        `${hits} of ${count} within the limit`,
        `95% confidence interval: ${Math.round(100 * low)}–${Math.round(100 * high)}%`,
      ]
      return { y: (100 * hits) / count, describe }
    })
  return {
    title,
    note: `The share of all puzzles that ${note} within the limit.`,
    x: groupAxis(scene),
    y: { title: `${title} (%)`, max: 100 },
    datasets: [
      ...scene.shown.map((series) => lineOf(series, rates(series))),
      ...scene.background.map((series) => plainLine(rates(series))),
    ],
  }
}

/** The rate of answers has a chart of its own only where it is not the solving rate. */
function ratePlots(scene: Scene): Plot[] {
  if (scene.isOfGenerators) return [ratePlot(scene, 'Success rate', 'solvedCount', 'were made')]
  const solving = ratePlot(scene, 'Solving rate', 'solvedCount', 'got a solution')
  if (scene.shown.every(({ all }) => all.answerCount === all.solvedCount)) return [solving]
  return [ratePlot(scene, 'Answer rate', 'answerCount', 'got a solution, or a right “no solution”,'), solving]
}

/** Runtime, then whatever else the solvers in the scene report, with the solving rate among them. */
export function metricPlots(scene: Scene, isByPuzzle: boolean): Plot[] {
  const [runtime, ...others] = Object.entries(METRIC_CHARTS).map(([metric, chart]) => {
    // The automatic solver reports no SAT calls as 0, which is not worth a chart.
    const reports = ({ all }: Series) =>
      all.measurements.some((own) => (own[metric as Metric] ?? -1) > (metric === 'satCalls' ? 0 : -1))
    const shown = scene.shown.filter(reports)
    if (shown.length === 0 && metric !== 'ms') return []
    return [(isByPuzzle ? puzzlePlot : spreadPlot)({ ...scene, shown }, metric as Metric, chart)]
  })
  const rates = ratePlots(scene)
  return isByPuzzle ? [...runtime, ...others.flat(), ...rates] : [...runtime, ...rates, ...others.flat()]
}
