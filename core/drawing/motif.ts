import { cellsWhere } from '../grid/clues'
import { BLANK, type Grid } from '../grid/grid'
import { modelOf } from '../models'

export interface DrawnGrid extends Grid {
  /** The clues that a pattern asked for, as against those that only make the puzzle work. */
  readonly motif?: readonly number[]
}

/** The cells whose tint shows the puzzle's shape: its motif, or else its givens. */
export function shapeCells(grid: DrawnGrid): readonly number[] {
  return grid.motif ?? (modelOf(grid).needsEveryClue ? [] : cellsWhere(grid.clues, (clue) => clue !== BLANK))
}
