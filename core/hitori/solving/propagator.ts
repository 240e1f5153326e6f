// Lazy clause generation for Hitori: the rules propagate, and a reason is worked out only when a conflict asks for it.
import type { IntList } from '../../engine/learning/int-list'
import { DECIDED, literalOf, MOST_CELLS, type Propagator, type Trail } from '../../engine/learning/trail'
import { BLANK, type Grid } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { SHADED, UNSHADED } from '../rules'
import { BOTTOM, Walls, LEFT, RIGHT, TOP } from './walls'

/** A lower reason is the one cell that caused the value. */
const FIRST_WALL_REASON = MOST_CELLS

/** Never assumes that a cell without a copy is unshaded, which would lose solutions. */
export class HitoriPropagator implements Propagator {
  private readonly walls: Walls
  /** The cells of a line that hold one number form a ring. */
  private readonly nextInRow = new Int32Array(MOST_CELLS)
  private readonly nextInColumn = new Int32Array(MOST_CELLS)
  private readonly lastCell = new Int32Array(LIMITS.maxHitoriNumber + 1)
  private readonly lastLine = new Int32Array(LIMITS.maxHitoriNumber + 1)
  private lineStamp = 0
  private width = 0

  constructor(private readonly trail: Trail) {
    this.walls = new Walls(trail, FIRST_WALL_REASON)
  }

  load(grid: Grid): boolean {
    const { width, height, clues } = grid
    this.width = width
    this.walls.load(grid)
    for (let row = 0; row < height; row++) {
      if (!this.loadLine(clues, row * width, 1, width, this.nextInRow)) return false
    }
    for (let column = 0; column < width; column++) {
      if (!this.loadLine(clues, column, width, height, this.nextInColumn)) return false
    }
    return true
  }

  notice(literal: number): boolean {
    const cell = literal >> 1
    if ((literal & 1) === UNSHADED)
      return this.shadeCopies(cell, this.nextInRow) && this.shadeCopies(cell, this.nextInColumn)
    const { trail, width } = this
    const border = this.walls.borders[cell]
    return (
      ((border & TOP) !== 0 || trail.imply(literalOf(cell - width, UNSHADED), cell)) &&
      ((border & LEFT) !== 0 || trail.imply(literalOf(cell - 1, UNSHADED), cell)) &&
      ((border & RIGHT) !== 0 || trail.imply(literalOf(cell + 1, UNSHADED), cell)) &&
      ((border & BOTTOM) !== 0 || trail.imply(literalOf(cell + width, UNSHADED), cell)) &&
      this.walls.shade(cell)
    )
  }

  settle(): boolean {
    return true
  }

  undo(size: number): void {
    this.walls.undo(size)
  }

  explain(literal: number, reason: number, _before: number, cells: IntList): void {
    if (reason < FIRST_WALL_REASON) cells.push(reason)
    else this.walls.explain(literal >> 1, reason, cells)
  }

  urgency(cell: number): number {
    return (Number(this.nextInRow[cell] !== cell) + Number(this.nextInColumn[cell] !== cell)) / 2
  }

  firstValue(): number {
    return UNSHADED
  }

  riskyValue(): number {
    return SHADED
  }

  /** Links the copies in a line, and applies the two patterns that need no search: `a x a` and `a a`. */
  private loadLine(clues: readonly number[], start: number, step: number, length: number, next: Int32Array): boolean {
    const { trail, lastCell, lastLine } = this
    const stamp = (this.lineStamp = (this.lineStamp + 1) | 0)
    const end = start + length * step
    let firstPair = end
    for (let cell = start; cell < end; cell += step) {
      const number = clues[cell]
      next[cell] = cell
      if (number === BLANK) continue
      if (lastLine[number] === stamp) {
        const copy = lastCell[number]
        next[cell] = next[copy]
        next[copy] = cell
        if (copy === cell - step && firstPair === end) firstPair = copy
        if (copy === cell - 2 * step && !trail.imply(literalOf(cell - step, UNSHADED), DECIDED)) return false
      }
      lastLine[number] = stamp
      lastCell[number] = cell
    }
    for (let cell = firstPair; cell < end; cell += step) {
      if (next[cell] !== cell + step) continue
      for (let copy = next[cell + step]; copy !== cell; copy = next[copy]) {
        if (!trail.imply(literalOf(copy, SHADED), DECIDED)) return false
      }
    }
    return true
  }

  private shadeCopies(cell: number, next: Int32Array): boolean {
    for (let copy = next[cell]; copy !== cell; copy = next[copy]) {
      if (!this.trail.imply(literalOf(copy, SHADED), cell)) return false
    }
    return true
  }
}
