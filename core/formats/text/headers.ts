// Lines of one or two bare numbers above a grid: its size, its number in the file, or a count of the puzzles.
import type { Size } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { groupsOf } from './groups'
import type { Gap, Row } from './lines'
import { canBeWide } from './margins'
import { spacesAreBlanks } from './spaces'

export interface Header {
  readonly line: number
  readonly numbers: readonly number[]
}

export interface Part {
  readonly headers: Header[]
  readonly items: (Row | Gap)[]
}

/** A row with the one right above it, if any, and the few below it. */
interface Surroundings {
  readonly above: Row | undefined
  readonly below: readonly Row[]
  /** The last row before it, across any gap. */
  readonly before: Row | undefined
}

const NUMBERS = /^[ "]*(0|[1-9]\d*)(?:(?:"?[,;|\tx]"? *| +)([1-9]\d*))?(?:["\t,;|][\s",;|]*| *)$/
const PUZZLE_NUMBER = /^(?:[-*]{2,} +)?(\d+)(?: +[-*]{2,})?$/
const TIGHT_NUMBERS = /^\d+([ ,x]\d+)?$/

function numbersOf({ text }: Row): number[] | undefined {
  const [, first, second] = NUMBERS.exec(text) ?? []
  if (!second) return first ? [Number(first)] : undefined
  return Math.min(Number(first), Number(second)) > 1 ? [Number(first), Number(second)] : undefined
}

/** Whether a line of `numbers` is no part of the rows around it. */
function standsApart(row: Row, numbers: readonly number[], { above, below, before }: Surroundings): boolean {
  const [next] = below
  const { length } = row.cells
  if (above?.cells.length === length) return false
  if (below.length === 0) return !above && (numbers.length === 2 || length < 4)
  const isPacked = numbers.length === 1 && !row.cells.includes('')
  // Among packed rows, a long number is a row with a slip in it.
  const isAboveGap = before?.cells.length !== length && next.line > row.line + 1 && below.at(1)?.line === next.line + 1
  if (next.cells.length !== length)
    return isAboveGap || !isPacked || numbers[0] <= LIMITS.maxSide || /\d\W+\d/.test(next.text)
  // A spreadsheet pads a header to the length of the rows.
  if (row.cells.at(-1) === '') return numbers.some((number) => number > 2 && canBeWide(below, number))
  // The height on one line and the width on the next.
  return isPacked && numbers[0] <= LIMITS.maxSide && below.length > 1 && below[1].cells.length > 3
}

/** Where a space is a blank, "10" may be a row. As a size, it has that many lines below it. */
function standsApartFromSpaces(row: Row, numbers: readonly number[], lastLine: number): boolean {
  if (/[2-9]/.test(row.text)) return true
  const side = Math.min(...numbers)
  return TIGHT_NUMBERS.test(row.text) && side >= 10 && lastLine - row.line >= side
}

/** Whether the rows from `start` are a whole square: as many as they are long, and then no more like them. */
function startsSquare(rows: readonly Row[], start: number): boolean {
  const side = rows.at(start)?.cells.length ?? 0
  const continues = (offset: number) =>
    rows.at(start + offset)?.cells.length === side && rows[start + offset].line === rows[start].line + offset
  for (let offset = 0; offset < side; offset++) if (!continues(offset)) return false
  return side > 2 && !continues(side)
}

/**
 * A puzzle's number looks like a packed row if it is too high for a size, or has 0s or dashes around it. It is none if it
 * is `due` and stands between two grids, or if it is far from the length of the whole square below it.
 */
function puzzleNumberAt(
  rows: readonly Row[],
  index: number,
  due: number | undefined,
  rowsAbove: number,
): number[] | undefined {
  const { text, cells } = rows[index]
  const digits = PUZZLE_NUMBER.exec(text)?.[1]
  const number = Number(digits)
  if (!digits || (text === String(number) && number <= LIMITS.maxSide) || index === rows.length - 1) return undefined
  const isDue = number === due && (rowsAbove === 0 || rowsAbove >= rows[index - 1].cells.length)
  const isLastRow = rowsAbove > 0 && rows[index - 1].cells.length === cells.length
  const isUnlike =
    !isLastRow && Math.abs(rows[index + 1].cells.length - cells.length) > 1 && startsSquare(rows, index + 1)
  return isDue || isUnlike ? [number] : undefined
}

/** Splits a run of lines wherever header lines stand. `firstDue` is the next puzzle's number, in a file that has them. */
export function splitAtHeaders(items: readonly (Row | Gap)[], isSizeKnown: boolean, firstDue?: number): Part[] {
  const rows = items.filter((item) => item.type === 'row')
  // The header of the smallest grid is as long as its rows.
  const smallest = new Set(isSizeKnown ? [] : groupsOf(items).flatMap((group) => (group.length === 3 ? group[0] : [])))
  const body = rows.filter(({ text }) => !TIGHT_NUMBERS.test(text))
  const isSpaceBlank = body.length > 1 && body.every(({ text }) => !/[2-9]/.test(text)) && spacesAreBlanks(body)
  const parts: Part[] = [{ headers: [], items: [] }]
  let taken = 0
  let hasRows = false
  /** Since the last gap or header. */
  let rowsAbove = 0

  /** The number that the next puzzle should have, if the file counts its puzzles. */
  function dueAfter({ headers }: Part): number | undefined {
    const counted = hasRows ? headers.at(0)?.numbers[0] : undefined
    if (counted && counted >= LIMITS.maxSide) return counted + 1
    return parts.length === 1 && firstDue ? firstDue + Number(hasRows) : undefined
  }

  function headerIn(row: Row, part: Part): number[] | undefined {
    const mayStartPuzzle = hasRows || part.headers.length === 0
    const number = mayStartPuzzle ? puzzleNumberAt(rows, taken - 1, dueAfter(part), rowsAbove) : undefined
    const numbers = numbersOf(row)
    if (number || !numbers) return number
    const last = part.items.at(-1)
    const above = last?.type === 'row' ? last : undefined
    const isHeader = isSpaceBlank
      ? (!above || /[2-9]/.test(row.text)) && standsApartFromSpaces(row, numbers, rows[rows.length - 1].line)
      : standsApart(row, numbers, { above, below: rows.slice(taken, taken + 2), before: rows[taken - 2] })
    return isHeader || (smallest.has(row) && numbers.join() === '2,2') ? numbers : undefined
  }

  for (const item of items) {
    const part = parts[parts.length - 1]
    if (item.type === 'row') taken++
    const numbers = item.type === 'row' ? headerIn(item, part) : undefined
    if (numbers) {
      const header = { line: item.line, numbers }
      if (hasRows) parts.push({ headers: [header], items: [] })
      else {
        part.headers.push(header)
        part.items.length = 0
      }
    } else part.items.push(item)
    hasRows = !numbers && (hasRows || item.type === 'row')
    rowsAbove = numbers || item.type === 'gap' ? 0 : rowsAbove + 1
  }
  return parts
}

/** The size that the last of `headers` give to `rows`, and the headers that are something else. */
export function sizeIn(
  headers: readonly Header[],
  rows: readonly Row[],
  ordinal: number,
): { size?: Size; others: Header[] } {
  const [side, otherSide] = headers.at(-1)?.numbers ?? []
  if (side === undefined) return { others: [] }
  if (otherSide !== undefined) return { size: { width: otherSide, height: side }, others: headers.slice(0, -1) }
  const [before] = headers.at(-2)?.numbers ?? []
  const { length } = rows[0].cells
  const isWidth = (width: number) => width > 1 && (width ** 2 === length || canBeWide(rows.slice(0, width), width))
  // PencilBox has an answer as high as the grid below it.
  const isHeight = (height: number) => height > 1 && (rows.length === height || rows.length === 2 * height)
  if ((isHeight(before) && isWidth(side)) || (isWidth(before) && isHeight(side))) {
    return { size: { width: side, height: before }, others: headers.slice(0, -2) }
  }
  if (side !== ordinal && isWidth(side)) {
    return { size: { width: side, height: side }, others: headers.slice(0, -1) }
  }
  return { others: headers.filter(({ numbers }) => numbers[0] !== rows.length) }
}
