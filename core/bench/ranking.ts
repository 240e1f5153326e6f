// Solvers are ranked by PAR-2 on the same puzzles. A paired bootstrap tells a lead from the luck of a few of them.
import { Random } from '../grid/random'
import { keyOf } from '../puzzle/identity'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import { obtain, onPuzzles, type KindResults, type PuzzleRecord, type SolverResults } from './records'
import { costOf, isAnswer } from './statistics'

/** A smaller lead is within the noise of a clock. */
const LEAST_LEAD = 1.05
/** Fewer puzzles are too few to resample, so it takes a greater lead. */
const FEW_PUZZLES = 5
const LEAST_LEAD_ON_FEW = 2
const RESAMPLES = 400
const LOST_BY_CHANCE = 0.025
/** More puzzles than this are resampled in bundles, so that a long run costs no more. */
const MOST_BUNDLES = 100

const gridKeys = new WeakMap<Puzzle, string>()

/** A file that holds no grids can only be taken at its word. */
function contentOf({ key, grid }: PuzzleRecord): string {
  if (grid && !gridKeys.has(grid)) gridKeys.set(grid, keyOf(gridOf(grid)))
  return (grid && gridKeys.get(grid)) ?? key
}

/** For puzzles of `other`, the same grids in `own`. Two runs may give one id to different grids, or two to the same. */
export function twinsIn(own: KindResults, other: KindResults): Map<PuzzleRecord, PuzzleRecord> {
  const unpaired = new Map<string, PuzzleRecord[]>()
  for (const record of own.puzzles.values()) {
    unpaired.set(contentOf(record), [...(unpaired.get(contentOf(record)) ?? []), record])
  }
  return new Map(
    [...other.puzzles.values()].flatMap((record) => {
      const twin = unpaired.get(contentOf(record))?.shift()
      return twin ? [[record, twin]] : []
    }),
  )
}

/** `solvers`, each with only the puzzles that all of them were measured on. */
export function onSharedPuzzles<Solver extends SolverResults>(solvers: readonly Solver[]): Solver[] {
  const records = [...(solvers.at(0)?.byPuzzle.keys() ?? [])]
  const shared = new Set(records.filter((record) => solvers.every(({ byPuzzle }) => byPuzzle.has(record))))
  return solvers.map((own) =>
    own.byPuzzle.size === shared.size ? own : onPuzzles(own, (record) => shared.has(record)),
  )
}

/** For sorting: a solver with a wrong answer comes after all that have none, however fast it is. */
export function wrongLast(first: Pick<SolverResults, 'wrongCount'>, second: Pick<SolverResults, 'wrongCount'>): number {
  return Number(first.wrongCount > 0) - Number(second.wrongCount > 0)
}

/** How many times as fast `own` is on the puzzles that both answered, so that no penalty has a part in it. */
export function speedAgainst(own: SolverResults, other: SolverResults): { factor: number; count: number } | undefined {
  let [ownMs, otherMs, count] = [0, 0, 0]
  for (const [record, measurement] of own.byPuzzle) {
    const rival = other.byPuzzle.get(record)
    if (!rival || !isAnswer(rival) || !isAnswer(measurement)) continue
    ownMs += measurement.ms
    otherMs += rival.ms
    count++
  }
  return ownMs > 0 && otherMs > 0 ? { factor: otherMs / ownMs, count } : undefined
}

/** A factor that is worked out from ratios of PAR-2, and is above 1 for whatever is ahead. */
export type Lead = (par2Of: (solver: SolverResults) => number) => number

/** Whether other puzzles like these, or another measuring, might well undo `lead`. `solvers` have the same puzzles. */
export function isInDoubt(lead: Lead, solvers: readonly SolverResults[], timeoutMs: number): boolean {
  const { count } = solvers[0].all
  const measured = lead(({ all }) => all.par2(timeoutMs))
  if (count < FEW_PUZZLES) return !(measured >= LEAST_LEAD_ON_FEW)
  if (!(measured >= LEAST_LEAD)) return true

  const random = new Random('resamples')
  const records = random.shuffle([...solvers[0].byPuzzle.keys()])
  const length = Math.min(count, MOST_BUNDLES)
  const bundles = new Map<SolverResults, Float64Array>()
  function bundlesOf({ byPuzzle }: SolverResults): Float64Array {
    const costs = new Float64Array(length)
    records.forEach((record, index) => (costs[index % length] += costOf(byPuzzle.get(record), timeoutMs)))
    return costs
  }
  let lost = 0
  for (let resample = 0; resample < RESAMPLES; resample++) {
    const drawn = new Uint8Array(length).map(() => random.below(length))
    const resampled = lead((own) => {
      const costs = obtain(bundles, own, () => bundlesOf(own))
      let sum = 0
      for (const index of drawn) sum += costs[index]
      return sum
    })
    if (!(resampled > 1)) lost++
  }
  return lost > LOST_BY_CHANCE * RESAMPLES
}

export function isTooClose(ahead: SolverResults, behind: SolverResults, timeoutMs: number): boolean {
  return isInDoubt((par2Of) => par2Of(behind) / par2Of(ahead), [ahead, behind], timeoutMs)
}
