import type { PathCommand } from 'fontkit'

export type Point = readonly [number, number]

const CURVE_STEPS = 8
const SAMPLES_A_PIXEL = 8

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

/** How much of each pixel of a square the polygons cover, from 0 to 1, by the non-zero winding rule. */
export function coverageOf(polygons: readonly Point[][], side: number): Float32Array {
  const coverage = new Float32Array(side * side)
  for (let sample = 0; sample < side * SAMPLES_A_PIXEL; sample++) {
    const y = (sample + 0.5) / SAMPLES_A_PIXEL
    const crossings = polygons.flatMap((polygon) =>
      polygon.flatMap(([x0, y0], index) => {
        const [x1, y1] = polygon[(index + 1) % polygon.length]
        return y0 <= y === y1 <= y ? [] : [{ x: x0 + ((y - y0) * (x1 - x0)) / (y1 - y0), turn: Math.sign(y1 - y0) }]
      }),
    )
    crossings.sort((a, b) => a.x - b.x)
    let winding = 0
    crossings.forEach(({ x, turn }, index) => {
      winding += turn
      const end = winding === 0 ? x : Math.min(side, crossings[index + 1].x)
      for (let column = Math.max(0, Math.floor(x)); column < end; column++) {
        const covered = Math.min(end, column + 1) - Math.max(x, column)
        coverage[Math.floor(y) * side + column] += covered / SAMPLES_A_PIXEL
      }
    })
  }
  return coverage
}
