import { readFile } from 'node:fs/promises'
import { crc32, deflateSync } from 'node:zlib'
import regularFile from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?asset'
import boldFile from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?asset'
import type { Font } from 'fontkit'
import type { Weight } from '../../../core/drawing/operations'
import { PICTURE_CELL, PICTURE_MARGIN, pictureOf, type Composition } from '../../../core/drawing/picture'
import { MM_AN_INCH, rasterOf, type PictureLook, type Raster } from '../../../core/formats/picture-look'
import type { Grid, Marks } from '../../../core/grid/grid'
import { Painter, type Canvas } from './painter'

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a])
/** Eight bits of grey a pixel, deflated, not interlaced. */
const LAYOUT = [8, 0, 0, 0, 0]
const UNIT_IS_METRE = 1

let fonts: Record<Weight, Font> | undefined

async function openFonts(): Promise<Record<Weight, Font>> {
  const { create } = await import('fontkit')
  const open = async (file: string) => create(await readFile(file)) as Font
  return { regular: await open(regularFile), bold: await open(boldFile) }
}

function bytesOf(numbers: readonly number[], bytes: readonly number[] = []): Buffer {
  const start = Buffer.alloc(4 * numbers.length)
  numbers.forEach((number, index) => start.writeUInt32BE(number, 4 * index))
  return Buffer.concat([start, Buffer.from(bytes)])
}

function chunk(type: string, data: Uint8Array): Buffer {
  const body = Buffer.concat([Buffer.from(type), data])
  return Buffer.concat([bytesOf([data.length]), body, bytesOf([crc32(body)])])
}

function encode(pixels: Uint8Array, { width, height, dpi }: Omit<Raster, 'cell'>): Buffer {
  // Each row starts with the byte that names its filter, which is 0 for none.
  const rows = new Uint8Array((width + 1) * height)
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * width, (y + 1) * width), y * (width + 1) + 1)
  const pixelsAMetre = Math.round((dpi * 1000) / MM_AN_INCH)
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', bytesOf([width, height], LAYOUT)),
    chunk('pHYs', bytesOf([pixelsAMetre, pixelsAMetre], [UNIT_IS_METRE])),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ])
}

export async function pngOf({ operations }: Composition, canvas: Canvas & Pick<Raster, 'dpi'>): Promise<Buffer> {
  const painter = new Painter(canvas, (fonts ??= await openFonts()))
  for (const operation of operations) painter.paint(operation)
  return encode(painter.pixels, canvas)
}

/** A greyscale picture of the puzzle, or with `marks` of its solution. */
export async function makePng(grid: Grid, marks: Marks | undefined, look: PictureLook): Promise<Buffer> {
  const raster = rasterOf(grid, look)
  const scale = raster.cell / PICTURE_CELL
  const shift = Math.floor((raster.width - grid.width * raster.cell) / 2) - PICTURE_MARGIN * scale
  return pngOf(pictureOf(grid, marks, look), { ...raster, scale, left: shift, top: shift })
}
