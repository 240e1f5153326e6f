import { deflateSync } from 'node:zlib'
import { InputError } from '../../../core/grid/errors'
import type { Size } from '../../../core/grid/grid'
import { readBytes } from '../../files/disk'
import type { FileSource } from './book-fonts'
import { newDocument } from './pdf'

/** Six times what the largest trim needs. A PNG is decoded whole, in memory. */
const MOST_PIXELS = 60_000_000
const PNG_START = Buffer.from('\x89PNG', 'latin1')
const JPEG = { start: Buffer.from([0xff, 0xd8]), end: Buffer.from([0xff, 0xd9]) }

/** What we use of pdfkit's opened image, which it does not publish. */
interface OpenedImage extends Size {
  /** Of a JPEG, from its Exif data. Above 4, the picture lies on its side. */
  readonly orientation?: number
  readonly image?: Png
  imgData: Uint8Array
  splitAlphaChannel(): void
}

interface Png {
  readonly bits: number
  readonly colors: number
  readonly hasAlphaChannel: boolean
  palette: number[]
  transparency: { readonly indexed?: readonly number[] }
  decodePixelsSync(): Uint8Array
}

/** Its size is in pixels, the right way up. */
export interface CoverPicture extends Size {
  /** For pdfkit's `image`, once. */
  readonly opened: unknown
}

const onWhite = (value: number, alpha: number) => 255 - Math.round(((255 - value) * alpha) / 255)

/** Print on demand refuses transparency, so a PNG is laid on white instead of being given a mask. */
function flatten(opened: OpenedImage, png: Png): void {
  const pixels = png.decodePixelsSync()
  const { indexed } = png.transparency
  if (indexed) png.palette = png.palette.map((value, at) => onWhite(value, indexed[Math.floor(at / 3)] ?? 255))
  png.transparency = {}
  if (!png.hasAlphaChannel) return
  opened.splitAlphaChannel = () => {
    const { colors } = png
    const bytes = png.bits / 8
    const flat = new Uint8Array(opened.width * opened.height * colors).map((_, at) => {
      const start = Math.floor(at / colors) * (colors + 1)
      return onWhite(pixels[(start + (at % colors)) * bytes], pixels[(start + colors) * bytes])
    })
    opened.imgData = deflateSync(flat)
  }
}

export async function openPicture({ name, path }: FileSource): Promise<CoverPicture> {
  const bytes = await readBytes(path)
  const refuse = (reason: string) => new InputError(`Cannot use the picture ${name}: ${reason}`)
  const damaged = refuse('it is damaged or cut short')
  const isJpeg = bytes.indexOf(JPEG.start) === 0
  if (!isJpeg && bytes.indexOf(PNG_START) !== 0) throw refuse('it is not a JPEG or PNG file')
  // A thumbnail near the start has an end mark of its own.
  if (isJpeg && bytes.lastIndexOf(JPEG.end) < bytes.length / 2) throw damaged
  const document = (await newDocument({})) as unknown as { openImage(bytes: Uint8Array): OpenedImage }
  try {
    const opened = document.openImage(bytes)
    const { width, height, orientation = 1, image } = opened
    if (!(width * height > 0)) throw damaged
    if (width * height > MOST_PIXELS) throw refuse('it has over 60 million pixels; scale it down')
    if (image) flatten(opened, image)
    return orientation > 4 ? { width: height, height: width, opened } : { width, height, opened }
  } catch (error) {
    throw error instanceof InputError ? error : damaged
  }
}
