import type { Size } from '../../grid/grid'
import type { Random } from '../../grid/random'

/** A shaded cell and the one unshaded cell whose number it is to copy. */
export interface Tie {
  readonly shaded: number
  readonly witness: number
}

export const NOWHERE = -1
/** Far more than any grid that can be filled has been seen to need. */
const EVICTIONS_PER_CELL = 20

/**
 * Random numbers from 1 to the longer side, for the unshaded cells and the shaded cells of ties.
 *
 * Invariant: `holders` says for each line and number which cell has it. No number is twice in a line, except that the
 * two cells of a tie have the same one, which the witness holds in the line they share.
 */
export class Numbering {
  readonly clues: number[]
  /** 1 for both cells of each tie, and for pinned cells. They keep their numbers. */
  readonly isTied: Uint8Array
  /** 1 for the cells whose numbers a pattern has settled. Not even a repair changes those. */
  readonly isPinned: Uint8Array
  private readonly stride: number
  private readonly holders: Int16Array
  /** All numbers, in an order that each draw changes. */
  private readonly numbers: number[]

  /** It draws from `spare` more numbers than the longer side has cells. None that is pinned exceeds `largestPinned`. */
  constructor(
    private readonly size: Size,
    private readonly random: Random,
    spare = 0,
    largestPinned = 0,
  ) {
    const { width, height } = size
    this.numbers = Array.from({ length: Math.max(width, height) + spare }, (_, index) => index + 1)
    this.clues = new Array<number>(width * height).fill(0)
    this.isTied = new Uint8Array(width * height)
    this.isPinned = new Uint8Array(width * height)
    this.stride = Math.max(this.numbers.length, largestPinned) + 1
    this.holders = new Int16Array((width + height) * this.stride).fill(NOWHERE)
  }

  /** Before `fill`. */
  pin(cell: number, number: number, isShaded: boolean): void {
    if (isShaded) this.clues[cell] = number
    else this.put(cell, number)
    this.isPinned[cell] = this.isTied[cell] = 1
  }

  /** False if the ties leave no way to number the rest, or none that was found. */
  fill(shading: Uint8Array, ties: readonly Tie[]): boolean {
    for (const { shaded, witness } of ties) {
      if (this.isPinned[shaded] || this.isPinned[witness]) continue
      const number = this.draw((number) => this.isFree(shaded, number) && this.isFree(witness, number))
      if (number === 0) return false
      for (const cell of [shaded, witness]) {
        this.put(cell, number)
        this.isTied[cell] = 1
      }
    }
    let evictionsLeft = EVICTIONS_PER_CELL * this.clues.length
    for (const first of this.random.permutation(this.clues.length)) {
      if (shading[first] || this.isTied[first]) continue
      for (let cell = this.place(first); cell !== NOWHERE; cell = this.place(cell)) {
        if (evictionsLeft-- === 0) return false
      }
    }
    return true
  }

  /** The cell that holds `number` in the row of `cell`, or `NOWHERE`. */
  inRow(cell: number, number: number): number {
    return this.holders[this.rowOf(cell) + number]
  }

  inColumn(cell: number, number: number): number {
    return this.holders[this.columnOf(cell) + number]
  }

  private rowOf(cell: number): number {
    return ((cell / this.size.width) | 0) * this.stride
  }

  private columnOf(cell: number): number {
    return (this.size.height + (cell % this.size.width)) * this.stride
  }

  isFree(cell: number, number: number): boolean {
    return this.inRow(cell, number) === NOWHERE && this.inColumn(cell, number) === NOWHERE
  }

  private put(cell: number, number: number, holder = cell): void {
    this.clues[cell] = number
    this.holders[this.rowOf(cell) + number] = this.holders[this.columnOf(cell) + number] = holder
  }

  /** A random number that `fits`, or 0. */
  private draw(fits: (number: number) => boolean): number {
    const { numbers } = this
    for (let left = numbers.length; left > 0; left--) {
      const index = this.random.below(left)
      const number = numbers[index]
      if (fits(number)) return number
      numbers[index] = numbers[left - 1]
      numbers[left - 1] = number
    }
    return 0
  }

  /** Numbers `cell`, if need be with the number of another in its lines. Returns the cell that is then without one. */
  private place(cell: number): number {
    const free = this.draw((number) => this.isFree(cell, number))
    if (free > 0) {
      this.put(cell, free)
      return NOWHERE
    }
    const holderOf = (number: number) => Math.max(this.inRow(cell, number), this.inColumn(cell, number))
    const taken = this.draw(
      (number) =>
        Math.min(this.inRow(cell, number), this.inColumn(cell, number)) === NOWHERE && !this.isTied[holderOf(number)],
    )
    if (taken === 0) return cell
    const evicted = holderOf(taken)
    this.put(evicted, taken, NOWHERE)
    this.put(cell, taken)
    return evicted
  }
}
