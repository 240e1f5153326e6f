import { KIND_NAMES, type KindName } from '../grid/grid'
import { groupValue, samplesAlong, sortedGroups, type AxisName } from './axes'
import { wrongLast } from './ranking'
import { onPuzzles, type SolverResults } from './records'
import type { Results } from './results'
import { METRICS, type Metric } from './run-file'
import { ALL_SIZES, isInRange, type SizeRange } from './sizes'
import type { Sample, Spread } from './statistics'

/** A line of a report. */
export interface Row extends Pick<SolverResults, 'kind' | 'solver' | 'wrongCount' | 'isUnchecked'> {
  /** A size, or the label of a range. */
  readonly size: string
  /** In a report by grade or fill. */
  readonly group?: string
  readonly sample: Sample
  readonly timeoutMs: number | undefined
}

export interface Selection {
  readonly kind?: KindName
  readonly solvers?: readonly string[]
  readonly by?: AxisName
  /** Without ranges, each size has its own rows, unless these are by grade or fill. */
  readonly ranges?: readonly SizeRange[]
}

export interface Summary extends Partial<Record<Metric, Spread>> {
  kind: KindName
  size: string
  /** In a report by grade, or by fill; `null` for puzzles where it is not known. */
  grade?: number | null
  fillRatio?: number | null
  solver: string
  count: number
  solvingRate: number
  /** A right "no solution" counts too. */
  answerRate: number
  wrongAnswers: number
  unchecked: boolean
  par2?: number
  /** Unlike the metrics, this includes the measurements that timed out. */
  satCallsOverAll?: Spread
  /** The 95% confidence interval of the solving rate. */
  solvingRateInterval?: Sample['rateInterval']
}

export function selectedSolvers(results: Results, { kind, solvers }: Selection): SolverResults[] {
  return results.solvers.filter((own) => own.kind === (kind ?? own.kind) && (solvers?.includes(own.solver) ?? true))
}

type Part = Pick<Row, 'size' | 'group'> & { readonly samples: readonly (Sample | undefined)[] }

/** The groups of puzzles, each with a sample for each of `solvers`. */
function partsOf(solvers: readonly SolverResults[], { by = 'size', ranges }: Selection): Part[] {
  function along(among: readonly SolverResults[]) {
    const samples = among.map((own) => samplesAlong(own, by))
    const groups = sortedGroups(
      samples.flatMap((own) => [...own.keys()]),
      by,
    )
    return groups.map((group) => ({ group, samples: samples.map((own) => own.get(group)) }))
  }
  if (by === 'size' && !ranges) return along(solvers).map(({ group, samples }) => ({ size: group, samples }))
  return (ranges ?? [ALL_SIZES]).flatMap((range): Part[] => {
    const size = range.label
    const within =
      size === ALL_SIZES.label
        ? solvers
        : solvers.map((own) => onPuzzles(own, (record) => isInRange(record.size, range)))
    return by === 'size'
      ? [{ size, samples: within.map(({ all }) => all) }]
      : along(within).map((part) => ({ size, ...part }))
  })
}

/** By kind, then size, then grade or fill, then solver. */
export function rowsOf(results: Results, selection: Selection = {}): Row[] {
  const { timeoutMs } = results
  const selected = selectedSolvers(results, selection).sort(wrongLast)
  return KIND_NAMES.flatMap((kind) => {
    const solvers = selected.filter((own) => own.kind === kind)
    return partsOf(solvers, selection).flatMap(({ size, group, samples }) =>
      solvers.flatMap(({ solver, wrongCount, isUnchecked }, index) => {
        const sample = samples[index]
        return sample?.count ? [{ kind, size, group, solver, wrongCount, isUnchecked, sample, timeoutMs }] : []
      }),
    )
  })
}

export function par2Of({ sample, timeoutMs }: Pick<Row, 'sample' | 'timeoutMs'>): number | undefined {
  return timeoutMs === undefined ? undefined : sample.par2(timeoutMs)
}

/** A metric is left out where no answer has it. */
export function summarise(row: Row, by?: AxisName): Summary {
  const { kind, size, group, solver, sample } = row
  const { count, solvingRate, answerRate, measurements } = sample
  const place = group === undefined ? {} : { [by === 'grade' ? 'grade' : 'fillRatio']: groupValue(group) }
  const wrongAnswers = measurements.filter(({ wrong }) => wrong === true).length
  const summary: Summary = {
    kind,
    size,
    ...place,
    solver,
    count,
    solvingRate,
    answerRate,
    wrongAnswers,
    unchecked: row.isUnchecked,
  }
  for (const metric of METRICS) summary[metric] = sample.spread(metric)
  const satCallsOverAll = sample.spread('satCalls', 'all')
  return { ...summary, par2: par2Of(row), satCallsOverAll, solvingRateInterval: sample.rateInterval }
}
