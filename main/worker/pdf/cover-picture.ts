import { imageSize } from 'image-size'
import { PNG } from 'pngjs'
import { InputError } from '../../../core/grid/errors'
import type { Size } from '../../../core/grid/grid'
import { readBytes } from '../../files/disk'
import type { FileSource } from './book-fonts'

/** Six times what the largest trim needs. A PNG is decoded whole, in memory. */
const MOST_PIXELS = 60_000_000
const PNG_MARKS = { start: Buffer.from('\x89PNG', 'latin1'), end: Buffer.from('IEND\xaeB`\x82', 'latin1') }
const JPEG_MARKS = { start: Buffer.from([0xff, 0xd8]), end: Buffer.from([0xff, 0xd9]) }
/** In a JPEG's Exif data, a higher orientation means that the picture lies on its side. */
const LAST_UPRIGHT = 4
const PNG_CODES = { grey: 0, colour: 2, paethFilter: 4 } as const

/** Its size is in pixels, the right way up. */
export interface CoverPicture extends Size {
  /** The file as a PDF takes it. */
  printable(): Buffer
}

/** Print on demand refuses transparency, so a PNG is laid on white instead of being given a mask. */
function decodePng(bytes: Buffer): CoverPicture['printable'] {
  // Some programs leave data of their own after the end.
  const png = PNG.sync.read(bytes.subarray(0, bytes.lastIndexOf(PNG_MARKS.end) + PNG_MARKS.end.length))
  return () =>
    PNG.sync.write(png, {
      colorType: png.color ? PNG_CODES.colour : PNG_CODES.grey,
      bgColor: { red: 255, green: 255, blue: 255 },
      filterType: PNG_CODES.paethFilter,
    })
}

export async function openPicture({ name, path }: FileSource): Promise<CoverPicture> {
  const bytes = await readBytes(path)
  const refuse = (reason: string) => new InputError(`Cannot use the picture ${name}: ${reason}`)
  const damaged = refuse('it is damaged or cut short')
  const isJpeg = bytes.indexOf(JPEG_MARKS.start) === 0
  if (!isJpeg && bytes.indexOf(PNG_MARKS.start) !== 0) throw refuse('it is not a JPEG or PNG file')
  // A thumbnail near the start has an end mark of its own.
  if (isJpeg && bytes.lastIndexOf(JPEG_MARKS.end) < bytes.length / 2) throw damaged
  try {
    const { width, height, orientation = 1 } = imageSize(bytes)
    if (!(width * height > 0)) throw damaged
    if (width * height > MOST_PIXELS) throw refuse('it has over 60 million pixels; scale it down')
    const printable = isJpeg ? () => bytes : decodePng(bytes)
    return orientation > LAST_UPRIGHT ? { width: height, height: width, printable } : { width, height, printable }
  } catch (error) {
    throw error instanceof InputError ? error : damaged
  }
}
