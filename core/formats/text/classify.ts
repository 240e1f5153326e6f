// What a line seems to be, judged by itself.
import { fieldsOf, isCell, isPackedRow } from './cells'
import { codesOf } from './codes'
import { commentIn, withoutComment } from './comments'
import { parseDetail } from './details'
import type { Gap, Line, Row } from './lines'
import { rowCells } from './rows'
import type { Source } from './source'

const DECORATIONS = [
  /^\s*(?:```|~~~|sep=.?$)/,
  // The lines of a drawn table. Plain dashes are left alone, since they may be blanks.
  /^(?=.*(?:[=~]|\+-|-\+|--[|:]))[-=~*+|:\s]+$/,
  /^\s*[[\]{}()][\s[\]{}(),;.]*$/,
  // The name of the field that holds the grid.
  /^\s*(?:- )?(?:grid|rows|board|cells|puzzle|clues|data)s?: *[|>]?-?\s*$/,
]
/** The number of a puzzle, as [1], (1), 1) or 1: */
const NUMBERING = /^\s*(?:\[\d{1,4}\]|\(?\d{1,4}\)|\d{1,4}:)[\s,;]*$/
/** Words between two runs of one mark, as in `-- Day 1 --`. */
const FRAMED = /^([-=*#~_])\1* *(?=[^-=*#~_]*\p{L}{2})(.{1,200}?) *\1+$/u
/** Only a title starts so, though # opens comments. */
const NUMBERED = /^#\d{1,4}(?:$|\W+\p{L})/u
/** What looks like cells, but is a date, a size, or a count such as 3/20. */
const FIGURES =
  /^\s*(?=\d)(?:\d{4}([-./])[01]\d\1[0-3]\d|[0-3]\d([-./])[0-3]\d\2(?:19|20)\d\d|(?=.*[2-9])\d{1,20} ?x ?\d{1,20}|[1-9]\d{0,4}\/[1-9]\d{0,4})[\s,;]*$/
const CODE =
  /(?<![,;=])[;{([=]\s*$|:-|<-|^\s*(?:import|from \w+ import|package|include|using|def|return|let|var|const|end)\b|\w\(|^\s*[\w.$]+ ?= ?\S|^[\s[\](){}<>;,=\\/'`"]*$/u
const ASSIGNMENT = /^\s*[a-z] ?[:=] /
const MARKDOWN_RULE = /^\s*\|(?: ?:?-{3,}:? ?\|)+\s*$/
const ROW_LABEL = /^\s*(?:row ?)?\d+: +/
/** The commonest line by far, which needs none of the other tests. */
const PLAIN_ROW = /^(?:\d{1,3}|\.)(?:([ ,])(?:\d{1,3}|\.))(?:\1(?:\d{1,3}|\.))+$|^[01.]{4,}$/

/** A line less the quotes and empty fields that a spreadsheet puts around it. */
function proseOf(line: string): string {
  const [first, ...others] = fieldsOf(line)
  return others.every((field) => field === '') ? first : line.trim()
}

function withoutBrackets(text: string): string {
  return text.replace(/^[[({<]+ *([^[\](){}<>]+?) *[\])}>]+$/, '$1')
}

function titleOf(line: string): string {
  const prose = withoutBrackets(proseOf(line))
  return FRAMED.exec(prose)?.[2] ?? prose
}

function commentOf(line: string): string {
  const isFromSpreadsheet = /^\s*"/.test(line) || /^(?:,,|;;)$/.test(line.slice(-2))
  return commentIn(isFromSpreadsheet ? proseOf(line) : line) ?? ''
}

function rowOf(text: string, line: number): Row | undefined {
  const cells = rowCells(text)
  return cells && { type: 'row', line, text, cells }
}

/** A bar or a semicolon more often parts cells, or groups of them, than rows. */
function isRowBetween(mark: string, piece: string, count: number): boolean {
  if (mark === '/') return piece.length > 2
  if (mark === ',') return count > 3 && piece.length === count && isPackedRow(piece)
  if (isPackedRow(piece)) return piece.length > 3 && (piece.length === count || !isCell(piece))
  return mark === ';' && /[ ,]/.test(piece)
}

/** The rows of a grid on one line: `01./1.0/...` or `1 2 3; 2 3 1; 3 1 2`. */
function rowsInLine(text: string, line: number): Row[] | undefined {
  const bare = text.replaceAll('"', '').trim()
  const marked = ['/', ';', '|', ','].map((mark) => {
    const pieces = (bare.endsWith(mark) ? bare.slice(0, -1) : bare).split(mark).map((piece) => piece.trim())
    return pieces.length > 2 && pieces.every((piece) => isRowBetween(mark, piece, pieces.length)) ? pieces : []
  })
  const pieces = marked.find(({ length }) => length > 1) ?? []
  const rows = pieces.flatMap((piece) => rowOf(piece, line) ?? [])
  return rows.length > 0 && rows.length === pieces.length ? rows : undefined
}

/** Where the comma is the decimal mark, a spreadsheet may save 4 as `4,0` or `4,00`. */
function withoutDecimalCommas(text: string): string {
  const fields = text.includes(',0') ? text.split(/[;\t]/) : []
  const isDecimal = fields.length > 1 && fields.every((field) => /^ *(?:\d+,0+|[-._])? *$/.test(field))
  return isDecimal ? text.replace(/,0+/g, '') : text
}

export function classify({ text: whole, typed: original, line, isCode }: Source): Line[] {
  const plainRow = PLAIN_ROW.exec(original)
  if (plainRow) return [{ type: 'row', line, text: original, cells: original.split(plainRow[1] ?? '') }]
  if (/^ *$/.test(whole)) return [{ type: 'gap', line, spaces: whole.length }]
  const gap: Gap = { type: 'gap', line }
  if (!(isCode && /^.[,;]/.test(whole)) && commentIn(whole) !== undefined) {
    const [comment, prose] = [commentOf(original), proseOf(original)]
    const isTitle = !isCode && !parseDetail(comment) && (FRAMED.test(prose) || NUMBERED.test(prose))
    return [isTitle ? { type: 'words', line, text: titleOf(original) } : { type: 'comment', line, text: comment }]
  }
  const uncommented = withoutComment(whole)
  if (MARKDOWN_RULE.test(uncommented)) return []
  if (DECORATIONS.some((decoration) => decoration.test(uncommented))) return [gap]
  if (NUMBERING.test(uncommented)) return [{ type: 'comment', line, text: uncommented.trim() }]
  const codes = codesOf(uncommented, line)
  if (codes) return [codes]
  const text = withoutDecimalCommas(uncommented.toLowerCase().replace(ROW_LABEL, ''))
  if (FIGURES.test(withoutBrackets(text))) return [{ type: 'words', line, text: withoutBrackets(proseOf(uncommented)) }]
  const rows = /[/;|,]/.test(text) ? rowsInLine(text, line) : undefined
  if (rows) return [gap, ...rows, gap]
  const row = ASSIGNMENT.test(text) ? undefined : rowOf(text, line)
  if (row) return [{ ...row, typed: titleOf(original) }]
  const words = titleOf(original)
  return [
    {
      type: 'words',
      line,
      text: words,
      plain: parseDetail(words) ? undefined : text,
      isCode: isCode === true || (CODE.test(whole) && !FRAMED.test(whole)),
    },
  ]
}
