import { cellName, neighboursOf } from './geometry'
import { BLANK, withSigns, type Grid, type Marks, type Sign, type Size, type Value } from './grid'

export type Edge = Pick<Sign, 'cell' | 'other'>

export function cellsWhere(values: ArrayLike<number>, holds: (value: number, cell: number) => boolean): number[] {
  const cells: number[] = []
  for (let cell = 0; cell < values.length; cell++) if (holds(values[cell], cell)) cells.push(cell)
  return cells
}

export function differingCells(first: ArrayLike<number>, second: ArrayLike<number>): number[] {
  return cellsWhere(first, (value, cell) => value !== second[cell])
}

/**
 * Where a clue can stand: first the cells, by their numbers, then for each cell the edge to its right and the edge
 * below it. The clue on an edge is its sign's `differs`.
 */
export type Place = number

export function placeOfEdge({ width, height }: Size, { cell, other }: Edge): Place {
  return width * height + 2 * cell + (other === cell + 1 ? 0 : 1)
}

/** `undefined` for a place that is a cell. */
export function edgeAt({ width, height }: Size, place: Place): Edge | undefined {
  const slot = place - width * height
  return slot < 0 ? undefined : { cell: slot >> 1, other: (slot >> 1) + (slot % 2 === 0 ? 1 : width) }
}

/** `r3c5`, or `the sign between r3c5 and r3c6`. */
export function placeName(size: Size, place: Place): string {
  const edge = edgeAt(size, place)
  return edge
    ? `the sign between ${cellName(size, edge.cell)} and ${cellName(size, edge.other)}`
    : cellName(size, place)
}

/** One clue or `BLANK` a place. */
export function cluesByPlace(grid: Grid): number[] {
  const clues = grid.clues.concat(new Array<number>(2 * grid.clues.length).fill(BLANK))
  for (const sign of grid.signs ?? []) clues[placeOfEdge(grid, sign)] = sign.differs
  return clues
}

/** The places of all cells and, with `edges`, of all edges between two cells. */
export function placesOf(size: Size, edges: boolean): Place[] {
  const cells = Array.from({ length: size.width * size.height }, (_, cell) => cell)
  const edgesFrom = (cell: number) =>
    neighboursOf(size, cell).flatMap((other) => (other > cell ? placeOfEdge(size, { cell, other }) : []))
  return edges ? [...cells, ...cells.flatMap(edgesFrom)] : cells
}

/** The clue that gives `solution` away at `place`, in a kind whose clues are values. */
export function clueIn(size: Size, solution: Marks, place: Place): number {
  const edge = edgeAt(size, place)
  return edge ? solution[edge.cell] ^ solution[edge.other] : solution[place]
}

export function cluedPlaces(grid: Grid): Place[] {
  return cellsWhere(cluesByPlace(grid), (clue) => clue !== BLANK)
}

export function withClue(grid: Grid, place: Place, clue: number): Grid {
  const edge = edgeAt(grid, place)
  if (!edge) return { ...grid, clues: grid.clues.with(place, clue) }
  const others = grid.signs?.filter((sign) => placeOfEdge(grid, sign) !== place) ?? []
  return withSigns(grid, clue === BLANK ? others : [...others, { ...edge, differs: clue as Value }])
}

export function withOnlyClues(grid: Grid, places: readonly Place[]): Grid {
  const kept = new Set(places)
  const clues = grid.clues.map((clue, cell) => (kept.has(cell) ? clue : BLANK))
  return withSigns({ ...grid, clues }, grid.signs?.filter((sign) => kept.has(placeOfEdge(grid, sign))) ?? [])
}
