// Is this line a row? By itself, a line can only look like one. Beside a grid it is one if it is parted as the rows are
// and written in their symbols. If it is nearly so, it is a row with a slip in it, and must not pass for a title.
import { InputError, quote } from '../../grid/errors'
import { LIMITS } from '../../grid/limits'
import { counted } from '../../grid/words'
import { cellsOf, isBlank, isCell, isNumber, letterNumber, tokensOf } from './cells'
import type { Line, Prose, Row } from './lines'
import { runsBy } from './source'

export const DATE = /^\s*(?:[0-3]?\d([-./])[0-3]?\d\1(?:\d\d){1,2}|(?:19|20)\d\d([-./]?)[01]\d\2[0-3]\d)\s*$/

/** The cells of a line that is a row on its face. */
export function rowCells(text: string): string[] | undefined {
  const cells = tokensOf(text)
  return (cells.length > 1 && cells.every(isCell)) || /^[01xo ]+$|^\s*\d[\s,;]*$/.test(text) ? cells : undefined
}

/** True of a row in any symbols, and of a few words too. */
export function couldBeRow(line: string): boolean {
  const text = line
    .toLowerCase()
    .replace(/\p{Variation_Selector}/gu, '')
    .replace(/(?<=\S{3})\/.*/, '')
  if (/^[01xo ]{4,}$/.test(text)) return true
  const cells = cellsOf(text)
  const isFewSymbols = cells.length > 3 && new Set(cells).size <= 3
  if (tokensOf(text).length > 1)
    return cells.filter(Boolean).length > 1 && (isFewSymbols || 4 * cells.filter(isCell).length >= 3 * cells.length)
  return (
    isFewSymbols ||
    (cells.length > 2 &&
      cells.every((cell) => isBlank(cell) || (letterNumber(cell) > 0 && letterNumber(cell) <= cells.length + 2)))
  )
}

/** What stands between the cells of a row, or nothing if they are packed. */
export function partingOf({ text, cells }: Row): string {
  const separator = /[,;\t|]/.exec(text.replace(/^\s*\||\|\s*$/g, ''))?.[0]
  if (separator && text.split(separator).length >= cells.length && cells.length > 1) return separator
  return cells.length > 1 && text.trim().split(/\s+/).length >= cells.length ? ' ' : ''
}

function cutAt(parting: string, text: string): string[] {
  if (parting === '') return Array.from(text.replace(/[\s|]/g, ''))
  if (parting === ' ') return text.trim().split(/\s+/)
  const fields = text.replace(/^\s*\|(.*)\|\s*$/, '$1').split(parting)
  return fields.map((field) => field.trim().replace(/^"(.*)"$/, '$1'))
}

/** The rows of one grid, by which the lines beside them are judged. */
export class Body {
  readonly width: number
  private readonly parting: string
  private readonly symbols: ReadonlySet<string>
  private readonly highest: number

  constructor(readonly rows: readonly Row[]) {
    const sample = rows.slice(0, LIMITS.maxSide)
    const [longest] = sample.toSorted((a, b) => b.cells.length - a.cells.length)
    this.width = longest.cells.length
    this.parting = partingOf(longest)
    const symbols = new Set<string>()
    for (const { cells } of sample) for (const cell of cells) symbols.add(cell)
    this.symbols = new Set([...symbols].map((symbol) => symbol.toLowerCase()))
    this.highest = Math.max(-1, ...[...this.symbols].filter(isNumber).map(Number))
  }

  /** It is square, or stands beside its answer, and so lacks no row. */
  get isWhole(): boolean {
    return this.rows.length % this.width === 0 || 2 * this.rows.length === this.width
  }

  get lacksOneRow(): boolean {
    return (this.rows.length + 1) % this.width === 0
  }

  /** A few rows need not show every number, or a blank. */
  private fits(cell: string): boolean {
    if (cell === '' || this.symbols.has(cell) || (!this.isWhole && cell === '.')) return true
    const number = /^\d+$/.test(cell) ? Number(cell) : Infinity
    return this.highest > 1
      ? number > 0 && number <= Math.max(this.highest, this.width)
      : number <= 1 && this.highest >= 0
  }

  private isRow(cells: readonly string[], isAbove: boolean): boolean {
    const strays = cells.filter((cell) => !this.fits(cell)).length
    const own = cells.filter(Boolean).length - strays
    const [surplus, startsWithWord] = [cells.length - this.width, !this.fits(cells[0])]
    if (own === 0 || 3 * strays > Math.max(3, cells.length) || (startsWithWord && own < 2)) return false
    if (this.isWhole) {
      const most = isAbove && this.parting === '' && this.rows.length >= this.width ? 0 : 1
      return strays <= most && Math.abs(surplus) <= (startsWithWord ? 0 : 1)
    }
    if (strays === 0) return !isAbove || this.lacksOneRow || 3 * cells.length > 2 * this.width
    if (startsWithWord && !this.lacksOneRow) return strays === 1 && (surplus === 0 || (surplus === 1 && !isAbove))
    return surplus >= -1 && surplus - strays <= 1
  }

  /** The cells of `typed` if it is one of the rows, with or without a slip in it. */
  cellsIn(typed: string, isAbove: boolean): string[] | undefined {
    const text = typed.toLowerCase()
    if (isAbove && DATE.test(text) && !(this.lacksOneRow && Array.from(text).every((one) => this.fits(one))))
      return undefined
    const cells = cutAt(this.parting, text)
    if (cells.length > 0 && this.isRow(cells, isAbove)) return cells
    if (this.isWhole || (isAbove && !this.lacksOneRow)) return undefined
    // A grid that lacks a row may have it parted in another way, or between quotes.
    return [text, ...text.split(/\\n|["'`=:[\](){}]|^\s*[->] /)]
      .flatMap((stretch) => [cellsOf(stretch), stretch.match(/\d+|[^\s,;]/gu) ?? []])
      .find((some) => some.length >= this.width - 1 && this.isRow(some, isAbove))
  }

  /** Where a space is a blank, a row has no fixed parting or number of cells. */
  mayHoldSpaces(text: string): boolean {
    if ([...this.symbols].some(isBlank) || !Array.from(text).every((one) => one === ' ' || this.fits(one))) return false
    return this.highest < 2 || (text.includes(' ') && text.length === this.rows[0].text.length)
  }

  isPartedAlike(row: Row): boolean {
    return row.cells.length === this.width && partingOf(row) === this.parting
  }

  faultIn(cells: readonly string[]): string {
    const stray = cells.findIndex((cell) => !this.fits(cell))
    if (stray >= 0) return `cell ${stray + 1} holds ${quote(cells[stray])}, which is no clue or blank`
    return cells.length === this.width
      ? 'looks like a row, but is not written as the rows beside it are'
      : `has ${counted(cells.length, 'cell')}, but the rows beside it have ${this.width}`
  }
}

/** Refuses a line of words that is one of the rows that it touches, but for a slip. */
export function checkSlips(paragraph: readonly Line[]): void {
  const runs = runsBy(paragraph, (line) => (line.type === 'row' ? line.cells.length : line))
  runs.forEach(([words], index) => {
    if (words.type !== 'words' || !words.plain) return
    const [above, below] = [runs[index - 1], runs[index + 1]].map(
      (run) => run?.filter((line) => line.type === 'row') ?? [],
    )
    // Rows on both sides may be the halves of one grid.
    const isCut = above.length > 0 && above[0].cells.length === below.at(0)?.cells.length && !new Body(above).isWhole
    for (const rows of isCut ? [[...above, ...below]] : [above, below]) {
      const body = rows.length > 1 && rows[0].cells.length > 2 ? new Body(rows) : undefined
      const cells = body?.cellsIn(words.plain, rows === below)
      if (body && cells) throw new InputError(`line ${words.line}: ${body.faultIn(cells)}`)
    }
  })
}

/** Refuses words between two tables that together make a square, or would with one more row. */
export function checkSplitsNoGrid({ line, text }: Prose, above: readonly Row[], below: readonly Row[]): void {
  const width = below[0].cells.length
  const missing = width - above.length - below.length
  if (above[0].cells.length !== width || (missing !== 0 && missing !== 1)) return
  throw new InputError(
    `line ${line}: ${quote(text)} stands in the middle of a grid; start it with # if it is a comment`,
  )
}
