import { crc32, deflateRawSync } from 'node:zlib'
import { Zip, type ZipInputFile } from 'fflate'
import { InputError } from '../../core/grid/errors'

const DEFLATED = 8
/** A zip's offsets have 32 bits, and the list of its files comes last. */
const MOST_BYTES = 4_000_000_000

export interface NamedFile {
  readonly name: string
  readonly data: string | Uint8Array
}

/** The bytes of a zip, made as they are asked for. */
export async function* zipped(files: AsyncIterable<NamedFile>): AsyncGenerator<Uint8Array> {
  const pieces: Uint8Array[] = []
  let size = 0
  const zip = new Zip((error, piece) => {
    if (error) throw error
    pieces.push(piece)
    size += piece.length
  })
  for await (const { name, data } of files) {
    // fflate holds on to each entry until the end, so an entry with a deflater of its own would keep its buffers.
    const bytes = Buffer.from(data)
    const entry: ZipInputFile = { filename: name, size: bytes.length, crc: crc32(bytes), compression: DEFLATED }
    zip.add(entry)
    entry.ondata?.(null, deflateRawSync(bytes), true)
    if (size > MOST_BYTES) throw new InputError('the zip would be over the limit of 4 GB; export to a folder')
    yield* pieces.splice(0)
  }
  zip.end()
  yield* pieces
}
