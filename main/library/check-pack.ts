import type { CheckResult } from '../../core/solving/result'
import type { Finding } from '../../preload/requests/packs'
import type { Pool, RunOptions } from '../jobs/pool'
import { checkInPool } from '../jobs/solve-in-pool'

const TIMEOUT_MS = 30_000
const VERDICTS = ['none', 'unique', 'several'] as const

function findingOf({ status, solutions, rating }: CheckResult, family: number): Finding {
  const isSettled = status === 'solved' || status === 'unsolvable'
  const verdict = isSettled ? VERDICTS[solutions] : 'undecided'
  return { verdict, family, rating: rating && { level: rating.level, score: rating.score } }
}

/** Reports a finding for each puzzle of the pack in `json`, in order. */
export async function checkPackInPool(
  pool: Pool,
  json: string,
  { signal, onProgress }: RunOptions<Finding>,
): Promise<void> {
  const { grids, families } = await pool.run('files.findFamilies', json, { signal })
  const onResult = (result: CheckResult, index: number) => onProgress?.([findingOf(result, families[index])])
  await checkInPool(pool, grids, TIMEOUT_MS, { signal, onResult })
}
