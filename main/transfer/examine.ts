import { puzzleName } from '../../core/formats/write'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import { examinationOf, faultOf, type Examination } from '../../core/solving/examination'
import type { Pool } from '../jobs/pool'
import { checkInPool, solveManyInPool } from '../jobs/solve-in-pool'

/** For each puzzle. A grade is not worth as long a wait as a solution that was asked for. */
const TIMEOUT_MS = { solution: 60_000, grade: 10_000 }
/** So many puzzles are held as grids at a time. */
export const PORTION = 64

export interface ExportProgress {
  readonly done: number
  readonly total: number
}

export interface ExportRun {
  readonly signal: AbortSignal
  readonly onProgress: (progress: ExportProgress) => void
}

/** What an export needs to know of each puzzle. */
export interface Needs {
  readonly solution?: boolean
  readonly grade?: boolean
}

/** Always worked out afresh, since a stored solution or grade is only a cache. */
export async function examine(
  pool: Pool,
  puzzles: readonly Puzzle[],
  needs: Needs,
  { signal, onProgress }: ExportRun,
): Promise<Examination[]> {
  const examinations: Examination[] = []
  const timeoutMs = needs.solution ? TIMEOUT_MS.solution : TIMEOUT_MS.grade
  function add(examination: Examination): void {
    examinations.push(needs.solution ? examination : { ...examination, solution: undefined })
    onProgress({ done: examinations.length, total: puzzles.length })
  }
  if (!needs.grade) {
    await solveManyInPool(
      pool,
      puzzles,
      { solver: 'auto', limit: 2, timeoutMs },
      { signal, onResult: (result) => add({ solution: result.solution, fault: faultOf(result, result.solutions) }) },
    )
    return examinations
  }
  for (let start = 0; start < puzzles.length; start += PORTION) {
    await checkInPool(pool, puzzles.slice(start, start + PORTION).map(gridOf), timeoutMs, {
      signal,
      onResult: (result) => add(examinationOf(result)),
    })
  }
  return examinations
}

/** What the user should know of an export, with one note for all the puzzles that share a fault. */
export class Faults {
  /** Some solution that was asked for could not be written. */
  lacksSolutions = false
  private readonly found = new Map<string, { first: Puzzle; count: number }>()

  /** `outcome` says what became of the puzzle, as in "its link has no answer check". */
  add(puzzle: Puzzle, { fault }: Examination, outcome?: string): void {
    if (!fault) return
    const text = outcome ? `${fault}, so ${outcome}` : fault
    const { first = puzzle, count = 0 } = this.found.get(text) ?? {}
    this.found.set(text, { first, count: count + 1 })
  }

  /** For a puzzle whose solution was asked for. */
  addSolved(puzzle: Puzzle, examination: Examination): void {
    this.lacksSolutions ||= !examination.solution
    this.add(
      puzzle,
      examination,
      examination.solution ? "a solver's answer may differ from the one shown" : 'none is shown',
    )
  }

  get notes(): string[] {
    return [...this.found].map(([text, { first, count }]) => {
      const others = count > 1 ? `; the same goes for ${(count - 1).toLocaleString('en')} more` : ''
      return `${puzzleName(first)} ${text}${others}`
    })
  }
}
