import type { CheckResult } from '../../core/solving/result'
import type { Assessment } from '../../preload/requests/packs'
import { inspectPack, type Inspection } from '../files/stored-pack'
import type { Pool, RunOptions } from '../jobs/pool'
import { checkInPool } from '../jobs/solve-in-pool'

/** A smaller file is read in less time than a worker takes to start. */
const WORKER_BYTES = 200_000
const VERDICTS = ['none', 'unique', 'several'] as const

/** Tells what a pack file holds, asking `pool` about a large one. */
export function inspectorOf(pool: Pool): (bytes: Uint8Array) => Inspection | Promise<Inspection> {
  return (bytes) => (bytes.length < WORKER_BYTES ? inspectPack(bytes) : pool.run('files.inspect', bytes))
}

function assessmentOf({ status, solutions, rating }: CheckResult, family: number): Assessment {
  const isSettled = status === 'solved' || status === 'unsolvable'
  const verdict = isSettled ? VERDICTS[solutions] : 'undecided'
  if (!rating) return { verdict, family }
  const { techniques: _counts, ...difficulty } = rating
  return { verdict, family, rating: difficulty }
}

/** Reports an assessment for each puzzle of the pack in `json`, in order. */
export async function checkPackInPool(
  pool: Pool,
  json: string,
  timeoutMs: number,
  { signal, onProgress }: RunOptions<Assessment>,
): Promise<void> {
  const { grids, families } = await pool.run('files.findFamilies', json, { signal })
  const onResult = (result: CheckResult, index: number) => onProgress?.([assessmentOf(result, families[index])])
  await checkInPool(pool, grids, timeoutMs, { signal, onResult })
}
