// The room that ordered puzzles will take in a pack, so that too large an order is refused before the work.
import { InputError } from '../grid/errors'
import { makeSize } from '../grid/grid'
import type { Order, SignStyle } from '../grid/order'
import { counted, grouped } from '../grid/words'
import { modelOf } from '../models'
import { newPack } from '../puzzle/pack'
import { makeSolution, puzzleOf, type Puzzle } from '../puzzle/puzzle'
import { Room } from '../puzzle/room'
import { optionsOf } from './orders'

/** The low end of what the generator gives, so that an order is not refused for signs that it would not have. */
const SIGNS_A_CELL: Record<SignStyle, number> = { few: 0.08, many: 0.3, daily: 0.16 }
/** Stand in for what a caller adds afterwards: the pack's title and author, and a puzzle's section or date. */
const SPARE = { title: ' '.repeat(10_000), section: ' '.repeat(20) }

/** A pack that is being generated. */
export class Filling extends Room {
  constructor(puzzles: readonly Puzzle[] = []) {
    super({ ...newPack(SPARE.title, puzzles), author: '' })
  }

  /** Returns whether the pack still fits. */
  takeNew(puzzle: Puzzle): boolean {
    return this.take(withSpare(puzzle))
  }
}

function withSpare(puzzle: Puzzle): Puzzle {
  return { ...puzzle, section: SPARE.section }
}

/** No puzzle, but as long as one made to `order`. */
function standIn(order: Order): Puzzle {
  const { width, height, signs } = order
  const { min, max } = modelOf(order).clueRange
  const symbols = Math.min(max - min + 1, Math.max(width, height))
  const clues = Array.from({ length: width * height }, (_, cell) => min + (cell % symbols))
  const sign = { row: height >> 1, column: width >> 1, to: 'down', sign: '=' } as const
  return withSpare({
    ...puzzleOf({ ...order, clues, signs: undefined }, `${order.kind}-${makeSize(order)}-easy-1-1`),
    ...(signs && { signs: Array.from({ length: SIGNS_A_CELL[signs] * clues.length }, () => sign) }),
    solution: makeSolution(order, new Int8Array(clues.length)),
    difficulty: { level: 'easy', score: 10, grade: 1.5 },
    origin: { method: order.method, seed: '1', version: 1, ...optionsOf(order), number: 1 },
  })
}

/** Refuses `orders` unless their puzzles will fit in one pack, together with `earlier` ones. */
export function checkRoomFor(orders: readonly Order[], earlier: readonly Puzzle[] = []): void {
  const filling = new Filling(earlier)
  const standIns = new Map<string, Puzzle>()
  const fitting = orders.findIndex((order) => {
    const look = `${order.kind} ${makeSize(order)} ${order.signs}`
    const puzzle = standIns.get(look) ?? standIn(order)
    standIns.set(look, puzzle)
    return !filling.take(puzzle)
  })
  if (fitting < 0) return
  const [they, advice] =
    earlier.length > 0
      ? [`with the ${grouped(earlier.length)} that are in no pack yet, they`, 'Add those to a pack first']
      : ['they', `About ${grouped(fitting)} fit in one`]
  throw new InputError(
    `Cannot generate ${counted(orders.length, 'puzzle')}: ${they} would be ${filling.excess}. ${advice}.`,
  )
}
