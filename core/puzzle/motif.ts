import { cellsWhere } from '../grid/clues'
import { BLANK, type Grid } from '../grid/grid'
import { cellsOfPattern, DRAWN } from '../grid/pattern'
import { modelOf } from '../models'
import { gridOf, type Puzzle } from './puzzle'

/** The cells that a Hitori's pattern wants shaded are no part of its motif: a tint would give them away. */
export function drawnGridOf(puzzle: Puzzle): Grid & { readonly motif?: readonly number[] } {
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
