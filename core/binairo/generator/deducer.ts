import { edgeAt, type Place } from '../../grid/clues'
import type { Marks, Sign, Size, Value } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import type { LineLevel, Propagator } from '../logic/propagator'
import { wavesToRefute } from '../logic/refutation'
import { LONG_REACH, SHORT_REACH } from '../logic/table'

/** Where the kernels can stop. */
export type Depth = LineLevel | LogicLevel
/** Which techniques a puzzle is dug with: those down to a depth, `all` of them, or so many rows of the table. */
export type Repertoire = Depth | 'all' | number

/** The part of `depth` that looks at one line at a time. */
export function withoutChains(depth: Repertoire): LineLevel | number {
  return depth === 'expert' || depth === 'all' ? 'hard' : depth
}

/** The sign that `solution` puts on an edge. `undefined` for a place that is a cell. */
export function signAt(size: Size, solution: Marks, place: Place): Sign | undefined {
  const edge = edgeAt(size, place)
  return edge && { cell: edge.cell, other: edge.other, differs: (solution[edge.cell] ^ solution[edge.other]) as Value }
}

/** Works out which cells of a known solution follow from those that are revealed. */
export interface Deducer {
  readonly solved: boolean
  /** An edge is open while either of its cells is. */
  isOpen(place: Place): boolean
  reveal(place: Place): void
  /** Applies the techniques up to `level` until they yield no more. */
  settle(level: Repertoire): void
  /** Names the present, settled state for one `undoTo`. 0 always names the blank grid. */
  mark(): number
  undoTo(mark: number): void
}

/** For every size and level, and for signs. At expert it tries only short chains, so that a puzzle needs no others. */
export class GeneralDeducer implements Deducer {
  constructor(
    private readonly size: Size,
    private readonly propagator: Propagator,
    private readonly solution: Marks,
  ) {}

  get solved(): boolean {
    return this.propagator.solved
  }

  isOpen(place: Place): boolean {
    const { propagator } = this
    const edge = edgeAt(this.size, place)
    return edge ? propagator.isOpen(edge.cell) || propagator.isOpen(edge.other) : propagator.isOpen(place)
  }

  reveal(place: Place): void {
    const sign = signAt(this.size, this.solution, place)
    if (!sign) this.propagator.assume(place, this.solution[place])
    else if (this.isOpen(place)) this.propagator.addSign(sign)
  }

  settle(level: Repertoire): void {
    const { propagator, solution } = this
    const lineLevel = withoutChains(level) as LineLevel
    propagator.propagate(lineLevel)
    if (level === lineLevel || propagator.waves === 0) return
    const reach = level === 'all' ? LONG_REACH : SHORT_REACH
    for (let cell = 0, idle = 0; idle < solution.length && !propagator.solved; cell = (cell + 1) % solution.length) {
      idle++
      if (!propagator.isOpen(cell)) continue
      if (wavesToRefute(propagator, cell, solution[cell], reach.level, reach.waves) === Infinity) continue
      this.reveal(cell)
      propagator.propagate('hard')
      idle = 0
    }
  }

  /** Holds two counts: of the signs, and of the decided cells. */
  mark(): number {
    return this.propagator.signCount * (this.solution.length + 1) + this.propagator.size
  }

  undoTo(mark: number): void {
    const span = this.solution.length + 1
    this.propagator.keepSigns(Math.floor(mark / span))
    this.propagator.undoTo(mark % span)
  }
}
