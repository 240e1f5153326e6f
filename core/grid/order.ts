import type { Shape, Sign, Size } from './grid'
import type { LogicLevel } from './level'
import type { Pattern } from './pattern'

export const METHODS = ['studio', 'paper'] as const
export type Method = (typeof METHODS)[number]

/** Of Binairo's clue positions, or of Hitori's shading. */
export const SYMMETRIES = ['none', 'half-turn', 'quarter-turn', 'mirror', 'diagonal'] as const
export type Symmetry = (typeof SYMMETRIES)[number]

/** How much of a Binairo is told by signs. `daily` is the style of the daily games: a few symmetric givens and fewer signs. */
export const SIGN_STYLES = ['few', 'many', 'daily'] as const
export type SignStyle = (typeof SIGN_STYLES)[number]

/** Whether a name of Binairo means it with signs. */
export function impliesSigns(kindName: string): boolean {
  return /tango|plus|\+/i.test(kindName)
}

/** What a setter asks for. */
export interface Order extends Shape {
  readonly method: Method
  readonly level?: LogicLevel
  /** Met within `GRADES.tolerance`. An order has at most one of a level, a grade and a technique. */
  readonly grade?: number
  /** The English name of the hardest technique that the puzzle is to need. */
  readonly technique?: string
  readonly signs?: SignStyle
  /** The share of cells that keep a clue. Without one, a generator digs as far as it can. */
  readonly fill?: number
  readonly symmetry?: Symmetry
  /** Of the order's size. */
  readonly pattern?: Pattern
  /** With a pattern: signs that the puzzle must have, whether or not `signs` asks for more. */
  readonly keptSigns?: readonly Sign[]
  /** Whether neither symbol may be rare among the givens. See `wantsBalance` for the default. */
  readonly balanced?: boolean
}

/** What an order may ask for beyond a shape and a method. */
export type OrderOption = Exclude<keyof Order, keyof Shape | 'method'>

export function symmetryRefusal({ width, height }: Size, symmetry: Symmetry = 'none'): string | undefined {
  const needsSquare = symmetry === 'quarter-turn' || symmetry === 'diagonal'
  return needsSquare && width !== height ? `${symmetry} symmetry needs a square grid` : undefined
}

/** The cells, in groups that a symmetric pattern must treat alike. */
export function orbitsOf({ width, height }: Size, symmetry: Symmetry = 'none'): number[][] {
  const images: Record<Symmetry, (row: number, column: number) => number> = {
    none: (row, column) => row * width + column,
    'half-turn': (row, column) => (height - 1 - row) * width + (width - 1 - column),
    'quarter-turn': (row, column) => column * width + (width - 1 - row),
    mirror: (row, column) => row * width + (width - 1 - column),
    diagonal: (row, column) => column * width + row,
  }
  const image = images[symmetry]
  const imageOf = (cell: number) => image((cell - (cell % width)) / width, cell % width)
  const placed = new Uint8Array(width * height)
  const orbits: number[][] = []
  for (let start = 0; start < placed.length; start++) {
    if (placed[start]) continue
    placed[start] = 1
    const orbit = [start]
    for (let cell = imageOf(start); !placed[cell]; cell = imageOf(cell)) {
      placed[cell] = 1
      orbit.push(cell)
    }
    orbits.push(orbit)
  }
  return orbits
}
