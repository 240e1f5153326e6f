import { InputError, quote } from '../grid/errors'
import { LIMITS } from '../grid/limits'
import { jsonFault } from './json-fault'

/** Far more than any real pack within the other limits holds, and few enough to fit a 512 MB heap. */
const MAX_CONTAINERS = 3_000_000
const MAX_FIELDS = 1_500_000

/** The text breaks the syntax of JSON, and so may be in another format. */
export class NotJson extends InputError {}

function placeOf(text: string, offset: number): string {
  let line = 1
  let lineStart = 0
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
    line++
    lineStart = end + 1
  }
  return `line ${line}, column ${offset - lineStart + 1}`
}

/** `JSON.parse` builds whatever it is given, so absurd input is refused before it gets there. */
function checkStructure(text: string): void {
  let depth = 0
  let containers = 0
  let fields = 0
  let inString = false
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset]
    if (inString) {
      if (character === '\\') offset++
      else if (character === '"') inString = false
    } else if (character === '"') inString = true
    else if (character === ':' && ++fields > MAX_FIELDS)
      throw new InputError('over the limit of 1,500,000 fields a file')
    else if (character === ']' || character === '}') depth--
    else if (character === '[' || character === '{') {
      if (++depth > LIMITS.maxNesting) {
        throw new InputError(`${placeOf(text, offset)}: nested deeper than the limit of ${LIMITS.maxNesting} levels`)
      }
      if (++containers > MAX_CONTAINERS) throw new InputError('over the limit of 3,000,000 lists and objects a file')
    }
  }
}

/** `JSON.parse` for users' files: bounded, and with errors that name the line. */
export function parseJson(text: string): unknown {
  checkStructure(text)
  try {
    return JSON.parse(text)
  } catch (error) {
    const fault = jsonFault(text)
    if (!fault) throw error
    const { offset, expected, isCutShort } = fault
    if (isCutShort) {
      throw new NotJson(`${placeOf(text, text.length)}: the JSON stops before its end; the file may be cut short`)
    }
    const [found] = text.slice(offset, offset + 2)
    throw new NotJson(`${placeOf(text, offset)}: not valid JSON (expected ${expected}, not ${quote(found)})`)
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
