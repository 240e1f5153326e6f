/** Node fires a longer timer at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1

export interface ToWorker {
  readonly name: string
  readonly input: unknown
}

export type FromWorker =
  | { readonly type: 'started' }
  | { readonly type: 'progress'; readonly item: unknown }
  | { readonly type: 'watchdog'; readonly ms: number | undefined }
  | { readonly type: 'child'; readonly pid: number | undefined }
  | { readonly type: 'done'; readonly result: unknown; readonly retire: boolean }
  | { readonly type: 'failed'; readonly name: string; readonly message: string }

/** A job's line back to the pool. */
export interface JobContext<Progress = never> {
  /** Sent at once, so that a kill loses nothing; the pool does the batching. Throttle samples yourself. */
  report(item: Progress): void
  /** Has this worker killed unless the job ends or calls again within `ms`. `undefined` turns that off. */
  watchdog(ms: number | undefined): void
  /** Names a program that the job has started, to be killed with this worker. `undefined` once it has ended. */
  adopt(pid: number | undefined): void
  /** Has this worker replaced after the job, for when a library may have been left in a bad state. */
  retire(): void
}

export interface WorkerEvents {
  message(message: FromWorker): void
  /** The worker ended without being told to. `reason` completes "The worker …". */
  crash(reason: string): void
}

export interface WorkerHandle {
  send(message: ToWorker): void
  kill(): void
}

/** Starts a worker: a utility process for the window, a thread for the command line, a fake in tests. */
export type Spawn = (events: WorkerEvents) => WorkerHandle

/** A job starts on no further item after this long, so that slow items spread over the workers and show at once. */
export const SLICE_MS = 100

/** In a worker: the results for as many of `items` as fit in one slice of time, and at least one. */
export async function workSlice<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const end = performance.now() + SLICE_MS
  const results: Result[] = []
  do results.push(await work(items[results.length]))
  while (results.length < items.length && performance.now() < end)
  return results
}
