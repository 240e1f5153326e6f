import { toRows } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import type { Choices } from '../choices'
import { answerIn } from './answers'
import { tokensOf } from './cells'
import { isEmptyRow } from './margins'
import { gridIn, type Table } from './symbols'

const SMALLEST_SIDE = 4
const WIDEST_GUTTER = 3

/** The first column of each square in `table`, if empty columns or wider spaces part it into several. */
function startsOfSquares(table: Table): number[] | undefined {
  const side = table.length
  const width = table[0].cells.length
  const isSpacedApart = ({ text }: Table[number]) =>
    text
      .trim()
      .split(/ {2,}|\t/)
      .every((piece) => tokensOf(piece).length === side)
  for (let gutter = 0; gutter <= WIDEST_GUTTER; gutter++) {
    const pitch = side + gutter
    const count = (width + gutter) / pitch
    if (!Number.isInteger(count) || count < 2) continue
    const hasGutters = ({ cells }: Table[number]) => cells.every((cell, column) => column % pitch < side || cell === '')
    if (table.every(gutter === 0 ? isSpacedApart : hasGutters))
      return Array.from({ length: count }, (_, index) => index * pitch)
  }
  return undefined
}

/** A puzzle and its answer show where each ends, even with nothing between them, below or beside one another. */
export function splitAtAnswers(rows: Table, choices: Choices): Table[] | undefined {
  const width = rows.at(0)?.cells.length ?? 0
  if (rows.length === width || rows.some((row) => row.cells.length !== width || isEmptyRow(row))) return undefined
  const isBeside = width === 2 * rows.length || width === 2 * rows.length + 1
  const height = isBeside ? rows.length : rows.length % (2 * width) === 0 ? width : rows.length / 2
  if (!Number.isInteger(height) || height < SMALLEST_SIDE || height > LIMITS.maxSide) return undefined
  const columns = (start: number) => rows.map((row) => ({ ...row, cells: row.cells.slice(start, start + height) }))
  const tables = isBeside ? [columns(0), columns(width - height)] : toRows(rows, height)
  const grid = gridIn(tables[0], choices)
  const answer = grid && answerIn(grid, tables[1])
  return answer instanceof Int8Array || (answer === 'wrong' && height === width && grid?.kind === 'hitori')
    ? tables
    : undefined
}

/** The square grids that stand side by side in `table`, as on a worksheet, or else `table` itself. */
export function splitSideBySide(table: Table): Table[] {
  const starts = table.length >= SMALLEST_SIDE ? startsOfSquares(table) : undefined
  if (!starts) return [table]
  return starts.map((start) => table.map((row) => ({ ...row, cells: row.cells.slice(start, start + table.length) })))
}
