import { paintFigure } from '../components/paint-grid'
import { OUTLINE_SIZE, type Preview, type PreviewPage } from '../../core/print/preview'

const grey = (ink: number) => `rgb(${ink * 100}% ${ink * 100}% ${ink * 100}%)`

/** Paints `page` on all of `canvas`, at `scale` pixels a point. */
export function paintPage(canvas: HTMLCanvasElement, preview: Preview, page: PreviewPage, scale: number): void {
  canvas.width = Math.round(preview.paper.width * scale)
  canvas.height = Math.round(preview.paper.height * scale)
  const context = canvas.getContext('2d')
  if (!context) return
  const outlines = preview.outlines.map((data) => new Path2D(data))
  context.fillStyle = grey(1)
  context.fillRect(0, 0, canvas.width, canvas.height)
  for (const operation of page.operations) {
    if (operation.type !== 'glyph') {
      context.resetTransform()
      paintFigure(context, operation, scale, grey)
      continue
    }
    const zoom = (operation.size * scale) / OUTLINE_SIZE
    context.setTransform(zoom, 0, 0, zoom, operation.x * scale, operation.y * scale)
    context.fillStyle = grey(operation.ink)
    context.fill(outlines[operation.outline])
  }
}
