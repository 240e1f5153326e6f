import type { Metrics } from '../../../core/engine/query'
import { openSat } from '../../../core/engine/sat/back-ends'
import { Finder } from '../../../core/engine/setter-tools'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import type { Grid, Marks } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { explain, type Walkthrough } from '../../../core/logic/driver'
import { check, countSolutions } from '../../../core/solving/check'
import { exportDimacs } from '../../../core/solving/dimacs'
import { isUnique, type CheckResult, type SolveResult } from '../../../core/solving/result'
import { solve as solveGrid, type SolveOptions } from '../../../core/solving/solve'
import { workSlice, type JobContext } from '../protocol'

const CLASH_MS = 3000

interface CheckInput {
  readonly grids: Grid[]
  /** For each grid. */
  readonly timeoutMs: number
  readonly findsClashes?: boolean
}

export interface SolveInput extends Omit<SolveOptions, 'onSample' | 'openExternal'> {
  /** The path of the program behind an `external` solver. */
  readonly program?: string
}

/** A result cut down to what is printed, which for a large count is far less to send. */
export interface SolveSummary extends Omit<SolveResult, 'solutions' | 'unlisted'> {
  readonly solutions: number
  readonly solution?: Marks
}

export interface Explained extends CheckResult {
  readonly walkthrough?: Walkthrough
}

async function optionsOf(order: SolveInput, context: JobContext): Promise<SolveOptions> {
  const { program } = order
  if (program === undefined) return order
  const { openSatProgram } = await import('../sat-program')
  return { ...order, openExternal: () => openSatProgram(program, context.adopt) }
}

export async function solve(input: { grid: Grid; order: SolveInput }, context: JobContext<Metrics>) {
  return solveGrid(input.grid, { ...(await optionsOf(input.order, context)), onSample: context.report })
}

export async function solveSlice({ grids, order }: { grids: Grid[]; order: SolveInput }, context: JobContext) {
  const options = { ...(await optionsOf(order, context)), listFew: true }
  return workSlice(grids, async (grid): Promise<SolveSummary> => {
    const { status, solutions, unlisted = 0, ms, metrics, error } = await solveGrid(grid, options)
    return { status, solutions: solutions.length + unlisted, solution: solutions[0], ms, metrics, error }
  })
}

/** `result`, with the clues that clash if it has no solution. Narrowing them down stops early rather than hold up a batch. */
async function withClash(
  grid: Grid,
  result: CheckResult,
  { findsClashes }: CheckInput,
  budget: Budget,
): Promise<CheckResult> {
  if (!findsClashes || result.status !== 'unsolvable') return result
  const { firstClueConflict, shrinkClueConflict } = await import('../../../core/setting/conflict')
  const finder = new Finder(kindOf(grid).solving.auto, openSat, new Budget({ ms: Math.min(CLASH_MS, budget.msLeft) }))
  const { places, reason } = await shrinkClueConflict(grid, firstClueConflict(grid), finder, finder.budget)
  return { ...result, clash: { places, reason } }
}

export function checkSlice(input: CheckInput) {
  return workSlice(input.grids, async (grid) => {
    const budget = new Budget({ ms: input.timeoutMs })
    return withClash(grid, await check(grid, input.timeoutMs), input, budget)
  })
}

export function explainSlice(input: CheckInput) {
  return workSlice(input.grids, async (grid): Promise<Explained> => {
    const budget = new Budget({ ms: input.timeoutMs })
    const counted = await countSolutions(grid, input.timeoutMs)
    if (counted.status !== 'solved') return withClash(grid, counted, input, budget)
    try {
      const walkthrough = explain(grid, budget)
      return { ...counted, walkthrough, rating: isUnique(counted) ? walkthrough.rating : undefined }
    } catch (error) {
      if (error instanceof OutOfBudget) return counted
      throw error
    }
  })
}

export function dimacs(grid: Grid): string {
  return exportDimacs(grid)
}
