// Model enumeration by blocking clauses, with lazy constraints added as candidates break them (CEGAR).
import { OPEN, type Marks } from '../../grid/grid'
import { collect, sampler, type Outcome, type Query } from '../query'
import { Cnf, type Encode } from './cnf'
import type { SatSolver } from './solver'

/** Adds `assumed` to `givens`. False when the two disagree. */
export function assume(givens: Marks, assumed: Marks | undefined): boolean {
  if (!assumed) return true
  for (let cell = 0; cell < givens.length; cell++) {
    if (assumed[cell] === OPEN) continue
    if (givens[cell] === 1 - assumed[cell]) return false
    givens[cell] = assumed[cell]
  }
  return true
}

export interface SatProblem {
  readonly encode: Encode
  /** What the clues fix. Changed in place. */
  readonly givens: Marks
  /** Solutions that are known already. They count towards the limit. */
  readonly found?: readonly Marks[]
}

/** Finds solutions up to the limit, forbidding each in turn, and disposes of `solver`. */
export async function enumerate(query: Query, solver: SatSolver, problem: SatProblem): Promise<Outcome> {
  const { encode, givens, found = [] } = problem
  const solutions = [...found]
  const start = performance.now()
  let satCalls = 0
  let satMs = 0
  const metrics = () => ({ satCalls, nonSatShare: satCalls === 0 ? 1 : 1 - satMs / (performance.now() - start) })
  const outcome = (complete: boolean) => ({ solutions, complete, metrics: metrics() })
  const sample = sampler(query, metrics)
  try {
    if (!assume(givens, query.assumed)) return outcome(true)
    const cnf = new Cnf(solver, givens)
    const refine = encode(query.grid, cnf)
    for (const solution of found) cnf.forbid(solution)
    while (!query.budget.exhausted && satCalls !== query.nodeLimit) {
      const called = performance.now()
      const answer = await solver.solve(query.budget)
      satMs += performance.now() - called
      satCalls++
      if (answer !== 'sat') return outcome(answer === 'unsat')
      const candidate = givens.map((_, cell) => Number(solver.isTrue(cell + 1)))
      if (!refine?.(candidate)) {
        if (collect(query, solutions, candidate)) return outcome(true)
        cnf.forbid(candidate)
      }
      sample()
    }
    return outcome(false)
  } finally {
    solver.dispose()
  }
}
