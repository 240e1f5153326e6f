import { basename } from 'node:path'
import { MAX_TIMEOUT_MS, type Plan } from '../../../core/bench/plan'
import { DEFAULT_RECIPE, PRESETS, type PresetName } from '../../../core/bench/presets'
import { makePlan, optimisationsOf, type KindRecipe, type Recipe } from '../../../core/bench/recipe'
import { InputError } from '../../../core/grid/errors'
import { KIND_NAMES, type KindName } from '../../../core/grid/grid'
import type { Method } from '../../../core/grid/order'
import { modelOf } from '../../../core/models'
import { withDistinctIds } from '../../../core/puzzle/pack'
import { checkSolverApplies, DEFAULT_SOLVER, splitSolver } from '../../../core/solving/solver-name'
import { readPacks, type ReadingOptions } from '../input'

export interface PlanFlags extends ReadingOptions {
  readonly preset?: PresetName
  readonly kind?: KindName
  readonly solver?: string[]
  readonly powerSet?: string
  readonly timeout?: number
  readonly sizes?: string[]
  readonly count?: number
  readonly seed?: string
  readonly method?: Method
  readonly fill?: number
  readonly generators?: boolean
}

const GENERATING_FLAGS = ['sizes', 'count', 'seed', 'method', 'fill', 'generators'] as const
const PLAN_FLAGS = ['preset', 'kind', 'solver', 'powerSet', 'timeout', ...GENERATING_FLAGS] as const

export function statesPlan(files: readonly string[], flags: PlanFlags): boolean {
  return files.length > 0 || PLAN_FLAGS.some((name) => flags[name] !== undefined)
}

/** The optimisations of `--power-set`, as one solver string that has them all. */
function fullSet(powerSet: string, kinds: readonly KindName[]): string {
  const names = powerSet === 'all' ? kinds.flatMap(optimisationsOf) : powerSet.split(/[,+]/)
  return ['backtrack', ...names].join('+')
}

function adjust(base: Recipe, kinds: readonly KindName[], flags: PlanFlags): Recipe {
  const { solver, powerSet, timeout, method } = flags
  const everything = powerSet === undefined ? undefined : fullSet(powerSet, kinds)
  for (const name of [...(solver ?? []), ...(everything ? [everything] : [])]) checkSolverApplies(name, kinds)
  const chosen = (solver ?? everything) && {
    solvers: solver ?? [],
    powerSet: everything ? splitSolver(everything).options : [],
  }
  const adjustKind = (own: KindRecipe) => ({ ...own, ...chosen, sizes: flags.sizes?.join() ?? own.sizes })
  return {
    measures: flags.generators ? 'generators' : base.measures,
    timeoutMs: timeout === undefined ? base.timeoutMs : timeout * 1000,
    count: flags.count ?? base.count,
    seed: flags.seed ?? base.seed,
    method: method ?? base.method,
    methods: method ? [method] : base.methods,
    fill: flags.fill,
    kinds: Object.fromEntries(
      kinds.flatMap((kind) => (base.kinds[kind] ? [[kind, adjustKind(base.kinds[kind])]] : [])),
    ),
  }
}

function checkFlagsAreUsed(recipe: Recipe, hasFiles: boolean, flags: PlanFlags): void {
  const generating = GENERATING_FLAGS.find((name) => flags[name] !== undefined)
  if (hasFiles && generating)
    throw new InputError(`--${generating} is for generated puzzles, so it cannot go with files`)
  if (recipe.timeoutMs > MAX_TIMEOUT_MS) throw new InputError('--timeout is over the limit of 24 hours')
  if (recipe.measures === 'generators' && (hasFiles || flags.solver || flags.powerSet)) {
    throw new InputError('a benchmark of generators takes no files, --solver or --power-set')
  }
  const methods = recipe.measures === 'solvers' ? [recipe.method] : recipe.methods
  const takesFill = (kind: KindName) =>
    recipe.kinds[kind] && methods.some((method) => modelOf({ kind }).offers.methods[method].options.includes('fill'))
  if (flags.fill !== undefined && !KIND_NAMES.some(takesFill))
    throw new InputError('no generator of this plan takes --fill')
}

export async function planFrom(files: readonly string[], flags: PlanFlags): Promise<{ title: string; plan: Plan }> {
  const preset = statesPlan(files, flags) ? flags.preset : 'quick'
  const packs = files.length > 0 ? await readPacks(files, flags) : undefined
  const puzzles = packs && withDistinctIds(packs.flatMap((pack) => pack.puzzles))
  const kinds = KIND_NAMES.filter((kind) =>
    puzzles ? puzzles.some((puzzle) => puzzle.kind === kind) : kind === (flags.kind ?? kind),
  )
  const isBare = packs && !preset && !flags.solver && flags.powerSet === undefined
  const base = preset ? PRESETS[preset].recipe : DEFAULT_RECIPE
  const recipe = adjust(base, kinds, isBare ? { ...flags, solver: [DEFAULT_SOLVER] } : flags)
  checkFlagsAreUsed(recipe, packs !== undefined, flags)
  const title = packs ? packs[0].title || basename(files[0]) : (preset ?? 'Benchmark')
  return { title, plan: makePlan(recipe, puzzles) }
}
