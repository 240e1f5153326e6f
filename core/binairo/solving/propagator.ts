// Lazy clause generation for Binairo: the rules propagate, and a reason is worked out only when a conflict asks for it.
import type { IntList } from '../../engine/learning/int-list'
import { DECIDED, literalOf, MOST_CELLS, type Propagator, type Trail } from '../../engine/learning/trail'
import { BLANK, OPEN, type Grid, type Sign } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { goalMask, roomAbove, roomBelow, sweep, totals } from '../line-counts'
import { quotas, shapeRefusal } from '../rules'

/** Lines are numbered rows first. A power of two above their number. */
const LINES = 256
/**
 * A reason is a line (its count), `TWINS` plus two lines (they must differ), `PAIR` plus two equal cells, or `SIGN` plus
 * the cell across a sign.
 */
const TWINS = LINES
const SIGN = TWINS + LINES * LINES
const PAIR = SIGN + MOST_CELLS
const CELL_BITS = 14

function literalsAcross(signs: readonly Sign[], cells: number): (number[] | undefined)[] {
  const literals = new Array<number[] | undefined>(cells)
  for (const { cell, other, differs } of signs) {
    ;(literals[cell] ??= []).push(literalOf(other, differs))
    ;(literals[other] ??= []).push(literalOf(cell, differs))
  }
  return literals
}

/** Bans triples and follows signs cell by cell, counts through each line that has changed, and compares a line once it is full. */
export class BinairoPropagator implements Propagator {
  private readonly rowOf = new Uint8Array(MOST_CELLS)
  private readonly starts = new Int32Array(LINES)
  private readonly steps = new Int32Array(LINES)
  private readonly lengths = new Int32Array(LINES)
  private readonly goals = new Int32Array(LINES)
  /** The line's totals before the first decision, once asked for. */
  private readonly firstCounts = new Int32Array(LINES)
  /** Of the line when it was last full. */
  private readonly hashes = new Int32Array(LINES)
  /** The cell that last changed in a line that waits in the queue, or `OPEN`. */
  private readonly changed = new Int32Array(LINES)
  private readonly queue = new Uint8Array(LINES)
  private head = 0
  private tail = 0
  private readonly values = new Int8Array(LIMITS.maxSide)
  private readonly pinned = new Uint8Array(LIMITS.maxSide)
  private width = 0
  private height = 0
  private distinct = false
  /** For each cell, the literals that its signs imply when it is 0. Only for a grid with signs. */
  private acrossSigns: (number[] | undefined)[] | undefined

  constructor(private readonly trail: Trail) {}

  load(grid: Grid): boolean {
    const { width, height, rules, clues } = grid
    this.width = width
    this.height = height
    this.distinct = rules.distinctLines
    this.head = this.tail = 0
    this.changed.fill(OPEN)
    this.firstCounts.fill(0)
    for (let line = 0; line < height + width; line++) {
      const isRow = line < height
      const length = isRow ? width : height
      const [mostZeros, mostOnes] = quotas(length, rules)
      this.starts[line] = isRow ? line * width : line - height
      this.steps[line] = isRow ? 1 : width
      this.lengths[line] = length
      this.goals[line] = goalMask(length, length - mostZeros, mostOnes)
    }
    for (let row = 0, cell = 0; row < height; row++) {
      for (const end = cell + width; cell < end; cell++) {
        this.rowOf[cell] = row
        if (clues[cell] !== BLANK) this.trail.imply(literalOf(cell, clues[cell]), DECIDED)
      }
    }
    this.acrossSigns = grid.signs && literalsAcross(grid.signs, clues.length)
    return shapeRefusal(grid) === undefined
  }

  notice(literal: number): boolean {
    const { width, height } = this
    const cell = literal >> 1
    const row = this.rowOf[cell]
    const column = cell - row * width
    this.enqueue(row, cell)
    this.enqueue(height + column, cell)
    const across = this.acrossSigns?.[cell]
    if (across && !across.every((implied) => this.trail.imply(implied ^ (literal & 1), SIGN + cell))) return false
    return this.banTriples(literal, 1, column, width) && this.banTriples(literal, width, row, height)
  }

  settle(): boolean {
    const { trail, changed } = this
    const { size } = trail
    while (this.head !== this.tail && trail.size === size) {
      const line = this.queue[this.head]
      const cell = changed[line]
      this.head = (this.head + 1) % LINES
      changed[line] = OPEN
      if (!this.settleLine(line, literalOf(cell, 1 - trail.marks[cell]))) return false
    }
    return true
  }

  undo(): void {
    for (; this.head !== this.tail; this.head = (this.head + 1) % LINES) this.changed[this.queue[this.head]] = OPEN
  }

  explain(literal: number, reason: number, before: number, cells: IntList): void {
    if (reason >= PAIR) {
      cells.push((reason - PAIR) >> CELL_BITS)
      cells.push((reason - PAIR) & ((1 << CELL_BITS) - 1))
    } else if (reason >= SIGN) {
      cells.push(reason - SIGN)
    } else if (reason >= TWINS) {
      for (const line of [((reason - TWINS) / LINES) | 0, reason % LINES]) {
        for (let at = 0; at < this.lengths[line]; at++) cells.push(this.starts[line] + at * this.steps[line])
      }
    } else {
      this.explainCount(literal, reason, before, cells)
    }
  }

  urgency(cell: number): number {
    const row = this.rowOf[cell]
    return (this.tightness(row) + this.tightness(this.height + cell - row * this.width)) / 2
  }

  /** The symbol that the cell's lines can least afford. */
  riskyValue(cell: number): number {
    const row = this.rowOf[cell]
    const need = this.needForOnes(row) + this.needForOnes(this.height + cell - row * this.width)
    return need === 0 ? OPEN : Number(need < 0)
  }

  /** Scattered, since any regular pattern would make lines equal. */
  firstValue(cell: number): number {
    return Math.imul(Math.imul(cell, 0x9e3779b1) >>> 12, Math.imul(cell + 1, 0x85ebca6b) | 1) >>> 31
  }

  private count(line: number): number {
    return totals(this.trail.marks, this.starts[line], this.steps[line], this.lengths[line])
  }

  /** 1 for a line with no 1 or no 0 to spare, and less the more room it has. */
  private tightness(line: number): number {
    const reachable = (this.firstCounts[line] ||= this.count(line))
    return 1 / (1 + Math.min(roomAbove(reachable, this.goals[line]), roomBelow(reachable, this.goals[line])))
  }

  private needForOnes(line: number): number {
    const reachable = this.count(line)
    return 1 / (1 + roomAbove(reachable, this.goals[line])) - 1 / (1 + roomBelow(reachable, this.goals[line]))
  }

  private enqueue(line: number, cell: number): void {
    if (this.changed[line] === OPEN) {
      this.queue[this.tail] = line
      this.tail = (this.tail + 1) % LINES
    }
    this.changed[line] = cell
  }

  /** The literal's cell is number `at` in a line of `length`, whose cells lie `step` apart. */
  private banTriples(literal: number, step: number, at: number, length: number): boolean {
    const { marks } = this.trail
    const cell = literal >> 1
    const value = literal & 1
    const hasLeft = at > 0
    const hasRight = at < length - 1
    if (hasLeft && marks[cell - step] === value) {
      if (at > 1 && !this.breakPair(cell - 2 * step, cell - step, literal)) return false
      if (hasRight && !this.breakPair(cell + step, cell - step, literal)) return false
    } else if (at > 1 && marks[cell - 2 * step] === value) {
      this.breakPair(cell - step, cell - 2 * step, literal)
    }
    if (hasRight && marks[cell + step] === value) {
      if (at < length - 2 && !this.breakPair(cell + 2 * step, cell + step, literal)) return false
      if (hasLeft) this.breakPair(cell - step, cell + step, literal)
    } else if (at < length - 2 && marks[cell + 2 * step] === value) {
      this.breakPair(cell + step, cell + 2 * step, literal)
    }
    return true
  }

  private breakPair(third: number, second: number, literal: number): boolean {
    return this.trail.imply(literalOf(third, ~literal & 1), PAIR + (second << CELL_BITS) + (literal >> 1))
  }

  /** A conflict is raised by implying `retraction`, the opposite of the line's latest value. */
  private settleLine(line: number, retraction: number): boolean {
    const { trail, values } = this
    const { marks } = trail
    const start = this.starts[line]
    const step = this.steps[line]
    const length = this.lengths[line]
    const goal = this.goals[line]
    const reachable = this.count(line)
    if ((reachable & goal) === 0) return trail.imply(retraction, line)
    // One more cell moves the fewest and the most 1s by at most one, so with room on both sides nothing is forced.
    if (roomAbove(reachable, goal) > 0 && roomBelow(reachable, goal) > 0) return true
    let hash = 0
    let open = 0
    for (let at = 0, cell = start; at < length; at++, cell += step) {
      values[at] = marks[cell]
      hash = (Math.imul(hash, 3) + marks[cell]) | 0
      open |= marks[cell]
    }
    if (open !== OPEN) return !this.distinct || this.compare(line, hash, retraction)
    // The count forces nothing when every completion is within it.
    if ((reachable & ~goal) === 0) return true
    sweep(values, this.pinned, length, goal)
    for (let at = 0, cell = start; at < length; at++, cell += step) {
      if (values[at] !== marks[cell]) trail.imply(literalOf(cell, values[at]), line)
    }
    return true
  }

  private compare(line: number, hash: number, retraction: number): boolean {
    const { hashes, starts, height } = this
    const { marks } = this.trail
    const step = this.steps[line]
    const length = this.lengths[line]
    hashes[line] = hash
    for (
      let other = line < height ? 0 : height, end = line < height ? height : height + this.width;
      other < end;
      other++
    ) {
      if (hashes[other] !== hash || other === line || this.changed[other] !== OPEN) continue
      let at = 0
      while (at < length && marks[starts[line] + at * step] === marks[starts[other] + at * step]) at++
      if (at === length) return this.trail.imply(retraction, TWINS + line * LINES + other)
    }
    return true
  }

  private explainCount(literal: number, line: number, before: number, cells: IntList): void {
    const { values, pinned } = this
    const { marks, positions, levels } = this.trail
    const start = this.starts[line]
    const step = this.steps[line]
    const length = this.lengths[line]
    for (let at = 0, cell = start; at < length; at++, cell += step) {
      values[at] = positions[cell] < before ? marks[cell] : OPEN
      // Values that hold for good cost nothing in a clause, and may let others go.
      pinned[at] = levels[cell] === 0 ? 1 : 0
    }
    const own = ((literal >> 1) - start) / step
    values[own] = ~literal & 1
    pinned[own] = 1
    sweep(values, pinned, length, this.goals[line])
    for (let at = 0; at < length; at++) if (values[at] !== OPEN && pinned[at] === 0) cells.push(start + at * step)
  }
}
