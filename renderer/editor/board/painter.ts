import { BLANK, type Grid } from '../../../core/grid/grid'
import { canvasFont, isDark, tokenColour } from '../../components/theme-colours'
import { lookOf, type Look } from './looks'
import { Pen } from './pen'
import { ACCENTS, decodeCell, type Accent } from './scene'
import { useSymbols } from './symbols'

/** The cells that are on the canvas, which is never much larger than the window. */
export interface Patch {
  readonly row: number
  readonly column: number
  readonly rows: number
  readonly columns: number
}

const GAP_BAR = [0, 0.88, 1, 0.88, 1, 1, 0, 1]
const STRIPES = [0.25, 0.75].flatMap((at) => [
  [at - 0.04, 0, at + 0.04, 0, 0, at + 0.04, 0, at - 0.04],
  [1, at - 0.04, 1, at + 0.04, at + 0.04, 1, at - 0.04, 1],
])

/** In the bottom left corner: the body, and the shackle as one outline. */
// prettier-ignore
const PADLOCK = [
  [0.06, 0.81, 0.25, 0.81, 0.25, 0.95, 0.06, 0.95],
  [0.09, 0.81, 0.09, 0.74, 0.125, 0.7, 0.185, 0.7, 0.22, 0.74, 0.22, 0.81, 0.19, 0.81, 0.19, 0.755, 0.17, 0.73, 0.14, 0.73, 0.12, 0.755, 0.12, 0.81],
]
const DOG_EAR = [1, 0.76, 1, 1, 0.76, 1]

function paintCell(pen: Pen, look: Look, code: number): void {
  const cell = decodeCell(code)
  const has = (accent: Accent) => (cell.accents & ACCENTS[accent].bit) !== 0
  pen.fill(has('error') ? '--bad-soft' : has('target') ? '--warn-soft' : has('support') ? '--accent-soft' : '--cell')
  if (has('drawn')) pen.fill('--accent', 0.2)
  if (cell.tint > 0) pen.fill('--cell-tint', cell.tint)
  if (has('free')) for (const stripe of STRIPES) pen.polygon('--cell-highlight', stripe, 0.25)
  look.paint(pen, cell)
  if (has('drawn')) pen.polygon('--accent', DOG_EAR)
  if (has('locked')) for (const part of PADLOCK) pen.polygon('--accent', part, cell.clue === BLANK ? 0.45 : 1)
  if (has('unsure')) pen.square('--text-muted', 0.1, 0.85)
  if (has('gap')) pen.polygon('--accent', GAP_BAR)
  else if (has('support')) pen.frame('--accent', 0.04, true)
  if (has('target')) pen.frame('--cell-highlight', pen.side < 36 ? 0.08 : 0.055)
  if (has('guess')) pen.polygon('--cell-highlight', [0.2, 0.62, 0.36, 0.78, 0.2, 0.94, 0.04, 0.78])
  if (has('error')) {
    pen.frame('--cell-alarm', 0.04)
    pen.polygon('--cell-alarm', [0.62, 0, 1, 0, 1, 0.38])
  }
}

/** Of the lines between cells, in device pixels. */
export function lineWidth(pitch: number): number {
  return Math.max(1, Math.floor(Math.min(devicePixelRatio, pitch / 12)))
}

/** Each look of a cell is drawn once, as a tile, and only the cells that changed are stamped again. */
export class Painter {
  private readonly tiles = new Map<number, OffscreenCanvas>()
  private style = ''
  private layout = ''
  private painted: Int32Array | undefined

  /** `pitch` is a cell and one line, in device pixels. */
  paint(canvas: HTMLCanvasElement, grid: Grid, codes: Int32Array, patch: Patch, pitch: number): void {
    const context = canvas.getContext('2d', { alpha: false })
    if (!context) return
    const [look, line] = [lookOf(grid), lineWidth(pitch)]
    const style = [grid.kind, useSymbols().value, pitch, line, isDark.value, canvasFont.value].join()
    const layout = [style, grid.width, grid.height, ...Object.values(patch)].join()
    if (style !== this.style) this.tiles.clear()
    if (layout !== this.layout) {
      canvas.width = patch.columns * pitch
      canvas.height = patch.rows * pitch
      this.painted = undefined
    }
    for (let row = 0; row < patch.rows; row++) {
      for (let column = 0; column < patch.columns; column++) {
        const cell = (patch.row + row) * grid.width + patch.column + column
        if (this.painted?.[cell] === codes[cell]) continue
        context.drawImage(this.tile(look, codes[cell], pitch, line), column * pitch, row * pitch)
      }
    }
    this.style = style
    this.layout = layout
    this.painted = codes
  }

  private tile(look: Look, code: number, pitch: number, line: number): OffscreenCanvas {
    let tile = this.tiles.get(code)
    if (tile) return tile
    this.tiles.set(code, (tile = new OffscreenCanvas(pitch, pitch)))
    const context = tile.getContext('2d')
    if (!context) return tile
    context.fillStyle = tokenColour('--cell-line')
    context.fillRect(0, 0, pitch, pitch)
    paintCell(new Pen(context, pitch - line, canvasFont.value), look, code)
    return tile
  }
}
