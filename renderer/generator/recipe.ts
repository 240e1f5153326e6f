import * as z from 'zod'
import { motifPattern } from '../../core/generation/motifs'
import { orderRefusal } from '../../core/generation/orders'
import { techniquesToOrder } from '../../core/generation/techniques'
import { messageOf } from '../../core/grid/errors'
import { GRADES, isGrade } from '../../core/grid/grade'
import { DEFAULT_RULES, type Size } from '../../core/grid/grid'
import { checkSides, LIMITS } from '../../core/grid/limits'
import type { Order } from '../../core/grid/order'
import type { Pattern } from '../../core/grid/pattern'
import { modelOf } from '../../core/models'
import { orderSchema } from '../../core/puzzle/schemas'

export interface RecipeRow {
  readonly order: Order
  readonly count: number
  /** The name of the order's pattern, if it is one of ours. That is drawn anew for another size or kind. */
  readonly motif?: string
  /** The grade to go back to, while the order goes by something else. */
  readonly lastGrade?: number
}

export const recipeRowSchema: z.ZodType<RecipeRow> = z.object({
  order: orderSchema,
  count: z.number(),
  motif: z.string().optional(),
  lastGrade: z.number().optional(),
})
export const recipeSchema = z.array(recipeRowSchema).min(1)

/** In the middle of Medium. */
const USUAL_GRADE = 4

export const FIRST_ROW: RecipeRow = {
  order: { kind: 'hitori', width: 8, height: 8, rules: DEFAULT_RULES, method: 'studio', grade: USUAL_GRADE },
  count: 10,
}

/** A week of them, at the median grade of a published daily game. */
export const DAILY_ROW: RecipeRow = {
  order: withSignStyle(
    { kind: 'binairo', width: 6, height: 6, rules: DEFAULT_RULES, method: 'studio', grade: 4.7 },
    'daily',
  ),
  count: 7,
}

/** Switching signs on lets lines repeat, as the published games do, and switching them off ends that. */
export function withSignStyle(order: Order, signs: Order['signs']): Order {
  return { ...order, signs, rules: !signs === !order.signs ? order.rules : { ...order.rules, distinctLines: !signs } }
}

/** A grade decides the number of clues, and so do a pattern and the daily style. */
export function takesFill(order: Order): boolean {
  const { options } = modelOf(order).offers.methods[order.method]
  return options.includes('fill') && order.grade === undefined && !order.pattern && order.signs !== 'daily'
}

/** `order` without the options that its generator lacks, as after a change of kind or method. */
export function fitToGenerator(order: Order, lastGrade = USUAL_GRADE): Order {
  const { methods, levelNames } = modelOf(order).offers
  const { options } = methods[order.method]
  const asked = options.includes('technique') ? order.technique : undefined
  const technique = asked && (techniquesToOrder(order.kind).includes(asked) ? asked : levelNames.easy)
  const signs = options.includes('signs') ? order.signs : undefined
  const pattern = options.includes('pattern') ? order.pattern : undefined
  const grade = options.includes('grade') && !order.level && !technique ? (order.grade ?? lastGrade) : undefined
  return {
    ...withSignStyle(order, signs),
    level: options.includes('level') ? order.level : undefined,
    grade,
    technique,
    fill: takesFill({ ...order, signs, grade, pattern }) ? order.fill : undefined,
    symmetry: options.includes('symmetry') && !pattern ? order.symmetry : undefined,
    pattern,
    balanced: options.includes('balanced') ? order.balanced : undefined,
  }
}

function drawMotif({ order, motif }: RecipeRow): { pattern?: Pattern; problem?: string } {
  if (!motif || sizeProblem(order)) return {}
  try {
    return { pattern: motifPattern(motif, order.kind, order) }
  } catch (error) {
    return { problem: messageOf(error) }
  }
}

/** `row` with another order, and its pattern made to suit. */
export function withOrder(row: RecipeRow, order: Order): RecipeRow {
  const { options } = modelOf(order).offers.methods[order.method]
  const motif = options.includes('pattern') ? row.motif : undefined
  const pattern = motif ? drawMotif({ ...row, order }).pattern : order.pattern
  const lastGrade = order.grade ?? row.order.grade ?? row.lastGrade
  return { ...row, motif, lastGrade, order: fitToGenerator({ ...order, pattern }, lastGrade) }
}

export const GRADE_PROBLEM = `a grade is a number from ${GRADES.least} to ${GRADES.most}`

export function countProblem(count: number): string | undefined {
  const fits = Number.isInteger(count) && count >= 1 && count <= LIMITS.maxPuzzlesPerPack
  return fits ? undefined : 'the count must be a whole number from 1 to 20,000'
}

export function sizeProblem({ width, height }: Size): string | undefined {
  try {
    checkSides(width, height)
    return undefined
  } catch (error) {
    return messageOf(error)
  }
}

/** Why a row cannot be generated, as a lower-case clause. */
export function rowProblem(row: RecipeRow): string | undefined {
  const { order, count } = row
  if (order.grade !== undefined && !isGrade(order.grade)) return GRADE_PROBLEM
  return sizeProblem(order) ?? countProblem(count) ?? drawMotif(row).problem ?? orderRefusal(order)
}

/** Work grows faster than the number of cells. Only the ratios between rows matter. */
const workOf = ({ order: { width, height, level, technique, grade = 1 } }: RecipeRow) =>
  (width * height) ** 1.5 * (technique || level === 'hard' || level === 'expert' || grade >= 7 ? 4 : 1)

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
