import { OutOfBudget, type Budget } from '../grid/budget'
import { OPEN, openMarks, type Grid, type Marks } from '../grid/grid'
import { LearningSearch } from './learning/search'
import type { Propagator, Trail } from './learning/trail'

/** The conflicts after which a question goes unanswered. */
const PATIENCE = { wish: 200, need: 20_000 }
/** The share of the wishes that is tried again when they cannot all be met. */
const KEPT_WISHES = 0.6

/** A generator's own solver. It answers at once and by work alone, so that a seed gives the same puzzles everywhere. */
export class Sampler {
  private search?: LearningSearch

  constructor(private readonly makeRules: (trail: Trail) => Propagator) {}

  /** Up to `limit` solutions, or `undefined` if the question is too hard. */
  find(grid: Grid, limit: number, budget: Budget, assumed?: Marks, patience = PATIENCE.wish): Marks[] | undefined {
    this.search ??= new LearningSearch(this.makeRules)
    const { solutions, complete } = this.search.run({ grid, limit, budget, assumed }, patience)
    if (!complete && budget.exhausted) throw new OutOfBudget('the time ran out before the puzzle was finished')
    return complete ? solutions : undefined
  }

  /** A solution with the `needed` values, which grants as long a start of the `wishes` as is easily found. */
  granting(
    grid: Grid,
    wishes: readonly (readonly [cell: number, value: number])[],
    budget: Budget,
    needed = openMarks(grid),
  ): Marks | undefined {
    for (let count = wishes.length; count > 0; count = Math.floor(count * KEPT_WISHES)) {
      const assumed = needed.slice()
      for (const [cell, value] of wishes.slice(0, count)) if (assumed[cell] === OPEN) assumed[cell] = value
      const found = this.find(grid, 1, budget, assumed)?.at(0)
      if (found) return found
    }
    return this.find(grid, 1, budget, needed, PATIENCE.need)?.at(0)
  }
}
