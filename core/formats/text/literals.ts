// Takes a programming language's wrapping off a grid. No language is known by name: in all of them the rows are the
// innermost lists, or the strings, and whatever stands around those is wrapping.
import { InputError } from '../../grid/errors'
import { holdsSigns, namesSigns } from '../signs/entries'
import { isBracketed, statementAt, STRING, textOf, type Bracketed, type Piece } from './brackets'
import { cellsOf, isCell } from './cells'
import { codesOf } from './codes'
import { commentIn } from './comments'
import { parseDetail } from './details'
import { SMALLEST_FOLDED } from './fold'
import type { Gap, SignList } from './lines'
import { couldBeRow } from './rows'
import { sourceOf, type Source } from './source'

type Found = Source | Gap | SignList

/** Where a string of several lines opens, and where it closes. */
const LONG_QUOTE = /"""|'''|`/
const ASSIGNED = /^\s*$|[=(:,[] *[a-z@#]{0,2}$/i
const FIELD = /\b(\w{1,40})["']? *(?:[:=]|=>|<-) *("[^"]*"|'[^']*'|\w+)/g
/** A row of whole numbers, each of which ends in a decimal point. */
const BARE_POINTS = /^(?:(?:-?\d+\.|nan)(?:[, ]+|$)){3,}$/
/** The indices that are printed above a matrix, and before each of its rows. */
const INDICES = /^(?: *\[,\d+\])+ *$|^ *\[\d+,\]/
/** A word with a capital is a title, even in brackets or with an apostrophe. */
const NAME = /^[[({"]?\p{Lu}\p{Ll}[\p{Ll}']*[\])}"]?$/u
/** Each stray bracket is followed to the end of the file, so only a few can be. */
const MOST_UNCLOSED = 10

function stringsIn(text: string): string[] {
  return (text.match(STRING) ?? []).map((string) => string.slice(1, -1))
}

/** True of `"1", "."` and of `"sun", "moon", "sun", ""`. */
function areCells(strings: readonly string[]): boolean {
  const cells = strings.filter((string) => isCell(string.toLowerCase()) && !/^\d{4}/.test(string))
  if (4 * cells.length >= 3 * strings.length) return true
  return strings.length > 3 && new Set(strings).size <= 3 && strings.every((string) => /^(?:\p{L}*|.)$/u.test(string))
}

function rowsInStrings({ text, line }: Piece, isSure = false): Source[] {
  const rows = stringsIn(text.replace(/(?:"\w+"|'\w+') *:/g, ''))
    .flatMap((string) => string.split(/(?:\\r)?\\n/))
    .map((string) => string.replaceAll('\\t', '\t'))
  // Among rows, a string that is none has a slip in it.
  const areRows = isSure || (rows.length > 2 && 2 * rows.filter(couldBeRow).length > rows.length)
  return rows
    .filter((row) => row !== '' && (areRows || couldBeRow(row) || codesOf(row, line)))
    .map((row) => sourceOf(row, line, true))
}

/** The rows of a list that holds no other. One that runs over lines is one row if it has `width` cells. */
function rowsInList({ parts }: Bracketed, width: number): Source[] {
  const pieces = parts.filter((part): part is Piece => !isBracketed(part))
  const strings = pieces.flatMap(({ text }) => stringsIn(text))
  if (!areCells(strings)) {
    const isSure = 2 * strings.filter(couldBeRow).length > strings.length && !pieces.some(({ text }) => /:/.test(text))
    return pieces.flatMap((piece) => (stringsIn(piece.text).length > 0 ? rowsInStrings(piece, isSure) : []))
  }
  const rows = pieces.flatMap(({ text, line }) => {
    const bare = text
      .replace(STRING, (string) => string.slice(1, -1).trim() || '.')
      .replace(/^\s*(?:\||(?:list|vector) )|(?:[,;|\\]|(?<=[,;] *)\.{3})\s*$/g, '')
      .replace(pieces.length > 1 ? /^\s*[,;]/ : /^/, '')
      .trim()
      .replace(BARE_POINTS, (row) => row.replaceAll('.', ''))
    const splits = [/[;|]/, / +/].map((mark) => bare.split(mark).map((row) => row.trim()))
    const [byMarks, bySpaces] = splits
    const isSplit = byMarks.length > 1 && byMarks.every((row) => /[ ,]/.test(row))
    const isWordList =
      bySpaces.length > 3 && bySpaces.every((row) => row.length === bySpaces.length && !/[,;]/.test(row))
    return (isSplit ? byMarks : isWordList ? bySpaces : [bare]).filter(Boolean).map((row) => sourceOf(row, line, true))
  })
  const cells = rows.length > 1 ? rows.flatMap(({ text }) => cellsOf(text)) : []
  return cells.length === width && width > 2 ? [sourceOf(cells.join(), rows[0].line, true)] : rows
}

/** The fields of an object that say something about its grid. */
function detailsIn({ text, line }: Piece): Source[] {
  const fields = [...text.matchAll(FIELD)].map(([, key, value]) => `${key}: ${value}`)
  return fields.filter((field) => parseDetail(field)).map((field) => sourceOf(field, line, true))
}

function nameBefore(part: Piece | Bracketed | undefined): string {
  return (part && !isBracketed(part) && /([\w=]{1,40})["']? *(?:[:=]|=>|<-)[\s\w.!]{0,30}$/.exec(part.text)?.[1]) || ''
}

class Unwrapper {
  readonly found: Found[] = []
  hasData = false

  /** `isWhole` tells whether a piece is all that its line holds. */
  constructor(private readonly isWhole: (piece: Piece) => boolean) {}

  walk(bracketed: Bracketed): void {
    const { parts } = bracketed
    const isList = (part: Piece | Bracketed): part is Bracketed => isBracketed(part) && !part.parts.some(isBracketed)
    const count = parts.filter(isList).length
    const lists = new Map(parts.filter(isList).map((list) => [list, rowsInList(list, count)]))
    const isRow = ({ text, line }: Source) => couldBeRow(text) || codesOf(text, line) !== undefined
    const rows = [...lists.values()].flat()
    // A row with a slip in it is kept, so that it is refused.
    const isGrid = bracketed.opener !== '' && count > 1 && 2 * rows.filter(isRow).length > rows.length
    if (
      bracketed.opener !== '' &&
      count > 1 &&
      count === rows.length &&
      rows.every(({ text }) => /^\d+[,; ]+\d+$/.test(text))
    ) {
      return this.addPairs(rows)
    }
    for (const part of parts) if (!isBracketed(part)) this.add(detailsIn(part), false)
    parts.forEach((part, index) => {
      if (!isBracketed(part)) return this.addWrapping(part)
      const name = nameBefore(parts[index - 1])
      if (namesSigns(name) || holdsSigns(textOf(part))) {
        return this.add([{ type: 'signs', line: part.line, text: `${name}: ${textOf(part)}` }])
      }
      const own = lists.get(part)
      // Neither the arguments of a call nor a word in a title's brackets is a row.
      const [cells, isWord] = [cellsOf(own?.at(0)?.text ?? ''), /^\([^\s,;"']*\)$/.test(textOf(part))]
      const isCall = own?.length === 1 && cells.length < (isWord ? SMALLEST_FOLDED : part.opener === '(' ? 4 : 3)
      const start = this.found.length
      if (!own) this.walk(part)
      else {
        for (const piece of part.parts) if (!isBracketed(piece)) this.add(detailsIn(piece), false)
        if (isGrid || (own.some(isRow) && !isCall)) this.add(own)
      }
      // Several rows in one pair of brackets are a grid, and one row belongs with those around it.
      if (this.found.length - start < 2) return
      const gap: Gap = { type: 'gap', line: part.line }
      if (this.found[start].type !== 'gap') this.found.splice(start, 0, gap)
      if (this.found.at(-1)?.type !== 'gap') this.found.push(gap)
    })
  }

  private add(found: readonly Found[], isData = true): void {
    for (const one of found) this.found.push(one)
    this.hasData ||= isData && found.length > 0
  }

  /** Pairs are coordinates, unless they make the smallest grid. */
  private addPairs(rows: readonly Source[]): void {
    const pairs = rows.map(({ text }) => `(${text})`).join(' ')
    this.add(rows.length === 2 ? rows : [sourceOf(pairs, rows[0].line, true)])
  }

  private addWrapping(piece: Piece): void {
    if (detailsIn(piece).length > 0 && stringsIn(piece.text).length < 2) return
    const rows = areCells(stringsIn(piece.text)) ? [] : rowsInStrings(piece)
    if (rows.length > 0) this.add(rows)
    else if (this.isWhole(piece) && couldBeRow(piece.text)) this.add([sourceOf(piece.text, piece.line, true)])
  }
}

/** A line less the quotes of a string that runs on over other lines, and less what stands outside that string. */
function insideLongString(line: string): string {
  const isUnpaired = line.indexOf('"') === line.lastIndexOf('"')
  const [before, ...rest] = line.split(isUnpaired && !LONG_QUOTE.test(line) ? '"' : LONG_QUOTE)
  if (rest.length === 0) {
    const continued = line.replace(/(?:\\n)?\\$/, '')
    return continued !== line && couldBeRow(continued) ? continued : line
  }
  // A quote with cells on both sides, or in the place of the last, is a slip in a row.
  if (/^[-\d._ ,]+(?:" ?[-\d._][-\d._ ]+|,")$/.test(line.trim())) return line
  const inner = (ASSIGNED.test(before) ? rest[0] : before).replace(/(?:\\n)?\\?$/, '')
  return couldBeRow(inner) || /^\W*$|^[^\s,;]{4,}$/u.test(inner) ? inner.replace(/^[);,]+$/, '') : line
}

function unwrappedLine(line: string): string {
  if (/^\s*```/.test(line)) return line
  if (INDICES.test(line)) return line.replace(INDICES, '')
  if (/^\s*(?:\[[^[\],]{0,3}\] ?){3,}$/.test(line)) return line.trim().replace(/\] ?\[|[[\]]/g, '|')
  if (/^(?:[^&]{0,9}&){2}/.test(line) && couldBeRow(line.replace(/\\\\.*/, '').replaceAll('&', ',')))
    return line.replace(/\\\\.*/, '').replaceAll('&', ',')
  return insideLongString(line)
}

/** True of a title with a stray bracket: words follow that, and nothing closes it on their line. */
function hasStrayBracket(lines: readonly string[], index: number): boolean {
  const parts = statementAt(lines, index, index + 1).unclosed?.parts ?? []
  return (
    parts.length > 0 &&
    parts.every((part) => !isBracketed(part) && /^(?=.*\p{L})[^,"']*$/u.test(part.text) && !couldBeRow(part.text))
  )
}

/** The lines of a text, with the rows of each statement that holds any in place of that statement. */
export function* withoutWrapping(typed: readonly string[]): Generator<Found> {
  const isWrapped = (line: string) => !NAME.test(line) && /[[({"'`&]|\\$/.test(line) && commentIn(line) === undefined
  const lines = typed.map((line) => (isWrapped(line) ? unwrappedLine(line) : line))
  let strays = 0
  for (let index = 0; index < lines.length;) {
    const line = lines[index]
    const isStatement =
      isWrapped(line) && !parseDetail(line.trim()) && !holdsSigns(line) && !hasStrayBracket(lines, index)
    const statement = isStatement
      ? statementAt(lines, index, strays < MOST_UNCLOSED ? lines.length : index + 1)
      : undefined
    const unwrapper = new Unwrapper(({ text, line }) => text === lines[line - 1])
    if (statement && statement.unclosed?.opener !== '(') unwrapper.walk(statement.bracketed)
    if (statement?.unclosed) {
      strays++
      if (unwrapper.hasData) {
        const { line, opener } = statement.unclosed
        throw new InputError(`line ${line}: the ${opener} is never closed; the file may be cut short`)
      }
    }
    if (statement && unwrapper.hasData) {
      const isSeveral = statement.end > index + 1
      if (isSeveral) yield { type: 'gap', line: index + 1 }
      yield* unwrapper.found
      index = statement.end
    } else {
      const end = statement && !statement.unclosed ? statement.end : index + 1
      const isCode = end > index + 1
      for (; index < end; index++) yield sourceOf(lines[index], index + 1, isCode)
    }
  }
}
