import { JobTimeout, WorkerCrash } from './errors'
import { inOrder } from './fan-out'
import type { Pool } from './pool'

const MOST_IN_A_SLICE = 512

export interface SlicedWork<Item, Result> {
  /** Runs a job that calls `workSlice`. */
  run(items: Item[]): Promise<Result[]>
  /** The result of an item that overran its time or brought its worker down. */
  failed(error: JobTimeout | WorkerCrash): Result
  /** Gets every result, in the order of the items. */
  emit(result: Result, index: number): void
  /** For work that is likely to lose its worker, and would then be done twice. */
  readonly singly?: boolean
}

export function isLostWorker(error: unknown): error is JobTimeout | WorkerCrash {
  return error instanceof JobTimeout || error instanceof WorkerCrash
}

/** Sends many items to a job when they prove quick, and few when they prove slow. A failure costs one item only. */
export async function runInSlices<Item, Result>(
  pool: Pool,
  items: readonly Item[],
  work: SlicedWork<Item, Result>,
): Promise<void> {
  const deliver = inOrder(work.emit)
  const returned: number[] = []
  let unsent = 0
  let size = 1
  let failed = false

  function take(): number[] {
    const indices = returned.splice(0, size)
    while (indices.length < size && unsent < items.length) indices.push(unsent++)
    return indices
  }

  async function runSlice(indices: number[]): Promise<void> {
    let results: Result[]
    try {
      results = await work.run(indices.map((index) => items[index]))
    } catch (error) {
      if (!isLostWorker(error)) throw error
      if (indices.length === 1) return deliver(indices[0], work.failed(error))
      for (const index of indices) await runSlice([index])
      return
    }
    results.forEach((result, at) => deliver(indices[at], result))
    returned.unshift(...indices.slice(results.length))
    if (!work.singly) size = Math.min(results.length * (results.length < indices.length ? 1 : 2), MOST_IN_A_SLICE)
  }

  async function lane(): Promise<void> {
    try {
      for (let indices = take(); indices.length > 0 && !failed; indices = take()) await runSlice(indices)
    } catch (error) {
      failed = true
      throw error
    }
  }

  // One lane more than there are workers, so that a worker never waits for its next slice.
  const lanes = await Promise.allSettled(Array.from({ length: pool.size + 1 }, lane))
  for (const outcome of lanes) if (outcome.status === 'rejected') throw outcome.reason
}
