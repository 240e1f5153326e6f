import type { Marks } from '../grid/grid'
import type { Level } from '../grid/level'
import type { CheckResult, SolveResult } from './result'

/** What an export has learnt of a puzzle, as far as there was time. */
export interface Examination {
  readonly solution?: Marks
  /** 2 stands for several. */
  readonly solutions?: number
  readonly grade?: number
  readonly level?: Level
  /** Why the puzzle is not known to be sound. It follows the puzzle's name. */
  readonly fault?: string
}

export function faultOf(
  { status, error }: Pick<SolveResult, 'status' | 'error'>,
  solutions: number,
): string | undefined {
  if (solutions > 1) return 'has several solutions'
  if (status === 'solved') return undefined
  if (status === 'unsolvable') return 'has no solution'
  if (status === 'error') return `could not be solved (${error})`
  return solutions === 0 ? 'was not solved in time' : 'was not proved unique in time'
}

export function examinationOf({ solution, rating, ...result }: CheckResult): Examination {
  return {
    solution,
    solutions: result.status === 'solved' || result.status === 'unsolvable' ? result.solutions : undefined,
    grade: rating?.grade,
    level: rating?.level,
    fault: faultOf(result, result.solutions),
  }
}
