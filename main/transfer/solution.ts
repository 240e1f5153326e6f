import type { Grid, Marks } from '../../core/grid/grid'
import type { Pool } from '../jobs/pool'
import { solveInPool } from '../jobs/solve-in-pool'

const TIMEOUT_MS = 60_000

export interface Drawable {
  readonly marks: Marks
  readonly note?: string
}

/** Always worked out afresh, since a stored solution is only a cache. */
export async function solutionToDraw(pool: Pool, grid: Grid, signal: AbortSignal): Promise<Drawable> {
  const order = { solver: 'auto', limit: 2, timeoutMs: TIMEOUT_MS }
  const { status, solutions, error } = await solveInPool(pool, grid, order, { signal })
  const [marks] = solutions
  if (solutions.length > 1) return { marks, note: 'the puzzle has several solutions, and this is one of them' }
  if (status === 'solved') return { marks }
  if (status === 'unsolvable') throw new Error('the puzzle has no solution to draw')
  if (status === 'error') throw new Error(`the puzzle could not be solved: ${error}`)
  if (solutions.length === 0) throw new Error('no solution was found within a minute')
  return { marks, note: 'the time ran out before this solution was proved to be the only one' }
}
