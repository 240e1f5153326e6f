import type { Budget } from '../../grid/budget'

/** `unknown` is "out of budget", never "no solution". */
export type SatAnswer = 'sat' | 'unsat' | 'unknown'

/** An incremental SAT solver. Literals are as in DIMACS: a variable from 1, negative for its negation. */
export interface SatSolver {
  addClause(literals: readonly number[]): void
  solve(budget: Budget, assumptions?: readonly number[]): SatAnswer | Promise<SatAnswer>
  /** Only after `sat`, and before the next clause is added. */
  isTrue(variable: number): boolean
  dispose(): void
}

export type BundledBackEnd = 'minisat' | 'cadical'

/** Passed to whatever needs SAT, so that a back end is loaded only when it is used, and never in the window. */
export type OpenSat = (backEnd: BundledBackEnd) => Promise<SatSolver>
