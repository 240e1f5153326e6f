import { Budget } from '../grid/budget'
import type { Grid } from '../grid/grid'
import { rateWithin } from '../logic/driver'
import { isUnique, type CheckResult } from './result'
import { solve } from './solve'

/** Counts solutions up to two, without a rating. */
export async function countSolutions(grid: Grid, timeoutMs: number): Promise<CheckResult> {
  const { status, solutions, error } = await solve(grid, { solver: 'auto', limit: 2, timeoutMs })
  const [solution, otherSolution] = solutions
  return { status, solutions: solutions.length as 0 | 1 | 2, solution, otherSolution, error }
}

/** Counts solutions up to two, and rates a puzzle that has exactly one. The time is for both together. */
export async function check(grid: Grid, timeoutMs: number): Promise<CheckResult> {
  const budget = new Budget({ ms: timeoutMs })
  const counted = await countSolutions(grid, timeoutMs)
  return isUnique(counted) ? { ...counted, rating: rateWithin(grid, budget) } : counted
}
