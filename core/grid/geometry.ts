import { cellPlace, type LinePlace } from '../phrases/phrase'
import type { Size } from './grid'

/** A row or a column. */
export interface Line {
  readonly place: LinePlace
  readonly isRow: boolean
  readonly cells: readonly number[]
}

/** All rows, then all columns. */
export function linesOf({ width, height }: Size): Line[] {
  const line = (isRow: boolean, index: number): Line => ({
    place: { line: isRow ? 'row' : 'column', number: index + 1 },
    isRow,
    cells: Array.from({ length: isRow ? width : height }, (_, at) => (isRow ? index * width + at : at * width + index)),
  })
  return [
    ...Array.from({ length: height }, (_, row) => line(true, row)),
    ...Array.from({ length: width }, (_, column) => line(false, column)),
  ]
}

/** The cells that share a side with `cell`. */
export function neighboursOf({ width, height }: Size, cell: number): number[] {
  const column = cell % width
  const neighbours: number[] = []
  if (cell >= width) neighbours.push(cell - width)
  if (column > 0) neighbours.push(cell - 1)
  if (column < width - 1) neighbours.push(cell + 1)
  if (cell < width * (height - 1)) neighbours.push(cell + width)
  return neighbours
}

/** How many steps through sides each cell is from `origin`. Without one, all are equally near. */
export function distanceFrom(size: Size, origin?: number): (cell: number) => number {
  if (origin === undefined) return () => 0
  const from = cellPlace(size, origin)
  return (cell) => {
    const { row, column } = cellPlace(size, cell)
    return Math.abs(row - from.row) + Math.abs(column - from.column)
  }
}

/** `r3c5`, as files and Gridwright's own messages write a cell. In a phrase, its language names it. */
export function cellName(size: Size, cell: number): string {
  const { row, column } = cellPlace(size, cell)
  return `r${row}c${column}`
}
