import { linesOf, neighboursOf } from '../../grid/geometry'
import { BLANK, type Grid } from '../../grid/grid'

export function neighbourTable(grid: Grid): number[][] {
  return grid.clues.map((_, cell) => neighboursOf(grid, cell))
}

/** Each set of two or more cells that have the same number in one line, in the line's order. */
export function copyGroups(grid: Grid): number[][] {
  return linesOf(grid).flatMap(({ cells }) => {
    const byNumber = new Map<number, number[]>()
    for (const cell of cells) {
      const group = byNumber.get(grid.clues[cell])
      if (group) group.push(cell)
      else if (grid.clues[cell] !== BLANK) byNumber.set(grid.clues[cell], [cell])
    }
    return [...byNumber.values()].filter((group) => group.length > 1)
  })
}

/** For each cell, the others in its row and column that have its number. */
export function copyTable(grid: Grid): number[][] {
  const copies = grid.clues.map((): number[] => [])
  for (const group of copyGroups(grid)) {
    for (const cell of group) copies[cell].push(...group.filter((other) => other !== cell))
  }
  return copies
}
