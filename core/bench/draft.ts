import { describeOrder, orderRefusal } from '../generation/orders'
import { at, InputError, quote } from '../grid/errors'
import { DEFAULT_RULES, KIND_NAMES, type KindName } from '../grid/grid'
import { METHODS, type Method, type Order, type SignStyle } from '../grid/order'
import { modelOf } from '../models'
import { hasSigns, type Puzzle } from '../puzzle/puzzle'
import { parseWith } from '../puzzle/schemas'
import { isWholeProgram, makeSolver, parseSolver, solverFor, splitSolver } from '../solving/solver-name'
import { orderFor, planSchema, slotsOf, type OwnLimits, type Plan, type Suite } from './plan'
import { parseSizes } from './sizes'
import { parseFills, parseGrades } from './sweeps'

export interface KindDraft {
  /** As typed: `8-26`. */
  readonly sizes: string
  readonly solvers: readonly string[]
  /** Optimisations, every subset of which is a solver too. */
  readonly powerSet: readonly string[]
  /** By solver. */
  readonly limits?: Record<string, OwnLimits>
}

/** A plan as a person states it: in a preset, in flags or in the form. */
export interface Draft {
  readonly measures: Plan['measures']
  readonly timeoutMs?: number
  readonly nodeLimit?: number
  readonly repeats?: number
  readonly kinds: Partial<Record<KindName, KindDraft>>
  /** Puzzles for each size, grade and fill. */
  readonly count: number
  readonly seed: string
  /** What makes the puzzles for the solvers. */
  readonly method: Method
  /** What is measured when generators are. */
  readonly methods: readonly Method[]
  /** As typed: `1-9`, and `0.2, 0.3`. */
  readonly grades?: string
  readonly fills?: string
  /** For the kinds that take signs. */
  readonly signs?: SignStyle
}

/** `draft` with one node limit for all its solvers, or with none. */
export function withNodeLimit(draft: Draft, nodeLimit: number | undefined): Draft {
  const kinds = Object.entries(draft.kinds).map(([kind, own]) => [kind, { ...own, limits: undefined }] as const)
  return { ...draft, nodeLimit, kinds: Object.fromEntries(kinds) }
}

/** `draft` with only the methods that can make a puzzle with `wish`. */
function withMethodsFor(draft: Draft, wish: Pick<Order, 'signs' | 'grade'>): Draft {
  const sample = { width: 8, height: 8, rules: DEFAULT_RULES, ...wish }
  const able = METHODS.filter((method) => KIND_NAMES.some((kind) => !orderRefusal({ ...sample, kind, method })))
  const method = able.includes(draft.method) ? draft.method : (able.at(0) ?? draft.method)
  return { ...draft, method, methods: draft.methods.filter((own) => able.includes(own)) }
}

export function withSignStyle(draft: Draft, signs: SignStyle | undefined): Draft {
  return { ...(signs ? withMethodsFor(draft, { signs }) : draft), signs }
}

export function withGrades(draft: Draft, grades: string | undefined): Draft {
  return { ...(grades ? withMethodsFor(draft, { grade: 5 }) : draft), grades }
}

export function takesFill({ measures, method, methods }: Draft, kind: KindName): boolean {
  const { offers } = modelOf({ kind })
  return (measures === 'solvers' ? [method] : methods).some((name) => offers.methods[name].options.includes('fill'))
}

function sweepsOf(draft: Draft, kind: KindName): { grades?: number[]; fill?: number; fills?: number[] } {
  const grades = draft.grades === undefined ? undefined : parseGrades(draft.grades)
  const fills = draft.fills === undefined ? [] : parseFills(draft.fills)
  if (fills.length < 2) return { grades, fill: fills.at(0) }
  return { grades, fills: takesFill(draft, kind) ? fills : undefined }
}

export function optimisationsOf(kind: KindName): string[] {
  return modelOf({ kind }).offers.optimisations.map(({ name }) => name)
}

/** A backtracking solver for each subset, from the empty one up. */
function powerSetOf(optimisations: readonly string[]): string[] {
  const subsets = optimisations.reduce<string[][]>(
    (sets, name) => [...sets, ...sets.map((set) => [...set, name])],
    [[]],
  )
  return subsets.map((options) => parseSolver(makeSolver({ family: 'backtrack', options })))
}

/** The distinct solvers that `draft` comes to. None is named after an optimisation that its kind lacks. */
function solversOf(kind: KindName, { solvers, powerSet }: KindDraft): string[] {
  const all = [...solvers, ...(powerSet.length > 0 ? powerSetOf(powerSet) : [])]
  const own = all.map((name) => (splitSolver(name).family === 'backtrack' ? solverFor(name, kind) : parseSolver(name)))
  return [...new Set(own)]
}

/** Only what decides the puzzle, so that rating a pack or retitling it does not make it another plan. */
function essenceOf({ id, kind, rows, rules, signs }: Puzzle): Puzzle {
  return { id, kind, rows, ...(rules && { rules }), ...(hasSigns({ signs }) && { signs }) }
}

function suiteOf(kind: KindName, draft: Draft, pack: readonly Puzzle[] | undefined): Suite[] {
  const { measures, count, seed, method, methods } = draft
  const own = draft.kinds[kind]
  const puzzles = pack?.filter((puzzle) => puzzle.kind === kind).map(essenceOf)
  if (!own || puzzles?.length === 0) return []
  const { title, takesSigns } = modelOf({ kind })
  const solvers = measures === 'solvers' ? solversOf(kind, own) : [...methods]
  if (solvers.length === 0)
    throw new InputError(measures === 'solvers' ? `${title} has no solver` : 'no method is chosen')
  const limited = Object.entries(own.limits ?? {}).filter(([solver]) => solvers.includes(solver))
  const contestants = { kind, solvers, limits: limited.length > 0 ? Object.fromEntries(limited) : undefined }
  if (puzzles) return [{ ...contestants, puzzles }]
  const signs = takesSigns ? draft.signs : undefined
  const sizes = at(`${title} sizes`, () => parseSizes(own.sizes))
  return [
    {
      ...contestants,
      generated: {
        sizes,
        count,
        method: measures === 'solvers' ? method : undefined,
        ...sweepsOf(draft, kind),
        signs,
        seed,
      },
    },
  ]
}

export function methodNamed(name: string): Method {
  const method = METHODS.find((known) => known === name)
  if (!method) throw new InputError(`unknown method ${quote(name)}; valid methods: ${METHODS.join(', ')}`)
  return method
}

/** Refuses a plan with a solver that we lack or a puzzle that cannot be made, before any time is spent on it. */
export function checkRunnable({ measures, suites, timeoutMs }: Plan): void {
  for (const suite of suites) {
    const unbounded = timeoutMs ? undefined : suite.solvers.find(isWholeProgram)
    if (unbounded) throw new InputError(`a node limit cannot stop ${unbounded}, so the plan needs a timeout too`)
    if (measures === 'solvers') suite.solvers.forEach(parseSolver)
    const methods = measures === 'solvers' ? [undefined] : suite.solvers.map(methodNamed)
    for (const order of slotsOf(suite).flatMap((slot) => methods.map((own) => orderFor(suite, slot, own)))) {
      const refusal = orderRefusal(order)
      if (refusal) throw new InputError(`cannot generate ${describeOrder(order)}: ${refusal}`)
    }
  }
}

/** With `pack`, its puzzles stand in for generated ones. Their ids must be distinct. */
export function makePlan(draft: Draft, pack?: readonly Puzzle[]): Plan {
  const suites = KIND_NAMES.flatMap((kind) => suiteOf(kind, draft, pack))
  if (suites.length === 0) throw new InputError('there are no puzzles to measure')
  const { measures, timeoutMs, nodeLimit } = draft
  const repeats = draft.repeats === 1 ? undefined : draft.repeats
  const plan = at('the plan', () => parseWith(planSchema, { measures, timeoutMs, nodeLimit, repeats, suites }))
  checkRunnable(plan)
  return plan
}

/** The solver strings of a plan, which has none if it measures generators. */
export function solversIn({ measures, suites }: Plan): string[] {
  return measures === 'solvers' ? [...new Set(suites.flatMap(({ solvers }) => solvers))] : []
}
