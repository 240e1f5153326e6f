import type { ChartDataset } from 'chart.js'
import { twinsIn, wrongLast } from '../../../core/bench/ranking'
import { remarkOn, type PuzzleRecord, type SolverResults } from '../../../core/bench/records'
import type { Results } from '../../../core/bench/results'
import type { Sample } from '../../../core/bench/statistics'
import { par2Of } from '../../../core/bench/summary'
import type { KindName } from '../../../core/grid/grid'
import { tokenColour } from '../../components/theme-colours'
import { labelsFor, type Look } from './solver-look'
import './series-colours.css'

/** One solver of one run, on one kind of puzzle. */
export interface Contestant extends SolverResults {
  /** Unique, and in full. */
  readonly name: string
  readonly label: string
  /** From the run that the open one is compared with. */
  readonly isCompared: boolean
  /** The same for all, so that a puzzle without an answer costs each as much. */
  readonly timeoutMs: number | undefined
}

export interface Series extends Contestant {
  readonly look: Look
  /** Along the dashboard's axis. */
  readonly byGroup: ReadonlyMap<string, Sample>
}

export interface Point {
  readonly x: number | string
  readonly y: number | string | null
  /** The lines of its tooltip. */
  readonly describe?: () => string[]
  /** What a click opens. */
  readonly record?: PuzzleRecord
  readonly isHollow?: boolean
}

export type Dataset = ChartDataset<'line', Point[]>

/** A puzzle that both runs have goes by its record in the open one. */
export function contestantsOf(kind: KindName, open: Results | undefined, compared: Results | undefined): Contestant[] {
  const [own, other] = [open, compared].map((results) => results?.kinds.get(kind))
  const twins = own && other && twinsIn(own, other)
  const solvers = [
    ...[...(own?.solvers.values() ?? [])].map((solver) => ({ ...solver, isCompared: false })),
    ...[...(other?.solvers.values() ?? [])].map((solver) => {
      const byPuzzle = new Map([...solver.byPuzzle].map(([record, taken]) => [twins?.get(record) ?? record, taken]))
      return { ...solver, byPuzzle, isCompared: true }
    }),
  ]
  const labelOf = labelsFor(solvers.map(({ solver }) => solver))
  const timeoutMs = open?.timeoutMs && Math.max(open.timeoutMs, compared?.timeoutMs ?? 0)
  return solvers.map((results) => {
    const suffix = results.isCompared ? ' (B)' : ''
    return {
      ...results,
      name: results.solver + suffix,
      label: labelOf(results.solver) + suffix + remarkOn(results),
      timeoutMs,
    }
  })
}

export function par2({ all, timeoutMs }: Contestant): number | undefined {
  return par2Of({ sample: all, timeoutMs })
}

/** Best first: by PAR-2, or by the rate of answers where the timeout is not known. Those with a wrong answer come last. */
export function ranked<Own extends Contestant>(contestants: readonly Own[]): Own[] {
  return contestants.toSorted(
    (a, b) => wrongLast(a, b) || (par2(a) ?? 0) - (par2(b) ?? 0) || b.all.answerRate - a.all.answerRate,
  )
}

export function faded(colour: string, opacity: number): string {
  return colour.replace(/^rgb\((.*)\)$/, `rgba($1, ${opacity})`)
}

export function strokeOf({ look, isCompared }: Pick<Series, 'look' | 'isCompared'>) {
  const { token, shape, dash } = look
  const colour = tokenColour(token)
  return { colour, fill: isCompared ? tokenColour('--surface') : colour, shape, dash: isCompared ? [2, 3] : dash }
}

export function lineOf(series: Pick<Series, 'look' | 'isCompared' | 'label'>, data: Point[]): Dataset {
  const { colour, fill, shape, dash } = strokeOf(series)
  return {
    label: series.label,
    data,
    borderColor: colour,
    backgroundColor: fill,
    borderDash: dash,
    borderWidth: 2,
    pointStyle: shape.style,
    pointRotation: shape.rotation,
    pointRadius: shape.style === 'circle' ? 3 : 3.8,
    pointHoverRadius: 6,
  }
}

/** A line without a label stays out of the legend. */
export function plainLine(data: Point[], colour = faded(tokenColour('--text-muted'), 0.16)): Dataset {
  return { data, borderColor: colour, backgroundColor: colour, borderWidth: 1, pointRadius: 0, order: 2 }
}

/** At most `most` items, evenly spread, with the first and the last. */
export function thinned<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items
  return Array.from({ length: most }, (_, index) => items[Math.round((index * (items.length - 1)) / (most - 1))])
}
