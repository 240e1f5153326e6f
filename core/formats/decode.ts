import { InputError, quote } from '../grid/errors'

export interface Decoded {
  readonly text: string
  readonly encoding: string
  /** The file does not say which code page it is in, so letters outside ASCII may be wrong. */
  readonly isGuess: boolean
}

const BYTE_ORDER_MARKS = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
] as const

/** Bytes 0x80 to 0x9F of Windows-1252, which some versions of Node decode as control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const SNIFFED_BYTES = 4096

/** The standard name of an encoding, given any of its usual ones. */
export function parseEncoding(label: string): string {
  try {
    return new TextDecoder(label.replace(/^(?:cp|windows-?)(125\d|874)$/i, 'windows-$1').replace(/^cp932$/i, 'sjis'))
      .encoding
  } catch {
    throw new InputError(`${quote(label)} is not an encoding; try utf-8, windows-1252, windows-1251 or shift_jis`)
  }
}

/** UTF-16 without a byte-order mark shows itself by a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0]
  const start = bytes.subarray(0, SNIFFED_BYTES)
  start.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0))
  if (Math.max(...zeros) <= start.length / 4 || Math.min(...zeros) > start.length / 16) return undefined
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be'
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes)
  for (let index = 0; index < units.length; index++) {
    if (units[index] >= 0x80 && units[index] <= 0x9f) units[index] = WINDOWS_1252.charCodeAt(units[index] - 0x80)
  }
  return new TextDecoder('utf-16le').decode(units)
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === 'windows-1252') return decodeWindows1252(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF/, '')
  } catch {
    return undefined
  }
}

/** The one place where bytes become text. What the file says of itself comes before `encoding`. */
export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0]
  if (marked?.startsWith('utf-32')) throw new InputError('the file is in UTF-32; save it as UTF-8')
  const known = marked ?? unmarkedUtf16(bytes) ?? encoding
  const text = decodeStrictly(bytes, known ?? 'utf-8')
  if (text !== undefined) return { text, encoding: known ?? 'utf-8', isGuess: false }
  if (known) throw new InputError(`the file is not valid ${known.toUpperCase()} text; it may be cut short`)
  return { text: decodeWindows1252(bytes), encoding: 'windows-1252', isGuess: true }
}
