import { expect, test } from 'vitest'
import { PICTURE_CELL, PICTURE_MARGIN, pictureOf } from '../../../core/drawing/picture'
import { parsePrintedWidth, rasterOf } from '../../../core/formats/picture-look'
import { blankGrid, DEFAULT_RULES } from '../../../core/grid/grid'
import { Painter } from '../../../main/worker/png/painter'

function painted(operations, canvas) {
  const painter = new Painter({ scale: 1, left: 0, top: 0, ...canvas }, undefined)
  for (const operation of operations) painter.paint(operation)
  return painter.pixels
}

const BOX = { x: 10.3, y: 7.6, width: 40, height: 40 }
const STROKE = { width: 3, ink: 0 }

test.each([
  ['a disc', { type: 'circle', fill: 0 }, Math.PI * 400],
  ['a ring', { type: 'circle', stroke: STROKE }, Math.PI * 40 * 3],
  ['a triangle', { type: 'polygon', corners: [0, 0, 1, 0.5, 0, 1], fill: 0 }, 800],
  ['a slanting line', { type: 'line', stroke: STROKE }, (40 * Math.SQRT2 + 3) * 3],
  ['a disc that is half outside', { type: 'circle', x: -20, fill: 0 }, Math.PI * 200],
])('%s takes as much ink as its area, and has soft edges', (_name, figure, area) => {
  const pixels = painted([{ ...BOX, ...figure }], { width: 64, height: 64 })
  expect(pixels.reduce((ink, grey) => ink + 1 - grey / 255, 0) / area).toBeCloseTo(1, 1.8)
  expect(new Set(pixels).size).toBeGreaterThan(4)
})

test('at any width, all cells and all inner lines are alike, and the frame is even', () => {
  const grid = blankGrid({ kind: 'binairo', width: 7, height: 5, rules: DEFAULT_RULES })
  for (let pixels = 40; pixels < 900; pixels += 37) {
    const raster = rasterOf(grid, { pixels })
    const scale = raster.cell / PICTURE_CELL
    const shift = 9 - PICTURE_MARGIN * scale + raster.cell
    const canvas = { width: pixels + 3 * raster.cell, height: 2 * pixels, scale, left: shift, top: shift }
    const start = canvas.width * (9 + Math.floor(1.5 * raster.cell))
    const row = painted(pictureOf(grid, undefined).operations, canvas).subarray(start, start + canvas.width)
    const runs = [...String.fromCharCode(...row).matchAll(/(.)\1*/gs)].map(([run]) => [run.charCodeAt(0), run.length])
    const inner = runs.slice(3, -3)
    expect(raster.width).toBe(pixels)
    expect(inner).toEqual(Array.from({ length: 11 }, (_, index) => inner[index % 2]))
    expect([inner[0][0], inner[1][0], runs[1]]).toEqual([102, 255, runs.at(-2)])
  }
})

test('any two of pixels, dpi and printed width give the third', () => {
  const size = { width: 8, height: 8 }
  const millimetres = parsePrintedWidth('4 in')
  for (const look of [
    { pixels: 600, dpi: 150 },
    { pixels: 600, millimetres },
    { dpi: 150, millimetres },
  ]) {
    expect(rasterOf(size, look)).toMatchObject({ width: 600, height: 600, dpi: expect.closeTo(150) })
  }
  expect(() => parsePrintedWidth('90')).toThrow(/with its unit/)
  expect(() => rasterOf({ width: 100, height: 100 }, { pixels: 300 })).toThrow(/at least 401 pixels/)
  expect(() => rasterOf({ width: 2, height: 100 }, { pixels: 1000 })).toThrow(/limit of 12,000/)
})
