// Model enumeration by blocking clauses, with lazy constraints added as candidates break them (CEGAR).
import { OPEN, type Marks } from '../../grid/grid'
import { collect, sampler, type Metrics, type Outcome, type Query } from '../query'
import { Cnf, type Encode, type Refine } from './cnf'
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

/** `enough` once the query's limit is reached, and `cut` when its budget or node limit is. */
export type Ending = 'enough' | 'exhausted' | 'cut'

/** One incremental solver at work on one query. What it learns under some assumptions also serves under others. */
export class Enumeration {
  satCalls = 0
  satMs = 0
  private readonly cnf: Cnf
  private readonly refine: Refine | undefined

  constructor(
    private readonly query: Query,
    private readonly solver: SatSolver,
    private readonly problem: SatProblem,
  ) {
    this.cnf = new Cnf(solver, problem.givens)
    this.refine = problem.encode(query.grid, this.cnf)
    for (const solution of problem.found ?? []) this.cnf.forbid(solution)
  }

  /** Adds the solutions that agree with `assumptions` to `solutions`, forbidding each in turn. */
  async run(solutions: Marks[], sample: () => void, assumptions?: readonly number[]): Promise<Ending> {
    const { query, solver } = this
    while (!query.budget.exhausted && this.satCalls !== query.nodeLimit) {
      const called = performance.now()
      const answer = await solver.solve(query.budget, assumptions)
      this.satMs += performance.now() - called
      this.satCalls++
      if (answer !== 'sat') return answer === 'unsat' ? 'exhausted' : 'cut'
      const candidate = this.problem.givens.map((_, cell) => Number(solver.isTrue(cell + 1)))
      if (!this.refine?.(candidate)) {
        if (collect(query, solutions, candidate)) return 'enough'
        this.cnf.forbid(candidate)
      }
      sample()
    }
    return 'cut'
  }
}

/** Of a solve that began at `start`. */
export function satMetrics(enumeration: Enumeration | undefined, start: number): Metrics {
  const { satCalls = 0, satMs = 0 } = enumeration ?? {}
  return { satCalls, nonSatShare: satCalls === 0 ? 1 : 1 - satMs / (performance.now() - start) }
}

/** Finds solutions up to the limit, and disposes of `solver`. */
export async function enumerate(query: Query, solver: SatSolver, problem: SatProblem): Promise<Outcome> {
  const solutions = [...(problem.found ?? [])]
  const start = performance.now()
  try {
    const enumeration = assume(problem.givens, query.assumed) ? new Enumeration(query, solver, problem) : undefined
    const metrics = () => satMetrics(enumeration, start)
    const ending = await enumeration?.run(solutions, sampler(query, metrics))
    return { solutions, complete: ending !== 'cut', metrics: metrics() }
  } finally {
    solver.dispose()
  }
}
