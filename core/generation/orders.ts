import { InputError } from '../grid/errors'
import { sizeLabel } from '../grid/grid'
import { symmetryRefusal, type Order, type OrderOption } from '../grid/order'
import { counted } from '../grid/words'
import { modelOf } from '../models'
import type { Puzzle } from '../puzzle/puzzle'
import { patternRefusal } from './patterns'
import { unknownTechnique } from './techniques'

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

const OPTION_NAMES: Record<OrderOption, string> = {
  level: 'level',
  grade: 'grade',
  technique: 'technique',
  fill: 'fill ratio',
  symmetry: 'symmetry',
  signs: 'signs',
  pattern: 'pattern',
  keptSigns: 'signs',
  balanced: 'balance of symbols',
}

function askedFor(order: Order): OrderOption[] {
  return (Object.keys(OPTION_NAMES) as OrderOption[]).filter((name) => order[name] !== undefined)
}

/** What `order` asks for beyond a shape and a method. A puzzle's `origin` keeps it, so that it can be made again. */
export function optionsOf(order: Order): Pick<Order, OrderOption> {
  return Object.fromEntries(askedFor(order).map((name) => [name, order[name]]))
}

/** `12×12 Hitori at the level of No split`, `6×6 Binairo with signs at grade 2`. A `noun` follows the kind. */
export function describeOrder(order: Order, noun?: string): string {
  const { level, signs, grade, technique } = order
  const { title, offers } = modelOf(order)
  const difficulty = [
    level && `at the level of ${offers.levelNames[level]}`,
    grade && `at grade ${grade}`,
    technique && `needing ${technique}`,
  ]
  return [sizeLabel(order), title, noun, signs && 'with signs', ...difficulty].filter(Boolean).join(' ')
}

function gradeRefusal(order: Order): string | undefined {
  if (order.grade === undefined) return undefined
  const [least, most] = modelOf(order).offers.gradeRange(order)
  if (order.grade >= least && order.grade <= most) return undefined
  return `with this size and these options, grades run from ${least.toFixed(1)} to ${most.toFixed(1)}`
}

/** Why `order` cannot be met, as a lower-case clause. No part of an order is ever ignored. */
export function orderRefusal(order: Order): string | undefined {
  const kind = modelOf(order)
  const offer = kind.offers.methods[order.method]
  const unsupported = askedFor(order).find((option) => order[option] !== 'none' && !offer.options.includes(option))
  if (unsupported) return `the ${order.method} method for ${kind.title} takes no ${OPTION_NAMES[unsupported]}`
  if (order.fill !== undefined && !(order.fill > 0 && order.fill < 1)) return 'the fill ratio must lie between 0 and 1'
  if (order.level && order.grade !== undefined) return 'an order has a level or a grade, not both'
  if (order.technique && (order.level ?? order.grade))
    return `an order has a technique or a ${order.level ? 'level' : 'grade'}, not both`
  const unknown = order.technique === undefined ? undefined : unknownTechnique(order.kind, order.technique)
  return (
    unknown ??
    symmetryRefusal(order, order.symmetry) ??
    offer.refusal(order) ??
    gradeRefusal(order) ??
    patternRefusal(order)
  )
}

export function checkOrder(order: Order): void {
  const refusal = orderRefusal(order)
  if (refusal) throw new InputError(`Cannot generate ${describeOrder(order)}: ${refusal}`)
}

/** A sentence on the puzzles that have more or fewer clues than `order` asked for, if there are any. */
export function missedFill(
  { fill, width, height, signs, method }: Order,
  made: readonly Pick<Generated, 'fill'>[],
): string | undefined {
  const mayFallShort = signs !== undefined && method === 'paper' && fill !== undefined
  const short = made.filter((puzzle) => mayFallShort && puzzle.fill < fill - 1 / (width * height))
  if (short.length > 0)
    return `${counted(short.length, 'puzzle')} got fewer clues than asked for, so as to need the signs.`
  // A symmetric puzzle loses its clues up to four at a time.
  const missed = made.filter((puzzle) => fill !== undefined && puzzle.fill > fill + 4 / (width * height))
  if (missed.length === 0) return undefined
  const fullest = Math.round(100 * Math.max(...missed.map((puzzle) => puzzle.fill)))
  return `${counted(missed.length, 'puzzle')} kept more clues than asked for (up to ${fullest}%), to stay unique.`
}
