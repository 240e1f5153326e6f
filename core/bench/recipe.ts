import { describeOrder, orderRefusal } from '../generation/orders'
import { at, InputError, quote } from '../grid/errors'
import { KIND_NAMES, type KindName } from '../grid/grid'
import { METHODS, type Method } from '../grid/order'
import { modelOf } from '../models'
import type { Puzzle } from '../puzzle/puzzle'
import { parseWith } from '../puzzle/schemas'
import { makeSolver, parseSolver, solverFor, splitSolver } from '../solving/solver-name'
import { orderFor, planSchema, type Plan, type Suite } from './plan'
import { parseSizes } from './sizes'

export interface KindRecipe {
  /** As typed: `8-26`. */
  readonly sizes: string
  readonly solvers: readonly string[]
  /** Optimisations, every subset of which is a solver too. */
  readonly powerSet: readonly string[]
}

/** A plan as a person states it: in a preset, in flags or in the form. */
export interface Recipe {
  readonly measures: Plan['measures']
  readonly timeoutMs: number
  readonly kinds: Partial<Record<KindName, KindRecipe>>
  /** Puzzles for each size. */
  readonly count: number
  readonly seed: string
  /** What makes the puzzles for the solvers. */
  readonly method: Method
  /** What is measured when generators are. */
  readonly methods: readonly Method[]
  readonly fill?: number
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

/** The distinct solvers that `recipe` comes to. None is named after an optimisation that its kind lacks. */
function solversOf(kind: KindName, { solvers, powerSet }: KindRecipe): string[] {
  const all = [...solvers, ...(powerSet.length > 0 ? powerSetOf(powerSet) : [])]
  const own = all.map((name) => (splitSolver(name).family === 'backtrack' ? solverFor(name, kind) : parseSolver(name)))
  return [...new Set(own)]
}

/** Only what decides the puzzle, so that rating a pack or retitling it does not make it another plan. */
function essenceOf({ id, kind, rows, rules }: Puzzle): Puzzle {
  return { id, kind, rows, ...(rules && { rules }) }
}

function suiteOf(kind: KindName, recipe: Recipe, pack: readonly Puzzle[] | undefined): Suite[] {
  const { measures, count, seed, method, methods, fill } = recipe
  const own = recipe.kinds[kind]
  const puzzles = pack?.filter((puzzle) => puzzle.kind === kind).map(essenceOf)
  if (!own || puzzles?.length === 0) return []
  const { title } = modelOf({ kind })
  const solvers = measures === 'solvers' ? solversOf(kind, own) : [...methods]
  if (solvers.length === 0)
    throw new InputError(measures === 'solvers' ? `${title} has no solver` : 'no method is chosen')
  if (puzzles) return [{ kind, solvers, puzzles }]
  const sizes = at(`${title} sizes`, () => parseSizes(own.sizes))
  return [
    { kind, solvers, generated: { sizes, count, method: measures === 'solvers' ? method : undefined, fill, seed } },
  ]
}

export function methodNamed(name: string): Method {
  const method = METHODS.find((known) => known === name)
  if (!method) throw new InputError(`unknown method ${quote(name)}; valid methods: ${METHODS.join(', ')}`)
  return method
}

/** Refuses a plan with a solver that we lack or a puzzle that cannot be made, before any time is spent on it. */
export function checkRunnable({ measures, suites }: Plan): void {
  for (const suite of suites) {
    if (measures === 'solvers') suite.solvers.forEach(parseSolver)
    const methods = measures === 'solvers' ? [undefined] : suite.solvers.map(methodNamed)
    for (const order of suite.generated?.sizes.flatMap((size) => methods.map((own) => orderFor(suite, size, own))) ??
      []) {
      const refusal = orderRefusal(order)
      if (refusal) throw new InputError(`cannot generate ${describeOrder(order)}: ${refusal}`)
    }
  }
}

/** With `pack`, its puzzles stand in for generated ones. Their ids must be distinct. */
export function makePlan(recipe: Recipe, pack?: readonly Puzzle[]): Plan {
  const suites = KIND_NAMES.flatMap((kind) => suiteOf(kind, recipe, pack))
  if (suites.length === 0) throw new InputError('there are no puzzles to measure')
  const plan = at('the plan', () =>
    parseWith(planSchema, { measures: recipe.measures, timeoutMs: recipe.timeoutMs, suites }),
  )
  checkRunnable(plan)
  return plan
}

/** The solver strings of a plan, which has none if it measures generators. */
export function solversIn({ measures, suites }: Plan): string[] {
  return measures === 'solvers' ? [...new Set(suites.flatMap(({ solvers }) => solvers))] : []
}
