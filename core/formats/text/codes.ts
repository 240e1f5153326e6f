// Words that each hold a whole puzzle.
import { isLink } from '../other-formats'
import { isBinairoTask, isSignedTask, taskCellCount } from '../task-string'

export interface Codes {
  readonly type: 'codes'
  readonly line: number
  readonly codes: readonly string[]
  /** The other words of the line. */
  readonly text: string
}

const WORD_BREAK = /[\s,"<>()[\]]+|;(?<!\dx\d{1,3};)/
const SIZED_CELLS = /^\d+x\d+[:;][-\d._/:+]+$/i
const FLAT_CELLS = /^[-01._xo]{16,}$/i
const FLAT_NUMBERS = /^[\d.#x*]{16,}$/i

/** Alone on its line, a string of cells may be a row, and a task string need not be square. */
function isCode(word: string, isAlone: boolean): boolean {
  if (isLink(word) || isSignedTask(word) || SIZED_CELLS.test(word)) return true
  if (FLAT_CELLS.test(word)) return !isAlone && /[01xo]/i.test(word)
  if (FLAT_NUMBERS.test(word)) return !isAlone && /[2-9#]/.test(word) && Number.isInteger(Math.sqrt(word.length))
  return isBinairoTask(word) && (isAlone || (word.length > 8 && Number.isInteger(Math.sqrt(taskCellCount(word)))))
}

export function codesOf(text: string, line: number): Codes | undefined {
  // Where spaces are blanks, a long stretch of clues is no word.
  if (!/[a-z:#%]|[-\d._]{16}/i.test(text) || /^[01xo ]*$/i.test(text)) return undefined
  const words = text
    .split(WORD_BREAK)
    .flatMap((word) => (isSignedTask(word) ? word : word.split('|')))
    .filter(Boolean)
  const codes = new Set(words.filter((word) => isCode(word, words.length === 1)))
  if (codes.size === 0) return undefined
  const others = words.filter((word) => !codes.has(word) && /[\p{L}\d]/u.test(word))
  return {
    type: 'codes',
    line,
    codes: words.filter((word) => codes.has(word)),
    text: others.join(' ').replace(/:$/, ''),
  }
}
