import * as z from 'zod'
import { at, InputError, quote } from '../grid/errors'
import { GRADES } from '../grid/grade'
import { KIND_NAMES, makeSize, type KindName } from '../grid/grid'
import { isRecord } from '../puzzle/json'
import { checkPuzzle, fromVersion1 } from '../puzzle/pack'
import { hasSigns, sizeOf, type Puzzle } from '../puzzle/puzzle'
import { parseWith } from '../puzzle/schemas'
import { SOLVE_STATUSES, type SolveStatus } from '../solving/result'
import { isSize, MAX_NAME_LENGTH, planSchema, type Plan } from './plan'
import { parseShard, shardSchema, WHOLE, type Shard } from './shard'

export const RUN_FORMAT = 'gridwright-run'
/** Version 2 adds puzzles with signs. A run without any is written as version 1, so that older releases open it. */
const RUN_VERSION = 2
/**
 * A reader drops the terms of a plan that it does not know, and would resume the run without them. But it takes a plan
 * without `suites` for another program's, which it reports and does not resume. So a plan with later terms has this.
 */
const GUARDED_SUITES = 'guardedSuites'
/** The same, for a reader that knows that name but no sweeps. */
const SWEPT_SUITES = 'sweptSuites'

/** The last two are a generator's. A solver's line has the `fill` of its puzzle, if one was ordered. */
export const METRICS = [
  'ms',
  'nodes',
  'branching',
  'depth',
  'depthSum',
  'satCalls',
  'nonSatShare',
  'restarts',
  'fill',
] as const
export type Metric = (typeof METRICS)[number]

/** Another program may mean something else by these, so a value that we cannot use is passed over. */
export const SWEEP_FIELDS = ['grade', 'orderedGrade', 'orderedFill'] as const

export interface Measurement extends Partial<Readonly<Record<Metric, number>>> {
  readonly puzzle: string
  readonly kind: KindName
  readonly size: string
  readonly solver: string
  readonly status: SolveStatus
  readonly ms: number
  readonly error?: string
  /** The answer failed its check, and the status is then `error`; or, once it is read, another answer disproved it. */
  wrong?: boolean
  /** What the plan ordered for this puzzle, and the grade that it then got. */
  readonly orderedFill?: number
  readonly orderedGrade?: number
  readonly grade?: number
  /** A generated puzzle rides on its first measurement, since a seed does not survive a change of generator. */
  readonly grid?: Puzzle
}

const text = z.string().optional().catch(undefined)
const amount = z.number().optional().catch(undefined)

/** Only ever shown, so whatever is not understood is dropped. */
const aboutSchema = z.object({
  title: text,
  started: text,
  workers: amount,
  machine: z.object({ cpu: text, cores: amount, memoryGb: amount, system: text }).catch({}),
  versions: z.record(z.string(), z.string()).catch({}),
})

export interface RunHeader extends z.output<typeof aboutSchema> {
  readonly version: 1 | 2
  readonly shard: Shard
  /** As stored. */
  readonly plan: unknown
}

/** The part of a header that states `plan`. */
export function storedPlan(plan: Plan): Pick<RunHeader, 'version' | 'plan'> {
  const { suites, ...terms } = plan
  const ordersSigns = suites.some(({ generated }) => generated?.signs)
  const holdsSigns =
    (ordersSigns && plan.measures === 'solvers') || suites.some(({ puzzles }) => puzzles?.some(hasSigns))
  const sweeps = suites.some(({ generated }) => generated?.grades ?? generated?.fills)
  const needsGuard = ordersSigns || terms.nodeLimit || terms.repeats || suites.some(({ limits }) => limits)
  const guard = sweeps ? SWEPT_SUITES : needsGuard && GUARDED_SUITES
  return { version: holdsSigns ? 2 : 1, plan: guard ? { ...terms, [guard]: suites } : plan }
}

export function makeHeader({ version, plan, ...about }: RunHeader): string {
  return `${JSON.stringify({ format: RUN_FORMAT, version, ...about, plan })}\n`
}

export function checkHeader(value: unknown): RunHeader {
  if (!isRecord(value) || value.format !== RUN_FORMAT) {
    throw new InputError(`not a Gridwright run file: its first line needs "format": "${RUN_FORMAT}"`)
  }
  const { version, plan } = value
  if (version !== 1 && version !== 2) {
    throw new InputError(
      typeof version === 'number' && version > RUN_VERSION
        ? `this is a version ${version} run file, and this Gridwright reads up to version ${RUN_VERSION}; update Gridwright to open it`
        : `"version" must be 1 or 2, not ${quote(version)}`,
    )
  }
  const stated = typeof value.shard === 'string' ? parseShard(value.shard) : value.shard
  const { shard } = parseWith(z.object({ shard: shardSchema }), { shard: stated ?? WHOLE })
  return { ...aboutSchema.parse(value), version, shard, plan }
}

function suiteInVersion2(suite: unknown): unknown {
  return isRecord(suite) && Array.isArray(suite.puzzles)
    ? { ...suite, puzzles: suite.puzzles.map(fromVersion1) }
    : suite
}

/** Nothing for a plan that another program wrote in its own terms: such a run can be reported, but not resumed. */
export function planOf({ version, plan }: RunHeader): Plan | undefined {
  if (!isRecord(plan)) return undefined
  const key = ['suites', GUARDED_SUITES, SWEPT_SUITES].find((name) => name in plan)
  if (!key) return undefined
  const stored = plan[key]
  const suites = version === 1 && Array.isArray(stored) ? stored.map(suiteInVersion2) : stored
  return at('the plan', () => parseWith(planSchema, { ...plan, suites }))
}

function refuse(line: Record<string, unknown>, field: string, expected: string): never {
  const found = line[field]
  throw new InputError(
    found === undefined ? `"${field}" is missing` : `"${field}" must be ${expected}, not ${quote(found)}`,
  )
}

const oneOf = (names: readonly string[]) => names.map(quote).join(' or ')

/** The format leaves other programs free to number their puzzles, to give a square's size as its side, and to write null. */
function inOwnTerms(line: Record<string, unknown>): void {
  const { puzzle, size } = line
  if (typeof puzzle === 'number') line.puzzle = String(puzzle)
  if (!isSize(size) && (typeof size === 'number' || typeof size === 'string')) {
    const [width, height = width, ...rest] = String(size).split(/[x×]/)
    if (rest.length === 0 && isSize(`${width}x${height}`)) line.size = `${width}x${height}`
  }
  for (const field of SWEEP_FIELDS) {
    const value = line[field]
    if (value !== undefined && !(typeof value === 'number' && value > 0 && value <= GRADES.most))
      line[field] = undefined
  }
  if (line.error === null) line.error = undefined
  if (line.grid === null) line.grid = undefined
}

/** By hand and in place, as a schema would take seconds over the 300,000 lines of a long run. */
export function checkMeasurement(line: unknown, version: RunHeader['version']): Measurement {
  if (!isRecord(line)) throw new InputError(`a measurement is an object, not ${quote(line)}`)
  if (line.format === RUN_FORMAT) throw new InputError('another run starts here; keep each shard in a file of its own')
  inOwnTerms(line)
  const { puzzle, solver } = line
  if (typeof puzzle !== 'string') refuse(line, 'puzzle', 'text')
  if (!KIND_NAMES.includes(line.kind as KindName)) refuse(line, 'kind', oneOf(KIND_NAMES))
  if (!isSize(line.size)) refuse(line, 'size', 'a size such as "12x12", with sides from 2 to 100')
  if (typeof solver !== 'string' || !solver || solver.length > MAX_NAME_LENGTH) refuse(line, 'solver', 'a solver name')
  if (!SOLVE_STATUSES.includes(line.status as SolveStatus)) refuse(line, 'status', oneOf(SOLVE_STATUSES))
  for (const metric of METRICS) {
    const value = line[metric]
    if (typeof value === 'number' && value >= 0 && value < Infinity) continue
    if (metric === 'ms' || (value !== undefined && value !== null)) refuse(line, metric, 'a number from 0 up')
    if (value === null) line[metric] = undefined
  }
  if (line.error !== undefined && typeof line.error !== 'string') refuse(line, 'error', 'text')
  if (line.grid !== undefined) {
    if (version === 1) line.grid = fromVersion1(line.grid)
    const grid = at('"grid"', () => checkPuzzle(line.grid))
    if (grid.kind !== line.kind || makeSize(sizeOf(grid)) !== line.size) {
      throw new InputError('"grid" is not of the kind and size that the line states')
    }
  }
  return line as unknown as Measurement
}

/** Seven digits are more than a clock gives, and a third shorter than the full seventeen. */
export function makeMeasurement(measurement: Measurement): string {
  const shorten = (_key: string, value: unknown) =>
    typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(7)) : value
  return `${JSON.stringify(measurement, shorten)}\n`
}
