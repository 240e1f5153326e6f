// Greedy clue removal ("digging"), which leaves a puzzle that is minimal for its techniques, not the smallest one.
import type { Decision } from '../../engine/technique'
import { OutOfBudget, type Budget } from '../../grid/budget'
import { blankGrid, type Marks, type Shape, type Value } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import type { Order } from '../../grid/order'
import { Propagator } from '../logic/propagator'
import { quickestProofs } from '../logic/refutation'
import { SHORT_REACH } from '../logic/table'
import { GeneralDeducer, withoutChains, type Deducer, type Repertoire } from './deducer'
import { TableDeducer } from './table-deducer'
import { WordDeducer } from './word-deducer'

/** Places that hold clues together or not at all. */
export type Orbit = readonly number[]

const BELOW = { medium: 'easy', hard: 'medium', expert: 'hard' } as const

/**
 * Where the digging is done: a solution, and questions about sets of its places as clues. All rests on one fact: a
 * further clue never takes a deduction away. The deducers are blank between calls.
 */
export class Digger {
  readonly solution: Marks
  private readonly propagator: Propagator
  private readonly general: GeneralDeducer
  private readonly quick?: WordDeducer
  private table?: TableDeducer

  constructor(
    private readonly shape: Shape & Pick<Order, 'signs'>,
    private readonly budget: Budget,
  ) {
    this.solution = new Int8Array(shape.width * shape.height)
    this.propagator = new Propagator(blankGrid(shape))
    this.general = new GeneralDeducer(shape, this.propagator, this.solution)
    const fitsWords = Math.max(shape.width, shape.height) <= WordDeducer.LONGEST_SIDE
    if (fitsWords && !shape.signs) this.quick = new WordDeducer(shape)
  }

  /** A measure of the time spent here that is the same on every machine. */
  get work(): number {
    return this.propagator.work + (this.quick?.work ?? 0) + (this.table?.work ?? 0)
  }

  load(solution: Marks): void {
    this.solution.set(solution)
    this.quick?.load(solution)
  }

  /** Adds to the `fixed` clues enough of `orbits` for `level` to solve the puzzle, and none that it can do without. */
  choose(orbits: readonly Orbit[], level: Repertoire, fixed: readonly Orbit[] = []): Orbit[] {
    const deducer = this.deducerFor(level)
    this.give(deducer, fixed, 0, fixed.length, level)
    const mark = deducer.mark()
    const taken: Orbit[] = []
    for (const orbit of orbits) {
      if (isKnown(deducer, orbit)) continue
      taken.push(orbit)
      this.give(deducer, taken, taken.length - 1, taken.length, withoutChains(level))
    }
    deducer.undoTo(mark)
    // To dig the oldest first leaves the fewest clues; the newest first, the most to do for the rarer techniques.
    return fixed.concat(this.dig(withoutChains(level) === 'hard' ? taken.reverse() : taken, level))
  }

  /**
   * Takes away, in order, each clue that `level` wins back from the others.
   * Halving the list lets neighbours in it share the work on all that lies outside them, so a clue is entered about
   * log n times instead of n times.
   */
  dig(clues: readonly Orbit[], level: Repertoire): Orbit[] {
    const deducer = this.deducerFor(level)
    const kept: Orbit[] = []
    if (clues.length > 0) this.digRange(deducer, clues, 0, clues.length, level, kept)
    deducer.undoTo(0)
    return kept
  }

  /** On entry the deducer holds what follows from `kept` and from the clues from `to` on. */
  private digRange(
    deducer: Deducer,
    clues: readonly Orbit[],
    from: number,
    to: number,
    level: Repertoire,
    kept: Orbit[],
  ): void {
    if (to - from === 1) {
      if (!isKnown(deducer, clues[from])) kept.push(clues[from])
    } else if (!deducer.solved) {
      const mark = deducer.mark()
      const middle = (from + to) >> 1
      const keptBefore = kept.length
      this.give(deducer, clues, middle, to, level)
      this.digRange(deducer, clues, from, middle, level, kept)
      deducer.undoTo(mark)
      this.give(deducer, kept, keptBefore, kept.length, level)
      this.digRange(deducer, clues, middle, to, level, kept)
    }
  }

  /** How often the level below gets stuck and a technique of `level` must help, counted up to `enough`. */
  stalls(clues: readonly Orbit[], level: Exclude<LogicLevel, 'easy'>, enough: number): number {
    const { propagator } = this
    this.give(this.general, clues, 0, clues.length, BELOW[level])
    let stalls = 0
    while (!propagator.solved && ++stalls < enough) {
      const { size } = propagator
      if (level === 'expert') this.assumeQuickestChains()
      else propagator.sweep(level)
      if (propagator.size === size) break
      propagator.propagate(BELOW[level])
    }
    this.general.undoTo(0)
    return stalls
  }

  private assumeQuickestChains(): void {
    const truths: Decision[] = []
    this.solution.forEach((value, cell) => truths.push({ cell, value: value as Value }))
    for (const { cell } of quickestProofs(this.propagator, truths, SHORT_REACH, this.budget)) this.general.reveal(cell)
  }

  private deducerFor(level: Repertoire): Deducer {
    if (typeof level === 'number') return (this.table ??= new TableDeducer(this.shape, this.solution))
    return this.quick && (level === 'easy' || level === 'medium') ? this.quick : this.general
  }

  private give(deducer: Deducer, clues: readonly Orbit[], from: number, to: number, level: Repertoire): void {
    // One round of chains on a large grid is long enough to be worth a look at the clock.
    if (!this.budget.spend(level === withoutChains(level) ? 1 : 64))
      throw new OutOfBudget('time ran out while choosing clues')
    for (let index = from; index < to; index++) for (const place of clues[index]) deducer.reveal(place)
    deducer.settle(level)
  }
}

function isKnown(deducer: Deducer, orbit: Orbit): boolean {
  for (const place of orbit) if (deducer.isOpen(place)) return false
  return true
}
