// What it takes to make a puzzle like another. Its `origin` tells most, but an edit drops that, an import has none and
// early releases stored little, so the rest is read off the puzzle.
import { bandOf, isGrade, toGrade } from '../grid/grade'
import { BLANK, type Grid, type Marks } from '../grid/grid'
import { orbitsOf, symmetryRefusal, type Order, type SignStyle, type Symmetry } from '../grid/order'
import { cellsOfPattern, DRAWN, FREE, tightened } from '../grid/pattern'
import { modelOf } from '../models'
import { gridOf, shapeOf, type Puzzle } from '../puzzle/puzzle'
import { orderSchema } from '../puzzle/schemas'
import { orderRefusal } from './orders'

/** What the solver has just found out about a puzzle. It has none of this unless it is unique. */
export interface Traits {
  readonly solution?: Marks
  readonly grade?: number
  readonly level?: string
  /** Given only if the new puzzle must have the same. */
  readonly technique?: string
}

/** A puzzle that is wanted in another's place. */
export interface Wish extends Pick<Traits, 'grade' | 'level'> {
  readonly order: Order
}

/** What new puzzles are for: to stand in their models' places, or to make the next book. */
export const LIKENESSES = ['replacement', 'sequel'] as const
export type Likeness = (typeof LIKENESSES)[number]

/** What was made for the model at `index`. A shortfall is a lower-case clause. */
export type Alike = { readonly index: number } & ({ readonly puzzle: Puzzle } | { readonly shortfall: string })

/** On fewer cells, a symmetry may well be chance. */
const LEAST_SYMMETRIC_CELLS = 36
/** Signs for each cell. The daily style lies between the others, and is told by its symmetry. */
const DAILY_SIGNS = { least: 0.13, most: 0.21 }

/** The order that a generated puzzle was made to. */
export function orderOf(puzzle: Puzzle): Order | undefined {
  return orderSchema.safeParse({ ...puzzle.origin, ...shapeOf(puzzle) }).data
}

function symmetryOf(grid: Grid, solution: Marks | undefined): Symmetry | undefined {
  const cells = modelOf(grid).needsEveryClue ? solution : grid.clues.map((clue) => Number(clue !== BLANK))
  if (!cells || cells.length < LEAST_SYMMETRIC_CELLS || cells.every((cell) => cell === cells[0])) return undefined
  const holds = (symmetry: Symmetry) =>
    !symmetryRefusal(grid, symmetry) &&
    orbitsOf(grid, symmetry).every((orbit) => orbit.every((cell) => cells[cell] === cells[orbit[0]]))
  return (['quarter-turn', 'half-turn', 'mirror', 'diagonal'] as const).find(holds)
}

function signStyleOf({ signs, clues }: Grid, symmetry: Symmetry | undefined): SignStyle | undefined {
  if (!signs) return undefined
  const { least, most } = DAILY_SIGNS
  const share = signs.length / clues.length
  if (symmetry === 'half-turn' && share > least && share < most) return 'daily'
  return share < (least + most) / 2 ? 'few' : 'many'
}

/** A puzzle that was designed in the editor has only its pattern for an origin. One that is locked whole is no guide. */
function designedOrder({ origin }: Puzzle, grid: Grid, plain: Order): Order | undefined {
  const pattern = orderSchema.shape.pattern.safeParse(origin?.pattern).data
  if (!pattern) return undefined
  const cells = cellsOfPattern(pattern)
  const hasFurther = cells.some((mark, cell) => mark === FREE && grid.clues[cell] !== BLANK)
  if (hasFurther) return { ...plain, pattern }
  return cells.includes(DRAWN) ? { ...plain, pattern: tightened(pattern) } : undefined
}

/** `order` for the nearest grade that it can have, unless it goes by something that rules a grade out. */
export function aimedAt(order: Order, grade: number | undefined): Order {
  if (grade === undefined || order.method === 'paper' || order.technique || order.fill !== undefined) return order
  const [least, most] = modelOf(order).offers.gradeRange(order)
  return { ...order, level: undefined, grade: toGrade(Math.min(Math.max(grade, least), most)) }
}

/** A puzzle that cannot be rated goes by the grade that is stored with it. */
export function wishFor(puzzle: Puzzle, { solution, level, technique, ...traits }: Traits): Wish {
  const [grid, known] = [gridOf(puzzle), orderOf(puzzle)]
  const grade = [traits.grade, puzzle.difficulty?.grade, known?.grade].find(isGrade)
  const symmetry = symmetryOf(grid, solution)
  const plain: Order = { ...shapeOf(puzzle), method: 'studio', signs: signStyleOf(grid, undefined) }
  const seen = { ...plain, symmetry, signs: signStyleOf(grid, symmetry) }
  const isWhole = known?.pattern || known?.method === 'paper'
  const told = isWhole ? known : (designedOrder(puzzle, grid, plain) ?? { ...seen, ...known })
  const needing = technique
    ? [told, plain].map((one) => ({ ...one, level: undefined, grade: undefined, technique }))
    : []
  const orders = [...needing, told, seen, plain].map((order) => aimedAt(order, grade))
  return { order: orders.find((order) => !orderRefusal(order)) ?? plain, grade, level }
}

/**
 * How far a new puzzle is from the wish, in grades. Books have their sections by band or by level, so another band
 * counts for more than any grade within the same, and another level for a little.
 */
export function distanceFrom(wish: Wish, { difficulty: { grade, level } = {} }: Puzzle): number {
  if (wish.grade === undefined || grade === undefined) return 0
  const penalty = (bandOf(grade) === bandOf(wish.grade) ? 0 : 2) + (level === (wish.level ?? level) ? 0 : 0.05)
  return Math.round(10 * Math.abs(grade - wish.grade)) / 10 + penalty
}
