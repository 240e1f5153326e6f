import * as z from 'zod'
import { calendarOf, dailyOrder, puzzlesBetween, type DatedOrder } from '../../core/generation/calendar'
import { orderRefusal } from '../../core/generation/orders'
import { at, InputError, messageOf } from '../../core/grid/errors'
import { isGrade } from '../../core/grid/grade'
import { DEFAULT_RULES, parseSize } from '../../core/grid/grid'
import { checkPuzzleCount } from '../../core/grid/limits'
import type { Order } from '../../core/grid/order'
import { en } from '../../core/phrases/en/templates'
import { addDays, DAYS_A_WEEK, isDay, today, weekdayOf } from '../../core/puzzle/dates'
import { BOOK_KINDS } from './book-form'
import { GRADE_PROBLEM, withSignStyle } from './recipe'

export const WEEKDAYS = ([1, 2, 3, 4, 5, 6, 7] as const).map((weekday) => en[`term.weekday.${weekday}`])
const WEEKS_A_QUARTER = 13

const weekdaySchema = z.object({
  isOn: z.boolean(),
  /** An id of `BOOK_KINDS`. */
  kind: z.string(),
  /** As typed: `8`, or `12x8`. */
  size: z.string(),
  grade: z.number(),
})

export const calendarFormSchema = z.object({
  title: z.string(),
  first: z.string(),
  last: z.string(),
  week: z.array(weekdaySchema).length(DAYS_A_WEEK),
})

export type Weekday = z.output<typeof weekdaySchema>
export type CalendarForm = z.output<typeof calendarFormSchema>

/** A quarter from next Monday. Its grades lie so far inside their bands that each weekday keeps to one. */
export function firstCalendar(): CalendarForm {
  const first = addDays(today(), DAYS_A_WEEK + 1 - weekdayOf(today()))
  const week = [1.5, 2.4, 3.5, 4.4, 6, 7.5, 7.5].map((grade, index) => ({
    isOn: index < 6,
    kind: 'hitori',
    size: '8',
    grade,
  }))
  return { title: '', first, last: addDays(first, WEEKS_A_QUARTER * DAYS_A_WEEK - 1), week }
}

export function calendarTitle({ title, first, last }: CalendarForm): string {
  return title.trim() || `${first} – ${last}`
}

function orderFor({ kind: id, size, grade }: Weekday): Order {
  const { kind, signs } = BOOK_KINDS.find((one) => one.id === id) ?? BOOK_KINDS[0]
  const plain: Order = { kind, ...parseSize(size), rules: DEFAULT_RULES, method: 'studio', grade }
  const order = dailyOrder(withSignStyle(plain, signs))
  const refusal = isGrade(grade) ? orderRefusal(order) : GRADE_PROBLEM
  if (refusal) throw new InputError(refusal)
  return order
}

/** An order for each date, or why the calendar cannot be made, as a clause. */
export function planCalendar({ first, last, week }: CalendarForm): { days: DatedOrder[]; problem?: string } {
  const refuse = (problem: string) => ({ days: [], problem })
  if (!isDay(first) || !isDay(last)) return refuse('choose the first and the last day')
  if (last < first) return refuse('the last day cannot be before the first')
  try {
    const orders = week.map((day, index) => (day.isOn ? at(WEEKDAYS[index], () => orderFor(day)) : undefined))
    const count = puzzlesBetween(first, last, orders)
    checkPuzzleCount(count)
    return count > 0 ? { days: calendarOf(first, orders, count) } : refuse('none of these days has a puzzle')
  } catch (error) {
    return refuse(messageOf(error))
  }
}
