import { at, InputError } from '../grid/errors'
import { checkFileSize } from '../grid/limits'
import { isRecord, parseJson } from '../puzzle/json'
import type { Choices, ReadPack } from './choices'
import { decodeText } from './decode'
import { readPack } from './foreign-pack'
import { overridesIn } from './overrides'

const OTHER_FILES = [
  ['PK\x03\x04', 'a spreadsheet or an archive; save the grid as CSV'],
  ['\xd0\xcf\x11\xe0', 'a spreadsheet or a document; save the grid as CSV or plain text'],
  ['{\\rtf', 'rich text; save it as plain text'],
  ['\x1f\x8b', 'compressed; unpack it first'],
  ['%PDF', 'a PDF, from which puzzles cannot be read'],
  ['\x89PNG', 'a picture, from which puzzles cannot be read'],
  ['\xff\xd8\xff', 'a picture, from which puzzles cannot be read'],
  ['<svg', 'a picture, from which puzzles cannot be read'],
]

const COMMENTS_ABOVE_JSON = /^(?:\/\/.*\r?\n){1,50}(?=[{[]\s*["{[])/

/** Without the fence that a chat or a README puts around it. The lines keep their numbers. */
function unfenced(text: string): string {
  if (!/^\s*```/.test(text)) return text
  const inner = text.replace(/```.*/, '').trimEnd()
  return inner.endsWith('```') ? inner.slice(0, -3) : inner
}

/** A pack, or the value of other JSON. Neither when the text is something else, or JSON on each line. */
function parseWhole(text: string, choices: Choices): ReadPack | { json: unknown } | { error: unknown } | undefined {
  if (!/^\s*[{[]/.test(text)) return undefined
  let json: unknown
  try {
    json = parseJson(text)
  } catch (error) {
    return { error }
  }
  return isRecord(json) && ('format' in json || ('version' in json && 'puzzles' in json))
    ? readPack(json, choices)
    : { json }
}

async function readDecoded(whole: string, choices: Choices, idStem: string): Promise<ReadPack> {
  const text = unfenced(whole).replace(COMMENTS_ABOVE_JSON, (comments) => comments.replace(/.+/g, ''))
  const parsed = parseWhole(text, choices)
  // Other readers are loaded only when needed, so that reading a pack pays for none of them.
  const { pack, notes } =
    parsed && 'pack' in parsed
      ? parsed
      : (await import('./other-formats')).readOtherFormat(text, parsed, choices, idStem)
  return { pack, notes: [...notes, ...overridesIn(pack.puzzles, choices)] }
}

/**
 * Reads a file or pasted text in any format. Puzzles without an id get `idStem` and their number.
 * Throws an `Ambiguity` where `choices` must say more, and an `InputError` for anything else that is wrong.
 */
export async function readPuzzles(
  content: Uint8Array | string,
  choices: Choices = {},
  idStem = 'puzzle',
): Promise<ReadPack> {
  checkFileSize(content.length)
  if (typeof content === 'string') return readDecoded(content.replace(/^\uFEFF/, ''), choices, idStem)
  const start = String.fromCharCode(...content.subarray(0, 8))
  const other = OTHER_FILES.find(([signature]) => start.startsWith(signature))
  if (other) throw new InputError(`the file is ${other[1]}`)
  const { text, encoding, isGuess } = decodeText(content, choices.encoding)
  if (!isGuess) {
    const { pack, notes } = await readDecoded(text, choices, idStem)
    const overridden = `the file shows that it is in ${encoding.toUpperCase()}, which overrides --encoding`
    return { pack, notes: encoding === (choices.encoding ?? encoding) ? notes : [...notes, overridden] }
  }
  const { pack, notes } = await readDecoded(text, choices, idStem).catch((error: unknown) =>
    at('read as Windows-1252, since it is not UTF-8 and no --encoding is given', () => {
      throw error
    }),
  )
  const words = [pack, ...pack.puzzles].map(({ title = '', author = '' }) => title + author).join('')
  const guess =
    'the file is not UTF-8 and was read as Windows-1252; if titles look wrong, save it as UTF-8 or convert it with --encoding'
  return { pack, notes: /[^ -~]/.test(words) ? [...notes, guess] : notes }
}
