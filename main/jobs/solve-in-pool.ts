import type { Metrics } from '../../core/engine/query'
import type { Grid } from '../../core/grid/grid'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { Program } from '../../core/solving/program'
import type { CheckResult, SolveResult } from '../../core/solving/result'
import type { Explained, SolveInput, SolveSummary } from '../worker/handlers/solving'
import { SLICE_MS } from '../worker/protocol'
import { JobTimeout } from './errors'
import type { Pool, RunOptions } from './pool'
import { isLostWorker, runInSlices } from './slices'

/** For what lies outside a solver's own clock: loading a back end and checking the answers. */
const GRACE_MS = 1000

export interface ManyOptions<Result> {
  readonly signal?: AbortSignal
  /** Gets each result as soon as those before it are in. */
  readonly onResult?: (result: Result, index: number) => void
}

interface Clashes {
  /** For a puzzle with no solution, also find the clues that clash. */
  readonly findsClashes?: boolean
}

function lost(error: Error): Pick<SolveResult, 'status' | 'error'> {
  return error instanceof JobTimeout ? { status: 'timeout' } : { status: 'error', error: error.message }
}

function lostSolve(error: Error, { timeoutMs }: Pick<SolveInput, 'timeoutMs'>): Omit<SolveResult, 'solutions'> {
  return { ...lost(error), ms: error instanceof JobTimeout ? timeoutMs : 0, metrics: {} }
}

function watched(timeoutMs: number, signal: AbortSignal | undefined) {
  return { signal, timeoutMs: timeoutMs + SLICE_MS + GRACE_MS }
}

/** A worker that overruns or crashes gives a result like any other. Rejects on cancel and on a bad solver string. */
export async function solveInPool(
  pool: Pool,
  grid: Grid,
  order: SolveInput,
  { signal, onProgress }: Omit<RunOptions<Metrics>, 'timeoutMs'> = {},
): Promise<SolveResult> {
  try {
    return await pool.run('solving.solve', { grid, order }, { ...watched(order.timeoutMs, signal), onProgress })
  } catch (error) {
    if (isLostWorker(error)) return { ...lostSolve(error, order), solutions: [] }
    throw error
  }
}

export function solveManyInPool(
  pool: Pool,
  puzzles: readonly Puzzle[],
  order: SolveInput,
  { signal, onResult }: Required<ManyOptions<SolveSummary>>,
): Promise<void> {
  return runInSlices(pool, puzzles, {
    run: (slice) =>
      pool.run('solving.solveSlice', { grids: slice.map(gridOf), order }, watched(order.timeoutMs, signal)),
    failed: (error) => ({ ...lostSolve(error, order), solutions: 0 }),
    emit: onResult,
    // Only the watchdog can stop MiniSat.
    singly: order.solver.startsWith('minisat'),
  })
}

/** One job a puzzle and no watchdog: the worker itself ends a program that overruns. */
export function solveWithProgram(
  pool: Pool,
  puzzles: readonly Puzzle[],
  order: { program: Program; timeoutMs: number },
  { signal, onResult }: Required<ManyOptions<SolveSummary>>,
): Promise<void> {
  return runInSlices<Puzzle, SolveSummary>(pool, puzzles, {
    async run([puzzle]) {
      const { solutions, ...result } = await pool.run('programs.solve', { puzzle, ...order }, { signal })
      return [{ ...result, solutions: solutions.length, solution: solutions[0] }]
    },
    failed: (error) => ({ ...lostSolve(error, order), solutions: 0 }),
    emit: onResult,
    singly: true,
  })
}

/** Proves each grid unique and rates it, with `timeoutMs` for each. The results are in the order of the grids. */
export async function checkInPool(
  pool: Pool,
  grids: readonly Grid[],
  timeoutMs: number,
  { signal, onResult, findsClashes }: ManyOptions<CheckResult> & Clashes = {},
): Promise<CheckResult[]> {
  const results: CheckResult[] = []
  await runInSlices<Grid, CheckResult>(pool, grids, {
    run: (slice) =>
      pool.run('solving.checkSlice', { grids: slice, timeoutMs, findsClashes }, watched(timeoutMs, signal)),
    failed: (error) => ({ ...lost(error), solutions: 0 }),
    emit(result, index) {
      results.push(result)
      onResult?.(result, index)
    },
  })
  return results
}

export function explainInPool(
  pool: Pool,
  grids: readonly Grid[],
  timeoutMs: number,
  { signal, onResult, findsClashes }: Required<ManyOptions<Explained>> & Clashes,
): Promise<void> {
  return runInSlices<Grid, Explained>(pool, grids, {
    run: (slice) =>
      pool.run('solving.explainSlice', { grids: slice, timeoutMs, findsClashes }, watched(timeoutMs, signal)),
    failed: (error) => ({ ...lost(error), solutions: 0 }),
    emit: onResult,
  })
}
