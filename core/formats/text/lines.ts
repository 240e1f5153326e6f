import { InputError } from '../../grid/errors'
import { LIMITS } from '../../grid/limits'
import { fieldsOf, isCell, isPackedRow, tokensOf } from './cells'
import { codesOf, type Codes } from './codes'

/** More than the longest way to write the largest grid on one line. */
const LONGEST_LINE = 10 * LIMITS.maxSide ** 2
const MOST_LINES = 1_500_000

export interface Row {
  readonly type: 'row'
  readonly line: number
  /** As typed, in lower case and without its comment. */
  readonly text: string
  readonly cells: readonly string[]
}

/** Parts two puzzles, or lies within one. */
export interface Gap {
  readonly type: 'gap'
  readonly line: number
  /** Set for an empty line, which may be a row where a space is a blank. */
  readonly spaces?: number
}

export interface Prose {
  readonly type: 'words' | 'comment'
  readonly line: number
  readonly text: string
  readonly tokens: readonly string[]
}

export type Line = Row | Gap | Prose | Codes

/** A # starts a comment, unless it starts a spreadsheet's error such as #N/A. */
const HASH = String.raw`#(?!n/a|[a-z/0]{3,6}[!?](?:[,;\t]|$))`
const COMMENT = new RegExp(String.raw`^\s*"?(?:${HASH}|//|%|(?:; ?|-- )(?=\p{L}{2}))[#/%;]*`, 'iu')
const COMMENT_AT_END = new RegExp(String.raw`(?:(?<! ) +|(?<=[\t,;]))(?:${HASH}|//).*`, 'i')
/** A row of a Hitori's answer, which may start as a comment does. */
const SHADING = /^(?=.*[.+])(?:[#.+]+|[#.+](?:[ ,;\t]+[#.+])+)[ ,;\t]*$/
const DECORATIONS = [
  /^\s*(?:```|~~~|sep=.?$)/,
  // The lines of a drawn table. Plain dashes are left alone, since they may be blanks.
  /^(?=.*(?:[=~]|\+-|-\+|--[|:]))[-=~*+|:\s]+$/,
  // The number of a puzzle: [1], (1), 1) or 1:
  /^\s*(?:\[\d+\]|\(?\d+\)|\d+:)[\s,;]*$/,
  /^\s*[[\]{}()][\s[\]{}(),;]*$/,
]
/** What looks like cells, but is a date or a size. */
const FIGURES =
  /^\s*(?=\d)(?:\d{4}([-./])[01]\d\1[0-3]\d|[0-3]\d([-./])[0-3]\d\2(?:19|20)\d\d|(?=.*[2-9])\d{1,20} ?x ?\d{1,20})[\s,;]*$/
const MARKDOWN_RULE = /^\s*\|(?: ?:?-{3,}:? ?\|)+\s*$/
const ROW_LABEL = /^\s*(?:row ?)?\d+: +/
/** The commonest line by far, which needs none of the other tests. */
const PLAIN_ROW = /^(?:\d{1,3}|\.)(?:([ ,])(?:\d{1,3}|\.))(?:\1(?:\d{1,3}|\.))+$|^[01.]{4,}$/

/** Undoes what word processors, web pages and East Asian keyboards do to plain characters. */
function plain(text: string): string {
  if (!/[^ -~\t]/.test(text)) return text
  return text
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Variation_Selector}]|(?!\t)\p{Cc}/gu, '')
    .replace(/[│┃║]/g, '|')
    .replace(/[\u2500-\u257f]/g, '=')
    .replaceAll('×', 'x')
    .replaceAll('、', ',')
}

/** A line less the quotes and empty fields that a spreadsheet puts around it. */
function proseOf(line: string): string {
  const [first, ...others] = fieldsOf(line)
  return others.every((field) => field === '') ? first : line.trim()
}

function commentOf(line: string): string {
  const isFromSpreadsheet = /^\s*"/.test(line) || /^(?:,,|;;)$/.test(line.slice(-2))
  return (isFromSpreadsheet ? proseOf(line) : line).replace(COMMENT, '').trim()
}

function rowOf(text: string, line: number): Row | undefined {
  const cells = tokensOf(text)
  const isRow = (cells.length > 1 && cells.every(isCell)) || /^[01xo ]+$|^\s*\d[\s,;]*$/.test(text)
  return isRow ? { type: 'row', line, text, cells } : undefined
}

/** A bar or a semicolon more often parts cells, or groups of them, than rows. */
function isRowBetween(mark: string, piece: string, count: number): boolean {
  if (mark === '/') return piece.length > 2
  if (isPackedRow(piece)) return piece.length > 3 && (piece.length === count || !isCell(piece))
  return mark === ';' && /[ ,]/.test(piece)
}

/** The rows of a grid on one line: `[[1, 2], [2, 1]]`, `01./1.0/...` or `1 2 3; 2 3 1; 3 1 2`. */
function rowsInLine(text: string, line: number): Row[] | undefined {
  const nested = text.split(/[\]}] ?,? ?[[{]/).map((piece) => piece.replace(/[[\]{}]/g, ''))
  const bare = text.replace(/[[\]"]/g, '').trim()
  const marked = ['/', ';', '|'].map((mark) => {
    const pieces = (bare.endsWith(mark) ? bare.slice(0, -1) : bare).split(mark).map((piece) => piece.trim())
    return pieces.length > 2 && pieces.every((piece) => isRowBetween(mark, piece, pieces.length)) ? pieces : []
  })
  const pieces = [nested, ...marked].find(({ length }) => length > 1) ?? []
  const rows = pieces.flatMap((piece) => rowOf(piece, line) ?? [])
  return rows.length > 0 && rows.length === pieces.length ? rows : undefined
}

/** Where the comma is the decimal mark, a spreadsheet may save 4 as `4,0` or `4,00`. */
function withoutDecimalCommas(text: string): string {
  const fields = text.includes(',0') ? text.split(/[;\t]/) : []
  const isDecimal = fields.length > 1 && fields.every((field) => /^ *(?:\d+,0+|[-._])? *$/.test(field))
  return isDecimal ? text.replace(/,0+/g, '') : text
}

function classify(original: string, line: number): Line[] {
  const plainRow = PLAIN_ROW.exec(original)
  if (plainRow) return [{ type: 'row', line, text: original, cells: original.split(plainRow[1] ?? '') }]
  const whole = plain(original)
  if (/^ *$/.test(whole)) return [{ type: 'gap', line, spaces: whole.length }]
  const gap: Gap = { type: 'gap', line }
  const isShading = SHADING.test(whole)
  if (!isShading && COMMENT.test(whole)) return [{ type: 'comment', line, text: commentOf(original), tokens: [] }]
  const uncommented = isShading ? whole : whole.replace(COMMENT_AT_END, '')
  if (MARKDOWN_RULE.test(uncommented)) return []
  if (DECORATIONS.some((decoration) => decoration.test(uncommented))) return [gap]
  const codes = codesOf(uncommented, line)
  if (codes) return [codes]
  const text = withoutDecimalCommas(uncommented.toLowerCase().replace(ROW_LABEL, ''))
  if (FIGURES.test(text)) return [{ type: 'words', line, text: proseOf(uncommented), tokens: [] }]
  const rows = /[\]}/;|]/.test(text) ? rowsInLine(text, line) : undefined
  if (rows) return [gap, ...rows, gap]
  return [rowOf(text, line) ?? { type: 'words', line, text: proseOf(original), tokens: tokensOf(text) }]
}

export function checkLineCount(count: number): void {
  if (count > MOST_LINES) throw new InputError('over the limit of 1,500,000 lines a file')
}

/** What each line of `text` seems to be, judged by itself. */
export function* linesOf(text: string): Generator<Line> {
  let line = 0
  for (const [whole, content] of text.matchAll(/([^\r\n\u2028\u2029\x85]*)(?:\r{0,2}\n|[\r\u2028\u2029\x85]|$)/g)) {
    if (whole === '') return
    checkLineCount(++line)
    if (content.length > LONGEST_LINE) {
      throw new InputError(`line ${line}: too long for a grid within the limit of ${LIMITS.maxSide} cells a side`)
    }
    yield* classify(content, line)
  }
}
