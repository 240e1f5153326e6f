import type { Budget } from '../grid/budget'
import type { Grid } from '../grid/grid'
import type { Order } from '../grid/order'
import type { Random } from '../grid/random'
import type { OpenSat } from './sat/solver'

export interface GeneratorContext {
  readonly random: Random
  /** In time only. Choices must not depend on it, or a seed would give other puzzles on a slower machine. */
  readonly budget: Budget
  readonly openSat: OpenSat
}

/** What a generator hands over, before it is proved and rated. */
export interface Unproved {
  readonly grid: Grid
  /** How often the generator threw its work away and began again. */
  readonly restarts: number
}

/** Takes an order that the kind's offers do not refuse. Throws `OutOfBudget`, with the reason, when it gives up. */
export type Generator = (order: Order, context: GeneratorContext) => Unproved | Promise<Unproved>
