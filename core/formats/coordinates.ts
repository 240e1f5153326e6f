// A pair of numbers names a cell in four ways, and files seldom say which.
import { toRows, type Size } from '../grid/grid'
import type { Interpretation, Coordinates } from './choices'

export type Pair = readonly [number, number]

/** `undefined` outside the grid. `step` leads on to a neighbour, by rows and columns. */
export function cellAt(size: Size, pair: Pair, coordinates: Coordinates, step: Pair = [0, 0]): number | undefined {
  const ordered = coordinates.startsWith('row') ? pair : pair.toReversed()
  const [row, column] = ordered.map((number, axis) => number - Number(coordinates.at(-1)) + step[axis])
  return row >= 0 && row < size.height && column >= 0 && column < size.width ? row * size.width + column : undefined
}

/** For a file that counts its cells row by row. */
export function cellNumbered({ width, height }: Size, number: number, coordinates: Coordinates): number | undefined {
  const cell = number - Number(coordinates.at(-1))
  return cell >= 0 && cell < width * height ? cell : undefined
}

export function coordinatesLabel(coordinates: Coordinates): string {
  return `${coordinates.startsWith('row') ? 'row, then column' : 'column, then row'}, counted from ${coordinates.slice(-1)}`
}

export function byCoordinates(coordinates: Coordinates): Interpretation {
  return { label: coordinatesLabel(coordinates), choices: { coordinates } }
}

/** Whether `numbers`, four at a time, are the coordinates of two neighbours. */
export function areNeighbours(numbers: readonly number[]): boolean {
  return toRows(numbers, 4).every(([a, b, c, d]) => Math.abs(a - c) + Math.abs(b - d) === 1)
}

/** True of rows of four or five numbers, of which four always name two neighbours. */
export function listsNeighbours(rows: readonly { readonly cells: readonly string[] }[]): boolean {
  const startsAt = (start: number) =>
    areNeighbours(rows.flatMap(({ cells }) => cells.slice(start, start + 4).map(Number)))
  return [4, 5].some(
    (width) => rows.every(({ cells }) => cells.length === width) && (startsAt(0) || startsAt(width - 4)),
  )
}
