import { InputError } from '../grid/errors'
import { makeSize, type KindName } from '../grid/grid'
import { counted, listed } from '../grid/words'
import { sizeOf } from '../puzzle/puzzle'
import { missedFills } from './axes'
import { MAX_MEASUREMENTS, measurementCount, nodeLimitOf, type Plan } from './plan'
import { planDifference } from './plan-words'
import {
  addTo,
  describeFault,
  noMeasurements,
  obtain,
  settleDispute,
  type KindResults,
  type PuzzleRecord,
  type SolverResults,
} from './records'
import { planOf, type Measurement, type RunHeader } from './run-file'
import type { RunSink } from './run-reader'
import { makeShard, missingShards, type Shard } from './shard'

const MOST_NAMED = 5

const puzzleKey = (size: string, id: string) => `${size} ${id}`

/** Keeps what a measurement tells of its puzzle. */
function noteOn(record: PuzzleRecord, measurement: Measurement): void {
  const { status, grid, grade, fill, orderedGrade, orderedFill } = measurement
  record.grid ??= grid
  record.isSolved ||= status === 'solved'
  record.isDenied ||= status === 'unsolvable'
  record.grade ??= grade ?? grid?.difficulty?.grade ?? record.grade
  record.fill ??= fill
  record.orderedGrade ??= orderedGrade
  record.orderedFill ??= orderedFill
}

/** The measurements of one plan, from one file or from its shards. */
export class Results implements RunSink {
  readonly headers: RunHeader[] = []
  readonly kinds = new Map<KindName, KindResults>()
  plan: Plan | undefined
  count = 0
  /** Measurements of a puzzle and solver that had one already. The first counts. */
  duplicates = 0
  /** Answers that failed their check, or that another solver's answer disproves. */
  readonly wrongAnswers: Measurement[] = []
  private longestMs = 0
  /** Timeouts that came before the node limit. */
  private stoppedByClock = 0
  private readonly errors: Measurement[] = []

  addHeader(header: RunHeader): void {
    const plan = planOf(header)
    if (this.headers.length > 0) this.checkFits(header, plan)
    else this.plan = plan
    this.headers.push(header)
    for (const { kind, puzzles = [] } of plan?.suites ?? []) {
      for (const puzzle of puzzles) this.recordOf(kind, makeSize(sizeOf(puzzle)), puzzle.id).grid = puzzle
    }
  }

  add(measurement: Measurement): void {
    const { kind, size, solver, status } = measurement
    const record = this.recordOf(kind, size, measurement.puzzle)
    const results = obtain(this.ofKind(kind).solvers, solver, () => {
      const isPlanned = this.plan?.suites.some((suite) => suite.kind === kind && suite.solvers.includes(solver))
      return { kind, solver, isUnchecked: !isPlanned, wrongCount: 0, ...noMeasurements() }
    })
    if (results.byPuzzle.has(record)) {
      this.duplicates++
      return
    }
    if (++this.count > MAX_MEASUREMENTS) throw new InputError('over the limit of 3,000,000 measurements')
    noteOn(record, measurement)
    addTo(results, record, measurement)
    if (measurement.wrong === true) {
      results.wrongCount++
      this.wrongAnswers.push(measurement)
    } else if (status === 'error') this.errors.push(measurement)
    if (record.isSolved && record.isDenied) this.wrongAnswers.push(...settleDispute(this.ofKind(kind), record))
    this.longestMs = Math.max(this.longestMs, measurement.ms)
    if (status !== 'timeout' || !this.plan) return
    const { nodes = 0, satCalls = 0 } = measurement
    if (Math.max(nodes, satCalls) < (nodeLimitOf(this.plan, kind, solver) ?? 0)) this.stoppedByClock++
  }

  /** What PAR-2 doubles. A run that only a node limit bounds has its longest measurement for a timeout. */
  get timeoutMs(): number | undefined {
    return this.plan && (this.plan.timeoutMs ?? this.longestMs)
  }

  find(kind: KindName, size: string, id: string): PuzzleRecord | undefined {
    return this.kinds.get(kind)?.puzzles.get(puzzleKey(size, id))
  }

  has(kind: KindName, record: PuzzleRecord | undefined, solver: string): boolean {
    return record !== undefined && this.kinds.get(kind)?.solvers.get(solver)?.byPuzzle.has(record) === true
  }

  get solvers(): SolverResults[] {
    return [...this.kinds.values()].flatMap(({ solvers }) => [...solvers.values()])
  }

  /** How many measurements the shards at hand hold once they are finished. */
  get planned(): number {
    const { plan } = this
    return plan ? this.shards.reduce((sum, shard) => sum + measurementCount(plan, shard), 0) : this.count
  }

  get missingShards(): string | undefined {
    return missingShards(this.shards)
  }

  get clockCaution(): string | undefined {
    if (this.stoppedByClock === 0) return undefined
    return `The clock stopped ${counted(this.stoppedByClock, 'measurement')} short of the node limit, so another machine may get other counts.`
  }

  /** What a reader of the statistics should know, a sentence each. */
  get cautions(): string[] {
    const missing = this.missingShards
    const { errors } = this
    const unchecked = [...new Set(this.solvers.flatMap(({ solver, isUnchecked }) => (isUnchecked ? solver : [])))]
    const strangers = unchecked.length > MOST_NAMED ? counted(unchecked.length, 'solver') : listed(unchecked)
    const processors = new Set(this.headers.map(({ machine }) => machine.cpu))
    return [
      missing && `Missing shards: ${missing}. The statistics cover only the others.`,
      errors.length > 0 &&
        `${counted(errors.length, 'measurement')} ended in an error, the first for ${describeFault(errors[0])}.`,
      this.duplicates > 0 && `${counted(this.duplicates, 'repeated measurement')} left out.`,
      unchecked.length > 0 && `The rows of ${strangers} came from elsewhere, so their answers and times are unchecked.`,
      ...missedFills(this.plan, this.solvers),
      this.clockCaution,
      processors.size > 1 && 'The shards were measured on different processors, so their times do not compare well.',
    ].filter((caution) => typeof caution === 'string')
  }

  private get shards(): Shard[] {
    return [...new Map(this.headers.map(({ shard }) => [shard.index, shard])).values()]
  }

  private checkFits(header: RunHeader, plan: Plan | undefined): void {
    const [first] = this.headers
    const isAlike = () => JSON.stringify(first.plan) === JSON.stringify(header.plan)
    const difference = plan && this.plan ? planDifference(plan, this.plan) : isAlike() ? undefined : 'its terms'
    if (difference)
      throw new InputError(`this is a run of another plan than the first file: it differs in ${difference}`)
    if (header.shard.count !== first.shard.count) {
      const [own, other] = [header, first].map(({ shard }) => makeShard(shard))
      throw new InputError(`this is shard ${own}, which is not of the same split as the first file's ${other}`)
    }
  }

  private ofKind(kind: KindName): KindResults {
    return obtain(this.kinds, kind, () => ({ solvers: new Map(), puzzles: new Map() }))
  }

  private recordOf(kind: KindName, size: string, id: string): PuzzleRecord {
    const { puzzles } = this.ofKind(kind)
    const key = puzzleKey(size, id)
    return obtain(puzzles, key, () => ({ key, id, size }))
  }
}
