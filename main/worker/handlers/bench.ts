import { warmUpMs } from '../../../core/bench/plan'
import type { ReportOptions } from '../../../core/bench/report'
import type { Measurement } from '../../../core/bench/run-file'
import type { Metrics } from '../../../core/engine/query'
import { openSat } from '../../../core/engine/sat/back-ends'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { messageOf } from '../../../core/grid/errors'
import { fillOf, type Grid } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { splitSolver } from '../../../core/solving/solver-name'
import { Stopwatch } from '../../../core/solving/stopwatch'
import type { JobContext } from '../protocol'
import { solve } from './solving'

/** Whatever can stop itself is given ample time to, so that a busy machine never turns a solve into a timeout. */
const GRACE_MS = 20_000
/** MiniSat cannot, so each of its timeouts costs this on top. */
const MINISAT_GRACE_MS = 1000
const PROOF_TIMEOUT_MS = 120_000

export type Outcome = Omit<Measurement, 'puzzle' | 'kind' | 'size' | 'solver'>
export type TimedMetrics = Metrics & { readonly ms: number }

export interface SolverTrial {
  readonly grid: Grid
  readonly solver: string
  readonly timeoutMs: number
  readonly program?: string
}

let minisatLoadMs: number | undefined

/** Loads MiniSat before any watchdog is set, and allows as long again for each new instance of it. */
async function minisatGraceMs(): Promise<number> {
  if (minisatLoadMs === undefined) {
    const start = performance.now()
    ;(await openSat('minisat')).dispose()
    minisatLoadMs = performance.now() - start
  }
  return MINISAT_GRACE_MS + minisatLoadMs
}

/** The warm-up and the timed solve are one job, so that they share a worker. */
export async function measureSolver(
  { grid, timeoutMs, ...choice }: SolverTrial,
  context: JobContext<TimedMetrics>,
): Promise<Outcome> {
  const isMinisat = splitSolver(choice.solver).family === 'minisat'
  const graceMs = isMinisat ? await minisatGraceMs() : GRACE_MS
  function attempt(allowedMs: number, report: (metrics: Metrics) => void) {
    // The full time even for a warm-up, since killing it early would leave a cold worker.
    context.watchdog(timeoutMs + graceMs)
    return solve({ grid, order: { ...choice, limit: 1, timeoutMs: allowedMs } }, { ...context, report })
  }
  const warmUp = await attempt(warmUpMs(timeoutMs), () => undefined)
  const start = performance.now()
  const { status, ms, metrics, error, wrong } =
    warmUp.status === 'error'
      ? warmUp
      : await attempt(timeoutMs, (sample) => context.report({ ...sample, ms: performance.now() - start }))
  if (status === 'error') context.retire()
  return { status, ms, ...metrics, error, wrong }
}

export interface GeneratorTrial {
  readonly order: Order
  readonly seed: string
  readonly timeoutMs: number
}

/** Times the generator alone. Its puzzle is proved unique afterwards, off the clock. */
export async function measureGenerator(
  { order, seed, timeoutMs }: GeneratorTrial,
  context: JobContext,
): Promise<Outcome> {
  const { generators, solving } = kindOf(order)
  async function attempt(ms: number) {
    context.watchdog(timeoutMs + GRACE_MS)
    const clock = new Stopwatch()
    try {
      const means = { random: new Random(seed), budget: new Budget({ ms }), openSat: clock.offTheClock(openSat) }
      const draft = await generators[order.method](order, means)
      return { draft, ms: clock.ms }
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
      return { error: messageOf(error), ms: clock.ms }
    }
  }
  await attempt(warmUpMs(timeoutMs))
  const { draft, ms, error } = await attempt(timeoutMs)
  if (!draft || ms > timeoutMs) return { status: 'timeout', ms, error }

  context.watchdog(PROOF_TIMEOUT_MS + GRACE_MS)
  const { grid, restarts } = draft
  const { solutions, complete } = await solving.auto(
    { grid, limit: 2, budget: new Budget({ ms: PROOF_TIMEOUT_MS }) },
    openSat,
  )
  if (!complete) return { status: 'error', ms, error: 'there was no time to prove the puzzle unique' }
  if (solutions.length !== 1)
    return { status: 'error', ms, wrong: true, error: 'the puzzle does not have exactly one solution' }
  return {
    status: 'solved',
    ms,
    restarts,
    fill: fillOf(grid),
  }
}

export async function report({ paths, options }: { paths: string[]; options: ReportOptions }): Promise<string> {
  const { readResults } = await import('../../files/read-run')
  const { makeReport } = await import('../../../core/bench/report')
  return makeReport((await readResults(paths)).results, options)
}
