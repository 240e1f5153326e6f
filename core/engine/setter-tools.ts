import { Budget, OutOfBudget } from '../grid/budget'
import type { Grid, Marks } from '../grid/grid'
import type { Locks } from '../grid/locks'
import type { Random } from '../grid/random'
import type { Outcome } from './query'
import type { OpenSat } from './sat/solver'
import type { Solving } from './solving'

/** Puts many small questions to the `auto` solver, within one budget. */
export class Finder {
  constructor(
    private readonly auto: Solving['auto'],
    private readonly openSat: OpenSat,
    readonly budget: Budget,
  ) {}

  search(grid: Grid, limit: number, assumed?: Marks, ms = Infinity): Promise<Outcome> {
    const budget = new Budget({ ms: Math.min(ms, this.budget.msLeft) })
    return this.auto({ grid, limit, assumed, budget }, this.openSat)
  }

  /** Up to `limit` solutions. Throws `OutOfBudget`. */
  async find(grid: Grid, limit: number, assumed?: Marks): Promise<Marks[]> {
    const outcome = this.budget.exhausted ? undefined : await this.search(grid, limit, assumed)
    if (!outcome?.complete) throw new OutOfBudget('the solver ran out of time')
    return outcome.solutions
  }

  /** For a question that can go unanswered: `undefined` if it takes more than `ms`. */
  async tryFind(grid: Grid, limit: number, assumed: Marks | undefined, ms: number): Promise<Marks[] | undefined> {
    const outcome = this.budget.exhausted ? undefined : await this.search(grid, limit, assumed, ms)
    return outcome?.complete ? outcome.solutions : undefined
  }
}

/** What a tool works with. */
export interface Workshop {
  readonly finder: Finder
  readonly random: Random
  readonly locks: Locks
}

/** A grid that is proved to have this one solution. */
export interface Proposal {
  readonly grid: Grid
  readonly solution: Marks
}

/** What a kind offers a setter in the editor. A tool gives `undefined` when an attempt leads nowhere. */
export interface SetterTools {
  /** Cells that plainly take the other value in some other solution. It may miss any number of them. */
  looseCells(grid: Grid, solution: Marks): number[]
  /** Changes or adds clues of a grid that has a solution, until it has only one, within the locks. It may add signs if `signs`. */
  makeUnique(grid: Grid, workshop: Workshop, signs: boolean): Promise<Proposal | undefined>
  /** For a kind that needs every clue: `grid` with a small change that `solution` survives, though not always alone. */
  varied?(grid: Grid, solution: Marks, random: Random): Grid
}
