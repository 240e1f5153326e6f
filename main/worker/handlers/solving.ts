import type { Metrics } from '../../../core/engine/query'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import type { Grid, Marks } from '../../../core/grid/grid'
import { explain, type Walkthrough } from '../../../core/logic/driver'
import { check, countSolutions } from '../../../core/solving/check'
import { isUnique, type CheckResult, type SolveResult } from '../../../core/solving/result'
import { exportDimacs, solve as solveGrid, type SolveOptions } from '../../../core/solving/solve'
import { workSlice, type JobContext } from '../protocol'

export interface SolveInput extends Omit<SolveOptions, 'onSample' | 'openExternal'> {
  /** The path of the program behind the solver `external`. */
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

export function checkSlice({ grids, timeoutMs }: { grids: Grid[]; timeoutMs: number }) {
  return workSlice(grids, (grid) => check(grid, timeoutMs))
}

export function explainSlice({ grids, timeoutMs }: { grids: Grid[]; timeoutMs: number }) {
  return workSlice(grids, async (grid): Promise<Explained> => {
    const budget = new Budget({ ms: timeoutMs })
    const counted = await countSolutions(grid, timeoutMs)
    if (counted.status !== 'solved') return counted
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
