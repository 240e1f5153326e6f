import { readFile } from 'node:fs/promises'
import { crc32, deflateSync } from 'node:zlib'
import regularFile from '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?asset'
import boldFile from '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?asset'
import type { Font } from 'fontkit'
import { barOf, type Box } from '../../../core/drawing/operations'
import { PICTURE_CELL, pictureOf } from '../../../core/drawing/picture'
import type { Grid, Marks } from '../../../core/grid/grid'
import { coverageOf, polygonsOf } from './outline'

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a])
const BIT_DEPTH = 8
const LARGEST_CELL = 96
const LARGEST_SIDE = 4000

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12)
  bytes.writeUInt32BE(data.length)
  bytes.write(type, 4)
  bytes.set(data, 8)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4)
  return bytes
}

/** `text` in a square of pixels, centred, with its baseline a quarter of the way up. */
function stampOf(text: string, font: Font, size: number, side: number): Float32Array {
  const glyphs = font.glyphsForString(text)
  const scale = size / font.unitsPerEm
  let left = (side - scale * glyphs.reduce((sum, glyph) => sum + glyph.advanceWidth, 0)) / 2
  const polygons = glyphs.flatMap(({ path, advanceWidth }) => {
    const placed = polygonsOf(path.commands, ([x, y]) => [left + x * scale, side * 0.75 - y * scale])
    left += advanceWidth * scale
    return placed
  })
  return coverageOf(polygons, side)
}

/** A greyscale picture of the puzzle, or with `marks` of its solution. */
export async function makePng(grid: Grid, marks: Marks | undefined): Promise<Buffer> {
  const { create } = await import('fontkit')
  const [regular, bold] = await Promise.all(
    [regularFile, boldFile].map(async (file) => create(await readFile(file)) as Font),
  )
  const fonts = { regular, bold }
  const cell = Math.min(LARGEST_CELL, 4 * Math.floor(LARGEST_SIDE / Math.max(grid.width, grid.height) / 4))
  const picture = pictureOf(grid, marks)
  const pixels = (points: number) => Math.round((points * cell) / PICTURE_CELL)
  const [width, height] = [picture.width, picture.height].map(pixels)

  // Each row starts with the byte that names its filter, which is 0 for none.
  const rows = new Uint8Array((width + 1) * height).map((_, offset) => (offset % (width + 1) === 0 ? 0 : 255))
  const offsetOf = (x: number, y: number) => y * (width + 1) + 1 + x
  function fill(box: Box, ink: number): void {
    const [left, top] = [pixels(box.x), pixels(box.y)]
    const [across, down] = [box.width, box.height].map((length) => Math.max(1, pixels(length)))
    for (let y = top; y < top + down; y++) rows.fill(255 * ink, offsetOf(left, y), offsetOf(left + across, y))
  }
  const stamps = new Map<string, Float32Array>()
  for (const operation of picture.operations) {
    if (operation.type === 'label') {
      const { text, style } = operation
      const stamp = stamps.get(text + style.weight) ?? stampOf(text, fonts[style.weight], pixels(style.size), cell)
      stamps.set(text + style.weight, stamp)
      const corner = offsetOf(pixels(operation.x) - cell / 2, pixels(operation.y) - cell * 0.75)
      stamp.forEach((cover, index) => {
        const offset = corner + Math.floor(index / cell) * (width + 1) + (index % cell)
        if (cover > 0) rows[offset] = Math.round(rows[offset] + (255 * style.ink - rows[offset]) * Math.min(1, cover))
      })
    } else if (!operation.stroke) fill(operation, operation.fill ?? 1)
    else if (operation.type === 'line') fill(barOf(operation), operation.stroke.ink)
    else {
      const { x, y, width, height, stroke } = operation
      const across = { ...operation, x: x - stroke.width / 2, width: width + stroke.width, height: 0 }
      for (const side of [y, y + height]) fill(barOf({ ...across, y: side }), stroke.ink)
      for (const side of [x, x + width]) fill(barOf({ ...operation, x: side, width: 0 }), stroke.ink)
    }
  }

  const header = Buffer.alloc(13)
  header.writeUInt32BE(width, 0)
  header.writeUInt32BE(height, 4)
  header.writeUInt8(BIT_DEPTH, 8)
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
