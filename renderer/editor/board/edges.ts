import { placeOfEdge, type Edge, type Place } from '../../../core/grid/clues'
import type { Size } from '../../../core/grid/grid'

/** In cells: how far a pointer may be from an edge's line, and from its middle along it, to be on that edge. */
const [ACROSS, ALONG] = [0.17, 0.33]

/** In cells, from the top left corner of the grid. */
export function middleOf({ width }: Size, { cell, other }: Edge): [x: number, y: number] {
  const [x, y] = [cell % width, Math.floor(cell / width)]
  return other === cell + 1 ? [x + 1, y + 0.5] : [x + 0.5, y + 1]
}

/** The edge between two cells that is nearest to a point, and whether the point is on it. */
export function nearestEdge(size: Size, x: number, y: number): { place: Place; isHit: boolean } {
  const within = (value: number, most: number) => Math.max(0, Math.min(most, value))
  const cellAt = (row: number, column: number) => row * size.width + column
  const left = cellAt(within(Math.floor(y), size.height - 1), within(Math.round(x) - 1, size.width - 2))
  const above = cellAt(within(Math.round(y) - 1, size.height - 2), within(Math.floor(x), size.width - 1))
  const [upright, level] = [
    { cell: left, other: left + 1 },
    { cell: above, other: above + size.width },
  ].map((edge) => {
    const [middleX, middleY] = middleOf(size, edge)
    return { place: placeOfEdge(size, edge), dx: Math.abs(x - middleX), dy: Math.abs(y - middleY) }
  })
  return upright.dx <= level.dy
    ? { place: upright.place, isHit: upright.dx <= ACROSS && upright.dy <= ALONG }
    : { place: level.place, isHit: level.dy <= ACROSS && level.dx <= ALONG }
}
