import * as z from 'zod'
import { GRADES } from '../grid/grade'
import { DEFAULT_RULES, makeSize, parseSize, type KindName } from '../grid/grid'
import { LIMITS } from '../grid/limits'
import { METHODS, SIGN_STYLES, type Order } from '../grid/order'
import { modelOf } from '../models'
import { sizeOf, type Puzzle } from '../puzzle/puzzle'
import { kindSchema, puzzleSchema, sideSchema } from '../puzzle/schemas'
import { PROGRAM_INPUTS } from '../solving/program'
import { holds, WHOLE, type Shard } from './shard'

/** Enough for a power set of 128 on the largest pack. */
export const MAX_MEASUREMENTS = 3_000_000
export const MAX_TIMEOUT_MS = 24 * 3_600_000
export const MAX_NODE_LIMIT = 1e12
export const MAX_REPEATS = 1000
export const MAX_NAME_LENGTH = 300

const SIZE = /^([2-9]|[1-9]\d|100)x([2-9]|[1-9]\d|100)$/

export function isSize(value: unknown): value is string {
  return typeof value === 'string' && SIZE.test(value)
}

const isDistinct = (items: readonly unknown[]) => new Set(items).size === items.length
const sweepOf = (least: number, most: number) =>
  z.array(z.number().min(least).max(most)).min(1).max(100).refine(isDistinct, 'repeats a value').optional()

const generatedSchema = z.object({
  sizes: z
    .array(z.string().refine(isSize, 'must be a size such as "12x12"'))
    .min(1)
    .refine(isDistinct, 'repeats a size'),
  /** For each size, grade and fill. */
  count: z.int().min(1).max(LIMITS.maxPuzzlesPerPack),
  /** Absent when the methods themselves are measured. */
  method: z.enum(METHODS).optional(),
  fill: z.number().min(0).max(1).optional(),
  /** Several fills, in place of `fill`. */
  fills: sweepOf(0, 1),
  grades: sweepOf(GRADES.least, GRADES.most),
  signs: z.enum(SIGN_STYLES).optional(),
  seed: z.string().max(MAX_NAME_LENGTH),
})

const nodeLimitSchema = z.int().min(1).max(MAX_NODE_LIMIT).optional()

/** What holds for one solver alone. It is not measured on generated puzzles with a side over `largestSide`. */
const ownLimitsSchema = z.object({ nodeLimit: nodeLimitSchema, largestSide: sideSchema.optional() })
export type OwnLimits = z.output<typeof ownLimitsSchema>

const suiteSchema = z
  .object({
    kind: kindSchema,
    /** Solver strings, or the names of methods where generators are measured. */
    solvers: z.array(z.string().min(1).max(MAX_NAME_LENGTH)).min(1).refine(isDistinct, 'repeats a solver'),
    /** By solver. */
    limits: z.record(z.string(), ownLimitsSchema).optional(),
    generated: generatedSchema.optional(),
    /** Copies, so that a run never depends on the pack that they came from. */
    puzzles: z.array(puzzleSchema).min(1).max(LIMITS.maxPuzzlesPerPack).optional(),
  })
  .refine(({ generated, puzzles }) => !generated !== !puzzles, 'needs either "generated" or "puzzles"')
  .refine(({ kind, puzzles = [] }) => puzzles.every((puzzle) => puzzle.kind === kind), 'holds another kind of puzzle')
  .refine(({ puzzles = [] }) => isDistinct(puzzles.map(({ id }) => id)), 'repeats a puzzle id')

/** Tells whether a program is still the one that was measured. It is never enough to start one. */
const stampSchema = z.object({
  sha256: z.string().regex(/^[\da-f]{64}$/, 'must be 64 hexadecimal digits'),
  input: z.enum(PROGRAM_INPUTS).optional(),
})
export type Stamp = z.output<typeof stampSchema>

/** All that decides which measurements a run holds. The number of workers does not. */
export const planSchema = z
  .object({
    measures: z.enum(['solvers', 'generators']),
    timeoutMs: z.number().positive().max(MAX_TIMEOUT_MS).optional(),
    nodeLimit: nodeLimitSchema,
    /** How often each measurement is timed, if more than once. */
    repeats: z.int().min(2).max(MAX_REPEATS).optional(),
    /** By their names in `programsOf`. Older runs lack them. */
    programs: z.record(z.string(), stampSchema).optional(),
    suites: z
      .array(suiteSchema)
      .min(1)
      .refine((suites) => isDistinct(suites.map(({ kind }) => kind)), 'repeats a kind'),
  })
  .refine(({ timeoutMs, nodeLimit }) => timeoutMs ?? nodeLimit, 'needs a timeout or a node limit')
  .refine(({ measures, nodeLimit }) => measures === 'solvers' || !nodeLimit, 'cannot limit the nodes of a generator')
  .refine((plan) => plan.measures === 'solvers' || plan.suites.every(({ generated }) => generated), 'needs sizes')
  .refine(
    (plan) =>
      plan.suites.reduce((sum, suite) => sum + puzzleCount(suite) * suite.solvers.length, 0) <= MAX_MEASUREMENTS,
    'is over the limit of 3,000,000 measurements',
  )

export type Suite = z.output<typeof suiteSchema>
export type Plan = z.output<typeof planSchema>

/** One size, at one step of a sweep. */
export interface Slot {
  readonly size: string
  readonly grade?: number
  readonly fill?: number
}

export interface PlannedPuzzle extends Slot {
  readonly id: string
  readonly kind: KindName
  readonly solvers: readonly string[]
  readonly source: { readonly puzzle: Puzzle } | { readonly order: Order; readonly seed: string }
}

export function puzzleCount({ generated, puzzles = [] }: Suite): number {
  if (!generated) return puzzles.length
  const { sizes, grades, fills, count } = generated
  return sizes.length * (grades?.length ?? 1) * (fills?.length ?? 1) * count
}

export function slotsOf({ generated }: Suite): Slot[] {
  if (!generated) return []
  const { sizes, grades = [undefined], fills = [generated.fill] } = generated
  return sizes.flatMap((size) => grades.flatMap((grade) => fills.map((fill) => ({ size, grade, fill }))))
}

/** The order for a slot of a generated suite. A fill applies only where the generator takes one. */
export function orderFor(
  { kind, generated }: Suite,
  { size, grade, fill }: Slot,
  method = generated?.method ?? 'paper',
): Order {
  const takesFill = modelOf({ kind }).offers.methods[method].options.includes('fill')
  const signs = generated?.signs
  const rules = { ...DEFAULT_RULES, distinctLines: !signs }
  return { kind, ...parseSize(size), rules, method, fill: takesFill ? fill : undefined, grade, signs }
}

function solversAt({ solvers, limits }: Suite, size: string): string[] {
  const { width, height } = parseSize(size)
  return solvers.filter((solver) => Math.max(width, height) <= (limits?.[solver]?.largestSide ?? Infinity))
}

export function nodeLimitOf({ suites, nodeLimit }: Plan, kind: KindName, solver: string): number | undefined {
  return suites.find((suite) => suite.kind === kind)?.limits?.[solver]?.nodeLimit ?? nodeLimit
}

/** The puzzles of a shard: the first of every size, then the second, so that charts fill across their whole width. */
export function* plannedPuzzles(plan: Plan, shard: Shard = WHOLE): Generator<PlannedPuzzle> {
  const rounds = Math.max(...plan.suites.map(({ generated, puzzles = [] }) => generated?.count ?? puzzles.length))
  const slots = plan.suites.map(slotsOf)
  for (let round = 0; round < rounds; round++) {
    let start = 0
    for (const [index, suite] of plan.suites.entries()) {
      const { kind, solvers, generated } = suite
      const puzzle = suite.puzzles?.[round]
      if (puzzle && holds(shard, start + round)) {
        yield { id: puzzle.id, kind, size: makeSize(sizeOf(puzzle)), solvers, source: { puzzle } }
      }
      for (const [place, slot] of slots[index].entries()) {
        if (!generated || round >= generated.count || !holds(shard, start + place * generated.count + round)) continue
        const { size, grade, fill } = slot
        const id = [kind, size, grade && `g${grade}`, generated.fills && `f${fill}`, round + 1]
          .filter(Boolean)
          .join('-')
        // Generators are never measured on the puzzles that solvers are, even from one seed.
        const seed = `${generated.seed}/${plan.measures}/${id}`
        const order = orderFor(suite, slot)
        yield { id, kind, size, grade, fill: order.fill, solvers: solversAt(suite, size), source: { order, seed } }
      }
      start += puzzleCount(suite)
    }
  }
}

export function measurementCount(plan: Plan, { index, count }: Shard = WHOLE): number {
  const heldBefore = (position: number) => Math.floor((position + count - index) / count)
  let start = 0
  let total = 0
  for (const suite of plan.suites) {
    const each = suite.generated?.count ?? puzzleCount(suite)
    for (const solvers of suite.generated
      ? slotsOf(suite).map(({ size }) => solversAt(suite, size))
      : [suite.solvers]) {
      total += (heldBefore(start + each) - heldBefore(start)) * solvers.length
      start += each
    }
  }
  return total
}

/** A warm-up is cut short, or a puzzle that times out would do so twice. */
export function warmUpMs(timeoutMs: number): number {
  return Math.min(timeoutMs / 10, 250)
}
