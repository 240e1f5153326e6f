import { decodeText } from '../../core/formats/decode'
import { InputError } from '../../core/grid/errors'
import { isRecord, parseJson } from '../../core/puzzle/json'
import { checkPack, PACK_VERSION } from '../../core/puzzle/pack'

export type Inspection = { readonly json: string } | { readonly fault: 'damaged' | 'newer'; readonly cause: string }

/** What a file of the library holds. */
export function inspectPack(bytes: Uint8Array): Inspection {
  let value: unknown
  try {
    const json = decodeText(bytes, 'utf-8').text
    value = parseJson(json)
    checkPack(value)
    return { json }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const isNewer = isRecord(value) && typeof value.version === 'number' && value.version > PACK_VERSION
    return { fault: isNewer ? 'newer' : 'damaged', cause: error.message }
  }
}
