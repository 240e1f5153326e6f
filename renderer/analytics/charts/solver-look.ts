import { Random } from '../../../core/grid/random'

export const COLOURS = ['green', 'red', 'blue', 'yellow', 'pink', 'sky', 'ink', 'indigo', 'olive', 'wine'] as const
const SPARE_COLOURS = COLOURS.slice(COLOURS.indexOf('sky'))
const DASHES = [[], [8, 4], [10, 3, 2, 3]]

/** In the terms of Chart.js. Each has an inside, as hollow marks have a meaning. */
const SHAPES = {
  circle: { style: 'circle', rotation: 0 },
  square: { style: 'rect', rotation: 0 },
  diamond: { style: 'rect', rotation: 45 },
  up: { style: 'triangle', rotation: 0 },
  down: { style: 'triangle', rotation: 180 },
  right: { style: 'triangle', rotation: 90 },
  left: { style: 'triangle', rotation: 270 },
} as const
const SHAPE_NAMES = Object.keys(SHAPES) as (keyof typeof SHAPES)[]

type Mark = readonly [colour: (typeof COLOURS)[number], shape: keyof typeof SHAPES]
const MARKS = COLOURS.flatMap((colour) => SHAPE_NAMES.map((shape): Mark => [colour, shape]))

/** How a solver is drawn. */
export interface Look {
  readonly token: `--series-${string}`
  readonly shape: (typeof SHAPES)[keyof typeof SHAPES]
  readonly dash: number[]
}

/** The solvers that often meet, kept clear of each other. */
const USUAL = new Map<string, Mark>([
  ['auto', ['green', 'circle']],
  ['backtrack', ['red', 'square']],
  ['backtrack+Propagation', ['blue', 'up']],
  ['backtrack+EfficientPropagation', ['sky', 'right']],
  ['backtrack+Propagation+SkipConnected', ['sky', 'right']],
  ['minisat', ['yellow', 'diamond']],
  ['cadical', ['pink', 'down']],
  ['cadical+block', ['wine', 'left']],
  ['paper', ['red', 'square']],
  ['studio', ['blue', 'circle']],
])

/** It follows from the name alone, so that a solver mostly looks the same from run to run. */
function favouriteOf(solver: string): Mark {
  const random = new Random(solver)
  return USUAL.get(solver) ?? [random.pick(SPARE_COLOURS), random.pick(SHAPE_NAMES)]
}

/** Colours and shapes are dealt out evenly, and no pair of them twice while another is free. Earlier groups choose first. */
export function looksOf(...groups: (readonly string[])[]): (solver: string) => Look {
  const uses = new Map<Mark | string, number>()
  const used = (key: Mark | string) => uses.get(key) ?? 0
  const looks = new Map<string, Look>()
  function lookOf(solver: string): Look {
    const known = looks.get(solver)
    if (known) return known
    const favourite = favouriteOf(solver)
    const cost = (mark: Mark) =>
      mark.reduce((sum, part, index) => sum + 3 * used(part) + Number(part !== favourite[index]), 1000 * used(mark))
    const mark = MARKS.reduce((best, other) => (cost(other) < cost(best) ? other : best))
    const [colour, shape] = mark
    const look = {
      token: `--series-${colour}`,
      shape: SHAPES[shape],
      dash: DASHES[used(shape) % DASHES.length],
    } as const
    for (const key of [mark, ...mark]) uses.set(key, used(key) + 1)
    looks.set(solver, look)
    return look
  }
  for (const group of groups) [...group.filter((solver) => USUAL.has(solver)), ...group].forEach(lookOf)
  return lookOf
}

/** The SVG path of a mark, as Chart.js draws it. */
export function markPath(shape: { style: unknown; rotation: number }, x: number, y: number, radius: number): string {
  const point = (degrees: number) => {
    const angle = ((degrees + shape.rotation) * Math.PI) / 180
    return `${(x + radius * Math.sin(angle)).toFixed(2)} ${(y - radius * Math.cos(angle)).toFixed(2)}`
  }
  if (shape.style === 'triangle') return `M${[0, 120, 240].map(point).join('L')}Z`
  if (shape.style === 'rect') return `M${[45, 135, 225, 315].map(point).join('L')}Z`
  return `M${[0, 180, 0].map(point).join(`A${radius} ${radius} 0 1 0 `)}Z`
}

const LONGEST_IN_FULL = 40

/** Names that stand together are all in full, or all cut to two letters a word: `backtrack+CeSc+EfPr+InCh`. */
export function labelsFor(solvers: readonly string[]): (solver: string) => string {
  if (solvers.every(({ length }) => length <= LONGEST_IN_FULL)) return (solver) => solver
  return (solver) => {
    const short = solver.replace(/([A-Z][a-z])[a-z]+/g, '$1')
    return short.length > 2 * LONGEST_IN_FULL ? `${short.slice(0, 2 * LONGEST_IN_FULL)}…` : short
  }
}
