import { Random } from '../../../core/grid/random'

const SHAPES = ['circle', 'rect', 'triangle', 'rectRot'] as const
const SPARE_COLOURS = ['sky', 'ink', 'indigo', 'olive', 'wine'] as const
const DASHES = [[], [8, 4], [10, 3, 2, 3]]

/** How a solver is drawn. It follows from the name alone, so it is the same in every chart and every run. */
export interface Look {
  readonly token: `--series-${string}`
  readonly shape: (typeof SHAPES)[number]
  readonly dash: number[]
}

/** The solvers that often meet, kept clear of each other. */
const FIXED = new Map<string, [colour: string, shape: Look['shape']]>([
  ['auto', ['green', 'circle']],
  ['backtrack', ['red', 'rect']],
  ['backtrack+Propagation', ['blue', 'triangle']],
  ['backtrack+EfficientPropagation', ['sky', 'rectRot']],
  ['backtrack+Propagation+SkipConnected', ['sky', 'circle']],
  ['minisat', ['yellow', 'rectRot']],
  ['minisat+block', ['yellow', 'triangle']],
  ['cadical', ['pink', 'circle']],
  ['cadical+block', ['wine', 'rectRot']],
  ['cadical+cuts', ['indigo', 'rect']],
  ['cadical+direct', ['olive', 'triangle']],
  ['paper', ['red', 'rect']],
  ['studio', ['blue', 'circle']],
])

/** No palette tells 128 configurations apart, so shape and dash help. */
export function lookOf(solver: string): Look {
  const fixed = FIXED.get(solver)
  if (fixed) return { token: `--series-${fixed[0]}`, shape: fixed[1], dash: [] }
  const random = new Random(solver)
  return { token: `--series-${random.pick(SPARE_COLOURS)}`, shape: random.pick(SHAPES), dash: random.pick(DASHES) }
}

const LONGEST_IN_FULL = 40

/** A long name is cut to two letters a word: `backtrack+CeSc+EfPr+InCh`. */
export function shortName(solver: string): string {
  if (solver.length <= LONGEST_IN_FULL) return solver
  const short = solver.replace(/([A-Z][a-z])[a-z]+/g, '$1')
  return short.length > 2 * LONGEST_IN_FULL ? `${short.slice(0, 2 * LONGEST_IN_FULL)}…` : short
}
