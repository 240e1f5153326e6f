// Finds the brackets of a statement in any programming language, and passes over its strings and comments.
import { InputError } from '../../grid/errors'
import { LIMITS } from '../../grid/limits'
import { COMMENT } from './comments'

/** What stands between two brackets on one line. */
export interface Piece {
  readonly text: string
  readonly line: number
}

export interface Bracketed {
  /** Empty for the statement as a whole. */
  readonly opener: string
  readonly line: number
  readonly parts: (Piece | Bracketed)[]
}

export interface Statement {
  readonly bracketed: Bracketed
  /** The index of the line after it. */
  readonly end: number
  readonly unclosed?: Bracketed
}

/** An apostrophe follows a letter, and Lisp's quote stands before a bracket. */
export const STRING = /(?<!\\)"(?:[^"\\]|\\.)*"|(?<![\p{L}\d])'(?![([])[^']*'/gu
const TOKEN = new RegExp(String.raw`${STRING.source}|(${COMMENT.source})|([[({])|([\])}])`, 'giu')
const OPTIONAL = /\b(?:Some|Just)(?: +(\w+)|\((\w+)\))/g
/** The slashes of `(/ 1, 2 /)`, and the `&` that continues a line. */
const FORTRAN_MARKS = /(?<=\()\/(?![/*])|\/(?=\))|&\s*$|^\s*&/g
/** Few enough to fit a 512 MB heap. */
const MOST_PARTS = 2_000_000

export function isBracketed(part: Piece | Bracketed): part is Bracketed {
  return 'parts' in part
}

/** The lines from `start` until its brackets are closed. */
export function statementAt(lines: readonly string[], start: number, last = lines.length): Statement {
  const stack: Bracketed[] = [{ opener: '', line: start + 1, parts: [] }]
  let end = start
  let count = 0
  do {
    const text = lines[end].replace(OPTIONAL, '$1$2').replace(FORTRAN_MARKS, '')
    const line = ++end
    let from = 0
    const addPiece = (to: number) => {
      if (++count > MOST_PARTS) throw new InputError(`line ${line}: over the limit of 2,000,000 brackets a statement`)
      if (text.slice(from, to).trim() !== '') stack[stack.length - 1].parts.push({ text: text.slice(from, to), line })
    }
    for (const { 0: token, 1: comment, 2: opener, 3: closer, index } of text.matchAll(TOKEN)) {
      if (!comment && !opener && !closer) continue
      addPiece(index)
      from = index + token.length
      if (closer && stack.length > 1) stack.pop()
      if (!opener) continue
      const bracketed = { opener, line, parts: [] }
      stack[stack.length - 1].parts.push(bracketed)
      if (stack.push(bracketed) > LIMITS.maxNesting) {
        throw new InputError(`line ${line}: nested deeper than the limit of ${LIMITS.maxNesting} levels`)
      }
    }
    addPiece(text.length)
  } while (stack.length > 1 && end < last)
  return { bracketed: stack[0], end, unclosed: stack.at(1) }
}

/** On one line, and with round brackets throughout. */
export function textOf(part: Piece | Bracketed): string {
  return isBracketed(part) ? `(${part.parts.map(textOf).join(' ')})` : part.text
}
