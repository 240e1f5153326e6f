// Local search: clues are chosen anew patch by patch, which is cheaper than starting again.
import type { Generator, GeneratorContext, Unproved } from '../../engine/generator'
import { OutOfBudget } from '../../grid/budget'
import { BLANK, sizeLabel } from '../../grid/grid'
import { LOGIC_LEVELS, type LogicLevel } from '../../grid/level'
import { orbitsOf, type Order } from '../../grid/order'
import { levelsAt } from '../orders'
import { Digger, type Orbit } from './digger'
import { solutionsOf } from './solution'

/** A repair chooses anew among the cells that are at most this far from one cell. */
const REPAIR_RADIUS = 2
/** A stall is a point where the level below is stuck. No grid is repaired to have more than this. */
const PLENTY_OF_STALLS = 6
/** After so many fresh starts, one step less at the level will do: small grids have no room for more. */
const RESTARTS_PER_CONCESSION = 12
/** A few seconds' worth: the search gives up at the same point on every machine. */
const MOST_WORK = 20_000_000
const WORK_PER_RESTART = 2000

function cellCount(clues: readonly Orbit[]): number {
  return clues.reduce((count, orbit) => count + orbit.length, 0)
}

function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`
}

/** The search for one puzzle. With no `level`, the order has a fill, and any level that meets it will do. */
export class Search {
  private readonly digger: Digger
  private readonly orbits: Orbit[]
  private readonly area: number
  /** The range of clue counts that meet the fill as nearly as whole orbits can. */
  private readonly fewest: number = 0
  private readonly most: number
  private restarts = 0
  /** Of the puzzles of the right level so far, the clue count that came nearest to the fill. */
  private nearest?: number

  constructor(
    private readonly order: Order,
    private readonly level: LogicLevel | undefined,
    private readonly context: GeneratorContext,
  ) {
    this.digger = new Digger(order, context.budget)
    this.orbits = orbitsOf(order, order.symmetry)
    this.area = order.width * order.height
    this.most = this.area - 1
    if (order.fill === undefined) return
    const largest = Math.max(...this.orbits.map(({ length }) => length))
    this.most = Math.min(Math.floor(order.fill * this.area + largest / 2), this.area - 1)
    this.fewest = this.most - largest + 1
  }

  run(): Unproved {
    const { order, digger } = this
    const { random, budget } = this.context
    const nextSolution = solutionsOf(order)
    try {
      for (; this.hasWorkLeft(); this.restarts++) {
        digger.load(nextSolution(random, budget))
        const dug = this.repair(this.firstClues())
        const clues = dug && this.topUp(dug)
        if (!clues) continue
        const { kind, width, height, rules } = order
        const values = new Array<number>(this.area).fill(BLANK)
        for (const orbit of clues) for (const cell of orbit) values[cell] = digger.solution[cell]
        return { grid: { kind, width, height, rules, clues: values }, restarts: this.restarts }
      }
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
      throw new OutOfBudget(this.failure('in the time allowed'))
    }
    throw new OutOfBudget(this.failure('in a long search'))
  }

  /** With neither fill nor symmetry the puzzle is known to exist, however rare, so only time ends the search. */
  private hasWorkLeft(): boolean {
    const { fill, symmetry = 'none' } = this.order
    if (fill === undefined && symmetry === 'none') return true
    return this.restarts === 0 || this.digger.work + this.restarts * WORK_PER_RESTART < MOST_WORK
  }

  private failure(when: string): string {
    const { fill, symmetry = 'none' } = this.order
    const wishes = [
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
    const concessions = Math.floor(this.restarts / RESTARTS_PER_CONCESSION)
    return Math.max(1, Math.min(PLENTY_OF_STALLS, Math.ceil(Math.sqrt(this.area) / 4)) - concessions)
  }

  private stalls(clues: readonly Orbit[], enough: number): number {
    return this.level === undefined || this.level === 'easy' ? enough : this.digger.stalls(clues, this.level, enough)
  }

  private firstClues(): Orbit[] {
    const { random } = this.context
    let clues = this.digger.choose(random.shuffle(this.orbits), this.level ?? 'easy')
    if (this.level) return clues
    for (const level of LOGIC_LEVELS.slice(1)) if (cellCount(clues) > this.most) clues = this.digger.dig(clues, level)
    return clues
  }

  /** Notes a puzzle of the right level, to tell what was within reach if the search fails. */
  private note(count: number): void {
    const miss = (clues: number) => Math.max(this.fewest - clues, clues - this.most)
    if (this.nearest === undefined || miss(count) < miss(this.nearest)) this.nearest = count
  }

  /** Chooses the clues of one patch after another anew, until they are few enough and the puzzle is hard enough. */
  private repair(clues: Orbit[]): Orbit[] | undefined {
    const { random } = this.context
    const level = this.level ?? 'expert'
    const shortfallOf = (tried: readonly Orbit[]) => {
      const wanted = this.wantedStalls
      const [count, stalls] = [cellCount(tried), this.stalls(tried, wanted)]
      if (stalls > 0) this.note(count)
      return Math.max(0, count - this.most) + wanted - stalls
    }
    let shortfall = shortfallOf(clues)
    for (let before = Infinity; shortfall > 0;) {
      if (shortfall >= before) return undefined
      before = shortfall
      for (let step = 0; step < this.area / 2 && shortfall > 0 && this.hasWorkLeft(); step++) {
        const patch = this.randomPatch()
        const fixed = clues.filter((orbit) => !patch.has(orbit))
        const tried = this.digger.choose(random.shuffle([...patch]), level, fixed)
        const triedShortfall = shortfallOf(tried)
        if (triedShortfall <= shortfall) [clues, shortfall] = [tried, triedShortfall]
      }
      // New clues in a patch may have made a few outside it needless. With chains, finding those doubles the time.
      if (shortfall === 0 && level === 'expert') break
      clues = this.digger.dig(random.shuffle(clues), level)
      shortfall = shortfallOf(clues)
    }
    return clues
  }

  private randomPatch(): Set<Orbit> {
    const { width, height } = this.order
    const { random } = this.context
    const [row, column] = [random.below(height), random.below(width)]
    const isNear = (cell: number) =>
      Math.abs(Math.floor(cell / width) - row) <= REPAIR_RADIUS && Math.abs((cell % width) - column) <= REPAIR_RADIUS
    return new Set(this.orbits.filter((orbit) => orbit.some(isNear)))
  }

  /** Adds clues up to the fill, first those that cost the puzzle none of its steps at the level. */
  private topUp(clues: Orbit[]): Orbit[] | undefined {
    let count = cellCount(clues)
    const add = (orbits: readonly Orbit[], stalls: number): void => {
      if (count >= this.fewest || orbits.length === 0) return
      const [more, total] = [[...clues, ...orbits], count + cellCount(orbits)]
      if (total <= this.most && this.stalls(more, stalls) === stalls) [clues, count] = [more, total]
      else if (orbits.length > 1) {
        add(orbits.slice(0, orbits.length >> 1), stalls)
        add(orbits.slice(orbits.length >> 1), stalls)
      }
    }
    for (let stalls = this.wantedStalls; stalls > 0 && count < this.fewest; stalls >>= 1) {
      const given = new Set(clues)
      add(this.context.random.shuffle(this.orbits.filter((orbit) => !given.has(orbit))), stalls)
    }
    this.note(count)
    return count >= this.fewest ? clues : undefined
  }
}

export const studio: Generator = (order, context) => {
  const usual = levelsAt(order).includes('medium') ? 'medium' : 'easy'
  return new Search(order, order.level ?? (order.fill === undefined ? usual : undefined), context).run()
}
