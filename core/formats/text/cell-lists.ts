// Lists of cells by their coordinates, as an answer may give the shaded ones.
import { InputError } from '../../grid/errors'
import { isSquareNumber } from './fold'
import type { CellList, Gap, Line, Row } from './lines'
import { withRuns, type Source } from './source'
import { SPACES_AS_BLANKS } from './strangers'

const BARE_PAIR = /^\s*"?\d{1,3}"?(?: *[,;:\t/-] *| +)"?\d{1,3}"?[\s,;]*$/
const PAIR =
  /\br(?:ow)? ?(\d+)[ ,]*c(?:ol(?:umn)?)? ?(\d+)|[([] ?(\d+)[ ,;|]+(\d+) ?[)\]]|\b(\d+)[,-](\d+)\b(?![,-]\d)|\b([a-z])(\d\d?)\b/gi
/** A heading in front of the list, or the name of a fact. */
const NAME = /^[^\d:=]{1,40}[:=]|(?<!\p{L})\p{L}{3,}(?= ?\()/gu

const COLUMNS_OF_ROW = /^\s*(?:r(?:ow)? ?)?\d{1,3}:(?: [\d ,]*| *-| none)?$/i

const LONGEST_LIST = 50_000

/** The numbers of a line that holds pairs of coordinates and nothing else. */
function pairsIn(text: string): number[] | undefined {
  if (SPACES_AS_BLANKS.test(text)) return undefined
  if (BARE_PAIR.test(text)) return text.match(/\d+/g)?.map(Number)
  if (!/^\s*[^\d\s.]|\d,\d+[; ]|^\s*\d+-\d+[,; ]/.test(text)) return undefined
  const numbers: number[] = []
  const rest = text.replace(NAME, '').replace(PAIR, (_, ...groups: (string | undefined)[]) => {
    const [letter, number] = groups.slice(6)
    numbers.push(
      ...(letter ? [Number(number), parseInt(letter, 36) - 9] : groups.slice(0, 6).filter(Boolean).map(Number)),
    )
    return ''
  })
  return numbers.length > 0 && /^[-\s,;.[\](){}"']*$/.test(rest) ? numbers : undefined
}

function listOf(run: Source[]): (Source | CellList)[] {
  const numbers = run.flatMap(({ text }) => pairsIn(text) ?? [])
  // Two numbers are a size, and 0s and 1s are a row in which a space is a blank.
  if (numbers.length < 4 || !/[2-9]/.test(numbers.join())) return run
  return [{ type: 'cells', line: run[0].line, numbers, sources: run }]
}

/** Rows look like pairs in a grid that is two cells wide, or where a space is a blank. */
export function continuesGrid({ sources, numbers }: CellList, above: Row): boolean {
  // The length of the list may stand above it.
  if (above.text === String(numbers.length / 2)) return false
  return (
    above.cells.length === 2 || sources.every(({ text }) => text.length === above.text.length && /^[\d ]+$/.test(text))
  )
}

/** A last row of numbers that stands by itself after a puzzle, and so may list cells without any punctuation. */
export function listAtEnd(items: readonly (Row | Gap)[], hasPuzzle: boolean): Row | undefined {
  const rows = items.filter((item) => item.type === 'row')
  const [last, above] = [rows.at(-1), rows.at(-2)]
  const isApart = above
    ? rows.length > 3 && last && last.line > above.line + 1 && last.cells.length !== above.cells.length
    : hasPuzzle
  return isApart &&
    last &&
    last.cells.length > 2 &&
    /^[\d\s,;]+$/.test(last.text) &&
    /\d\D+\d/.test(last.text) &&
    /[2-9]/.test(last.text)
    ? last
    : undefined
}

/** Columns rise within each line, and the lines differ in length, which the labelled rows of a grid never do. */
function listByRows(run: Source[]): (Source | CellList)[] {
  const lines = run.map(({ text }) => (text.match(/\d+/g) ?? []).map(Number))
  const rises = ([, ...columns]: number[]) =>
    columns.every((column, index) => index === 0 || column > columns[index - 1])
  if (run.length < 3 || !lines.every(rises) || lines.every(({ length }) => length === lines[0].length)) return run
  const numbers = lines.flatMap(([row, ...columns]) => columns.flatMap((column) => [row, column]))
  return [{ type: 'cells', line: run[0].line, numbers, sources: run }]
}

/** Refuses rows that each name another cell and its clue, below at most a size and a count. */
export function checkIsNoList(rows: readonly Row[]): void {
  const entries = rows.filter(({ cells }) => cells.length === 3 && /^\d+,\d+,/.test(cells.join()))
  if (entries.length < 5 || entries.length < rows.length - 2) return
  const cells = new Set(entries.map(({ cells }) => cells.slice(0, 2).join()))
  const clues = new Set(entries.map(({ cells }) => cells[2]))
  if (cells.size < entries.length || (clues.size > 2 && !(cells.size >= 16 && isSquareNumber(cells.size)))) return
  throw new InputError(
    `line ${entries[0].line}: this is a list of coordinates, which does not say whether rows or columns come first; save it as a grid`,
  )
}

export function withCellLists(entries: Iterable<Source | Line>): Iterable<Source | Line> {
  const byRows = withRuns<Line>(entries, ({ text }) => COLUMNS_OF_ROW.test(text), listByRows, LONGEST_LIST)
  return withRuns<Line>(byRows, ({ text }) => text.length < LONGEST_LIST && pairsIn(text) !== undefined, listOf)
}
