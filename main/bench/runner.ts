import { MAX_TIMEOUT_MS, nodeLimitOf, orderFor, plannedPuzzles, type PlannedPuzzle } from '../../core/bench/plan'
import { checkRunnable, methodNamed } from '../../core/bench/draft'
import type { Measurement } from '../../core/bench/run-file'
import { OutOfBudget } from '../../core/grid/budget'
import { InputError, messageOf } from '../../core/grid/errors'
import { fillOf } from '../../core/grid/grid'
import type { Order } from '../../core/grid/order'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import type { Programs } from '../../core/solving/program'
import { isWholeProgram, programsOf } from '../../core/solving/solver-name'
import { Cancelled, JobTimeout } from '../jobs/errors'
import { fanOut } from '../jobs/fan-out'
import type { Pool } from '../jobs/pool'
import type { Outcome, TimedMetrics } from '../worker/handlers/bench'
import type { RunLog } from './run-log'
import { Turns } from './turns'

const GENERATION_ATTEMPTS = 3
/** In a sweep, for the studio method, which searches on for a fill where the paper's stops digging. */
const FILL_SEARCH_MS = 5000

export interface RunnerOptions {
  readonly workers: number
  /** Stops at once, and drops the measurements in hand. */
  readonly signal: AbortSignal
  /** Stops once the measurements in hand are written. */
  readonly pause?: AbortSignal
  /** They come from the user each time, never from the run file. */
  readonly programs?: Programs
  /** Without a solver while the puzzle is being generated. */
  readonly onBegin?: (puzzle: string, solver?: string) => void
  readonly onSamples?: (puzzle: string, solver: string, samples: TimedMetrics[]) => void
  /** It may be written a little later. */
  readonly onMeasurement?: (measurement: Measurement) => void
}

/** Takes the measurements that a run file lacks. Each worker has one puzzle at a time. */
export class Runner {
  /** A sentence for each puzzle that could not be generated. They stay unmeasured, for a resume to try again. */
  readonly failures: string[] = []
  private readonly timeoutMs: number

  constructor(
    private readonly pool: Pool,
    private readonly log: RunLog,
    private readonly options: RunnerOptions,
  ) {
    checkRunnable(log.plan)
    this.timeoutMs = log.plan.timeoutMs ?? MAX_TIMEOUT_MS
  }

  /** Rejects with `Cancelled`, or when the file cannot be written. */
  async run(): Promise<void> {
    const append = (measurement: Measurement) => this.log.append(measurement)
    // Holding lines back risks them in a crash, which is worth it only where two runs can agree line for line.
    const turns = this.log.plan.nodeLimit ? new Turns(append) : undefined
    try {
      await fanOut(this.puzzlesLeft(), this.options.workers, (planned) =>
        turns ? turns.take((give) => this.measurePuzzle(planned, give)) : this.measurePuzzle(planned, append),
      )
    } finally {
      this.log.close()
    }
  }

  private *puzzlesLeft(): Generator<PlannedPuzzle> {
    const { plan, header, results } = this.log
    for (const planned of plannedPuzzles(plan, header.shard)) {
      if (this.options.pause?.aborted) return
      const record = results.find(planned.kind, planned.size, planned.id)
      const solvers = planned.solvers.filter((solver) => !results.has(planned.kind, record, solver))
      if (solvers.length > 0) yield { ...planned, solvers, ...(record?.grid && { source: { puzzle: record.grid } }) }
    }
  }

  private async measurePuzzle(planned: PlannedPuzzle, write: (measurement: Measurement) => void): Promise<void> {
    const { id, kind, size, grade, fill, solvers, source } = planned
    let facts: Partial<Measurement> = { orderedGrade: grade, orderedFill: fill }
    let measure: (solver: string) => Promise<Outcome>
    let newGrid: Puzzle | undefined
    if ('puzzle' in source) measure = (solver) => this.solve(planned, source.puzzle, solver)
    else if (this.log.plan.measures === 'generators') measure = (method) => this.generate(planned, source.seed, method)
    else {
      const puzzle = (newGrid = await this.makePuzzle(id, source))
      if (!puzzle) return
      measure = (solver) => this.solve(planned, puzzle, solver)
    }
    const made = 'puzzle' in source ? source.puzzle : newGrid
    if (made && (grade ?? fill)) facts = { ...facts, grade: made.difficulty?.grade, fill: fill && fillOf(gridOf(made)) }
    for (const [index, solver] of solvers.entries()) {
      if (this.options.pause?.aborted) return
      this.options.onBegin?.(id, solver)
      const outcome = await measure(solver)
      const measurement = {
        puzzle: id,
        kind,
        size,
        solver,
        ...outcome,
        ...facts,
        grid: index === 0 ? newGrid : undefined,
      }
      write(measurement)
      this.options.onMeasurement?.(measurement)
    }
  }

  private async solve({ id, kind }: PlannedPuzzle, puzzle: Puzzle, solver: string): Promise<Outcome> {
    const { signal, programs, onSamples } = this.options
    const { plan } = this.log
    let latest: TimedMetrics | undefined
    function onProgress(samples: TimedMetrics[]): void {
      latest = samples.at(-1)
      onSamples?.(id, solver, samples)
    }
    const limits = { timeoutMs: this.timeoutMs, nodeLimit: nodeLimitOf(plan, kind, solver), repeats: plan.repeats }
    const program = programs?.[programsOf([solver])[0]]
    const trial = { grid: gridOf(puzzle), solver, program: program?.path, ...limits }
    const measuring =
      program && isWholeProgram(solver)
        ? this.pool.run(
            'bench.measureProgram',
            { puzzle, program: { ...program, input: plan.programs?.[solver]?.input }, ...limits },
            { signal },
          )
        : this.pool.run('bench.measureSolver', trial, { signal, onProgress })
    const outcome = await measuring.catch((error: unknown): Outcome => ({ ...latest, ...this.lost(error) }))
    const hasSolution = plan.suites.some((suite) => suite.kind === kind && suite.generated)
    if (outcome.status !== 'unsolvable' || !hasSolution) return outcome
    return { ...outcome, status: 'error', wrong: true, error: 'it found no solution for a puzzle that has one' }
  }

  private generate(planned: PlannedPuzzle, seed: string, name: string): Promise<Outcome> {
    const { repeats, suites } = this.log.plan
    const suite = suites.filter(({ kind }) => kind === planned.kind)[0]
    const trial = {
      order: orderFor(suite, planned, methodNamed(name)),
      seed,
      timeoutMs: this.timeoutMs,
      repeats,
    }
    return this.pool
      .run('bench.measureGenerator', trial, { signal: this.options.signal })
      .catch((error) => this.lost(error))
  }

  /** A worker that overran or crashed costs one measurement. A cancel costs none: it is taken again on resume. */
  private lost(error: unknown): Outcome {
    if (error instanceof Cancelled || error instanceof InputError) throw error
    if (error instanceof JobTimeout) return { status: 'timeout', ms: this.timeoutMs }
    return { status: 'error', ms: 0, error: messageOf(error) }
  }

  private async makePuzzle(id: string, { order, seed }: { order: Order; seed: string }): Promise<Puzzle | undefined> {
    this.options.onBegin?.(id)
    const { nodeLimit, suites } = this.log.plan
    const mayMissFill = !nodeLimit && order.method === 'studio' && suites.some(({ generated }) => generated?.fills)
    for (let attempt = 1; ; attempt++) {
      const timeoutMs = mayMissFill && order.fill ? FILL_SEARCH_MS : undefined
      try {
        const { puzzle } = await this.pool.run(
          'generating.generate',
          { order, seed, timeoutMs },
          { signal: this.options.signal },
        )
        const { solution: _solution, ...stored } = puzzle
        return { ...stored, id }
      } catch (error) {
        if (error instanceof Cancelled) throw error
        // After a crash the same seed is tried again, so that the run has the puzzles that it would have had.
        // Under a node limit it always is: the clock must not choose the puzzle.
        if (error instanceof OutOfBudget && !nodeLimit) seed += '+'
        if (error instanceof OutOfBudget && mayMissFill) order = { ...order, fill: undefined }
        if (attempt < GENERATION_ATTEMPTS) continue
        this.failures.push(`${id} could not be generated: ${messageOf(error)}`)
        return undefined
      }
    }
  }
}
