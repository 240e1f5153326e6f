import { cellsWhere } from '../grid/clues'
import { BLANK, type Grid } from '../grid/grid'
import { cellsOfPattern, DRAWN } from '../grid/pattern'
import { modelOf } from '../models'
import { gridOf, type Puzzle } from '../puzzle/puzzle'

export interface DrawnGrid extends Grid {
  /** The clues that a pattern asked for, as against those that only make the puzzle work. */
  readonly motif?: readonly number[]
}

/** The cells that a Hitori's pattern wants shaded are no part of its motif: a tint would give them away. */
export function drawnGridOf(puzzle: Puzzle): DrawnGrid {
  const grid = gridOf(puzzle)
  const { origin = {} } = puzzle
  const pattern = 'pattern' in origin && origin.pattern
  if (!Array.isArray(pattern) || !pattern.every((row) => typeof row === 'string')) return grid
  const cells = cellsOfPattern(pattern)
  const isAsked = (mark: number) => mark >= 0 || (mark === DRAWN && !modelOf(grid).needsEveryClue)
  const motif = cellsWhere(cells, isAsked)
  const fits = cells.length === grid.clues.length && motif.every((cell) => grid.clues[cell] !== BLANK)
  return fits && motif.length > 0 ? { ...grid, motif } : grid
}

/** The cells whose tint shows the puzzle's shape: its motif, or else its givens. */
export function shapeCells(grid: DrawnGrid): readonly number[] {
  return grid.motif ?? (modelOf(grid).needsEveryClue ? [] : cellsWhere(grid.clues, (clue) => clue !== BLANK))
}
