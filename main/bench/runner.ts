import { orderFor, plannedPuzzles, type PlannedPuzzle } from '../../core/bench/plan'
import { checkRunnable, methodNamed } from '../../core/bench/recipe'
import type { Measurement } from '../../core/bench/run-file'
import { OutOfBudget } from '../../core/grid/budget'
import { InputError, messageOf } from '../../core/grid/errors'
import { makeSize } from '../../core/grid/grid'
import type { Order } from '../../core/grid/order'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import { Cancelled, JobTimeout } from '../jobs/errors'
import { fanOut } from '../jobs/fan-out'
import type { Pool } from '../jobs/pool'
import type { Outcome, TimedMetrics } from '../worker/handlers/bench'
import type { RunLog } from './run-log'

const GENERATION_ATTEMPTS = 3

export interface RunnerOptions {
  readonly workers: number
  /** Stops at once, and drops the measurements in hand. */
  readonly signal: AbortSignal
  /** Stops once the measurements in hand are written. */
  readonly pause?: AbortSignal
  /** The program behind the solver `external`. It comes from the user each time, never from the run file. */
  readonly program?: string
  /** Without a solver while the puzzle is being generated. */
  readonly onBegin?: (puzzle: string, solver?: string) => void
  readonly onSamples?: (puzzle: string, solver: string, samples: TimedMetrics[]) => void
  readonly onMeasurement?: (measurement: Measurement) => void
}

/** Takes the measurements that a run file lacks. Each worker has one puzzle at a time. */
export class Runner {
  /** A sentence for each puzzle that could not be generated. They stay unmeasured, for a resume to try again. */
  readonly failures: string[] = []

  constructor(
    private readonly pool: Pool,
    private readonly log: RunLog,
    private readonly options: RunnerOptions,
  ) {
    checkRunnable(log.plan)
  }

  /** Rejects with `Cancelled`, or when the file cannot be written. */
  async run(): Promise<void> {
    try {
      await fanOut(this.puzzlesLeft(), this.options.workers, (planned) => this.measurePuzzle(planned))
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

  private async measurePuzzle(planned: PlannedPuzzle): Promise<void> {
    const { id, source } = planned
    if ('puzzle' in source) return this.measureEach(planned, (solver) => this.solve(planned, source.puzzle, solver))
    if (this.log.plan.measures === 'generators')
      return this.measureEach(planned, (method) => this.generate(source, method))
    const puzzle = await this.makePuzzle(id, source)
    if (puzzle) await this.measureEach(planned, (solver) => this.solve(planned, puzzle, solver), puzzle)
  }

  private async measureEach(
    { id, kind, size, solvers }: PlannedPuzzle,
    measure: (solver: string) => Promise<Outcome>,
    newGrid?: Puzzle,
  ): Promise<void> {
    for (const [index, solver] of solvers.entries()) {
      if (this.options.pause?.aborted) return
      this.options.onBegin?.(id, solver)
      const outcome = await measure(solver)
      const measurement = { puzzle: id, kind, size, solver, ...outcome, grid: index === 0 ? newGrid : undefined }
      this.log.append(measurement)
      this.options.onMeasurement?.(measurement)
    }
  }

  private async solve({ id, kind }: PlannedPuzzle, puzzle: Puzzle, solver: string): Promise<Outcome> {
    const { signal, program, onSamples } = this.options
    const { timeoutMs, suites } = this.log.plan
    let latest: TimedMetrics | undefined
    function onProgress(samples: TimedMetrics[]): void {
      latest = samples.at(-1)
      onSamples?.(id, solver, samples)
    }
    const trial = { grid: gridOf(puzzle), solver, timeoutMs, program }
    const outcome = await this.pool
      .run('bench.measureSolver', trial, { signal, onProgress })
      .catch((error: unknown): Outcome => ({ ...latest, ...this.lost(error) }))
    const hasSolution = suites.some((suite) => suite.kind === kind && suite.generated)
    if (outcome.status !== 'unsolvable' || !hasSolution) return outcome
    return { ...outcome, status: 'error', wrong: true, error: 'it found no solution for a puzzle that has one' }
  }

  private generate({ order, seed }: { order: Order; seed: string }, name: string): Promise<Outcome> {
    const { timeoutMs, suites } = this.log.plan
    const suite = suites.filter(({ kind }) => kind === order.kind)[0]
    const trial = { order: orderFor(suite, makeSize(order), methodNamed(name)), seed, timeoutMs }
    return this.pool
      .run('bench.measureGenerator', trial, { signal: this.options.signal })
      .catch((error) => this.lost(error))
  }

  /** A worker that overran or crashed costs one measurement. A cancel costs none: it is taken again on resume. */
  private lost(error: unknown): Outcome {
    if (error instanceof Cancelled || error instanceof InputError) throw error
    if (error instanceof JobTimeout) return { status: 'timeout', ms: this.log.plan.timeoutMs }
    return { status: 'error', ms: 0, error: messageOf(error) }
  }

  private async makePuzzle(id: string, { order, seed }: { order: Order; seed: string }): Promise<Puzzle | undefined> {
    this.options.onBegin?.(id)
    for (let attempt = 1; ; attempt++) {
      try {
        const { puzzle } = await this.pool.run('generating.generate', { order, seed }, { signal: this.options.signal })
        const { solution: _solution, ...stored } = puzzle
        return { ...stored, id }
      } catch (error) {
        if (error instanceof Cancelled) throw error
        // After a crash the same seed is tried again, so that the run has the puzzles that it would have had.
        if (error instanceof OutOfBudget) seed += '+'
        if (attempt < GENERATION_ATTEMPTS) continue
        this.failures.push(`${id} could not be generated: ${messageOf(error)}`)
        return undefined
      }
    }
  }
}
