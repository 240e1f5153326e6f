// What surrounds a grid in a spreadsheet or a drawing: borders, labels and empty columns.
import { Ambiguity } from '../choices'
import type { Intake } from '../intake'
import { letterNumber } from './cells'
import type { Row } from './lines'

export function isEmptyRow({ cells }: Row): boolean {
  return cells.every((cell) => cell === '')
}

/** An empty field between two filled ones can only be a blank cell. */
function hasEmptyField({ cells }: Row): boolean {
  return cells.lastIndexOf('', cells.findLastIndex(Boolean)) > cells.findIndex(Boolean) && cells.some(Boolean)
}

/** Whether empty fields are blank cells. Labels or a margin give rows two places to start, and only blanks give more. */
export function hasEmptyBlanks(rows: readonly Row[]): boolean {
  const starts = new Set(rows.map(({ cells }) => cells.findIndex(Boolean)))
  starts.delete(-1)
  return starts.size > 2 || starts.size === 0 || rows.some(hasEmptyField)
}

/** The columns from the first that holds something to the last, and how many columns all rows have. */
export function spanOf(rows: readonly Row[]): { start: number; end: number; most: number } {
  let [start, end, most] = [Infinity, 0, Infinity]
  for (const { cells } of rows) {
    const last = cells.findLastIndex(Boolean)
    if (last >= 0) [start, end] = [Math.min(start, cells.findIndex(Boolean)), Math.max(end, last + 1)]
    most = Math.min(most, cells.length)
  }
  return { start: Math.min(start, end), end, most }
}

/** Whether dropping empty columns at the sides can leave `rows` this wide. */
export function canBeWide(rows: readonly Row[], width: number): boolean {
  const { start, end, most } = spanOf(rows)
  return end - start <= width && width <= most
}

export function cropTo(rows: readonly Row[], width: number): Row[] {
  const start = Math.max(0, spanOf(rows).end - width)
  return rows.map((row) =>
    row.cells.length === width ? row : { ...row, cells: row.cells.slice(start, start + width) },
  )
}

/** Some programs stop each line after its last filled field. The square that `rows` then make, or else `rows`. */
export function withTrailingBlanks(rows: readonly Row[], intake: Intake): readonly Row[] {
  const side = rows.length
  const { end, most } = spanOf(rows)
  if (end !== side || most === side || rows.some(({ cells }) => cells.at(-1) === '') || !hasEmptyBlanks(rows))
    return rows
  // One short row is more likely a slip.
  if (rows.filter(({ cells }) => cells.length < side).length < 2) return rows
  intake.note('short rows were filled with blanks at their end', rows[0].line)
  return rows.map((row) => ({ ...row, cells: Array.from({ length: side }, (_, column) => row.cells.at(column) ?? '') }))
}

export function hasBorder({ text }: Row): boolean {
  return /^\s*\|/.test(text) && text.trimEnd().endsWith('|')
}

export function isSequence(cells: readonly string[]): boolean {
  const [first] = cells
  if (cells.length < 3 || !['0', '1', 'a'].includes(first)) return false
  return cells.every(
    (cell, index) => cell === (first === 'a' ? (index + 10).toString(36) : String(Number(first) + index)),
  )
}

/** `rows` without a first row of column labels and a first column of row labels. */
export function withoutLabels(rows: readonly Row[], intake: Intake): readonly Row[] {
  const { labels } = intake.choices
  if (labels === 'no' || rows.length < 3) return rows
  const [head, ...body] = rows
  const width = body[0].cells.length
  const firstColumn = (some: readonly Row[]) => some.map(({ cells }) => cells[0])
  const hasCorner =
    isSequence(head.cells.slice(head.cells.length - width + 1)) &&
    (head.cells[0] === '' || head.cells.length === width - 1)
  const both = hasCorner && isSequence(firstColumn(body))
  if (!both && !isSequence(head.cells) && !isSequence(firstColumn(rows))) return rows
  // Hitori's own first line may well count up from 1 or A, and an answer's from 0, which is no label if the grid is square with it.
  const symbols = new Set(body.flatMap(({ cells }) => cells.slice(1)))
  const isInLetters = [...symbols].filter(letterNumber).length > 2
  const isBinary = !isInLetters && [...symbols].every((cell) => !(Number(cell) > 1))
  const couldBeCells = (first: string) => first === '1' || (rows.length === width && (first === '0' || isInLetters))
  const counts = (cells: readonly string[], isSpare: boolean) =>
    isSequence(cells) && (!couldBeCells(cells[0]) || isSpare || labels === 'yes' || isBinary)
  const top = both || (width > 3 && counts(head.cells, rows.length === width + 1))
  const left = both || (!top && rows.length > 3 && counts(firstColumn(rows), width === rows.length + 1))
  if (!top && !left) return rows
  if (!both && !labels && !isBinary && head.cells[0] === '1') {
    const part = top ? 'row' : 'column'
    throw new Ambiguity(`line ${head.line}: the first ${part} counts up from 1, so it may be labels`, [
      { label: `the first ${part} is labels`, choices: { labels: 'yes' } },
      { label: 'it is part of the puzzle', choices: { labels: 'no' } },
    ])
  }
  intake.note('the labels of rows or columns were skipped', head.line)
  return (top ? body : rows).map((row) => (left ? { ...row, cells: row.cells.slice(1) } : row))
}
