import type { Marks } from '../grid/grid'

export const MOST_RECORDED_CANDIDATES = 2000

/** One answer of a SAT solver that has not been told of connectivity. */
export interface Candidate {
  readonly marks: Marks
  /** The cells of each clause that it led to: no later candidate agrees with it in all of them. None for a solution. */
  readonly forbidden: (number[] | 'all')[]
}

export interface LoopRecording {
  readonly candidates: Candidate[]
  /** `cut` when the loop went on past the end of the recording. */
  readonly ending: 'solved' | 'unsolvable' | 'cut'
}
