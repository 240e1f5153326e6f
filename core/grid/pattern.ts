import { OutOfBudget } from './budget'
import { cellsWhere } from './clues'
import { InputError } from './errors'
import { cellName } from './geometry'
import { BLANK, blankGrid, toRows, withSigns, type Grid, type Shape, type Sign, type Size } from './grid'
import { listed } from './words'

/**
 * A drawing that a puzzle must follow, as rows of text. Cells have spaces between them only if a number has two digits.
 *
 *            Binairo                     Hitori
 *     .      stays blank                 the generator's choice
 *     #      a given, of either value    shaded in the solution
 *     ?      the generator's choice      the generator's choice
 *     7      that given                  that number
 */
export type Pattern = readonly string[]

/** The part of an order that says how the puzzle looks. */
interface Patterned extends Shape {
  readonly pattern?: Pattern
  readonly keptSigns?: readonly Sign[]
}

/** As a cell of a pattern, `#`. `.` is `BLANK`, and a number is itself. */
export const DRAWN = -2
/** As a cell of a pattern, `?`. */
export const FREE = -3

const SYMBOLS: Record<number, string | undefined> = { [BLANK]: '.', [DRAWN]: '#', [FREE]: '?' }
const CELLS: Record<string, number | undefined> = { '.': BLANK, '#': DRAWN, '?': FREE }
const MOST_NAMED = 12

const symbolsIn = (row: string) => row.split(row.includes(' ') ? ' ' : '')

export const cellOfPattern = (symbol: string) => CELLS[symbol] ?? Number(symbol)

/** Row by row. */
export function cellsOfPattern(pattern: Pattern): number[] {
  return pattern.flatMap((row) => symbolsIn(row).map(cellOfPattern))
}

export function patternOf(cells: readonly number[], width: number): Pattern {
  const gap = cells.some((cell) => cell > 9) ? ' ' : ''
  return toRows(cells, width).map((row) => row.map((cell) => SYMBOLS[cell] ?? cell).join(gap))
}

export function sizeOfPattern(pattern: Pattern): Size {
  return { width: symbolsIn(pattern[0] ?? '').length, height: pattern.length }
}

/** The same drawing, with leave to add givens where it is too thin. */
export function loosened(pattern: Pattern): Pattern {
  return pattern.map((row) => row.replaceAll('.', '?'))
}

export function tightened(pattern: Pattern): Pattern {
  return pattern.map((row) => row.replaceAll('?', '.'))
}

export function cellsMarked({ pattern = [] }: Patterned, mark: number): number[] {
  return cellsWhere(cellsOfPattern(pattern), (cell) => cell === mark)
}

/** The clues that `order` spells out: the numbers of its pattern, and the signs that it keeps. */
export function fixedGrid(order: Patterned): Grid {
  const blank = blankGrid(order)
  const clues = order.pattern ? cellsOfPattern(order.pattern).map((cell) => Math.max(cell, BLANK)) : blank.clues
  return withSigns({ ...blank, clues }, order.keptSigns ?? [])
}

/** `r1c2, r1c3 and r1c4`, and of a long list only the start. */
export function cellNames(size: Size, cells: readonly number[]): string {
  const names = cells.toSorted((a, b) => a - b).map((cell) => cellName(size, cell))
  return listed(
    names.length > MOST_NAMED + 1 ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} more`] : names,
  )
}

/** No grid at all can follow a pattern, because of what it asks of `cells`. */
export class PatternConflict extends InputError {
  constructor(
    message: string,
    readonly cells: readonly number[],
  ) {
    super(message)
  }
}

/** A long search found no puzzle to a pattern. More clues would help if it `isTooThin`. */
export class PatternUnmet extends OutOfBudget {
  constructor(
    message: string,
    readonly isTooThin: boolean,
  ) {
    super(message)
  }
}
