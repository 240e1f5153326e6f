// Solvers are ranked by PAR-2 on the same puzzles. A paired bootstrap tells a lead from the luck of a few of them.
import { Random } from '../grid/random'
import { keyOf } from '../puzzle/identity'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import { addTo, noResults, type KindResults, type PuzzleRecord, type SolverResults } from './results'
import type { Measurement } from './run-file'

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
  return solvers.map((own) => {
    if (own.byPuzzle.size === shared.size) return own
    const kept = noResults(own.kind, own.solver)
    for (const [record, measurement] of own.byPuzzle) if (shared.has(record)) addTo(kept, record, measurement)
    return { ...own, ...kept }
  })
}

/** Whether other puzzles like these, or another measuring, might well put `behind` ahead. Both have the same puzzles. */
export function isTooClose(ahead: SolverResults, behind: SolverResults, timeoutMs: number): boolean {
  const { count } = ahead.all
  const lead = behind.all.par2(timeoutMs) / ahead.all.par2(timeoutMs)
  if (count < FEW_PUZZLES) return !(lead >= LEAST_LEAD_ON_FEW)
  if (!(lead >= LEAST_LEAD)) return true

  const cost = (own: Measurement | undefined) => (own?.status === 'solved' ? own.ms : 2 * timeoutMs)
  const gains = new Float64Array(Math.min(count, MOST_BUNDLES))
  const random = new Random('resamples')
  random.shuffle([...ahead.byPuzzle]).forEach(([record, own], index) => {
    gains[index % gains.length] += cost(behind.byPuzzle.get(record)) - cost(own)
  })
  let lost = 0
  for (let resample = 0; resample < RESAMPLES; resample++) {
    if (gains.reduce((sum) => sum + random.pick(gains), 0) <= 0) lost++
  }
  return lost > LOST_BY_CHANCE * RESAMPLES
}
