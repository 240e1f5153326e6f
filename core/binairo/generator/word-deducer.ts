// Bit-parallel propagation: a whole line is looked at in a few word operations.
import type { Marks, Rules, Shape } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import { lowestBit } from '../logic/track'
import { quotas } from '../rules'
import type { Deducer } from './deducer'

const WORD = 32
const STATE = 2 * WORD
/** Digging holds a mark for each time it halves its list of at most 31 × 31 clues. */
const MOST_MARKS = 12

const withoutLowest = (mask: number) => mask & (mask - 1)

/** The cells next to or between two of `cells`. */
const thirds = (cells: number) => ((cells << 1) & ((cells << 2) | (cells >> 1))) | ((cells >> 1) & (cells >> 2))

/** The cells of `line` that lie outside some three neighbours that are all among `free`. */
function outsideThrees(free: number, line: number): number {
  const starts = free & (free >> 1) & (free >> 2)
  return starts === 0 ? 0 : line & ~((7 << lowestBit(starts)) & (7 << (31 - Math.clz32(starts))))
}

/**
 * Easy and medium for grids whose lines fit one word. As the solution is known, the whole state is which cells are
 * known too: a mask for each row, and from index `WORD` on for each column.
 *
 * Invariant: it settles on the same cells as `GeneralDeducer`.
 */
export class WordDeducer implements Deducer {
  /** The sign bit stays clear. */
  static readonly LONGEST_SIDE = WORD - 1

  /** How many lines it has ever read. */
  work = 0
  /** The present state, and after it one for each mark. */
  private readonly known = new Int32Array((MOST_MARKS + 1) * STATE)
  /** Where a line has each symbol. Room for one more, as in an odd line, is a bit past its end that is never known. */
  private readonly zeros = new Int32Array(STATE)
  private readonly ones = new Int32Array(STATE)
  /** The parallel lines that differ from each line in at most two cells. No others can matter to Twin line. */
  private readonly lookalikes = new Int32Array(STATE)
  private depth = 1
  private dirtyRows = 0
  private dirtyColumns = 0
  private readonly width: number
  private readonly height: number
  private readonly rules: Rules

  constructor({ width, height, rules }: Shape) {
    this.width = width
    this.height = height
    this.rules = rules
  }

  /** Starts on a blank grid with this solution. */
  load(solution: Marks): void {
    const { width, height } = this
    this.loadLines(solution, 0, height, width, width, 1)
    this.loadLines(solution, WORD, width, height, 1, width)
    this.undoTo(0)
  }

  private loadLines(solution: Marks, first: number, count: number, length: number, apart: number, step: number): void {
    const { zeros, ones, lookalikes } = this
    const [mostZeros, mostOnes] = quotas(length, this.rules)
    const whole = -1 >>> (WORD - length)
    for (let index = 0; index < count; index++) {
      const line = first + index
      let mask = 0
      let sum = 0
      for (let at = 0; at < length; at++) {
        mask |= solution[index * apart + at * step] << at
        sum += solution[index * apart + at * step]
      }
      ones[line] = mask | ((mostOnes - sum) << length)
      zeros[line] = (whole ^ mask) | ((mostZeros - length + sum) << length)
      lookalikes[line] = 0
      for (let other = 0; other < index && this.rules.distinctLines; other++) {
        if (withoutLowest(withoutLowest((ones[first + other] ^ mask) & whole)) !== 0) continue
        lookalikes[line] |= 1 << other
        lookalikes[first + other] |= 1 << index
      }
    }
  }

  get solved(): boolean {
    const whole = -1 >>> (WORD - this.width)
    for (let row = 0; row < this.height; row++) if (this.known[row] !== whole) return false
    return true
  }

  isOpen(cell: number): boolean {
    const row = (cell / this.width) | 0
    return (this.known[row] & (1 << (cell - row * this.width))) === 0
  }

  reveal(cell: number): void {
    if (!this.isOpen(cell)) return
    const row = (cell / this.width) | 0
    const column = cell - row * this.width
    this.known[row] |= 1 << column
    this.known[WORD + column] |= 1 << row
    this.dirtyRows |= 1 << row
    this.dirtyColumns |= 1 << column
  }

  settle(level: LogicLevel): void {
    const isMedium = level !== 'easy'
    let rows = this.dirtyRows
    let columns = this.dirtyColumns
    while ((rows | columns) !== 0) {
      columns |= this.readLines(0, rows, this.width, isMedium)
      rows = this.readLines(WORD, columns, this.height, isMedium)
      columns = 0
    }
    this.dirtyRows = this.dirtyColumns = 0
  }

  /** Deduces what it can in the `dirty` lines of one direction, and returns the crossing lines that this changed. */
  private readLines(first: number, dirty: number, length: number, isMedium: boolean): number {
    const { known } = this
    const whole = -1 >>> (WORD - length)
    let changed = 0
    for (; dirty !== 0; this.work++) {
      const index = lowestBit(dirty)
      const line = first + index
      const cells = this.deduce(line, whole, isMedium)
      const fresh = cells ^ known[line]
      known[line] = cells
      changed |= fresh
      for (let rest = fresh; rest !== 0; rest = withoutLowest(rest)) known[WORD - first + lowestBit(rest)] |= 1 << index
      dirty = withoutLowest(dirty)
      for (let rest = cells === whole ? this.lookalikes[line] : 0; rest !== 0; rest = withoutLowest(rest)) {
        if (known[first + lowestBit(rest)] !== whole) dirty |= 1 << lowestBit(rest)
      }
    }
    return changed
  }

  private deduce(line: number, whole: number, isMedium: boolean): number {
    const zeros = this.zeros[line]
    const ones = this.ones[line]
    for (let cells = this.known[line]; ;) {
      const zerosLeft = zeros & ~cells
      const onesLeft = ones & ~cells
      if (zerosLeft === 0 || onesLeft === 0) return whole
      let more = (thirds(zeros & cells) | thirds(ones & cells)) & whole
      if (isMedium && withoutLowest(zerosLeft) === 0) more |= this.besideLast(this.zeros, line, cells, whole)
      if (isMedium && withoutLowest(onesLeft) === 0) more |= this.besideLast(this.ones, line, cells, whole)
      if ((more & ~cells) === 0) return cells
      cells |= more
    }
  }

  /** One left and Twin line: the cells that cannot take the last copy of the symbol that `masks` is for. */
  private besideLast(masks: Int32Array, line: number, cells: number, whole: number): number {
    let found = outsideThrees(whole & ~(masks[line] & cells), whole)
    for (let rest = this.lookalikes[line]; rest !== 0; rest = withoutLowest(rest)) {
      const twin = (line & WORD) + lowestBit(rest)
      const isFinishedWithAll = this.known[twin] === whole && (masks[twin] & ~whole) === 0
      if (isFinishedWithAll && ((masks[twin] ^ masks[line]) & cells) === 0) found |= masks[twin] & ~masks[line]
    }
    return found
  }

  mark(): number {
    this.known.copyWithin((this.depth + 1) * STATE, 0, STATE)
    return this.depth++
  }

  undoTo(mark: number): void {
    this.known.copyWithin(0, (mark + 1) * STATE, (mark + 2) * STATE)
    this.depth = Math.max(1, mark)
    this.dirtyRows = this.dirtyColumns = 0
  }
}
