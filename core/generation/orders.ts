import { sizeLabel } from '../grid/grid'
import { symmetryRefusal, type Order } from '../grid/order'
import { counted } from '../grid/words'
import { modelOf } from '../models'
import type { Puzzle } from '../puzzle/puzzle'

/** A new puzzle, proved unique and rated. */
export interface Generated {
  readonly puzzle: Puzzle
  readonly restarts: number
  /** The share of cells that have a clue. */
  readonly fill: number
  /** Wall time, the proof and the rating included. */
  readonly ms: number
}

/** For one puzzle, unless the user allows more. */
export const GENERATION_TIMEOUT_MS = 120_000

export const MOST_RECIPE_ROWS = 40

const OPTION_NAMES = {
  level: 'level',
  grade: 'grade',
  fill: 'fill ratio',
  symmetry: 'symmetry',
  signs: 'signs',
} as const

function isAskedFor(order: Order, option: keyof typeof OPTION_NAMES): boolean {
  return order[option] !== undefined && order[option] !== 'none'
}

/** `medium 12×12 Hitori` */
export function describeOrder(order: Order): string {
  return [order.level, sizeLabel(order), modelOf(order).title].filter(Boolean).join(' ')
}

/** Why `order` cannot be met, as a lower-case clause. No part of an order is ever ignored. */
export function orderRefusal(order: Order): string | undefined {
  const kind = modelOf(order)
  const offer = kind.offers.methods[order.method]
  const unsupported = (['level', 'grade', 'fill', 'symmetry', 'signs'] as const).find(
    (option) => isAskedFor(order, option) && !offer.options.includes(option),
  )
  if (unsupported) return `the ${order.method} method for ${kind.title} takes no ${OPTION_NAMES[unsupported]}`
  if (order.fill !== undefined && !(order.fill > 0 && order.fill < 1)) return 'the fill ratio must lie between 0 and 1'
  return symmetryRefusal(order, order.symmetry) ?? offer.refusal(order)
}

/** A sentence on the puzzles that have more clues than `order` asked for, if there are any. */
export function missedFill(
  { fill, width, height }: Order,
  made: readonly Pick<Generated, 'fill'>[],
): string | undefined {
  // A symmetric puzzle loses its clues up to four at a time.
  const missed = made.filter((puzzle) => fill !== undefined && puzzle.fill > fill + 4 / (width * height))
  if (missed.length === 0) return undefined
  const fullest = Math.round(100 * Math.max(...missed.map((puzzle) => puzzle.fill)))
  return `${counted(missed.length, 'puzzle')} kept more clues than asked for (up to ${fullest}%), to stay unique.`
}
