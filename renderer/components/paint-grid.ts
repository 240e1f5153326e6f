import type { DrawnGrid } from '../../core/drawing/motif'
import { cornersOf, INK, type Figure } from '../../core/drawing/operations'
import { PICTURE_CELL, pictureOf } from '../../core/drawing/picture'
import type { Marks } from '../../core/grid/grid'
import { canvasFont, tokenColour } from './theme-colours'

/** Below this many pixels a cell, a clue is drawn as a dot. */
const SMALLEST_LEGIBLE_CELL = 7

const COLOURS: Record<number, `--${string}`> = {
  [INK.line]: '--cell-line',
  [INK.tint]: '--cell-given',
  [INK.paper]: '--cell',
}

/** Straight lines go onto whole pixels, as in a PDF viewer; otherwise equal lines would look unequal. */
export function paintFigure(
  context: CanvasRenderingContext2D,
  figure: Figure,
  scale: number,
  colourOf: (ink: number) => string,
): void {
  const { type, x, y, width, height, fill, stroke } = figure
  const exact = (stroke?.width ?? 0) * scale
  const lineWidth = type === 'circle' || !stroke ? exact : Math.max(1, Math.round(exact))
  const snap = (points: number) => Math.round(points * scale - lineWidth / 2) + lineWidth / 2
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(snap)
  context.beginPath()
  if (type === 'circle') context.arc((x + width / 2) * scale, (y + height / 2) * scale, (width / 2) * scale, 0, 7)
  else if (type === 'polygon') for (const [x, y] of cornersOf(figure)) context.lineTo(x * scale, y * scale)
  else if (type === 'rectangle') context.rect(left, top, right - left, bottom - top)
  else {
    context.moveTo(left, top)
    context.lineTo(right, bottom)
  }
  if (fill !== undefined) {
    context.fillStyle = colourOf(fill)
    context.fill()
  }
  if (!stroke) return
  // A line that is thinner than a pixel is drawn paler instead.
  context.globalAlpha = Math.min(1, exact / lineWidth)
  context.strokeStyle = colourOf(stroke.ink)
  context.lineWidth = lineWidth
  context.stroke()
  context.globalAlpha = 1
}

/** Paints `grid` in the middle of a square canvas, `pixels` wide, in the colours of the theme. */
export function paintGrid(canvas: HTMLCanvasElement, pixels: number, grid: DrawnGrid, marks?: Marks): void {
  canvas.width = canvas.height = pixels
  const context = canvas.getContext('2d')
  if (!context) return
  const { width, height, operations } = pictureOf(grid, marks, { tint: grid.motif !== undefined })
  const scale = pixels / Math.max(width, height)
  const colourOf = (ink: number) => tokenColour(COLOURS[ink] ?? '--cell-shaded')
  context.translate(Math.round((pixels - width * scale) / 2), Math.round((pixels - height * scale) / 2))
  paintFigure(
    context,
    { type: 'rectangle', x: 2, y: 2, width: width - 4, height: height - 4, fill: INK.paper },
    scale,
    colourOf,
  )
  context.textAlign = 'center'
  let font = ''
  for (const operation of operations) {
    if (operation.type !== 'label') {
      paintFigure(context, operation, scale, colourOf)
      continue
    }
    const [x, y, size] = [operation.x, operation.y, operation.style.size * 1.15].map((points) => points * scale)
    context.fillStyle = tokenColour(operation.style.ink === INK.paper ? '--cell-shaded-text' : '--cell-text')
    const wanted = `${operation.style.weight === 'bold' ? 680 : 520} ${size}px ${canvasFont.value}`
    if (wanted !== font) context.font = font = wanted
    if (PICTURE_CELL * scale >= SMALLEST_LEGIBLE_CELL) context.fillText(operation.text, x, y + size * 0.05)
    else context.fillRect(x - size / 4, y - size * 0.6, size / 2, size / (operation.text === '0' ? 5 : 2))
  }
}
