import { InputError, messageOf } from '../../core/grid/errors'
import { counted } from '../../core/grid/words'
import type { LongSolve, RunStatus } from '../../preload/requests/bench'
import { Cancelled } from '../jobs/errors'
import type { Pool } from '../jobs/pool'
import type { TimedMetrics } from '../worker/handlers/bench'
import type { RunLog } from './run-log'
import { Runner, type RunnerOptions } from './runner'

const MOST_SAMPLES = 600
/** About a second's worth. Fewer make no curve worth showing, so they do not replace the last one. */
const FEWEST_SAMPLES = 10

/** A run that the window started. It belongs to the main process, so it outlasts a reload of the page. */
export class Session {
  readonly path: string
  /** Never rejects. */
  readonly finished: Promise<void>
  private state: RunStatus['state'] = 'running'
  private doing = ''
  private error: string | undefined
  private longSolve: LongSolve | undefined
  private readonly solving = new Map<string, LongSolve>()
  private readonly pausing = new AbortController()
  private readonly cancelling = new AbortController()

  constructor(pool: Pool, log: RunLog, means: Pick<RunnerOptions, 'workers' | 'programs'>) {
    this.path = log.path
    const verb = log.plan.measures === 'solvers' ? 'Solving' : 'Generating'
    const runner = new Runner(pool, log, {
      ...means,
      signal: this.cancelling.signal,
      pause: this.pausing.signal,
      onBegin: (puzzle, solver) => (this.doing = solver ? `${verb} ${puzzle} with ${solver}` : `Generating ${puzzle}`),
      onSamples: (puzzle, solver, samples) => this.addSamples(puzzle, solver, samples),
      onMeasurement: ({ puzzle }) => this.solving.delete(puzzle),
    })
    this.finished = this.finish(runner)
  }

  get status(): Omit<RunStatus, 'file'> {
    const { state, doing, longSolve, error } = this
    return { state, doing, longSolve, error }
  }

  get isActive(): boolean {
    return this.state !== 'stopped'
  }

  stop(how: 'pause' | 'cancel'): void {
    if (!this.isActive) return
    this.state = 'pausing'
    ;(how === 'pause' ? this.pausing : this.cancelling).abort()
  }

  private async finish(runner: Runner): Promise<void> {
    try {
      await runner.run()
      const { failures } = runner
      if (failures.length > 0) throw new InputError(`${counted(failures.length, 'puzzle')} left out. ${failures[0]}`)
    } catch (error) {
      if (!(error instanceof Cancelled)) this.error = messageOf(error)
    }
    this.state = 'stopped'
  }

  private addSamples(puzzle: string, solver: string, added: TimedMetrics[]): void {
    let samples = [...(this.solving.get(puzzle)?.samples ?? []), ...added]
    if (samples.length > MOST_SAMPLES) {
      const step = (2 * samples[samples.length - 1].ms) / MOST_SAMPLES
      samples = [...new Map(samples.map((sample) => [Math.floor(sample.ms / step), sample])).values()]
    }
    const solve = { puzzle, solver, samples }
    this.solving.set(puzzle, solve)
    // With several workers, the chart stays with the solve that has gone on longest.
    const [oldest] = this.solving.keys()
    if (oldest === puzzle && samples.length >= FEWEST_SAMPLES) this.longSolve = solve
  }
}
