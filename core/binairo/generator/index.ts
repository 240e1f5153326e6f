// Local search: clues are chosen anew patch by patch, which is cheaper than starting again.
import type { Generator, GeneratorContext, Unproved } from '../../engine/generator'
import { OutOfBudget } from '../../grid/budget'
import { sizeLabel } from '../../grid/grid'
import { LOGIC_LEVELS, type LogicLevel } from '../../grid/level'
import type { Order } from '../../grid/order'
import { levelsAt } from '../orders'
import { depthFor, stallsAtTechnique } from './aim'
import { CluePool } from './clue-pool'
import type { Repertoire } from './deducer'
import { Digger, type Orbit } from './digger'
import { solutionsOf } from './solution'
import { Steering } from './steering'

/** A stall is a point where the level below is stuck. No grid is repaired to have more than this. */
const PLENTY_OF_STALLS = 6
/** After so many fresh starts, one step less at the level will do: small grids have no room for more. */
const RESTARTS_PER_CONCESSION = { level: 12, technique: 3 }
/** A small grid may lack a technique altogether. */
const MOST_RESTARTS_AT_TECHNIQUE = 300
/** A few seconds' worth: the search gives up at the same point on every machine. */
const MOST_WORK = 20_000_000
const WORK_PER_RESTART = 2000

function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`
}

/** The search for one puzzle of a level or a technique. With neither, the order has a fill, and any level that meets it will do. */
export class Search {
  private readonly digger: Digger
  private readonly pool: CluePool
  private readonly area: number
  private readonly depth?: Repertoire
  private restarts = 0
  /** Of the puzzles of the right level so far, the clue count that came nearest to the fill. */
  private nearest?: number

  constructor(
    private readonly order: Order,
    private readonly level: LogicLevel | undefined,
    private readonly context: GeneratorContext,
  ) {
    this.digger = new Digger(order, context.budget)
    this.pool = new CluePool(order, context.random)
    this.area = order.width * order.height
    this.depth = order.technique ? depthFor(order.technique, order) : level
  }

  run(): Unproved {
    const { order, digger, pool } = this
    const { random, budget } = this.context
    const nextSolution = solutionsOf(order)
    try {
      for (; this.hasWorkLeft(); this.restarts++) {
        digger.load(nextSolution(random, budget))
        const dug = pool.load(digger.solution) && this.repair(this.firstClues())
        const clues = dug && this.topUp(dug)
        if (clues) return { grid: pool.gridOf(clues, digger.solution), restarts: this.restarts }
      }
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
      throw new OutOfBudget(this.failure('in the time allowed'))
    }
    throw new OutOfBudget(this.failure('in a long search'))
  }

  /** With no fill, symmetry or signs the puzzle is known to exist, however rare, so only time ends the search. */
  private hasWorkLeft(): boolean {
    const { fill, symmetry = 'none', signs, technique } = this.order
    if (technique && this.restarts >= MOST_RESTARTS_AT_TECHNIQUE) return false
    if (fill === undefined && symmetry === 'none' && !signs) return true
    return this.restarts === 0 || this.digger.work + this.restarts * WORK_PER_RESTART < MOST_WORK
  }

  private failure(when: string): string {
    const { fill, symmetry = 'none', signs, technique } = this.order
    const wishes = [
      technique ? `${technique} as its hardest technique` : '',
      signs ? 'signs' : '',
      fill === undefined ? '' : `a fill of ${percent(fill)}`,
      symmetry === 'none' ? '' : `${symmetry} symmetry`,
    ]
    const wanted = wishes.filter(Boolean).join(' and ')
    const puzzle = `${this.level ?? 'guess-free'} ${sizeLabel(this.order)} puzzle${wanted && ` with ${wanted}`}`
    if (fill === undefined || this.nearest === undefined) return `no ${puzzle} was found ${when}`
    return `no ${puzzle} was found ${when}; the nearest fill reached was ${percent(this.nearest / this.area)}`
  }

  /** Enough for the level to be felt throughout. One will do when the search is running out. */
  private get wantedStalls(): number {
    if (this.digger.work > MOST_WORK / 2) return 1
    const concessions = Math.floor(
      this.restarts / RESTARTS_PER_CONCESSION[this.order.technique ? 'technique' : 'level'],
    )
    return Math.max(1, Math.min(PLENTY_OF_STALLS, Math.ceil(Math.sqrt(this.area) / 4)) - concessions)
  }

  private stalls(clues: readonly Orbit[], enough: number): number {
    const { order, digger, pool } = this
    if (order.technique)
      return Math.min(enough, stallsAtTechnique(pool.gridOf(clues, digger.solution), order, this.context.budget))
    return this.level === undefined || this.level === 'easy' ? enough : digger.stalls(clues, this.level, enough)
  }

  private firstClues(): Orbit[] {
    let clues = this.digger.choose(this.pool.shuffled(), this.depth ?? 'easy')
    if (this.order.technique === 'Sign') return this.withFewerSigns(clues)
    if (this.depth) return clues
    for (const level of LOGIC_LEVELS.slice(1)) if (this.pool.excess(clues) > 0) clues = this.digger.dig(clues, level)
    return clues
  }

  /** Where each blank takes a sign, only givens can bring their number down. */
  private withFewerSigns(clues: Orbit[]): Orbit[] {
    const { pool } = this
    const signs = pool.allowances.filter(({ isOfSigns }) => isOfSigns)
    for (const orbit of pool.unused(clues))
      if (!pool.isOfSigns(orbit) && pool.excess(clues, signs) > 0) clues.push(orbit)
    return clues
  }

  /** Notes a puzzle of the right level, to tell what was within reach if the search fails. */
  private note(clues: readonly Orbit[]): void {
    const { givens } = this.pool
    const count = this.pool.count(clues, givens)
    const miss = (other: number) => Math.max(givens.fewest - other, other - givens.most)
    if (this.nearest === undefined || miss(count) < miss(this.nearest)) this.nearest = count
  }

  /** Chooses the clues of one patch after another anew, until they are few enough and the puzzle is hard enough. */
  private repair(clues: Orbit[]): Orbit[] | undefined {
    const { random } = this.context
    const level = this.depth ?? 'expert'
    const shortfallOf = (tried: readonly Orbit[]) => {
      const wanted = this.wantedStalls
      const stalls = this.stalls(tried, wanted)
      if (stalls > 0) this.note(tried)
      return this.pool.excess(tried) + wanted - stalls
    }
    let shortfall = shortfallOf(clues)
    for (let before = Infinity; shortfall > 0;) {
      if (shortfall >= before) return undefined
      before = shortfall
      for (let step = 0; step < this.area / 2 && shortfall > 0 && this.hasWorkLeft(); step++) {
        const [patch, elsewhere] = this.pool.randomPatch(clues)
        const tried = this.digger.choose(patch, level, elsewhere)
        const triedShortfall = shortfallOf(tried)
        if (triedShortfall <= shortfall) [clues, shortfall] = [tried, triedShortfall]
      }
      // New clues in a patch may have made a few outside it needless. With chains, finding those doubles the time.
      if (shortfall === 0 && (level === 'expert' || level === 'all')) break
      clues = this.digger.dig(random.shuffle(clues), level)
      shortfall = shortfallOf(clues)
    }
    return clues
  }

  /** Adds clues up to the fill or the style, first those that cost the puzzle none of its steps at the level. */
  private topUp(clues: Orbit[]): Orbit[] | undefined {
    const { pool } = this
    const wanted = this.wantedStalls
    for (const allowance of pool.allowances) {
      for (let stalls = wanted; stalls > 0; stalls >>= 1) {
        clues = pool.topUp(clues, allowance, (more) => this.stalls(more, stalls) === stalls)
      }
    }
    this.note(clues)
    return pool.allowances.some((allowance) => pool.lacks(clues, allowance)) ? undefined : clues
  }
}

export const ownGenerator: Generator = (order, context) => {
  if (order.pattern) return import('./patterned').then(({ PatternSearch }) => new PatternSearch(order, context).run())
  if (order.grade !== undefined) return new Steering(order, order.grade, context).run()
  if (order.technique) return new Search(order, undefined, context).run()
  const usual = levelsAt(order).includes('medium') ? 'medium' : 'easy'
  return new Search(order, order.level ?? (order.fill === undefined ? usual : undefined), context).run()
}
