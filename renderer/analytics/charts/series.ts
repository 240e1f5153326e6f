import type { ChartDataset } from 'chart.js'
import type { PuzzleRecord, Results, SolverResults } from '../../../core/bench/results'
import { par2Of } from '../../../core/bench/summary'
import type { KindName } from '../../../core/grid/grid'
import { tokenColour } from '../../components/theme-colours'
import { lookOf, shortName } from './solver-look'
import './series-colours.css'

/** One solver of one run, on one kind of puzzle. */
export interface Series extends SolverResults {
  /** Unique, and in full. */
  readonly name: string
  readonly label: string
  /** From the run that the open one is compared with. */
  readonly isCompared: boolean
  readonly timeoutMs: number | undefined
  readonly puzzles: ReadonlyMap<string, PuzzleRecord>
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

export function seriesOf(results: Results | undefined, kind: KindName, isCompared: boolean): Series[] {
  const own = results?.kinds.get(kind)
  if (!own) return []
  const suffix = isCompared ? ' (B)' : ''
  return [...own.solvers.values()].map((solver) => ({
    ...solver,
    name: solver.solver + suffix,
    label: shortName(solver.solver) + suffix,
    isCompared,
    timeoutMs: results?.plan?.timeoutMs,
    puzzles: own.puzzles,
  }))
}

export function par2({ all, timeoutMs }: Series): number | undefined {
  return par2Of({ sample: all, timeoutMs })
}

/** Best first: by PAR-2, or by solving rate where the timeout is not known. */
export function ranked(series: readonly Series[]): Series[] {
  return series.toSorted((a, b) => (par2(a) ?? 0) - (par2(b) ?? 0) || b.all.solvingRate - a.all.solvingRate)
}

export function faded(colour: string, opacity: number): string {
  return colour.replace(/^rgb\((.*)\)$/, `rgba($1, ${opacity})`)
}

export function strokeOf({ solver, isCompared }: Pick<Series, 'solver' | 'isCompared'>) {
  const { token, shape, dash } = lookOf(solver)
  const colour = tokenColour(token)
  return { colour, fill: isCompared ? tokenColour('--surface') : colour, shape, dash: isCompared ? [2, 3] : dash }
}

export function lineOf(series: Pick<Series, 'solver' | 'isCompared' | 'label'>, data: Point[]): Dataset {
  const { colour, fill, shape, dash } = strokeOf(series)
  return {
    label: series.label,
    data,
    borderColor: colour,
    backgroundColor: fill,
    borderDash: dash,
    borderWidth: 2,
    pointStyle: shape,
    pointRadius: shape === 'circle' ? 3 : 3.8,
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
