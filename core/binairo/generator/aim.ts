import { goalOf } from '../../engine/goal'
import { RoundSolver } from '../../engine/rounds'
import type { Budget } from '../../grid/budget'
import type { Grid } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { logic } from '../logic'
import type { Repertoire } from './deducer'

/** The techniques at which a kernel stops. Digging with it is quicker than with the table. */
const KERNELS: Record<string, Repertoire | undefined> = {
  Gap: 'first',
  'Equal pair': 'easy',
  'Twin line': 'medium',
  'Line elimination': 'hard',
  'Assume and refute': 'expert',
  'Long chain': 'all',
}

/** What to dig with, so that a puzzle needs nothing harder than `technique`. */
export function depthFor(technique: string, { signs }: Order): Repertoire {
  return technique === 'Quota' && !signs ? 'easy' : (KERNELS[technique] ?? goalOf(logic, { technique }).known)
}

/** How often all easier techniques get stuck and the ordered one helps. 0 if the puzzle needs a harder one. */
export function stallsAtTechnique(grid: Grid, order: Order, budget: Budget): number {
  const goal = goalOf(logic, order)
  const solver = new RoundSolver(logic, grid, new Int8Array(grid.clues), budget, goal.known)
  for (let found = solver.find(); found; found = solver.find()) solver.play(...found)
  return solver.open > 0 ? 0 : goal.uses(solver.rounds)
}
