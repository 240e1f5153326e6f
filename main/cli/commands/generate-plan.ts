import { calendarOf, dailyOrder, type Week } from '../../../core/generation/calendar'
import type { Generated } from '../../../core/generation/orders'
import { alongRamp, rampGrades, type Ramp } from '../../../core/generation/ramp'
import { InputError } from '../../../core/grid/errors'
import { checkPuzzleCount } from '../../../core/grid/limits'
import type { Order } from '../../../core/grid/order'
import { counted } from '../../../core/grid/words'
import type { Day } from '../../../core/puzzle/dates'
import type { Pack } from '../../../core/puzzle/pack'
import type { Puzzle } from '../../../core/puzzle/puzzle'
import { checkOrders, type Made } from '../../jobs/generate-batch'

export interface PlanOptions {
  count: number
  grade?: Ramp
  start?: Day
  week?: Week<number>
  sheets?: number
  perSheet?: number
}

/** What `generate` is to make: a plain batch, a calendar or a class set. */
export interface Plan {
  /** One for each puzzle. */
  readonly orders: readonly Order[]
  /** The puzzles as the pack is to have them. */
  arrange(made: readonly Made[]): Puzzle[]
  /** Adds what the pack needs besides its puzzles. */
  dress?(pack: Pack): Pack
  /** A sentence on what the pack is good for. */
  describe?(puzzles: readonly Puzzle[]): string
}

const puzzlesOf = (made: readonly Generated[]) => made.map(({ puzzle }) => puzzle)
const asOrdered = (made: readonly Made[]) => made.toSorted((a, b) => a.index - b.index)

function batchPlan(order: Order, count: number, ramp: Ramp | undefined): Plan {
  // A ramp of one puzzle never reaches its end, which must exist all the same.
  checkOrders(ramp ? [ramp.from, ramp.to].map((grade) => ({ ...order, grade })) : [order])
  if (!ramp) return { orders: new Array<Order>(count).fill(order), arrange: puzzlesOf }
  const orders = rampGrades(ramp, count).map((grade) => ({ ...order, grade }))
  return { orders, arrange: (made) => puzzlesOf(alongRamp(made, ramp)) }
}

function calendarPlan(order: Order, { start, week, count }: PlanOptions): Plan {
  if (!start || !week) throw new InputError('a calendar needs both, as in --start 2027-01-04 --week 2,3,4,5,6,7,-')
  const weekdays = week.map((grade) => (grade === undefined ? undefined : dailyOrder({ ...order, grade })))
  checkOrders(weekdays.filter((one) => one !== undefined))
  const days = calendarOf(start, weekdays, count)
  return {
    orders: days.map((day) => day.order),
    arrange: (made) => asOrdered(made).map(({ puzzle, index }) => ({ ...puzzle, date: days[index].date })),
    describe: (puzzles) => `Dated ${[...new Set([puzzles[0].date, puzzles.at(-1)?.date])].join(' to ')}.`,
  }
}

/** A ramp runs through each sheet, so that every pupil gets the same climb. */
async function classSetPlan(order: Order, { sheets, perSheet, grade }: PlanOptions): Promise<Plan> {
  if (!sheets || !perSheet) throw new InputError('a class set needs both, as in --sheets 28 --per-sheet 4')
  checkPuzzleCount(sheets * perSheet)
  const sheet = batchPlan(order, perSheet, grade)
  const { withSettings } = await import('../../../core/print/settings')
  return {
    orders: new Array<readonly Order[]>(sheets).fill(sheet.orders).flat(),
    arrange(made) {
      const rest = asOrdered(made)
      return Array.from({ length: sheets }, () => sheet.arrange(rest.splice(0, perSheet))).flat()
    },
    dress: (pack) => withSettings(pack, { layout: 'worksheet', perSheet }),
    describe: ({ length }) => `"print" makes ${counted(Math.ceil(length / perSheet), 'sheet')} of ${perSheet} from it.`,
  }
}

export async function planOf(order: Order, options: PlanOptions): Promise<Plan> {
  if (options.start ?? options.week) return calendarPlan(order, options)
  if (options.sheets ?? options.perSheet) return classSetPlan(order, options)
  return batchPlan(order, options.count, options.grade)
}
