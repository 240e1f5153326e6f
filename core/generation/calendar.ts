import { InputError, quote } from '../grid/errors'
import { GRADES, isGrade } from '../grid/grade'
import type { Order } from '../grid/order'
import { modelOf } from '../models'
import { addDays, DAYS_A_WEEK, daysBetween, weekdayOf, type Day } from '../puzzle/dates'

/** From Monday to Sunday. A day without a puzzle has nothing. */
export type Week<Item> = readonly (Item | undefined)[]

export interface DatedOrder {
  readonly date: Day
  readonly order: Order
}

/** `2,3,4,5,6,7,-`. */
export function parseWeek(text: string): Week<number> {
  const days = text.split(',').map((day) => day.trim())
  if (days.length !== DAYS_A_WEEK) {
    throw new InputError(`a week has seven days, not ${days.length}; write Monday to Sunday, as in 2,3,4,5,6,7,-`)
  }
  return days.map((day) => {
    if (/^[-–]$/.test(day)) return undefined
    if (/^\d+(\.\d+)?$/.test(day) && isGrade(Number(day))) return Number(day)
    throw new InputError(`${quote(day)} is not a grade from ${GRADES.least} to ${GRADES.most}, or - for no puzzle`)
  })
}

/** A daily puzzle stands alone, where givens of mostly one symbol look like a misprint. */
export function dailyOrder(order: Order): Order {
  return modelOf(order).offers.methods[order.method].options.includes('balanced') ? { ...order, balanced: true } : order
}

/** How many days from `first` to `last`, both included, have a puzzle. */
export function puzzlesBetween(first: Day, last: Day, week: Week<unknown>): number {
  const days = daysBetween(first, last) + 1
  const fromFirst = week.map((_, offset) => week[(weekdayOf(first) - 1 + offset) % DAYS_A_WEEK])
  return fromFirst.reduce<number>((sum, day, offset) => sum + (day ? Math.ceil((days - offset) / DAYS_A_WEEK) : 0), 0)
}

/** The first `count` days from `start` that have a puzzle, each with the order of its weekday. */
export function calendarOf(start: Day, week: Week<Order>, count: number): DatedOrder[] {
  if (!week.some(Boolean)) throw new InputError('no day of the week has a puzzle')
  const days: DatedOrder[] = []
  for (let offset = 0; days.length < count; offset++) {
    const date = addDays(start, offset)
    const order = week[weekdayOf(date) - 1]
    if (order) days.push({ date, order })
  }
  return days
}
