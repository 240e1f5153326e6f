import { InputError } from '../grid/errors'
import { bandOf, BANDS, type Band } from '../grid/grade'
import { DEFAULT_RULES, type Size } from '../grid/grid'
import type { Order } from '../grid/order'
import { describeOrder, orderRefusal } from './orders'
import { rampGrades, type Ramp } from './ramp'

/** A pack of several kinds and sizes whose grades rise evenly. */
export interface GradedBook extends Ramp {
  readonly kinds: readonly Pick<Order, 'kind' | 'signs'>[]
  readonly sizes: readonly Size[]
  readonly count: number
}

/** An order without a grade for each size, kind by kind. */
function choicesOf({ kinds, sizes }: GradedBook): Order[][] {
  return kinds.map(({ kind, signs }) =>
    sizes.map((size) => {
      const rules = { ...DEFAULT_RULES, distinctLines: !signs }
      const order: Order = { kind, ...size, rules, method: 'studio', signs }
      const refusal = orderRefusal(order)
      if (refusal) throw new InputError(`there is no ${describeOrder(order)}: ${refusal}`)
      return order
    }),
  )
}

/** The first of `queue` that will do, which then goes to the back. */
function takeTurn<Item>(queue: Item[], willDo: (item: Item) => boolean): Item | undefined {
  const place = queue.findIndex(willDo)
  if (place < 0) return undefined
  queue.push(...queue.splice(place, 1))
  return queue.at(-1)
}

/**
 * An order for each puzzle, easiest first. Kinds take turns, and so do the sizes of each kind, leaving out those that
 * lack the grade. Throws an `InputError` if some grade is beyond them all.
 */
export function bookOrders(book: GradedBook): Order[] {
  const kinds = choicesOf(book)
  const refusals = new Map<number, Map<Order, string | undefined>>()
  return rampGrades(book, book.count).map((grade) => {
    const refused =
      refusals.get(grade) ?? new Map(kinds.flat().map((order) => [order, orderRefusal({ ...order, grade })]))
    refusals.set(grade, refused)
    const hasGrade = (order: Order) => !refused.get(order)
    const order = takeTurn(takeTurn(kinds, (sizes) => sizes.some(hasGrade)) ?? [], hasGrade)
    if (order) return { ...order, grade }
    throw new InputError(`add a larger size for grade ${grade}: ${[...refused.values()].at(-1)}`)
  })
}

/** The bands that a rising ramp runs through, a section each. One that it only touches at its end is left out. */
export function sectionsOf({ from, to }: Ramp): Band[] {
  return BANDS.filter((band) => band === bandOf(from) || (band.from > from && band.from < to))
}

/** A puzzle goes by the grade that it turned out to have, so that its caption agrees with its section. */
export function sectionFor(grade: number, sections: readonly Band[]): Band {
  return sections.findLast(({ from }) => grade >= from) ?? sections[0]
}
