import { BLANK, type Grid } from './grid'

export function cellsWhere(values: ArrayLike<number>, holds: (value: number, cell: number) => boolean): number[] {
  const cells: number[] = []
  for (let cell = 0; cell < values.length; cell++) if (holds(values[cell], cell)) cells.push(cell)
  return cells
}

export function differingCells(first: ArrayLike<number>, second: ArrayLike<number>): number[] {
  return cellsWhere(first, (value, cell) => value !== second[cell])
}

/** Where a clue can stand. A cell's number is its place; only this file knows what other places there are. */
export type Place = number

/** One clue or `BLANK` a place. */
export function cluesByPlace(grid: Grid): readonly number[] {
  return grid.clues
}

function withCluesByPlace(grid: Grid, clues: number[]): Grid {
  return { ...grid, clues }
}

export function cluedPlaces(grid: Grid): Place[] {
  return cellsWhere(cluesByPlace(grid), (clue) => clue !== BLANK)
}

export function withClue(grid: Grid, place: Place, clue: number): Grid {
  return withCluesByPlace(grid, cluesByPlace(grid).with(place, clue))
}

export function withOnlyClues(grid: Grid, places: readonly Place[]): Grid {
  const all = cluesByPlace(grid)
  const kept = all.map(() => BLANK)
  for (const place of places) kept[place] = all[place]
  return withCluesByPlace(grid, kept)
}
