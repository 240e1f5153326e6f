// Constraint propagation with a trail, on lines kept as bit masks.
import { OPEN, type Grid, type Shape, type Sign } from '../../grid/grid'
import { quotas } from '../rules'
import { obeys, solveLine } from './line-solver'
import { countCrosses, fillEqualPairs, followSigns } from './sign-rules'
import { lowestBit, Track, type Family } from './track'

/** The levels whose techniques look at one line at a time. `first` is the part of easy for a first try: Sign, Pair and Gap. */
export type LineLevel = 'first' | 'easy' | 'medium' | 'hard'

const NO_TWINS: readonly number[][] = []

/**
 * The line techniques without their explanations, with undo: the kernel of chains and of the generator.
 *
 * Invariant: `propagate(level)` ends where the techniques of the table up to that level end. It works in waves, and a
 * wave sees only what earlier waves decided, so the number of waves does not depend on which way up the grid lies.
 */
export class Propagator {
  /** How many cells are decided or about to be. Also the argument of `undoTo`. */
  size = 0
  /** How many waves the last `propagate` took. */
  waves = 0
  /** How many cells it has ever placed: a measure of time that is the same on every machine. */
  work = 0
  readonly marks: Int8Array
  /** The marked cells in order. The first `placed` are in their tracks; the others wait for the next wave. */
  private readonly trail: Int32Array
  private placed = 0
  private broken = false
  private readonly rows: Track[]
  private readonly columns: Track[]
  private readonly rowOf: Uint8Array
  private readonly width: number
  private readonly touched: Track[] = []
  private readonly stale: Track[] = []
  /** The track of each sign, in the order they were added. */
  private readonly signed: Track[] = []

  constructor({ width, height, rules, signs = [] }: Shape & Pick<Grid, 'signs'>) {
    const tracksOf = (count: number, apart: number, step: number, length: number) => {
      const tracks: Track[] = []
      const family: Family = { all: rules.distinctLines ? tracks : [], finished: [] }
      const lineQuotas = quotas(length, rules)
      for (let index = 0; index < count; index++)
        tracks.push(new Track(index * apart, step, length, lineQuotas, family))
      return tracks
    }
    this.width = width
    this.rows = tracksOf(height, width, 1, width)
    this.columns = tracksOf(width, 1, width, height)
    this.marks = new Int8Array(width * height).fill(OPEN)
    this.trail = new Int32Array(width * height)
    this.rowOf = new Uint8Array(width * height)
    for (let row = 0; row < height; row++) this.rowOf.fill(row, row * width, (row + 1) * width)
    for (const sign of signs) this.addSign(sign)
  }

  get solved(): boolean {
    return this.size === this.trail.length
  }

  isOpen(cell: number): boolean {
    return this.marks[cell] === OPEN
  }

  /** The cells decided since `size` had this value. */
  cellsSince(size: number): Int32Array {
    return this.trail.slice(size, this.size)
  }

  /** Takes effect with the next `propagate`. */
  assume(cell: number, value: number): void {
    const present = this.marks[cell]
    if (present === OPEN) {
      this.marks[cell] = value
      this.trail[this.size++] = cell
    } else if (present !== value) this.broken = true
  }

  get signCount(): number {
    return this.signed.length
  }

  /** Takes effect with the next `propagate`. */
  addSign({ cell, other, differs }: Sign): void {
    const row = this.rowOf[cell]
    const column = cell - row * this.width
    const track = other === cell + 1 ? this.rows[row] : this.columns[column]
    track.addSign(other === cell + 1 ? column : row, differs)
    this.signed.push(track)
    this.touch(track)
  }

  /** Keeps the first `count` signs. What followed from the others is for `undoTo` to take back. */
  keepSigns(count: number): void {
    while (this.signed.length > count) this.signed.pop()?.removeLastSign()
  }

  /** False if a rule is broken within `mostWaves`. Only `undoTo` may follow that, or a run that was cut short. */
  propagate(level: LineLevel, mostWaves = Infinity): boolean {
    for (this.waves = 0; !this.broken && this.hasNews && this.waves < mostWaves; this.waves++) {
      this.wave(level)
      if (this.broken || this.placed < this.size) continue
      for (let track = this.stale.pop(); track; track = this.stale.pop()) this.eliminate(track)
    }
    return !this.broken
  }

  /** Assumes all that the techniques of `level` yield right now, where the level below has come to an end. */
  sweep(level: 'medium' | 'hard'): void {
    for (const track of [...this.rows, ...this.columns]) {
      if (level === 'hard') this.eliminate(track)
      else this.examine(track, level)
    }
  }

  /** Goes back to a `size` at which propagation had come to an end. */
  undoTo(size: number): void {
    const { trail, marks } = this
    for (let index = size; index < this.size; index++) {
      const cell = trail[index]
      if (index < this.placed) {
        const row = this.rowOf[cell]
        const column = cell - row * this.width
        this.rows[row].clear(column, marks[cell])
        this.columns[column].clear(row, marks[cell])
      }
      marks[cell] = OPEN
    }
    this.size = this.placed = size
    this.broken = false
    for (let track = this.stale.pop(); track; track = this.stale.pop()) track.stale = false
  }

  private get hasNews(): boolean {
    return this.placed < this.size || this.touched.length > 0
  }

  private wave(level: LineLevel): void {
    const { trail, marks, touched } = this
    this.work += this.size - this.placed
    for (; this.placed < this.size; this.placed++) {
      const cell = trail[this.placed]
      const row = this.rowOf[cell]
      const column = cell - row * this.width
      this.place(this.rows[row], column, marks[cell])
      this.place(this.columns[column], row, marks[cell])
    }
    for (let track = touched.pop(); track; track = touched.pop()) {
      track.touched = false
      this.examine(track, level)
    }
  }

  private place(track: Track, at: number, value: number): void {
    track.set(at, value)
    this.touch(track)
  }

  private touch(track: Track): void {
    if (!track.touched) this.touched.push(track)
    track.touched = true
  }

  private assumeAll({ start, step }: Track, word: number, cells: number, value: number): void {
    for (; cells !== 0; cells &= cells - 1) this.assume(start + (32 * word + lowestBit(cells)) * step, value)
  }

  private examine(track: Track, level: LineLevel): void {
    const { left } = track
    const counts = level !== 'first'
    for (let word = 0; word < track.words; word++) {
      // Pair and Gap, or Quota.
      const ones = track.thirds(word, 0) | (left[0] === 0 && counts ? track.blanks(word) : 0)
      const zeros = track.thirds(word, 1) | (left[1] === 0 && counts ? track.blanks(word) : 0)
      this.assumeAll(track, word, ones & ~track.mask(word, 1), 1)
      this.assumeAll(track, word, zeros & ~track.mask(word, 0), 0)
    }
    if (track.joints.length > 0) this.examineSigns(track, level)
    if (left[0] < 0 || left[1] < 0) this.broken = true
    else if (level === 'easy' || !counts) return
    else if (track.open === 0) this.finish(track, level)
    else if (left[0] > 0 && left[1] > 0) {
      if (left[0] === 1) this.placeLast(track, 0)
      if (left[1] === 1) this.placeLast(track, 1)
      if (level === 'hard') this.postpone(track)
    }
  }

  private examineSigns(track: Track, level: LineLevel): void {
    followSigns(track, this)
    if (level === 'first') return
    fillEqualPairs(track, this, level !== 'easy')
    if (level !== 'easy') countCrosses(track, this)
  }

  /** One left, and Twin line. */
  private placeLast(track: Track, symbol: number): void {
    let from = 0
    let to = track.length
    for (let word = 0; word < track.words; word++) {
      const threes = track.threesWithout(word, symbol)
      if (threes === 0) continue
      from = 32 * word + 31 - Math.clz32(threes)
      to = Math.min(to, 32 * word + lowestBit(threes) + 3)
    }
    for (let word = 0; word < track.words; word++) {
      this.assumeAll(track, word, track.blanks(word) & (track.before(word, from) | ~track.before(word, to)), 1 - symbol)
    }
    for (const rival of track.family.finished) if (track.mayBecome(rival)) this.avoid(track, rival, symbol)
  }

  private finish(finished: Track, level: LineLevel): void {
    for (const track of finished.family.all) {
      if (!track.mayBecome(finished) || track === finished) continue
      if (track.open === 0) this.broken = true
      this.avoid(track, finished, 0)
      this.avoid(track, finished, 1)
      if (level === 'hard') this.postpone(track)
    }
  }

  private avoid(track: Track, twin: Track, symbol: number): void {
    if (track.left[symbol] !== 1 || twin.left[symbol] !== 0) return
    for (let word = 0; word < track.words; word++) {
      this.assumeAll(track, word, track.blanks(word) & twin.mask(word, symbol), 1 - symbol)
    }
  }

  private postpone(track: Track): void {
    if (!track.stale) this.stale.push(track)
    track.stale = true
  }

  /** Line elimination, which takes in Gap counting. */
  private eliminate(track: Track): void {
    track.stale = false
    if (track.open === 0) return
    let twins = NO_TWINS
    const signs = track.joints.length > 0 ? track.signs : undefined
    for (const rival of track.family.finished) {
      if (track.mayBecome(rival) && obeys(rival.read(), signs)) twins = [...twins, rival.read()]
    }
    // Deciding one cell raises the copies of a symbol that a line needs by one at most, so with a spare all is possible.
    if (twins.length === 0 && !signs && track.hasSpare(0) && track.hasSpare(1)) return
    const values = track.read()
    if (!solveLine(values, track.quotas, twins, signs)) this.broken = true
    for (let at = 0; at < values.length; at++) {
      if (values[at] !== OPEN) this.assume(track.start + at * track.step, values[at])
    }
  }
}
