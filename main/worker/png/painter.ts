import type { Font } from 'fontkit'
import {
  cornersOf,
  type Box,
  type Figure,
  type Operation,
  type Text,
  type Weight,
} from '../../../core/drawing/operations'
import type { Label } from '../../../core/drawing/picture'
import type { Size } from '../../../core/grid/grid'
import { polygonsOf, stampOf, type Point, type Stamp } from './outline'

const PAPER = 255
/** Places that differ only by rounding errors must fall on the same pixel. */
const HAIR = 1e-6

const snap = (pixels: number) => Math.round(pixels + HAIR)

/** Where the operations go: points are multiplied by `scale`, and then moved by `left` and `top`. */
export interface Canvas extends Size {
  readonly scale: number
  readonly left: number
  readonly top: number
}

/** Of a circle that fills the box, made wider all round by `grown`. */
function circleOf({ x, y, width }: Box, grown: number): Point[] {
  const radius = Math.max(0, width / 2 + grown)
  const count = 16 + Math.ceil(10 * Math.sqrt(radius))
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count
    return [x + width / 2 + radius * Math.cos(angle), y + width / 2 + radius * Math.sin(angle)]
  })
}

/** A line with square ends, as a polygon. */
function strokeOf([x0, y0]: Point, [x1, y1]: Point, thickness: number): Point[] {
  const reach = thickness / 2 / (Math.hypot(x1 - x0, y1 - y0) || 1)
  const [dx, dy] = [(x1 - x0) * reach, (y1 - y0) * reach]
  return [
    [x0 - dx + dy, y0 - dy - dx],
    [x1 + dx + dy, y1 + dy - dx],
    [x1 + dx - dy, y1 + dy + dx],
    [x0 - dx - dy, y0 - dy + dx],
  ]
}

function outlineOf(figure: Figure, thickness: number): Point[][] {
  const { type, x, y, width, height } = figure
  if (type === 'circle') return [circleOf(figure, thickness / 2), circleOf(figure, -thickness / 2).reverse()]
  if (type === 'line') return [strokeOf([x, y], [x + width, y + height], thickness)]
  return cornersOf(figure).map((corner, index, all) => strokeOf(corner, all[(index + 1) % all.length], thickness))
}

/**
 * Paints operations in greys. Level and upright edges go onto whole pixels, so that lines are crisp and equally thick.
 * All else is anti-aliased, and worked out once however often it recurs.
 */
export class Painter {
  /** A byte a pixel, row by row. */
  readonly pixels: Uint8Array
  private readonly stamps = new Map<unknown, Map<string, Stamp>>()

  constructor(
    private readonly canvas: Canvas,
    private readonly fonts: Record<Weight, Font>,
  ) {
    this.pixels = new Uint8Array(canvas.width * canvas.height).fill(PAPER)
  }

  paint(operation: Operation | Label): void {
    const { scale, left, top } = this.canvas
    const corner = { x: left + operation.x * scale, y: top + operation.y * scale }
    if (operation.type === 'label' || operation.type === 'text') return this.write({ ...operation, ...corner })
    const figure = { ...operation, ...corner, width: operation.width * scale, height: operation.height * scale }
    const thickness = (figure.stroke?.width ?? 0) * scale
    if (figure.type === 'rectangle') this.paintRectangle(figure, thickness)
    else if (figure.type === 'line' && figure.width * figure.height === 0) this.paintBar(figure, thickness)
    else this.paintShape(figure, thickness)
  }

  private paintRectangle({ x, y, width, height, fill, stroke }: Figure, thickness: number): void {
    if (fill !== undefined) this.fill(snap(x), snap(y), snap(x + width), snap(y + height), fill)
    if (!stroke) return
    const [left, top] = [x, y].map((edge) => Math.round(edge - thickness / 2 - HAIR))
    const [right, bottom] = [x + width, y + height].map((edge) => snap(edge + thickness / 2))
    const thick = Math.max(1, snap(thickness))
    for (const side of [top, bottom - thick]) this.fill(left, side, right, side + thick, stroke.ink)
    for (const side of [left, right - thick]) this.fill(side, top, side + thick, bottom, stroke.ink)
  }

  private paintBar({ x, y, width, height, stroke }: Figure, thickness: number): void {
    if (!stroke) return
    const thick = Math.max(1, snap(thickness))
    const side = snap((height === 0 ? y : x) - thick / 2)
    if (height === 0) this.fill(snap(x), side, snap(x + width), side + thick, stroke.ink)
    else this.fill(side, snap(y), side + thick, snap(y + height), stroke.ink)
  }

  private paintShape(figure: Figure, thickness: number): void {
    const { type, width, height, corners, fill, stroke } = figure
    const [column, row] = [figure.x, figure.y].map((place) => Math.floor(place + HAIR))
    const shape = { ...figure, x: figure.x - column, y: figure.y - row }
    const key = [shape.x, shape.y, width, height].map((length) => snap(length * 64)).join()
    if (fill !== undefined && type !== 'line') {
      const inside = () => [type === 'circle' ? circleOf(shape, 0) : cornersOf(shape)]
      this.press(this.stamp(corners ?? type, key, inside), column, row, fill)
    }
    if (!stroke) return
    const outline = this.stamp(corners ?? type, `${key} ${thickness}`, () => outlineOf(shape, thickness))
    this.press(outline, column, row, stroke.ink)
  }

  /** The baseline goes onto a whole pixel too. */
  private write({ type, text, x, y, style }: Label | Text): void {
    const font = this.fonts[style.weight]
    const column = Math.floor(x + HAIR)
    const stamp = this.stamp(font, `${type} ${text} ${style.size} ${snap((x - column) * 64)}`, () => {
      // A line of words is kerned, as it was when it was measured.
      const run = type === 'text' ? font.layout(text, { calt: false }) : undefined
      const glyphs = run?.glyphs ?? font.glyphsForString(text)
      const advances = run?.positions.map(({ xAdvance }) => xAdvance) ?? glyphs.map(({ advanceWidth }) => advanceWidth)
      const scale = (style.size * this.canvas.scale) / font.unitsPerEm
      let pen = x - column - (run ? 0 : (scale * advances.reduce((sum, advance) => sum + advance, 0)) / 2)
      return glyphs.flatMap(({ path }, at) => {
        const placed = polygonsOf(path.commands, ([across, up]) => [pen + across * scale, -up * scale])
        pen += advances[at] * scale
        return placed
      })
    })
    this.press(stamp, column, snap(y), style.ink)
  }

  private stamp(source: unknown, key: string, polygons: () => Point[][]): Stamp {
    const known = this.stamps.get(source) ?? new Map<string, Stamp>()
    const stamp = known.get(key) ?? stampOf(polygons())
    this.stamps.set(source, known.set(key, stamp))
    return stamp
  }

  private press({ cover, ...box }: Stamp, column: number, row: number, ink: number): void {
    const { pixels, canvas } = this
    const [left, top, grey] = [column + box.left, row + box.top, PAPER * ink]
    const [start, end] = [Math.max(0, -left), Math.min(box.width, canvas.width - left)]
    for (let y = Math.max(0, -top); y < Math.min(box.height, canvas.height - top); y++) {
      const [from, to] = [y * box.width, (top + y) * canvas.width + left]
      for (let x = start; x < end; x++) pixels[to + x] += (grey - pixels[to + x]) * cover[from + x] + 0.5
    }
  }

  private fill(left: number, top: number, right: number, bottom: number, ink: number): void {
    const { width, height } = this.canvas
    const [start, end] = [left, right].map((x) => Math.min(width, Math.max(0, x)))
    for (let y = Math.max(0, top); y < Math.min(height, bottom); y++) {
      this.pixels.fill(Math.round(PAPER * ink), y * width + start, y * width + end)
    }
  }
}
