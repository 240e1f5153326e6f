import { OPEN } from '../../grid/grid'
import { CROSS, NO_SIGN } from './completions'

/** Parallel lines that must differ from each other. Empty where lines may repeat. */
export interface Family {
  readonly all: Track[]
  /** In the order they were finished. */
  readonly finished: Track[]
}

/** The index of the lowest bit that is set. */
export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask)
}

/**
 * A row or column as bit masks, for the propagator.
 * Invariant: cell `at` holds `value` exactly if bit `at % 32` of `mask(at >> 5, value)` is set. The words just before
 * and after the line exist and are empty, so a shift across words needs no bounds check.
 */
export class Track {
  open: number
  /** How many more 0s and 1s the line has room for. */
  readonly left: [number, number]
  readonly words: number
  /** Waits to be examined in this wave. */
  touched = false
  /** Waits for line elimination. */
  stale = false
  /** The cells that have a sign after them, in the order the signs were added. */
  readonly joints: number[] = []
  /** Between each cell and the next. */
  readonly signs: number[] = []
  private readonly bits: Int32Array
  private readonly buffer: number[] = []

  /** Its cells are `start`, `start + step` and so on. */
  constructor(
    readonly start: number,
    readonly step: number,
    readonly length: number,
    readonly quotas: readonly [number, number],
    readonly family: Family,
  ) {
    this.open = length
    this.left = [quotas[0], quotas[1]]
    this.words = (length + 31) >> 5
    this.bits = new Int32Array(2 * this.words + 4)
  }

  set(at: number, value: number): void {
    this.bits[2 * (at >> 5) + 2 + value] ^= 1 << at
    this.left[value]--
    if (--this.open === 0 && this.family.all.length > 0) this.family.finished.push(this)
  }

  /** Lines must be reopened in the reverse of the order they were finished, or all together. */
  clear(at: number, value: number): void {
    this.bits[2 * (at >> 5) + 2 + value] ^= 1 << at
    this.left[value]++
    if (this.open++ === 0) this.family.finished.pop()
  }

  addSign(at: number, differs: number): void {
    while (this.signs.length < this.length) this.signs.push(NO_SIGN)
    this.signs[at] = differs
    this.joints.push(at)
  }

  removeLastSign(): void {
    this.signs[this.joints[this.joints.length - 1]] = NO_SIGN
    this.joints.pop()
  }

  /** Also `OPEN` just outside the line. */
  valueAt(at: number): number {
    return OPEN + ((this.mask(at >> 5, 0) >>> at) & 1) + 2 * ((this.mask(at >> 5, 1) >>> at) & 1)
  }

  /** How many blanks in a row, from the blank at `at`, are joined by × signs. */
  crossRun(at: number): number {
    let end = at + 1
    while (this.signs[end - 1] === CROSS && this.valueAt(end) === OPEN) end++
    return end - at
  }

  mask(word: number, value: number): number {
    return this.bits[2 * word + 2 + value]
  }

  private has(at: number, value: number): boolean {
    return (this.mask(at >> 5, value) & (1 << at)) !== 0
  }

  /** The cells of a word that come before cell `end`. */
  before(word: number, end: number): number {
    const count = end - 32 * word
    return count >= 32 ? -1 : count <= 0 ? 0 : ~(-1 << count)
  }

  blanks(word: number): number {
    return ~(this.mask(word, 0) | this.mask(word, 1)) & this.before(word, this.length)
  }

  /** The cells where `symbol` would be the third of three. */
  thirds(word: number, symbol: number): number {
    const here = this.mask(word, symbol)
    const behind = this.mask(word - 1, symbol)
    const ahead = this.mask(word + 1, symbol)
    const previous = (here << 1) | (behind >>> 31)
    const next = (here >>> 1) | (ahead << 31)
    const secondPrevious = (here << 2) | (behind >>> 30)
    const secondNext = (here >>> 2) | (ahead << 30)
    return ((previous & (secondPrevious | next)) | (next & secondNext)) & this.before(word, this.length)
  }

  /** The cells where three neighbours without `symbol` start. */
  threesWithout(word: number, symbol: number): number {
    const here = this.mask(word, symbol)
    const ahead = this.mask(word + 1, symbol)
    return ~(here | (here >>> 1) | (ahead << 31) | (here >>> 2) | (ahead << 30)) & this.before(word, this.length - 2)
  }

  /** Whether the line has more copies of `symbol` left than it needs to put one in every three. */
  hasSpare(symbol: number): boolean {
    let spare = this.left[symbol]
    for (let word = 0, free = 0; word < this.words; word++) {
      const threes = this.threesWithout(word, symbol)
      for (let rest = threes & ~this.before(word, free); rest !== 0; rest &= ~this.before(word, free)) {
        // The copy serves the most threes in the last blank of this one.
        const first = 32 * word + lowestBit(rest)
        free = first + 3
        while (free > first + 1 && this.has(free - 1, 1 - symbol)) free--
        spare--
      }
    }
    return spare > 0
  }

  mayBecome(other: Track): boolean {
    for (let word = 0; word < this.words; word++) {
      if ((this.mask(word, 0) & other.mask(word, 1)) | (this.mask(word, 1) & other.mask(word, 0))) return false
    }
    return true
  }

  /** The line's values, in a list that the next call overwrites. */
  read(): number[] {
    for (let at = 0; at < this.length; at++) this.buffer[at] = this.valueAt(at)
    return this.buffer
  }
}
