import { Worker } from 'node:worker_threads'
import type { Grid } from '../../core/grid/grid'
import { gridOf, sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import { WORKER_ENTRY } from '../files/paths'
import { Cancelled } from '../jobs/errors'
import { Pool } from '../jobs/pool'
import type { ManyOptions } from '../jobs/solve-in-pool'
import type { FromWorker, Spawn, ToWorker } from '../worker/protocol'
import { runJob } from '../worker/run-job'
import { clearProgress, EXIT } from './terminal'

function threadSpawner(entry: string): Spawn {
  return (events) => {
    // Libraries print when they abort, and standard output is for results alone.
    const thread = new Worker(entry, { stdout: true, stderr: true })
    thread.stdout.resume()
    thread.stderr.resume()
    thread.on('message', (message: FromWorker) => events.message(message))
    thread.on('error', (error: NodeJS.ErrnoException) => {
      events.crash(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `crashed: ${error.message}`)
    })
    thread.on('exit', () => events.crash('stopped before it had finished'))
    return { send: (message) => thread.postMessage(message), kill: () => void thread.terminate() }
  }
}

/**
 * With these flags V8's optimised code is a little slower but ready much sooner, which a short batch gains by. Its small
 * heap is collected by one thread, which leaves the other core to the compiler.
 */
const OPTIMISE_SOONER =
  '--max-inlined-bytecode-size-cumulative=0 --no-turbo-loop-peeling --no-use-osr --no-parallel-scavenge'

/** Stands in for a worker, and saves starting one. Nothing can stop a job here, so it is only for those that end soon. */
const inThisThread: Spawn = (events) => {
  let killed = false
  let jobs = 0
  function run(message: ToWorker): void {
    // A second job means a batch. By then its code is loaded, as it must be: bytecode holds only under unchanged flags.
    if (++jobs === 2) process.getBuiltinModule('node:v8').setFlagsFromString(OPTIMISE_SOONER)
    if (!killed) void runJob(message, (answer) => killed || events.message(answer))
  }
  // Not at once, so that Ctrl-C is seen between jobs.
  return { send: (message) => void setImmediate(run, message), kill: () => (killed = true) }
}

/** In place of a number of workers. */
export const NO_WORKER = 0

const SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Runs a command with a pool. Ctrl-C aborts `signal`, so that the command can save what it has; a second one ends it. */
export async function withPool(
  size: number,
  command: (pool: Pool, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const pool = size === NO_WORKER ? new Pool(inThisThread, 1) : new Pool(threadSpawner(WORKER_ENTRY), size)
  const interruption = new AbortController()
  const interrupt = () => (interruption.signal.aborted ? process.exit(EXIT.interrupted) : interruption.abort())
  // Also on a sudden exit, since a job may have started a program.
  process.once('exit', () => pool.close())
  for (const name of SIGNALS) process.on(name, interrupt)
  try {
    await command(pool, interruption.signal)
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error
  } finally {
    pool.close()
    clearProgress()
    // A Ctrl-C during a job in this thread is still waiting to be heard, and would be lost with its listener.
    if (size === NO_WORKER) await new Promise((resolve) => setImmediate(resolve))
    for (const name of SIGNALS) process.off(name, interrupt)
  }
  if (interruption.signal.aborted) process.exitCode = EXIT.interrupted
}

/** A cell of a grid takes eight bytes, so all the grids of a 64 MB file would not fit a 512 MB heap. */
const MOST_CELLS = 4_000_000

/** Calls `run` on the grids of `puzzles` a portion at a time. Results keep the index of their puzzle. */
export async function inPortions<Result>(
  puzzles: readonly Puzzle[],
  { signal, onResult }: Required<ManyOptions<Result>>,
  run: (grids: Grid[], options: Required<ManyOptions<Result>>) => Promise<unknown>,
): Promise<void> {
  for (let end = 0; end < puzzles.length;) {
    const start = end
    for (let cells = 0; end < puzzles.length && cells < MOST_CELLS; end++) {
      const { width, height } = sizeOf(puzzles[end])
      cells += width * height
    }
    const grids = puzzles.slice(start, end).map(gridOf)
    await run(grids, { signal, onResult: (result, index) => onResult(result, start + index) })
  }
}
