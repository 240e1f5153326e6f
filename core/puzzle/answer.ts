import { InputError, quote } from '../grid/errors'
import { OPEN, toRows, type Marks, type Shape } from '../grid/grid'
import { counted, listed } from '../grid/words'
import { modelOf } from '../models'
import { parseJson } from './json'

/** The answer that a puzzle has no solution. */
export const UNSOLVABLE = 'unsolvable'

/** Unless a kind's solutions use one of them for a value. */
const OPEN_SYMBOLS = ['?', '.']

/** Rows stand on lines, between slashes, commas or spaces, or run on without a break. */
function rowsInText({ width, height }: Shape, text: string): string[] {
  const rows = text.includes('\n') ? text.split('\n') : text.split(/[/,;|]/)
  if (rows.length > 1) return rows.filter((row) => row.trim() !== '')
  const cells = text.replace(/\s/g, '')
  if (cells.length === width * height) return toRows(cells, width).map((row) => row.join(''))
  return text.split(/\s+/)
}

function rowsIn(shape: Shape, answer: unknown): unknown[] {
  if (Array.isArray(answer)) return answer
  if (typeof answer !== 'string') {
    throw new InputError(`an answer is rows of text or "${UNSOLVABLE}", not ${quote(answer)}`)
  }
  const text = answer.trim()
  if (text === '') throw new InputError('the answer is empty')
  return text.startsWith('[') ? rowsIn(shape, parseJson(text)) : rowsInText(shape, text)
}

function parseRow(shape: Shape, row: unknown, number: number): number[] {
  if (typeof row !== 'string') throw new InputError(`row ${number} must be text, not ${quote(row)}`)
  const symbols = modelOf(shape).solutionSymbols
  // One cell too many shows that the row is too long.
  const cells = row.replace(/\s/g, '')
  const marks = Array.from(cells.slice(0, shape.width + 1), (symbol) => {
    if (symbols.includes(symbol)) return symbols.indexOf(symbol)
    if (OPEN_SYMBOLS.includes(symbol)) return OPEN
    throw new InputError(`row ${number} is ${quote(row)}, but a cell is ${listed(symbols.map(quote), 'or')}`)
  })
  if (marks.length === shape.width) return marks
  throw new InputError(`row ${number} has ${counted(cells.length, 'cell')}, but the puzzle's rows have ${shape.width}`)
}

/** Rows as in a solution, in a list or in one string, with `?` for an open cell. Throws an `InputError` for all else. */
export function parseAnswer(shape: Shape, answer: unknown): Marks | typeof UNSOLVABLE {
  if (typeof answer === 'string' && /^\s*("?)unsolvable\1\s*$/i.test(answer)) return UNSOLVABLE
  const rows = rowsIn(shape, answer)
  const marks = rows.slice(0, shape.height + 1).flatMap((row, index) => parseRow(shape, row, index + 1))
  if (rows.length === shape.height) return Int8Array.from(marks)
  throw new InputError(`the answer has ${counted(rows.length, 'row')}, but the puzzle has ${shape.height}`)
}
