import { checkGrid, explainGrid, solveGrid, type CheckOptions } from '../../../core/api/results'
import { openSat } from '../../../core/engine/sat/back-ends'
import type { Metrics } from '../../../core/engine/query'
import type { Grid } from '../../../core/grid/grid'
import { exportDimacs } from '../../../core/solving/dimacs'
import { solve as solveFully, type SolveOptions } from '../../../core/solving/solve'
import { workSlice, type JobContext } from '../protocol'

export type { Explained, SolveSummary } from '../../../core/api/results'

interface CheckInput extends CheckOptions {
  readonly grids: Grid[]
}

export interface SolveInput extends Omit<SolveOptions, 'onSample' | 'openExternal'> {
  /** The path of the program behind an `external` solver. */
  readonly program?: string
}

async function optionsOf(order: SolveInput, context: JobContext): Promise<SolveOptions> {
  const { program } = order
  if (program === undefined) return order
  const { openSatProgram } = await import('../sat-program')
  return { ...order, openExternal: () => openSatProgram(program, context.adopt) }
}

export async function solve(input: { grid: Grid; order: SolveInput }, context: JobContext<Metrics>) {
  return solveFully(input.grid, { ...(await optionsOf(input.order, context)), onSample: context.report })
}

export async function solveSlice({ grids, order }: { grids: Grid[]; order: SolveInput }, context: JobContext) {
  const options = await optionsOf(order, context)
  return workSlice(grids, (grid) => solveGrid(grid, options))
}

export function checkSlice(input: CheckInput) {
  return workSlice(input.grids, (grid) => checkGrid(grid, input))
}

export function explainSlice(input: CheckInput) {
  return workSlice(input.grids, (grid) => explainGrid(grid, input))
}

export function dimacs({ grid, solver }: { grid: Grid; solver?: string }): string {
  return exportDimacs(grid, solver)
}

export async function recordLoop({ grid, method, timeoutMs }: { grid: Grid; method: string; timeoutMs: number }) {
  return (await import('../../../core/setting/record-loop')).recordLoop(grid, method, timeoutMs, openSat)
}
