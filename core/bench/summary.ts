import { mean } from 'simple-statistics'
import { KIND_NAMES, type KindName } from '../grid/grid'
import { isReading } from '../solving/solver-name'
import type { Results, SolverResults } from './results'
import { METRICS, type Metric } from './run-file'
import { ALL_SIZES, compareSizes, isInRange, type SizeRange } from './sizes'
import { Sample, spreadOf, type Spread } from './statistics'

/** A line of a report. */
export interface Row {
  readonly kind: KindName
  /** A size, or the label of a range. */
  readonly size: string
  readonly solver: string
  readonly sample: Sample
  readonly timeoutMs: number | undefined
}

export interface Selection {
  readonly kind?: KindName
  readonly solvers?: readonly string[]
  /** Without ranges, each size has its own rows. */
  readonly ranges?: readonly SizeRange[]
}

export interface Summary extends Partial<Record<Metric, Spread>> {
  kind: KindName
  size: string
  solver: string
  count: number
  solvingRate: number
  par2?: number
  /** Unlike the metrics, this includes the measurements that timed out. */
  satCallsOverAll?: Spread
  /** The 95% confidence interval of the solving rate. */
  solvingRateInterval?: Sample['rateInterval']
}

export function sizesOf(solvers: readonly SolverResults[]): string[] {
  return [...new Set(solvers.flatMap(({ bySize }) => [...bySize.keys()]))].sort(compareSizes)
}

function sampleOver({ all, bySize }: SolverResults, range: SizeRange): Sample {
  if (range.label === ALL_SIZES.label) return all
  return new Sample([...bySize].flatMap(([size, { measurements }]) => (isInRange(size, range) ? measurements : [])))
}

export function selectedSolvers(results: Results, { kind, solvers }: Selection): SolverResults[] {
  return results.solvers.filter((own) => own.kind === (kind ?? own.kind) && (solvers?.includes(own.solver) ?? true))
}

/** By kind, then size, then solver. */
export function rowsOf(results: Results, selection: Selection = {}): Row[] {
  const { timeoutMs } = results
  const selected = selectedSolvers(results, selection)
  return KIND_NAMES.flatMap((kind) => {
    const solvers = selected.filter((own) => own.kind === kind)
    return (selection.ranges ?? sizesOf(solvers)).flatMap((sizes) =>
      solvers.flatMap((own) => {
        const [size, sample] =
          typeof sizes === 'string' ? [sizes, own.bySize.get(sizes)] : [sizes.label, sampleOver(own, sizes)]
        return sample?.count ? [{ kind, size, solver: own.solver, sample, timeoutMs }] : []
      }),
    )
  })
}

export function par2Of({ sample, timeoutMs }: Pick<Row, 'sample' | 'timeoutMs'>): number | undefined {
  return timeoutMs === undefined ? undefined : sample.par2(timeoutMs)
}

/** A metric is left out where no solved puzzle has it. */
export function summarise(row: Row): Summary {
  const { kind, size, solver, sample } = row
  const summary: Summary = { kind, size, solver, count: sample.count, solvingRate: sample.solvingRate }
  for (const metric of METRICS) summary[metric] = sample.spread(metric)
  const satCallsOverAll = sample.spread('satCalls', 'all')
  return { ...summary, par2: par2Of(row), satCallsOverAll, solvingRateInterval: sample.rateInterval }
}

export interface Effect {
  readonly optimisation: string
  /** The number of pairs of configurations that differ in this optimisation alone. */
  readonly pairs: number
  /** Over those pairs: PAR-2 without it, divided by PAR-2 with it. */
  readonly speedUp: Spread
  /** The mean change in solving rate over those pairs. */
  readonly rateGain: number
}

/** What each optimisation of the backtracking solver brings, greatest first. `solvers` are of one kind. */
export function effectsOf(solvers: readonly SolverResults[], timeoutMs: number): Effect[] {
  const samples = new Map(solvers.map(({ solver, all }) => [solver, all]))
  const changes = new Map<string, { speedUp: number; rateGain: number }[]>()
  for (const [solver, sample] of samples) {
    const [family, ...optimisations] = solver.split('+')
    if (family !== 'backtrack') continue
    for (const optimisation of optimisations.filter((option) => !isReading(option))) {
      const without = samples.get([family, ...optimisations.filter((other) => other !== optimisation)].join('+'))
      if (!without || sample.par2(timeoutMs) === 0) continue
      const speedUp = without.par2(timeoutMs) / sample.par2(timeoutMs)
      const change = { speedUp, rateGain: sample.solvingRate - without.solvingRate }
      changes.set(optimisation, [...(changes.get(optimisation) ?? []), change])
    }
  }
  return [...changes]
    .map(([optimisation, pairs]) => ({
      optimisation,
      pairs: pairs.length,
      speedUp: spreadOf(pairs.map(({ speedUp }) => speedUp)) as Spread,
      rateGain: mean(pairs.map(({ rateGain }) => rateGain)),
    }))
    .sort((first, second) => second.speedUp.median - first.speedUp.median)
}
