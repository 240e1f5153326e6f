import * as z from 'zod'
import { orderRefusal } from '../../core/generation/orders'
import { messageOf } from '../../core/grid/errors'
import { DEFAULT_RULES } from '../../core/grid/grid'
import { checkSides, LIMITS } from '../../core/grid/limits'
import type { Order } from '../../core/grid/order'
import { modelOf } from '../../core/models'
import { orderSchema } from '../../core/puzzle/schemas'

export interface RecipeRow {
  readonly order: Order
  readonly count: number
}

export const recipeSchema: z.ZodType<RecipeRow[]> = z.array(z.object({ order: orderSchema, count: z.number() })).min(1)

export const FIRST_ROW: RecipeRow = {
  order: { kind: 'hitori', width: 8, height: 8, rules: DEFAULT_RULES, method: 'studio', level: 'medium' },
  count: 10,
}

/** `order` without the options that its generator lacks, as after a change of kind or method. */
export function fitToGenerator(order: Order): Order {
  const { options } = modelOf(order).offers.methods[order.method]
  return {
    ...order,
    level: options.includes('level') ? (order.level ?? 'medium') : undefined,
    fill: options.includes('fill') ? order.fill : undefined,
    symmetry: options.includes('symmetry') ? order.symmetry : undefined,
  }
}

/** Why a row cannot be generated, as a lower-case clause. */
export function rowProblem({ order, count }: RecipeRow): string | undefined {
  if (!Number.isInteger(count) || count < 1 || count > LIMITS.maxPuzzlesPerPack) {
    return 'the count must be a whole number from 1 to 20,000'
  }
  try {
    checkSides(order.width, order.height)
  } catch (error) {
    return messageOf(error)
  }
  return orderRefusal(order)
}

/** Work grows faster than the number of cells. Only the ratios between rows matter. */
const workOf = ({ order }: RecipeRow) =>
  (order.width * order.height) ** 1.5 * (order.level === 'hard' || order.level === 'expert' ? 4 : 1)

/**
 * Milliseconds left, from the time that each row has taken so far. A row that has not begun is scaled from the last
 * one that has. `undefined` until there is something to go by.
 */
export function timeLeft(
  rows: readonly RecipeRow[],
  made: readonly { count: number; ms: number }[],
): number | undefined {
  let msPerWork: number | undefined
  let left = 0
  for (const [index, row] of rows.entries()) {
    const { count, ms } = made[index]
    if (count > 0) msPerWork = ms / count / workOf(row)
    if (msPerWork === undefined) return undefined
    left += (row.count - count) * workOf(row) * msPerWork
  }
  return left
}
