// Breadth-first propagation with undo, which records why each mark was made.
import { OPEN, type Value } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import type { Position } from './position'

/** How much of the connection rule a chain may use in its links: Last exit, or all of No split. */
export type Reach = 'exits' | 'splits'

/** Every consequence has been drawn, and all is well. */
export const SETTLED = -1
/** The last wave allowed has passed, and all is well so far. */
export const UNFINISHED = -2

/**
 * Follows the consequences of one mark in waves: the mark is wave 0, and what wave n forces is wave n + 1.
 *
 * Invariant: a shaded cell joins the walls only when its own turn comes. So what a wave holds, and the wave in which a
 * contradiction shows, do not depend on the order within a wave, and so not on which way up the grid lies.
 */
export class Propagation {
  /** For each cell marked since the assumption, the cell whose turn it was. */
  readonly causeOf: number[]
  /** Where the assumption stands in the position's trail. */
  start = 0
  /** After a contradiction: the cell whose turn it was, and the cell whose mark could not stand. */
  culprit = 0
  victim = 0

  constructor(readonly position: Position) {
    this.causeOf = position.trail.slice()
  }

  /** The wave in which a contradiction showed, or `SETTLED`, or `UNFINISHED`. The marks stay until `retract`. */
  assume(cell: number, value: Value, reach: Reach, lastWave = Infinity): number {
    this.start = this.position.decided
    return this.extend(cell, value, reach, lastWave)
  }

  /** Adds a mark to an assumption that has settled. */
  extend(cell: number, value: Value, reach: Reach, lastWave = Infinity): number {
    const { position } = this
    const { marks, trail } = position
    let turn = position.decided
    this.force(cell, value, cell)
    for (let wave = 0; turn < position.decided; wave++) {
      if (wave > lastWave) return UNFINISHED
      for (const end = position.decided; turn < end; turn++) {
        const next = trail[turn]
        if (!(marks[next] === SHADED ? this.followShaded(next, reach) : this.followUnshaded(next))) return wave
      }
    }
    return SETTLED
  }

  /** Sets the flag at twice the cell plus the value, for each mark since the assumption. */
  note(flags: Uint8Array): void {
    const { trail, marks, decided } = this.position
    for (let turn = this.start; turn < decided; turn++) flags[2 * trail[turn] + marks[trail[turn]]] = 1
  }

  retract(): void {
    const { position } = this
    while (position.decided > this.start) {
      const cell = position.trail[--position.decided]
      if (position.walls.has(cell)) position.walls.removeLatest()
      position.marks[cell] = OPEN
    }
  }

  private force(cell: number, value: Value, cause: number): boolean {
    const { position } = this
    const mark = position.marks[cell]
    if (mark === OPEN) {
      position.marks[cell] = value
      position.trail[position.decided++] = cell
      this.causeOf[cell] = cause
    } else if (mark !== value) {
      this.culprit = cause
      this.victim = cell
      return false
    }
    return true
  }

  private followUnshaded(cell: number): boolean {
    const { nextInRow, nextInColumn } = this.position
    for (let copy = nextInRow[cell]; copy !== cell; copy = nextInRow[copy]) {
      if (!this.force(copy, SHADED, cell)) return false
    }
    for (let copy = nextInColumn[cell]; copy !== cell; copy = nextInColumn[copy]) {
      if (!this.force(copy, SHADED, cell)) return false
    }
    return true
  }

  private followShaded(cell: number, reach: Reach): boolean {
    const { walls, layout } = this.position
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      if (!this.force(layout.sides[slot], UNSHADED, cell)) return false
    }
    if (walls.wouldClose(cell)) return this.force(cell, UNSHADED, cell)
    walls.add(cell)
    return reach === 'exits' ? this.keepExits(cell) : this.keepGaps(cell)
  }

  private keepExits(cell: number): boolean {
    const { position } = this
    for (let slot = 4 * cell; slot < 4 * cell + 4; slot++) {
      const exit = position.walls.onlyExitOf(position.layout.sides[slot])
      if (exit >= 0 && !this.force(exit, UNSHADED, cell)) return false
    }
    return true
  }

  private keepGaps(cell: number): boolean {
    const { walls, marks, layout } = this.position
    for (let index = 0; index < walls.movedCount; index++) {
      const first = 4 * walls.moved[index]
      for (let slot = first; slot < first + 4; slot++) {
        const gap = layout.corners[slot]
        if (marks[gap] === UNSHADED || walls.has(gap) || !walls.wouldClose(gap)) continue
        if (!this.force(gap, UNSHADED, cell)) return false
      }
    }
    return true
  }
}
