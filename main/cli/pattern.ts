import { existsSync } from 'node:fs'
import { decodeText } from '../../core/formats/decode'
import { parsePattern } from '../../core/formats/pattern'
import { isMotifName, motifNames, motifPattern } from '../../core/generation/motifs'
import { at, InputError } from '../../core/grid/errors'
import { KIND_NAMES, sizeLabel, type KindName, type Size } from '../../core/grid/grid'
import { loosened, sizeOfPattern, type Pattern } from '../../core/grid/pattern'
import { readBytes, readStream } from '../files/disk'

interface Options {
  readonly size?: Size
  /** A file, `-` for standard input, or the name of a pattern of ours. */
  readonly pattern?: string
  readonly finish?: boolean
}

export function describeMotifs(): string {
  return `${[...new Set(KIND_NAMES.flatMap(motifNames))].join(', ')} or a year`
}

/** A file comes before a pattern of ours that has the same name. */
async function readPattern(source: string, kind: KindName, size?: Size): Promise<Pattern> {
  if (isMotifName(source) && !existsSync(source)) {
    if (!size) throw new InputError(`the pattern ${source} comes in many sizes; choose one, as in --size 12`)
    return motifPattern(source, kind, size)
  }
  if (/^\w+$/.test(source) && !existsSync(source))
    throw new InputError(`${source} is neither a file nor one of the patterns ${describeMotifs()}`)
  const name = source === '-' ? 'standard input' : source
  const bytes = await (source === '-' ? readStream(process.stdin, name) : readBytes(source))
  return at(name, () => parsePattern(decodeText(bytes).text, kind))
}

/** The size and the pattern of an order. */
export async function layoutOf(
  kind: KindName,
  { size, pattern: source, finish }: Options,
): Promise<Size & { pattern?: Pattern }> {
  if (source === undefined) {
    if (finish) throw new InputError('--finish goes with --pattern')
    if (!size) throw new InputError("required option '--size <size>' not specified, and no --pattern gives the size")
    return size
  }
  const pattern = await readPattern(source, kind, size)
  const own = sizeOfPattern(pattern)
  if (size && sizeLabel(size) !== sizeLabel(own))
    throw new InputError(`the pattern is ${sizeLabel(own)}, not ${sizeLabel(size)}; leave out --size`)
  return { ...own, pattern: finish ? loosened(pattern) : pattern }
}
