// Scanline polygon filling with an accumulation buffer: an edge adds its winding where it crosses a scanline, and a
// running sum along each row gives the cover. Nothing is sorted; where contours overlap, their soft edges add up.
import type { PathCommand } from 'fontkit'

export type Point = readonly [number, number]

const CURVE_STEPS = 12
const SAMPLES_A_PIXEL = 16

function pointOnCurve(controls: readonly Point[], t: number): Point {
  if (controls.length === 1) return controls[0]
  const between = controls.slice(1).map(([x, y], index): Point => {
    const [fromX, fromY] = controls[index]
    return [fromX + (x - fromX) * t, fromY + (y - fromY) * t]
  })
  return pointOnCurve(between, t)
}

/** The contours of a glyph as polygons, with each point passed through `place`. */
export function polygonsOf(commands: readonly PathCommand[], place: (point: Point) => Point): Point[][] {
  const polygons: Point[][] = []
  for (const { command, args } of commands) {
    const points = Array.from({ length: args.length / 2 }, (_, index) => place([args[2 * index], args[2 * index + 1]]))
    if (command === 'moveTo') polygons.push(points)
    else if (command !== 'closePath') {
      const polygon = polygons[polygons.length - 1]
      const controls = [polygon[polygon.length - 1], ...points]
      for (let step = 1; step <= CURVE_STEPS; step++) polygon.push(pointOnCurve(controls, step / CURVE_STEPS))
    }
  }
  return polygons
}

/** How much of each pixel of a box a shape covers, from 0 to 1. */
export interface Stamp {
  readonly left: number
  readonly top: number
  readonly width: number
  readonly height: number
  readonly cover: Float32Array
}

/** A contour that runs the other way round cuts a hole. */
export function stampOf(polygons: readonly (readonly Point[])[]): Stamp {
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const places = polygons.flat().map((point) => point[axis])
    const start = Math.floor(Math.min(...places))
    return places.length === 0 ? [0, 0] : [start, Math.floor(Math.max(...places)) + 2 - start]
  })
  const cover = new Float32Array(width * height)
  for (const polygon of polygons) {
    polygon.forEach(([x0, y0], index) => {
      const [x1, y1] = polygon[(index + 1) % polygon.length]
      const [first, end] = [Math.min(y0, y1), Math.max(y0, y1)].map((y) => Math.round((y - top) * SAMPLES_A_PIXEL))
      const winding = Math.sign(y1 - y0) / SAMPLES_A_PIXEL
      for (let sample = first; sample < end; sample++) {
        const along = Math.min(1, Math.max(0, (top + (sample + 0.5) / SAMPLES_A_PIXEL - y0) / (y1 - y0)))
        const x = Math.max(0, x0 + along * (x1 - x0) - left)
        const pixel = Math.floor(sample / SAMPLES_A_PIXEL) * width + Math.floor(x)
        cover[pixel] += winding * (1 - (x % 1))
        cover[pixel + 1] += winding * (x % 1)
      }
    })
  }
  for (let row = 0; row < height; row++) {
    let sum = 0
    for (let pixel = row * width; pixel < (row + 1) * width; pixel++) {
      sum += cover[pixel]
      cover[pixel] = Math.min(1, Math.abs(sum))
    }
  }
  return { left, top, width, height, cover }
}
