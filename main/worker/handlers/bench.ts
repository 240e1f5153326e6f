import { warmUpMs } from '../../../core/bench/plan'
import type { ReportOptions } from '../../../core/bench/report'
import type { Measurement } from '../../../core/bench/run-file'
import type { Unproved } from '../../../core/engine/generator'
import type { Metrics } from '../../../core/engine/query'
import { openSat } from '../../../core/engine/sat/back-ends'
import { generatorOf } from '../../../core/generators'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { messageOf } from '../../../core/grid/errors'
import { fillOf, type Grid } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { check } from '../../../core/solving/check'
import type { SolveResult } from '../../../core/solving/result'
import { splitSolver } from '../../../core/solving/solver-name'
import { Stopwatch } from '../../../core/solving/stopwatch'
import type { JobContext } from '../protocol'
import type { ProgramTrial } from './programs'
import { solve } from './solving'

/** Whatever can stop itself is given ample time to, so that a busy machine never turns a solve into a timeout. */
const GRACE_MS = 20_000
/** MiniSat cannot, so each of its timeouts costs this on top. */
const MINISAT_GRACE_MS = 1000
const PROOF_TIMEOUT_MS = 120_000
/** How long a worker practises a solver that is new to it. One quick solve leaves most of its code uncompiled. */
const PRACTICE_MS = 50

export type Outcome = Omit<Measurement, 'puzzle' | 'kind' | 'size' | 'solver'>
export type TimedMetrics = Metrics & { readonly ms: number }

export interface SolverTrial {
  readonly grid: Grid
  readonly solver: string
  readonly timeoutMs: number
  readonly nodeLimit?: number
  readonly repeats?: number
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

type Timed = Pick<SolveResult, 'status' | 'ms'>

const practised = new Set<string>()

/** Runs `attempt` once, or for a while if this worker has not met `subject` before. */
async function warmUp<Result extends Timed>(subject: string, attempt: () => Promise<Result>): Promise<Result> {
  let result = await attempt()
  const end = practised.has(subject) ? 0 : performance.now() + PRACTICE_MS - result.ms
  practised.add(subject)
  while (result.status !== 'error' && performance.now() < end) result = await attempt()
  return result
}

/** The middle one of `repeats` attempts, with the median time. A first attempt that is cut off is not made again. */
async function medianOf<Result extends Timed>(attempt: (isFirst: boolean) => Promise<Result>, repeats = 1) {
  const results: Result[] = []
  while (results.length < repeats) {
    const result = await attempt(results.length === 0)
    if (result.status === 'error' || (result.status === 'timeout' && results.length === 0)) return result
    results.push(result)
  }
  results.sort((first, second) => first.ms - second.ms)
  const [lower, upper] = [results[(repeats - 1) >> 1], results[repeats >> 1]]
  return upper.status === 'timeout' ? upper : { ...upper, ms: (lower.ms + upper.ms) / 2 }
}

/** The warm-up and the timed solves are one job, so that they share a worker. */
export async function measureSolver(
  { grid, timeoutMs, nodeLimit, repeats, ...choice }: SolverTrial,
  context: JobContext<TimedMetrics>,
): Promise<Outcome> {
  const isMinisat = splitSolver(choice.solver).family === 'minisat'
  const graceMs = isMinisat ? await minisatGraceMs() : GRACE_MS
  function attempt(limits: Pick<SolverTrial, 'timeoutMs' | 'nodeLimit'>, isFollowed: boolean) {
    // The full time even for a warm-up, since killing it early would leave a cold worker.
    context.watchdog(timeoutMs + graceMs)
    const start = performance.now()
    const report = (sample: Metrics) => isFollowed && context.report({ ...sample, ms: performance.now() - start })
    return solve({ grid, order: { ...choice, ...limits, limit: 1 } }, { ...context, report })
  }
  const short = { timeoutMs: warmUpMs(timeoutMs), nodeLimit: nodeLimit && Math.ceil(nodeLimit / 10) }
  const warmed = await warmUp(`${grid.kind} ${choice.solver}`, () => attempt(short, false))
  const { status, ms, metrics, error, wrong } =
    warmed.status === 'error'
      ? warmed
      : await medianOf((isFirst) => attempt({ timeoutMs, nodeLimit }, isFirst), repeats)
  if (status === 'error') context.retire()
  return { status, ms, ...metrics, error, wrong }
}

/** There is no warm-up, as each start is cold. A program cannot be stopped at a node limit, but is held to it. */
export async function measureProgram(
  { nodeLimit = Infinity, repeats, ...trial }: ProgramTrial & Pick<SolverTrial, 'nodeLimit' | 'repeats'>,
  context: JobContext,
): Promise<Outcome> {
  const programs = await import('./programs')
  const { status, ms, metrics, error, wrong } = await medianOf(() => programs.solve(trial, context), repeats)
  const isOver = status !== 'error' && Math.max(metrics.nodes ?? 0, metrics.satCalls ?? 0) > nodeLimit
  return { status: isOver ? 'timeout' : status, ms, ...metrics, error, wrong }
}

export interface GeneratorTrial {
  readonly order: Order
  readonly seed: string
  readonly timeoutMs: number
  readonly repeats?: number
}

/** Times the generator alone. Its puzzle is proved unique afterwards, off the clock. */
export async function measureGenerator(
  { order, seed, timeoutMs, repeats }: GeneratorTrial,
  context: JobContext,
): Promise<Outcome> {
  const { solving } = kindOf(order)
  const generator = await generatorOf(order)
  async function attempt(ms: number): Promise<Timed & { unproved?: Unproved; error?: string }> {
    context.watchdog(timeoutMs + GRACE_MS)
    const clock = new Stopwatch()
    try {
      const means = { random: new Random(seed), budget: new Budget({ ms }), openSat: clock.offTheClock(openSat) }
      const unproved = await generator(order, means)
      return { status: clock.ms > timeoutMs ? 'timeout' : 'solved', unproved, ms: clock.ms }
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
      return { status: 'timeout', error: messageOf(error), ms: clock.ms }
    }
  }
  await warmUp(`${order.kind} ${order.method}`, () => attempt(warmUpMs(timeoutMs)))
  const { status, unproved, ms, error } = await medianOf(() => attempt(timeoutMs), repeats)
  if (!unproved || status === 'timeout') return { status: 'timeout', ms, error }

  context.watchdog(PROOF_TIMEOUT_MS + GRACE_MS)
  const { grid, restarts } = unproved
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
  const { gradePuzzles, GRADING_TIMEOUT_MS } = await import('../../../core/bench/axes')
  const { results } = await readResults(paths)
  if (options.by === 'grade') {
    await gradePuzzles(results, async (grids) => {
      const grades = []
      for (const grid of grids) grades.push((await check(grid, GRADING_TIMEOUT_MS)).rating?.grade)
      return grades
    })
  }
  return makeReport(results, options)
}
