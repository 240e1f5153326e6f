import { at, InputError, quote } from '../grid/errors'
import type { KindName } from '../grid/grid'
import { checkSides } from '../grid/limits'
import { cellOfPattern, patternOf, type Pattern } from '../grid/pattern'
import { counted } from '../grid/words'
import { modelOf } from '../models'

/** A spreadsheet's, which may leave a cell empty. */
const DELIMITER = /[,;\t|]/
/** Format characters, and the Ctrl-Z with which DOS ended a file. */
const INVISIBLE = /[\p{Cf}\cZ]/gu
/** A line with so many different letters is words, not a row with a stray symbol. */
const LETTERS_OF_WORDS = 3

interface Line {
  readonly text: string
  readonly number: number
}

const isEmpty = ({ text }: Line) => text.trim() === ''
const isWords = ({ text }: Line) => new Set(text.match(/\p{L}/gu)).size >= LETTERS_OF_WORDS

/** Without a title above them or a note below. An empty line may stand between every two, but not between some. */
function rowsIn(text: string): Line[] {
  const lines = text.split(/\r\n?|\n/).map((text, index) => ({ text, number: index + 1 }))
  const isRow = (line: Line) => !isEmpty(line) && !isWords(line)
  const rows = lines.slice(lines.findIndex(isRow), lines.findLastIndex(isRow) + 1).filter((line) => !isEmpty(line))
  if (rows.length === 0) throw new InputError('there is no drawing in it; write rows of . and #')
  const steps = rows.slice(1).map(({ number }, index) => number - rows[index].number)
  const least = steps.reduce((a, b) => Math.min(a, b), Infinity)
  const after = steps.findIndex((step) => step > least)
  if (after >= 0) throw new InputError(`line ${rows[after].number + 1} is empty, but a pattern is one grid`)
  return rows
}

/** All rows are split in the same way, so that `12` is never one number in one row and two in the next. */
function splitter(rows: readonly Line[]): (text: string) => string[] {
  const isDelimited = rows.every(({ text }) => DELIMITER.test(text.trim()))
  if (isDelimited) return (text) => text.split(DELIMITER).map((field) => field.trim().replace(/^"(.*)"$/, '$1'))
  const isSpaced = rows.some(({ text }) => /\s/.test(text.trim()))
  return (text) => (isSpaced ? text.trim().split(/\s+/) : [...text.trim()])
}

function parseCell(symbol: string, column: number, kind: KindName): number {
  const { title, clueRange } = modelOf({ kind })
  const cell = /^(?:[.#?]|0|[1-9]\d*)$/.test(symbol) ? cellOfPattern(symbol) : NaN
  if (cell < 0 || (cell >= clueRange.min && cell <= clueRange.max)) return cell
  const expected = `".", "#", "?" or a number from ${clueRange.min} to ${clueRange.max}`
  throw new InputError(`column ${column + 1} holds ${quote(symbol)}, but a cell of a ${title} pattern is ${expected}`)
}

/** A text grid, with or without spaces between its cells, or as a spreadsheet saves it. */
export function parsePattern(text: string, kind: KindName): Pattern {
  const lines = rowsIn(text.normalize('NFKC').replace(INVISIBLE, ''))
  const split = splitter(lines)
  const fields = lines.map(({ text }) => split(text))
  // A column that is empty throughout is a margin if blanks are otherwise written out.
  const isMargin = (column: number) =>
    fields.every((row) => row.at(column) === '') && fields.some((row) => row.includes('.'))
  for (const column of [0, -1]) while (isMargin(column)) for (const row of fields) row.splice(column, 1)
  const width = fields[0].length
  const cells = fields.flatMap((row, index) =>
    at(`line ${lines[index].number}`, () => {
      const parsed = row.map((symbol, column) => parseCell(symbol || '.', column, kind))
      if (row.length === width) return parsed
      throw new InputError(
        `has ${counted(row.length, 'cell')}, but line ${lines[0].number} has ${width}; write "." for a blank`,
      )
    }),
  )
  checkSides(width, lines.length)
  return patternOf(cells, width)
}
