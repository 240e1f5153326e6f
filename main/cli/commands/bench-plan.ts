import { basename } from 'node:path'
import { MAX_TIMEOUT_MS, type Plan } from '../../../core/bench/plan'
import { DEFAULT_DRAFT, PRESETS, type PresetName } from '../../../core/bench/presets'
import {
  makePlan,
  optimisationsOf,
  takesFill,
  withGrades,
  withNodeLimit,
  withSignStyle,
  type KindDraft,
  type Draft,
} from '../../../core/bench/draft'
import { InputError } from '../../../core/grid/errors'
import { KIND_NAMES, type KindName } from '../../../core/grid/grid'
import type { Method, SignStyle } from '../../../core/grid/order'
import { modelOf } from '../../../core/models'
import { withDistinctIds } from '../../../core/puzzle/pack'
import { checkSolverApplies, DEFAULT_SOLVER, splitSolver } from '../../../core/solving/solver-name'
import { readPacks, type InputOptions } from '../input'
import { addedSolvers, type ProgramFlags } from '../program-flags'

export interface PlanFlags extends InputOptions, ProgramFlags {
  readonly preset?: PresetName
  readonly kind?: KindName
  readonly solver?: string[]
  readonly powerSet?: string
  readonly timeout?: number
  readonly nodeLimit?: number
  readonly repeats?: number
  readonly sizes?: string[]
  readonly count?: number
  readonly seed?: string
  readonly method?: Method
  readonly grade?: number[]
  readonly fill?: number[]
  readonly signs?: SignStyle
  readonly generators?: boolean
}

const GENERATING_FLAGS = ['sizes', 'count', 'seed', 'method', 'grade', 'fill', 'signs', 'generators'] as const
const PLAN_FLAGS = [
  'preset',
  'kind',
  'solver',
  'powerSet',
  'timeout',
  'nodeLimit',
  'repeats',
  ...GENERATING_FLAGS,
] as const

export function statesPlan(files: readonly string[], flags: PlanFlags): boolean {
  return files.length > 0 || PLAN_FLAGS.some((name) => flags[name] !== undefined)
}

/** The optimisations of `--power-set`, as one solver string that has them all. */
function fullSet(powerSet: string, kinds: readonly KindName[]): string {
  const names = powerSet === 'all' ? kinds.flatMap(optimisationsOf) : powerSet.split(/[,+]/)
  return ['backtrack', ...names].join('+')
}

function adjust(preset: Draft, kinds: readonly KindName[], flags: PlanFlags): Draft {
  const { solver, powerSet, timeout, nodeLimit, method } = flags
  const limited = nodeLimit ? { ...withNodeLimit(preset, nodeLimit), timeoutMs: undefined } : preset
  const base = withGrades(withSignStyle(limited, flags.signs), flags.grade?.join())
  const everything = powerSet === undefined ? undefined : fullSet(powerSet, kinds)
  for (const name of [...(solver ?? []), ...(everything ? [everything] : [])]) checkSolverApplies(name, kinds)
  const chosen = (solver ?? everything) && {
    solvers: solver ?? [],
    powerSet: everything ? splitSolver(everything).options : [],
  }
  function adjustKind(own: KindDraft): KindDraft {
    const { solvers } = chosen || own
    const sizes = flags.sizes?.join() ?? own.sizes
    return { ...own, ...chosen, sizes, solvers: [...solvers, ...addedSolvers(flags, solvers)] }
  }
  return {
    measures: flags.generators ? 'generators' : base.measures,
    timeoutMs: timeout === undefined ? base.timeoutMs : timeout * 1000,
    nodeLimit: base.nodeLimit,
    repeats: flags.repeats,
    count: flags.count ?? base.count,
    seed: flags.seed ?? base.seed,
    method: method ?? base.method,
    methods: method ? [method] : base.methods,
    grades: base.grades,
    fills: flags.fill?.join(),
    signs: flags.signs,
    kinds: Object.fromEntries(
      kinds.flatMap((kind) => (base.kinds[kind] ? [[kind, adjustKind(base.kinds[kind])]] : [])),
    ),
  }
}

function checkFlagsAreUsed(draft: Draft, hasFiles: boolean, flags: PlanFlags): void {
  const generating = GENERATING_FLAGS.find((name) => flags[name] !== undefined)
  if (hasFiles && generating) {
    const advice = generating === 'grade' || generating === 'fill' ? `; use report --by ${generating} on their run` : ''
    throw new InputError(`--${generating} is for generated puzzles, so it cannot go with files${advice}`)
  }
  if ((draft.timeoutMs ?? 0) > MAX_TIMEOUT_MS) throw new InputError('--timeout is over the limit of 24 hours')
  const namesSolvers = flags.solver || flags.powerSet || addedSolvers(flags).length > 0
  if (draft.measures === 'generators' && (hasFiles || namesSolvers || draft.nodeLimit)) {
    throw new InputError('a benchmark of generators takes no files, --solver, --program, --power-set or node limit')
  }
  if (flags.fill !== undefined && !KIND_NAMES.some((kind) => draft.kinds[kind] && takesFill(draft, kind)))
    throw new InputError('no generator of this plan takes --fill')
}

function kindsToGenerate({ kind, signs }: PlanFlags): KindName[] {
  if (!kind) return KIND_NAMES.filter((own) => !signs || modelOf({ kind: own }).takesSigns)
  const { title, takesSigns } = modelOf({ kind })
  if (signs && !takesSigns) throw new InputError(`a ${title} has no signs, so it cannot go with --signs`)
  return [kind]
}

export async function planFrom(files: readonly string[], flags: PlanFlags): Promise<{ title: string; plan: Plan }> {
  const preset = statesPlan(files, flags) || addedSolvers(flags).length > 0 ? flags.preset : 'quick'
  const packs = files.length > 0 ? await readPacks(files, flags) : undefined
  const puzzles = packs && withDistinctIds(packs.flatMap((pack) => pack.puzzles))
  const kinds = puzzles
    ? KIND_NAMES.filter((kind) => puzzles.some((puzzle) => puzzle.kind === kind))
    : kindsToGenerate(flags)
  const isBare = packs && !preset && !flags.solver && flags.powerSet === undefined
  const base = preset ? PRESETS[preset].draft : DEFAULT_DRAFT
  const draft = adjust(base, kinds, isBare ? { ...flags, solver: [DEFAULT_SOLVER] } : flags)
  checkFlagsAreUsed(draft, packs !== undefined, flags)
  const title = packs ? packs[0].title || basename(files[0]) : (preset ?? 'Benchmark')
  return { title, plan: makePlan(draft, puzzles) }
}
