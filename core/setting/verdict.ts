import type { Place } from '../grid/clues'
import type { Marks } from '../grid/grid'
import type { Rating } from '../logic/driver'
import type { Phrase } from '../phrases/phrase'

/** The cell has the same value in every solution. */
export const FORCED = 1
/** Two solutions differ in the cell. */
export const FREE = 0
export const UNKNOWN = -1

/** Which cells of a grid with several solutions are forced, as far as that is known. */
export interface ForcedCells {
  readonly cells: Int8Array
  /** The first cell that has not been asked about. */
  readonly next: number
}

/** Clues that are proved to allow no solution, and how far the shrinking of that set has got. */
export interface Conflict {
  readonly places: readonly Place[]
  /** How many clues are being left out at a time. 0 once there is nothing left to try. */
  readonly chunk: number
  readonly next: number
  /** The rule that the clues break outright, if they do. */
  readonly reason?: Phrase
}

/** How many solutions a grid has, and the details found so far. It holds all that is needed to find more of them. */
export type Verdict = {
  /** No further detail will come. */
  readonly settled: boolean
} & (
  | { readonly count: 'none'; readonly conflict?: Conflict }
  | {
      readonly count: 'one'
      readonly solution: Marks
      /** The rating did not fit in one slice. It cannot be resumed, so the next try takes as long as it needs. */
      readonly ratesSlowly?: boolean
      /** With its techniques easiest first. */
      readonly rating?: Rating
    }
  | { readonly count: 'several'; readonly solutions: readonly [Marks, Marks]; readonly forced?: ForcedCells }
  /** The time ran out first. */
  | { readonly count: 'unknown'; readonly solvable: boolean }
)
