import { inflateSync } from 'node:zlib'
import { newPack } from '../../core/puzzle/pack'

/** Each has exactly one solution. */
export const HITORI = {
  id: 'h',
  kind: 'hitori',
  rows: [
    [1, 1, 2],
    [1, 1, 3],
    [2, 3, 1],
  ],
  solution: ['#..', '.#.', '...'],
}
export const SIGNED = {
  id: 's',
  kind: 'binairo',
  rows: ['0...', '....', '0...', '....'],
  signs: [
    { row: 1, column: 1, to: 'right', sign: '=' },
    { row: 1, column: 1, to: 'down', sign: 'x' },
    { row: 2, column: 2, to: 'right', sign: 'x' },
    { row: 2, column: 2, to: 'down', sign: '=' },
    { row: 3, column: 2, to: 'right', sign: '=' },
  ],
  solution: ['0011', '1100', '0110', '1001'],
}

export function packText(puzzles, title = 'Weekend') {
  return JSON.stringify({ ...newPack(title, puzzles), version: 2 })
}

/** Reads one of our own PNGs, whose rows have no filter. */
export function readPng(bytes: Uint8Array) {
  const png = Buffer.from(bytes)
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)]
  const rows = inflateSync(png.subarray(png.indexOf('IDAT') + 4))
  return {
    width,
    height,
    dpi: Math.round(png.readUInt32BE(png.indexOf('pHYs') + 4) * 0.0254),
    greyAt: (x: number, y: number) => rows[Math.floor(y) * (width + 1) + 1 + Math.floor(x)],
  }
}
