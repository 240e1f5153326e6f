import type { KindName } from '../grid/grid'
import type { Puzzle } from '../puzzle/puzzle'
import type { Measurement } from './run-file'
import { Sample } from './statistics'

export interface PuzzleRecord {
  readonly key: string
  readonly id: string
  readonly size: string
  grid?: Puzzle
  /** Some solver gave a solution, or said that there is none. */
  isSolved?: boolean
  isDenied?: boolean
  /** `null` for a puzzle that turned out to have none. */
  grade?: number | null
  fill?: number
  orderedGrade?: number
  orderedFill?: number
}

/** What one solver did on one kind of puzzle. */
export interface SolverResults {
  readonly kind: KindName
  readonly solver: string
  /** Its rows came from elsewhere, so we never saw its answers. */
  readonly isUnchecked: boolean
  /** In the whole run, even where only some puzzles are kept. */
  wrongCount: number
  readonly all: Sample
  readonly bySize: Map<string, Sample>
  readonly byPuzzle: Map<PuzzleRecord, Measurement>
}

export interface KindResults {
  readonly solvers: Map<string, SolverResults>
  readonly puzzles: Map<string, PuzzleRecord>
}

export function obtain<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = create()))
  return value
}

export function noMeasurements(): Pick<SolverResults, 'all' | 'bySize' | 'byPuzzle'> {
  return { all: new Sample(), bySize: new Map(), byPuzzle: new Map() }
}

export function addTo({ all, bySize, byPuzzle }: SolverResults, record: PuzzleRecord, measurement: Measurement): void {
  byPuzzle.set(record, measurement)
  all.add(measurement)
  obtain(bySize, record.size, () => new Sample()).add(measurement)
}

/** `own`, with only some of its puzzles. */
export function onPuzzles<Own extends SolverResults>(own: Own, isKept: (record: PuzzleRecord) => boolean): Own {
  const kept = { ...own, ...noMeasurements() }
  for (const [record, measurement] of own.byPuzzle) if (isKept(record)) addTo(kept, record, measurement)
  return kept
}

/**
 * Marks the wrong side on a puzzle that was both solved and said to have no solution, and returns what it marked.
 * A solution wins, unless nobody checked it and the "no solution" is a proof of our own.
 */
export function settleDispute({ solvers }: KindResults, record: PuzzleRecord): Measurement[] {
  const saying = (status: Measurement['status']) =>
    [...solvers.values()].flatMap((own) => {
      const measurement = own.byPuzzle.get(record)
      return measurement?.status === status && measurement.wrong !== true ? { own, measurement } : []
    })
  const [claims, denials] = [saying('solved'), saying('unsolvable')]
  if (claims.length === 0) return []
  const isDisproved =
    claims.every(({ own }) => own.isUnchecked) &&
    denials.some(({ own }) => !own.isUnchecked && !own.solver.startsWith('external'))
  return (isDisproved ? claims : denials).map(({ own, measurement }) => {
    measurement.wrong = true
    own.wrongCount++
    for (const sample of [own.all, own.bySize.get(record.size)]) sample?.forgetStatistics()
    return measurement
  })
}

/** What follows a solver's name where its figures cannot be taken at face value, such as ` (wrong)`. */
export function remarkOn({ wrongCount, isUnchecked }: Pick<SolverResults, 'wrongCount' | 'isUnchecked'>): string {
  const remarks = [wrongCount > 0 && 'wrong', isUnchecked && 'unchecked'].filter(Boolean)
  return remarks.length > 0 ? ` (${remarks.join(', ')})` : ''
}

/** Such as `cadical on h12: the worker was killed`. */
export function describeFault({ solver, puzzle, status, error }: Measurement): string {
  const disputes: Partial<Record<Measurement['status'], string>> = {
    unsolvable: 'it found no solution, but another solver found one',
    solved: error ?? 'it claims a solution for a puzzle that has none',
  }
  return `${solver} on ${puzzle}: ${(disputes[status] ?? error ?? 'no reason given').replace(/\.$/, '')}`
}
