import type { Metrics } from '../engine/query'
import type { Place } from '../grid/clues'
import type { Marks } from '../grid/grid'
import type { Rating } from '../logic/driver'
import type { Phrase } from '../phrases/phrase'

export const SOLVE_STATUSES = ['solved', 'unsolvable', 'timeout', 'error'] as const
export type SolveStatus = (typeof SOLVE_STATUSES)[number]

export interface SolveResult {
  /** `timeout` whenever the count is not settled, even if some solutions were found. */
  readonly status: SolveStatus
  readonly solutions: Marks[]
  /** How many more were found, with the option `listFew`. */
  readonly unlisted?: number
  /** Wall time of the solver alone, without loading a back end or checking the answer. */
  readonly ms: number
  readonly metrics: Metrics
  readonly error?: string
  /** With the status `error`: the solver gave an answer, and the rule checker refused it. */
  readonly wrong?: true
}

export interface CheckResult {
  readonly status: SolveStatus
  /** 2 stands for several. Settled only when the status is `solved` or `unsolvable`. */
  readonly solutions: 0 | 1 | 2
  /** The first solution found. */
  readonly solution?: Marks
  /** A second one, when there are several. */
  readonly otherSolution?: Marks
  /** For a puzzle with one solution, unless the time ran out while rating it. */
  readonly rating?: Rating
  /** For a puzzle with no solution, when asked for: clues that allow none, and the rule that they break outright. */
  readonly clash?: { readonly places: readonly Place[]; readonly reason?: Phrase }
  readonly error?: string
}

export function isUnique({ status, solutions }: CheckResult): boolean {
  return status === 'solved' && solutions === 1
}

/** A solver's answer failed a check. */
export class WrongAnswer extends Error {}
