import { GRADING_TIMEOUT_MS } from '../../core/bench/axes'
import type { Grid } from '../../core/grid/grid'
import type { Pool } from '../jobs/pool'
import { checkInPool } from '../jobs/solve-in-pool'

export async function gradesInPool(pool: Pool, grids: readonly Grid[], signal: AbortSignal) {
  return (await checkInPool(pool, grids, GRADING_TIMEOUT_MS, { signal })).map(({ rating }) => rating?.grade)
}
