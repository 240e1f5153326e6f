import { at, InputError } from '../grid/errors'
import { checkFileSize } from '../grid/limits'
import type { Choices, ReadPack } from './choices'
import { decodeText } from './decode'
import { isPack, parseIfJson, readPack } from './foreign-pack'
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

/** Without the fence that a chat or a README puts around it. The lines keep their numbers. */
function unfenced(text: string): string {
  if (!/^\s*```/.test(text)) return text
  const inner = text.replace(/```.*/, '').trimEnd()
  return inner.endsWith('```') ? inner.slice(0, -3) : inner
}

/** Each reader is loaded only if those before it pass, so a pack pays for none, and a plain grid not for the guessing. */
async function readAnyFormat(text: string, choices: Choices, idStem: string): Promise<ReadPack> {
  const parsed = parseIfJson(text)
  if (parsed && 'json' in parsed && isPack(parsed.json)) return readPack(parsed.json, choices)
  if (text.trim() === '') throw new InputError('there is nothing in it')
  if (!parsed && text.slice(0, 4096).includes('\0')) throw new InputError('the file is not text')
  const plain = parsed ? undefined : (await import('./text/strict')).readStrictly(text, choices, idStem)
  const exact = plain ?? (await import('./other-formats')).readOtherFormat(text, choices, idStem)
  return exact ?? (await import('./guessing')).readByGuessing(text, parsed, choices, idStem)
}

const withNotes = (read: ReadPack, ...notes: string[]): ReadPack => ({ ...read, notes: [...read.notes, ...notes] })

async function readDecoded(text: string, choices: Choices, idStem: string): Promise<ReadPack> {
  const read = await readAnyFormat(unfenced(text), choices, idStem)
  return withNotes(read, ...overridesIn(read.pack.puzzles, choices))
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
    const read = await readDecoded(text, choices, idStem)
    const overridden = `the file shows that it is in ${encoding.toUpperCase()}, which overrides --encoding`
    return encoding === (choices.encoding ?? encoding) ? read : withNotes(read, overridden)
  }
  const read = await readDecoded(text, choices, idStem).catch((error: unknown) =>
    at('read as Windows-1252, since it is not UTF-8 and no --encoding is given', () => {
      throw error
    }),
  )
  const words = [read.pack, ...read.pack.puzzles].map(({ title = '', author = '' }) => title + author).join('')
  const guess =
    'the file is not UTF-8 and was read as Windows-1252; if titles look wrong, save it as UTF-8 or convert it with --encoding'
  return /[^ -~]/.test(words) ? withNotes(read, guess) : read
}
