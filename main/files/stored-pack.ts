import { decodeText } from '../../core/formats/decode'
import { InputError } from '../../core/grid/errors'
import { isRecord, parseJson } from '../../core/puzzle/json'
import { checkPack, PACK_VERSION, type PackHeader } from '../../core/puzzle/pack'

/** What a list of packs shows of one. */
export interface Outline {
  readonly header: PackHeader
  readonly count: number
}

export interface Fault {
  readonly fault: 'damaged' | 'newer'
  readonly cause: string
}

export type Inspection = Outline | Fault

/** How `makePack` begins and ends its list, which has a line for each puzzle. */
const LIST = { start: ',"puzzles":[\n', end: '\n]}\n' }
/** Longer text is left to a worker. */
const LONGEST_PARSED = 4_000_000

export const textOf = (bytes: Uint8Array) => decodeText(bytes, 'utf-8').text

function outlineOf(value: unknown): Outline {
  const { puzzles, ...header } = checkPack(value)
  return { header, count: puzzles.length }
}

/** The outline of what looks like a pack, without checking its puzzles. Our own files need not even be parsed. */
export function skimPack(json: string): Outline | undefined {
  const firstLine = json.slice(0, json.indexOf('\n') + 1)
  try {
    if (firstLine.endsWith(LIST.start) && json.endsWith(`}${LIST.end}`)) {
      let count = -1
      for (let at = firstLine.length; (at = json.indexOf('\n', at + 1)) > 0;) count++
      return { ...outlineOf(parseJson(firstLine + LIST.end)), count }
    }
    const value = json.length <= LONGEST_PARSED && parseJson(json)
    if (!isRecord(value) || !Array.isArray(value.puzzles)) return undefined
    return { ...outlineOf({ ...value, puzzles: [] }), count: value.puzzles.length }
  } catch (error) {
    if (error instanceof InputError) return undefined
    throw error
  }
}

/** What a file of the library holds. */
export function inspectPack(bytes: Uint8Array): Inspection {
  let value: unknown
  try {
    value = parseJson(textOf(bytes))
    return outlineOf(value)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const isNewer = isRecord(value) && typeof value.version === 'number' && value.version > PACK_VERSION
    return { fault: isNewer ? 'newer' : 'damaged', cause: error.message }
  }
}
