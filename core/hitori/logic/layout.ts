import type { Size } from '../../grid/grid'

/** Who lies next to whom, as flat tables with four slots a cell, so that hot loops need no bounds checks. */
export interface Layout extends Size {
  /** The number of cells, which is also the index that stands for everything beyond the edge. */
  readonly outside: number
  /** The cells above, left, right and below, or `outside`. */
  readonly sides: Int32Array
  /** The diagonal neighbours, and `outside` once for a cell on the edge. Spare slots hold the cell itself. */
  readonly corners: Int32Array
}

const UP = 0
const LEFT = 1
export const RIGHT = 2
export const DOWN = 3

export function isHorizontal(direction: number): boolean {
  return direction === LEFT || direction === RIGHT
}

function makeLayout({ width, height }: Size): Layout {
  const outside = width * height
  const sides = new Int32Array(4 * (outside + 1)).fill(outside)
  const corners = new Int32Array(4 * outside)
  for (let cell = 0; cell < outside; cell++) {
    if (cell >= width) sides[4 * cell + UP] = cell - width
    if (cell % width > 0) sides[4 * cell + LEFT] = cell - 1
    if (cell % width < width - 1) sides[4 * cell + RIGHT] = cell + 1
    if (cell + width < outside) sides[4 * cell + DOWN] = cell + width
  }
  for (let cell = 0; cell < outside; cell++) {
    let beyond = outside
    for (let slot = 0; slot < 4; slot++) {
      const corner = sides[4 * sides[4 * cell + (slot < 2 ? UP : DOWN)] + (slot % 2 ? RIGHT : LEFT)]
      corners[4 * cell + slot] = corner === outside ? beyond : corner
      if (corner === outside) beyond = cell
    }
  }
  return { width, height, outside, sides, corners }
}

let latest: Layout | undefined

/** Puzzles come in runs of one size, so the latest layout is kept. */
export function layoutOf(size: Size): Layout {
  if (latest?.width !== size.width || latest.height !== size.height) latest = makeLayout(size)
  return latest
}

/** The other cells of the row and the column of `cell`. */
export function cellsInLineWith({ width, outside }: Layout, cell: number): number[] {
  const cells: number[] = []
  const column = cell % width
  for (let other = cell - column; other < cell - column + width; other++) if (other !== cell) cells.push(other)
  for (let other = column; other < outside; other += width) if (other !== cell) cells.push(other)
  return cells
}
