// A cover shows puzzles that are half solved, so they are made for it, and none of them is in the book.
import { orderRefusal } from '../../generation/orders'
import type { Grid } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { identityOf, keyOf } from '../../puzzle/identity'
import type { Book } from '../book'
import { easyOrder, solvedExample } from '../examples'
import { shapesByVariety, varietiesAmong, type SignedShape } from '../wording'
import type { Specimen } from './specimens'

export interface Samples {
  /** One of each variety in the book. */
  readonly specimens: readonly Specimen[]
  /** Two more: for a front that wants a second puzzle, and for the back. */
  readonly spares: readonly Specimen[]
}

/** Grids of these sides still read in a shop's thumbnail. The best comes first. */
const SIDES = [7, 6, 8]
/** For a book of other sizes. Every variant of the rules allows it. */
const USUAL_SIDE = 8
const MOST_TRIES = 100

/** In one of the book's own sizes, if one will do. */
function orderLike(shapes: readonly SignedShape[]): Order {
  const own = SIDES.flatMap((side) =>
    shapes.flatMap((shape) =>
      shape.width === side && shape.height === side ? easyOrder(shape, { width: side, height: side }) : [],
    ),
  )
  return own.find((order) => !orderRefusal(order)) ?? easyOrder(shapes[0], { width: USUAL_SIDE, height: USUAL_SIDE })
}

async function unprinted(order: Order, seed: string, printed: readonly Grid[]) {
  const alike = printed.filter(({ kind, width }) => kind === order.kind && width === order.width)
  const taken = new Set(alike.map(identityOf))
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const example = await solvedExample(order, `${seed} ${tries}`)
    if (!taken.has(identityOf(example.grid))) return example
  }
  throw new Error('Every puzzle that was made for the cover is in the book')
}

/** The same for the same book, and different for the next volume. */
export async function samplesFor({ placements, settings }: Book): Promise<Samples> {
  const grids = placements.map(({ entry }) => entry.grid)
  const shapes = shapesByVariety(grids)
  const orders = varietiesAmong(grids).map((variety) => orderLike(shapes.get(variety) ?? []))
  const made: Specimen[] = []
  for (let at = 0; at < orders.length + 2; at++) {
    const { grid, solution } = await unprinted(orders[at % orders.length], `cover ${at} ${keyOf(grids[0])}`, grids)
    made.push({ grid, marks: solution, symbols: settings.symbols })
  }
  return { specimens: made.slice(0, -2), spares: made.slice(-2) }
}
