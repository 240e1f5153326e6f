// Line drawings as cells, by a distance field: the pen is as wide as it takes to cover a share of the grid.
import type { Size } from '../grid/grid'

/** Across and down, from 0 in the middle of the first cell to 100 in the middle of the last. */
type Point = readonly [x: number, y: number]
export type Stroke = readonly Point[]

/** Enough givens for a puzzle, and few enough for a hard one. */
const USUAL_SHARE = 0.37
const DEGREES_PER_PIECE = 5

/** `strokes` and their mirror images. */
export function mirrored(...strokes: Stroke[]): Stroke[] {
  return strokes.flatMap((stroke) => [stroke, stroke.map(([x, y]): Point => [100 - x, y])])
}

/** Clockwise, in degrees from the right. */
export function arc(x: number, y: number, radius: number, from: number, to: number): Stroke {
  return Array.from({ length: (to - from) / DEGREES_PER_PIECE + 1 }, (_, piece) => {
    const angle = ((from + piece * DEGREES_PER_PIECE) * Math.PI) / 180
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]
  })
}

function distanceToPiece([x, y]: Point, [fromX, fromY]: Point, [toX, toY]: Point): number {
  const [across, down] = [toX - fromX, toY - fromY]
  const along = Math.min(1, Math.max(0, ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2)))
  return Math.hypot(x - fromX - along * across, y - fromY - along * down)
}

/** For each cell, whether the pen covers it. */
export function strokesIn({ width, height }: Size, strokes: readonly Stroke[], share = USUAL_SHARE): boolean[] {
  const scaled = strokes.map((stroke) =>
    stroke.map(([x, y]): Point => [(x * (width - 1)) / 100, (y * (height - 1)) / 100]),
  )
  const distances = Array.from({ length: width * height }, (_, cell) => {
    const middle: Point = [cell % width, Math.floor(cell / width)]
    const toPieces = scaled.flatMap((stroke) =>
      stroke.slice(1).map((to, at) => distanceToPiece(middle, stroke[at], to)),
    )
    // Rounded, so that a cell and its mirror image are always equally far.
    return Math.round(1e4 * Math.min(...toPieces) + 0.123)
  })
  const sorted = distances.toSorted((a, b) => a - b)
  const wanted = Math.floor(share * sorted.length)
  const reach = sorted[wanted]
  // Cells that are equally far are covered together or not at all, whichever comes nearer to the share.
  const coversTies = sorted.lastIndexOf(reach) + 1 - wanted <= wanted - sorted.indexOf(reach)
  return distances.map((distance) => distance < reach || (coversTies && distance === reach))
}
