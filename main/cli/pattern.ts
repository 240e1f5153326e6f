import { existsSync } from 'node:fs'
import { decodeText } from '../../core/formats/decode'
import { parsePattern } from '../../core/formats/pattern'
import { describeMotifs, isMotifName, namedPattern } from '../../core/generation/motifs'
import { at, InputError } from '../../core/grid/errors'
import type { KindName, Size } from '../../core/grid/grid'
import type { Pattern } from '../../core/grid/pattern'
import { readBytes, readStream } from '../files/disk'

/** `source` is a file, `-` for standard input, or else the name of a pattern of ours. */
export async function readPattern(source: string, kind: KindName, size?: Size): Promise<Pattern> {
  if (isMotifName(source) && !existsSync(source)) return namedPattern(source, kind, size)
  if (/^\w+$/.test(source) && !existsSync(source))
    throw new InputError(`${source} is neither a file nor one of the patterns ${describeMotifs()}`)
  const name = source === '-' ? 'standard input' : source
  const bytes = await (source === '-' ? readStream(process.stdin, name) : readBytes(source))
  return at(name, () => parsePattern(decodeText(bytes).text, kind))
}
