import { InputError } from '../grid/errors'
import { makeSize, type KindName } from '../grid/grid'
import { counted } from '../grid/words'
import { sizeOf, type Puzzle } from '../puzzle/puzzle'
import { MAX_MEASUREMENTS, measurementCount, nodeLimitOf, type Plan } from './plan'
import { planDifference } from './plan-words'
import { planOf, type Measurement, type RunHeader } from './run-file'
import type { RunSink } from './run-reader'
import { makeShard, missingShards, type Shard } from './shard'
import { Sample } from './statistics'

export interface PuzzleRecord {
  readonly key: string
  readonly id: string
  readonly size: string
  grid?: Puzzle
  isSolved?: boolean
}

/** What one solver did on one kind of puzzle. */
export interface SolverResults {
  readonly kind: KindName
  readonly solver: string
  readonly all: Sample
  readonly bySize: Map<string, Sample>
  readonly byPuzzle: Map<PuzzleRecord, Measurement>
}

export interface KindResults {
  readonly solvers: Map<string, SolverResults>
  readonly puzzles: Map<string, PuzzleRecord>
}

function obtain<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = create()))
  return value
}

export function noResults(kind: KindName, solver: string): SolverResults {
  return { kind, solver, all: new Sample(), bySize: new Map(), byPuzzle: new Map() }
}

export function addTo({ all, bySize, byPuzzle }: SolverResults, record: PuzzleRecord, measurement: Measurement): void {
  byPuzzle.set(record, measurement)
  all.add(measurement)
  obtain(bySize, record.size, () => new Sample()).add(measurement)
}

const puzzleKey = (size: string, id: string) => `${size} ${id}`

/** The measurements of one plan, from one file or from its shards. */
export class Results implements RunSink {
  readonly headers: RunHeader[] = []
  readonly kinds = new Map<KindName, KindResults>()
  plan: Plan | undefined
  count = 0
  /** Measurements of a puzzle and solver that had one already. The first counts. */
  duplicates = 0
  private longestMs = 0
  /** Timeouts that came before the node limit. */
  private stoppedByClock = 0
  private readonly unsolved: Measurement[] = []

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
    const results = obtain(this.ofKind(kind).solvers, solver, () => noResults(kind, solver))
    if (results.byPuzzle.has(record)) {
      this.duplicates++
      return
    }
    if (++this.count > MAX_MEASUREMENTS) throw new InputError('over the limit of 3,000,000 measurements')
    record.grid ??= measurement.grid
    record.isSolved ||= status === 'solved'
    addTo(results, record, measurement)
    if (status === 'error' || status === 'unsolvable') this.unsolved.push(measurement)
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

  /** Answers that failed their check, and "no solution" for a puzzle that another solver solved. */
  get wrongAnswers(): Measurement[] {
    return this.unsolved.filter(
      ({ wrong, status, kind, size, puzzle }) =>
        wrong === true || (status === 'unsolvable' && this.find(kind, size, puzzle)?.isSolved),
    )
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
    const errors = this.unsolved.filter(({ status, wrong }) => status === 'error' && wrong !== true)
    const processors = new Set(this.headers.map(({ machine }) => machine.cpu))
    return [
      missing && `Missing shards: ${missing}. The statistics cover only the others.`,
      errors.length > 0 &&
        `${counted(errors.length, 'measurement')} ended in an error, the first for ${describeFault(errors[0])}.`,
      this.duplicates > 0 && `${counted(this.duplicates, 'repeated measurement')} left out.`,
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

/** Such as `cadical on h12: the worker was killed`. */
export function describeFault({ solver, puzzle, status, error }: Measurement): string {
  const cause =
    status === 'unsolvable' ? 'it found no solution, but another solver found one' : (error ?? 'no reason given')
  return `${solver} on ${puzzle}: ${cause.replace(/\.$/, '')}`
}
