import { InputError, quote } from '../grid/errors'
import { LIMITS } from '../grid/limits'
import { jsonFault } from './json-fault'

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

export interface Structure {
  readonly fields: number
  /** Lists and objects. */
  readonly containers: number
}

/** Counts the parts of JSON that stands inside `depth` others. Too deep a nest is refused. */
export function structureOf(text: string, depth = 0): Structure {
  let containers = 0
  let fields = 0
  let inString = false
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset]
    if (inString) {
      if (character === '\\') offset++
      else if (character === '"') inString = false
    } else if (character === '"') inString = true
    else if (character === ':') fields++
    else if (character === ']' || character === '}') depth--
    else if (character === '[' || character === '{') {
      if (++depth > LIMITS.maxNesting) {
        throw new InputError(`${placeOf(text, offset)}: nested deeper than the limit of ${LIMITS.maxNesting} levels`)
      }
      containers++
    }
  }
  return { fields, containers }
}

/** `JSON.parse` builds whatever it is given, so absurd input is refused before it gets there. */
export function checkStructure(text: string): void {
  const { fields, containers } = structureOf(text)
  if (fields > LIMITS.maxFields) throw new InputError('over the limit of 1,500,000 fields a file')
  if (containers > LIMITS.maxContainers) throw new InputError('over the limit of 3,000,000 lists and objects a file')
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
