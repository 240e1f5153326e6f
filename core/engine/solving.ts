import type { Grid, Marks } from '../grid/grid'
import { LearningSearch } from './learning/search'
import type { Propagator, Trail } from './learning/trail'
import type { Outcome, Query } from './query'
import type { Encode } from './sat/cnf'
import { enumerate } from './sat/enumerate'
import type { OpenSat } from './sat/solver'

/** A kind's tuned solver and its SAT encodings. */
export interface Solving {
  /** The `auto` solver: its own search first, then CaDiCaL for what is left. */
  auto(query: Query, openSat: OpenSat): Promise<Outcome>
  /** Clauses whose models are exactly the solutions. */
  readonly encode: Encode
  /** The same, less the rules that are cheaper to enforce on candidates. */
  readonly encodeLazily: Encode
  /** The verdict of the rule checker on a full grid, without the cost of naming faults. It shares no code with a solver. */
  accepts(grid: Grid, marks: Marks): boolean
  /** The encoding of each SAT method that the kind offers. */
  readonly satMethods: Record<string, Encode | undefined>
}

/**
 * A kind's `auto` solver. The learning search runs until `patience` conflicts have passed without a solution; then
 * CaDiCaL takes over the cells it proved and the solutions it found. No clock decides that, so results repeat.
 */
export function autoWith(makeRules: (trail: Trail) => Propagator, encode: Encode, patience: number): Solving['auto'] {
  let search: LearningSearch | undefined
  return async (query, openSat) => {
    search ??= new LearningSearch(makeRules)
    const own = search.run(query, patience)
    if (own.complete || query.budget.exhausted || own.metrics.nodes === query.nodeLimit) return own
    const givens = search.proved(query.grid.clues.length)
    const rest = await enumerate(query, await openSat('cadical'), { encode, givens, found: own.solutions })
    return { ...rest, metrics: { ...own.metrics, satCalls: rest.metrics.satCalls } }
  }
}
