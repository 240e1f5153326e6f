// What `solve`, `check` and `explain` work out for one grid, in a worker or in a program that imports us.
import { openSat } from '../engine/sat/back-ends'
import { Finder } from '../engine/setter-tools'
import { Budget, OutOfBudget } from '../grid/budget'
import type { Grid, Marks } from '../grid/grid'
import { explain, type Walkthrough } from '../logic/driver'
import { solvingOf } from '../solvers'
import { check, countSolutions } from '../solving/check'
import { isUnique, type CheckResult, type SolveResult } from '../solving/result'
import { solve, type SolveOptions } from '../solving/solve'

const CLASH_MS = 3000

export interface CheckOptions {
  /** For each grid. */
  readonly timeoutMs: number
  readonly findsClashes?: boolean
}

/** A result cut down to what is printed, which for a large count is far less to send. */
export interface SolveSummary extends Omit<SolveResult, 'solutions' | 'unlisted'> {
  readonly solutions: number
  readonly solution?: Marks
}

export interface Explained extends CheckResult {
  readonly walkthrough?: Walkthrough
}

export async function solveGrid(grid: Grid, options: SolveOptions): Promise<SolveSummary> {
  const { status, solutions, unlisted = 0, ms, metrics, error } = await solve(grid, { ...options, listFew: true })
  return { status, solutions: solutions.length + unlisted, solution: solutions[0], ms, metrics, error }
}

/** `result`, with the clues that clash if it has no solution. Narrowing them down stops early rather than hold up a batch. */
async function withClash(
  grid: Grid,
  result: CheckResult,
  { findsClashes }: CheckOptions,
  budget: Budget,
): Promise<CheckResult> {
  if (!findsClashes || result.status !== 'unsolvable') return result
  const { firstClueConflict, shrinkClueConflict } = await import('../setting/conflict')
  const finder = new Finder(solvingOf(grid).auto, openSat, new Budget({ ms: Math.min(CLASH_MS, budget.msLeft) }))
  const { places, reason } = await shrinkClueConflict(grid, firstClueConflict(grid), finder, finder.budget)
  return { ...result, clash: { places, reason } }
}

export async function checkGrid(grid: Grid, options: CheckOptions): Promise<CheckResult> {
  const budget = new Budget({ ms: options.timeoutMs })
  return withClash(grid, await check(grid, options.timeoutMs), options, budget)
}

export async function explainGrid(grid: Grid, options: CheckOptions): Promise<Explained> {
  const budget = new Budget({ ms: options.timeoutMs })
  const counted = await countSolutions(grid, options.timeoutMs)
  if (counted.status !== 'solved') return withClash(grid, counted, options, budget)
  try {
    const walkthrough = explain(grid, budget)
    return { ...counted, walkthrough, rating: isUnique(counted) ? walkthrough.rating : undefined }
  } catch (error) {
    if (error instanceof OutOfBudget) return counted
    throw error
  }
}
