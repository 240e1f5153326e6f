import type { GeneratorContext } from '../../engine/generator'
import { Sampler } from '../../engine/sampler'
import { OutOfBudget } from '../../grid/budget'
import { clueIn, cluedPlaces, edgeAt, placesOf, type Place } from '../../grid/clues'
import type { Grid, Marks } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { cellsMarked, DRAWN, fixedGrid, FREE } from '../../grid/pattern'
import type { LineLevel } from '../logic/propagator'
import { BinairoPropagator } from '../solving/propagator'
import { Annealer, type Filling } from './annealer'
import { CluePool, type Allowance } from './clue-pool'
import type { Depth } from './deducer'
import { Digger } from './digger'
import { solutionsOf } from './solution'

export const sampler = new Sampler((trail) => new BinairoPropagator(trail))

/** In open cells. Each run of the annealer cools from one to the other. */
const TEMPERATURE = { first: 5, last: 1 }
/** Where chains may help, the solver is asked after so many steps whether the puzzle is unique already. */
const STEPS_PER_PROOF = 4
/** The steps for winning back what a further clue told, and how often in a row that may fail. */
const THINNING = { steps: 250, failures: 4 }
/** A step takes time for each cell, and as much again as for so many cells. */
const STEP_OVERHEAD = 60

export const lineLevelOf = (depth: Depth): LineLevel => (depth === 'expert' ? 'hard' : depth)

/** Finds clues that follow a pattern and leave one solution, whatever the grade. */
export class Filler {
  readonly annealer: Annealer
  /** Where the pattern lets a clue stand without asking for one. */
  readonly optional: readonly Place[]
  readonly signs?: Allowance
  /** A measure of the time spent that is the same on every machine. */
  work = 0
  /** The fewest open cells so far. */
  leastOpen = Infinity
  private leastSurplus = Infinity
  private readonly fixed: Grid
  private readonly drawn: readonly number[]
  private readonly digger: Digger
  private readonly nextSolution: ReturnType<typeof solutionsOf>

  constructor(
    private readonly order: Order,
    private readonly context: GeneratorContext,
  ) {
    this.fixed = fixedGrid(order)
    this.drawn = cellsMarked(order, DRAWN)
    const taken = new Set([...this.drawn, ...cluedPlaces(this.fixed)])
    const edges = placesOf(order, order.signs !== undefined).filter((place) => {
      const edge = edgeAt(order, place)
      return edge && !taken.has(place) && !(taken.has(edge.cell) && taken.has(edge.other))
    })
    this.optional = [...cellsMarked(order, FREE), ...edges]
    this.signs = new CluePool(order, context.random).allowances.find(({ isOfSigns }) => isOfSigns)
    this.annealer = new Annealer(this.fixed, new Set(this.drawn), this.optional, context.random)
    this.digger = new Digger({ ...order, signs: order.keptSigns ? 'few' : order.signs }, context.budget)
    this.nextSolution = solutionsOf(order)
  }

  isSign(place: Place): boolean {
    return place >= this.fixed.clues.length
  }

  /** Books the time of so many steps. */
  charge(steps: number): void {
    this.work += steps * (this.fixed.clues.length + STEP_OVERHEAD)
    if (this.context.budget.exhausted) throw new OutOfBudget('the time ran out before the pattern was filled')
  }

  /** Its solution, if it has just one. */
  solutionOf(filling: Filling): Marks | undefined {
    if (filling.open === 0) return filling.marks
    this.charge(2)
    const solutions = sampler.find(this.annealer.gridOf(filling), 2, this.context.budget)
    return solutions?.length === 1 ? solutions[0] : undefined
  }

  /** A new filling that the techniques up to `depth` finish, if one turns up within `steps`. */
  fill(depth: Depth, steps: number): Filling | undefined {
    const first = this.first(depth)
    return first && this.anneal(first, depth, steps)
  }

  /** The pattern laid over a random solution, with the further clues that this solution needs and the pattern allows. */
  private first(depth: Depth): Filling | undefined {
    const { fixed, digger, order } = this
    const { random, budget } = this.context
    this.charge(20)
    const wished = this.nextSolution(random, budget)
    const wishes = [...random.permutation(wished.length)].map((cell) => [cell, wished[cell]] as const)
    const solution = sampler.granting(fixed, wishes, budget)
    if (!solution) return undefined
    digger.load(solution)
    const shuffled = random.shuffle([...this.optional])
    const edges = shuffled.filter((place) => this.isSign(place))
    const styled = edges.splice(0, this.signs ? (this.signs.fewest + this.signs.most) >> 1 : 0)
    const asOrbits = (places: readonly Place[]) => places.map((place) => [place])
    const spelt = cluedPlaces(fixed)
    const spare = [...shuffled.filter((place) => !this.isSign(place)), ...edges]
    const places = digger.choose(asOrbits(spare), depth, asOrbits([...spelt, ...this.drawn, ...styled])).flat()
    const clues = new Map(places.slice(spelt.length).map((place) => [place, clueIn(order, solution, place)]))
    return this.annealer.settle(clues, lineLevelOf(depth))
  }

  private anneal(filling: Filling, depth: Depth, steps: number): Filling | undefined {
    for (let step = 0; step < steps; step++) {
      this.leastOpen = Math.min(this.leastOpen, filling.open)
      const asksSolver = depth === 'expert' && step % STEPS_PER_PROOF === 0
      if (filling.open === 0 || (asksSolver && this.solutionOf(filling))) return filling
      this.charge(1)
      const temperature = TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** (step / steps)
      filling = this.annealer.step(filling, lineLevelOf(depth), temperature)
    }
    return undefined
  }

  /** The further clues that had better go: givens, which blur a drawing, or else signs beyond the least that are few, or another style's most. */
  private surplus(filling: Filling): Place[] {
    const extras = this.annealer.extras(filling)
    const givens = extras.filter((place) => !this.isSign(place))
    if (givens.length > 0 && this.drawn.length > 0) return givens
    const signs = extras.filter((place) => this.isSign(place))
    return this.context.random.shuffle(signs).slice(this.order.signs === 'few' ? this.signs?.fewest : this.signs?.most)
  }

  /**
   * Takes further clues away, several at a time while that works, and has the other clues make up for them. With
   * `leeway`, it stops at so many more than the thinnest filling so far had.
   */
  thinned(filling: Filling, depth: Depth, leeway: number): Filling {
    const enough = leeway > 0 ? this.leastSurplus + leeway : 0
    let surplus = this.surplus(filling)
    for (let failures = 0, batch = Infinity; failures < THINNING.failures && surplus.length > enough;) {
      batch = Math.min(batch, Math.ceil((surplus.length - enough) / 4))
      const clues = new Map(filling.clues)
      for (const place of this.context.random.shuffle(surplus).slice(0, batch)) clues.delete(place)
      const thinner = this.anneal(this.annealer.settle(clues, lineLevelOf(depth)), depth, THINNING.steps)
      if (thinner) [filling, failures] = [thinner, 0]
      else if (batch > 1) batch >>= 1
      else failures++
      surplus = this.surplus(filling)
    }
    this.leastSurplus = Math.min(this.leastSurplus, surplus.length)
    return filling
  }
}
