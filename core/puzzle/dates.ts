// A puzzle's date is a day of the calendar, not a moment. All arithmetic is in UTC, so no time zone can move it.
import { InputError, quote } from '../grid/errors'
import type { DateValue } from '../phrases/phrase'

/** `2027-01-04`. Such texts sort as their days do. */
export type Day = string

export const DAYS_A_WEEK = 7
const MS_A_DAY = 86_400_000

/** False also for a day that no calendar has, such as 30 February. */
export function isDay(value: unknown): value is Day {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d$/.test(value)) return false
  return new Date(value).getUTCDate() === Number(value.slice(-2))
}

export function parseDay(text: string): Day {
  if (!isDay(text.trim())) throw new InputError(`${quote(text)} is not a date; write year-month-day, as in 2027-01-04`)
  return text.trim()
}

/** A stored date is whatever a file held. */
export function dateOf({ date }: { readonly date?: unknown }): Day | undefined {
  return isDay(date) ? date : undefined
}

export function addDays(day: Day, count: number): Day {
  const later = new Date(Date.parse(day) + count * MS_A_DAY).toISOString().slice(0, 10)
  if (!isDay(later)) throw new InputError('dates end with the year 9999')
  return later
}

export function daysBetween(first: Day, last: Day): number {
  return (Date.parse(last) - Date.parse(first)) / MS_A_DAY
}

/** 1 is Monday, and 7 Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day).getUTCDay() || DAYS_A_WEEK
}

/** By the calendar on this machine's wall. */
export function today(now = new Date()): Day {
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10)
}

/** `Mon 4 Jan 2027`, for the window. A puzzle's solver reads a phrase. */
export function dayInBrief(day: Day): string {
  return new Date(day).toUTCString().slice(0, 16).replace(/, 0?/, ' ')
}

/** For a phrase's `{date}`. */
export function dateValue(date: Day): DateValue {
  const [year, month, day] = date.split('-').map(Number)
  return { weekday: weekdayOf(date), day, month, year }
}

/** `puzzles` by date, earliest first. Throws an `InputError` unless each has a day of its own. */
export function inDateOrder<Dated extends { readonly id: string; readonly date?: unknown }>(
  puzzles: readonly Dated[],
): (Dated & { readonly date: Day })[] {
  const name = (index: number) => `puzzle ${index + 1} (${quote(puzzles[index].id)})`
  const undated = puzzles.filter(({ date }) => date === undefined).length
  if (undated > 0 && undated === puzzles.length) {
    throw new InputError("no puzzle has a date; the Generator's Calendar gives dates, and so does generate --start")
  }
  const places = new Map<Day, number>()
  const dated = puzzles.map((puzzle, index) => {
    const { date } = puzzle
    if (date === undefined) {
      const others = undated > 1 ? `, like ${(undated - 1).toLocaleString('en')} more` : ''
      throw new InputError(`${name(index)} has no date${others}; give each puzzle one, or leave it out`)
    }
    if (!isDay(date)) throw new InputError(`${name(index)} has ${quote(date)} for a date, not a day such as 2027-01-04`)
    const rival = places.get(date)
    if (rival !== undefined) {
      throw new InputError(`${name(rival)} and ${name(index)} are both dated ${date}; a day takes one puzzle`)
    }
    places.set(date, index)
    return { ...puzzle, date }
  })
  return dated.sort((a, b) => daysBetween(b.date, a.date))
}
