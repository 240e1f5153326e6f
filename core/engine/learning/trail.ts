import { OPEN, type Grid } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import type { IntList } from './int-list'

export const MOST_CELLS = LIMITS.maxSide ** 2

/** A reason is `DECIDED`, a propagator's own code (from 0), or `~at` for the learned clause stored at `at` (from 1). */
export const DECIDED = -1

/** A literal is `2 * cell + value`, so `literal ^ 1` is its negation. */
export function literalOf(cell: number, value: number): number {
  return 2 * cell + value
}

/** The cells that have a value, in the order in which they got it. Each decision opens a level. */
export class Trail {
  readonly marks = new Int8Array(MOST_CELLS)
  readonly literals = new Int32Array(MOST_CELLS)
  readonly positions = new Int32Array(MOST_CELLS)
  readonly levels = new Int32Array(MOST_CELLS)
  readonly reasons = new Int32Array(MOST_CELLS)
  /** The position of each level's decision. */
  readonly levelStarts = new Int32Array(MOST_CELLS + 1)
  size = 0
  level = 0
  /** The conflict: the last literal that was implied although false, and why. */
  refusedLiteral = 0
  refusedReason = 0

  reset(cells: number): void {
    this.marks.fill(OPEN, 0, cells)
    this.size = 0
    this.level = 0
  }

  /** False on a conflict. */
  imply(literal: number, reason: number): boolean {
    const cell = literal >> 1
    const mark = this.marks[cell]
    if (mark === (literal & 1)) return true
    if (mark !== OPEN) {
      this.refusedLiteral = literal
      this.refusedReason = reason
      return false
    }
    this.marks[cell] = literal & 1
    this.positions[cell] = this.size
    this.levels[cell] = this.level
    this.reasons[cell] = reason
    this.literals[this.size++] = literal
    return true
  }

  decide(literal: number): void {
    this.levelStarts[++this.level] = this.size
    this.imply(literal, DECIDED)
  }
}

/**
 * A kind's rules, as the learning search sees them. It works on one trail, and draws conclusions with `trail.imply`.
 * Methods that return a boolean return false on a conflict. A full trail that raised none must be a solution.
 */
export interface Propagator {
  /** Starts on `grid` with an empty trail, and implies what holds from the outset. */
  load(grid: Grid): boolean
  /** Called once for each literal, in the order of the trail. */
  notice(literal: number): boolean
  /** Dearer reasoning, called when all else is quiet. It may return as soon as it has implied something. */
  settle(): boolean
  /** Called before the trail is cut back to `size`. */
  undo(size: number): void
  /** Adds to `cells` those whose values, all set before position `before`, imply `literal` for the given reason. */
  explain(literal: number, reason: number, before: number, cells: IntList): void
  /** From 0 to 1: how early to decide `cell`, until conflicts say otherwise. */
  urgency(cell: number): number
  /** The value to try first. */
  firstValue(cell: number): number
  /** The value of an open cell that leads to a conflict sooner, or `OPEN` when there is little in it. */
  riskyValue(cell: number): number
}
