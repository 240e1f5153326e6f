import { toneOf } from '../../core/drawing/colour'
import { matrixOf } from '../../core/print/cover/artwork'
import {
  OUTLINE_SIZE,
  type CoverPreview,
  type Outlined,
  type Preview,
  type PreviewPage,
} from '../../core/print/preview'
import type { Size } from '../../core/grid/grid'
import { paintFigure } from '../components/paint-grid'

const grey = (ink: number) => `rgb(${ink * 100}% ${ink * 100}% ${ink * 100}%)`

/** Clears `canvas` to a white sheet, and gives the function that paints on it at `scale` pixels a point. */
function sheetOn(canvas: HTMLCanvasElement, { width, height }: Size, outlines: readonly string[], scale: number) {
  canvas.width = Math.round(width * scale)
  canvas.height = Math.round(height * scale)
  const context = canvas.getContext('2d')
  if (!context) return undefined
  const paths = outlines.map((data) => new Path2D(data))
  context.fillStyle = grey(1)
  context.fillRect(0, 0, canvas.width, canvas.height)
  const paint = (operations: readonly Outlined[], colourOf: (ink: number) => string) => {
    const turned = context.getTransform()
    for (const operation of operations) {
      if (operation.type !== 'glyph') {
        paintFigure(context, operation, scale, colourOf)
        continue
      }
      const zoom = (operation.size * scale) / OUTLINE_SIZE
      context.transform(zoom, 0, 0, zoom, operation.x * scale, operation.y * scale)
      context.fillStyle = colourOf(operation.ink)
      context.fill(paths[operation.outline])
      context.setTransform(turned)
    }
  }
  return { context, paint }
}

export function paintPage(canvas: HTMLCanvasElement, preview: Preview, page: PreviewPage, scale: number): void {
  sheetOn(canvas, preview.paper, preview.outlines, scale)?.paint(page.operations, grey)
}

/** `bitmap` is the user's picture, once it has been loaded. */
export function paintCover(
  canvas: HTMLCanvasElement,
  cover: CoverPreview,
  bitmap: ImageBitmap | undefined,
  scale: number,
): void {
  const sheet = sheetOn(canvas, cover.plan, cover.outlines, scale)
  if (!sheet) return
  const { context, paint } = sheet
  if (cover.picture && bitmap) {
    const { x, y, width, height } = cover.picture
    context.imageSmoothingQuality = 'high'
    context.drawImage(bitmap, x * scale, y * scale, width * scale, height * scale)
  }
  for (const layer of cover.layers) {
    const [a, b, c, d, e, f] = matrixOf(layer.turn)
    context.setTransform(a, b, c, d, e * scale, f * scale)
    paint(layer.operations, (ink) => toneOf(layer, ink))
  }
}
