import type { Encode } from '../engine/sat/cnf'
import { enumerate } from '../engine/sat/enumerate'
import type { OpenSat, SatSolver } from '../engine/sat/solver'
import { Budget } from '../grid/budget'
import { InputError, quote } from '../grid/errors'
import type { Grid } from '../grid/grid'
import { kindOf } from '../kinds'
import { MOST_RECORDED_CANDIDATES, type Candidate, type LoopRecording } from './loop'

/** Runs `cadical+METHOD` as it is measured, and notes each candidate with the clauses that are then added. */
export async function recordLoop(
  grid: Grid,
  method: string,
  timeoutMs: number,
  openSat: OpenSat,
): Promise<LoopRecording> {
  const { solving, givens, title } = kindOf(grid)
  const encodeMethod = solving.satMethods[method]
  if (!encodeMethod) throw new InputError(`${title} has no SAT method ${quote(method)}`)
  const candidates: Candidate[] = []
  const cadical = await openSat('cadical')
  const solver: SatSolver = {
    ...cadical,
    addClause(literals) {
      const isWhole = literals.length === grid.clues.length
      candidates.at(-1)?.forbidden.push(isWhole ? 'all' : literals.map((literal) => Math.abs(literal) - 1))
      cadical.addClause(literals)
    },
  }
  const encode: Encode = (_, cnf) => {
    const refine = encodeMethod(grid, cnf)
    return (marks) => {
      candidates.push({ marks, forbidden: [] })
      return refine?.(marks) ?? false
    }
  }
  const query = { grid, limit: 1, nodeLimit: MOST_RECORDED_CANDIDATES, budget: new Budget({ ms: timeoutMs }) }
  const { solutions, complete } = await enumerate(query, solver, { encode, givens: givens(grid) })
  return { candidates, ending: !complete ? 'cut' : solutions.length > 0 ? 'solved' : 'unsolvable' }
}
