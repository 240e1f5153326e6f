import { Worker } from 'node:worker_threads'
import type { Grid } from '../../core/grid/grid'
import { gridOf, sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import { WORKER_ENTRY } from '../files/paths'
import { Cancelled } from '../jobs/errors'
import { Pool } from '../jobs/pool'
import type { ManyOptions } from '../jobs/solve-in-pool'
import { JOB_MODULES } from '../worker/catalogue'
import type { Candidate, GenerateInput } from '../worker/handlers/generating'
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

let tasksInThisThread = 0

/**
 * A second task means a batch. Without inlining, V8's optimised code is ready sooner, which a short batch gains by on
 * Node 20. Node 26 gains nothing.
 */
function optimiseSoonerInBatch(): void {
  if (++tasksInThisThread !== 2 || !process.versions.node.startsWith('20.')) return
  process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=0')
}

/** Stands in for a worker, and saves starting one. Nothing can stop a job here, so it is only for those that end soon. */
const inThisThread: Spawn = (events) => {
  let killed = false
  function run(message: ToWorker): void {
    optimiseSoonerInBatch()
    if (!killed) void runJob(message, (answer) => killed || events.message(answer))
  }
  // Not at once, so that Ctrl-C is seen between jobs.
  return { send: (message) => void setImmediate(run, message), kill: () => (killed = true) }
}

/** Signals are heard only between turns of the event loop. */
const hearSignals = () => new Promise((resolve) => setImmediate(resolve))

/** Ctrl-C waits this long at most for a puzzle that is generated without a worker. */
const LONGEST_HOLD_MS = 400

let generating: ReturnType<typeof JOB_MODULES.generating> | undefined

/** Saves starting a worker. Gives up on a puzzle that takes more than a moment. */
export async function generateInThisThread(input: GenerateInput): Promise<Candidate | undefined> {
  const { candidate } = await (generating ??= JOB_MODULES.generating())
  optimiseSoonerInBatch()
  const timeoutMs = Math.min(input.timeoutMs ?? Infinity, LONGEST_HOLD_MS)
  const start = performance.now()
  const made = await candidate({ ...input, timeoutMs })
  // What a generator hands in when its time is up may not be what the seed gives otherwise.
  const wasInTime = performance.now() - start < timeoutMs
  await hearSignals()
  return wasInTime ? made : undefined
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
    if (size === NO_WORKER) await hearSignals()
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
