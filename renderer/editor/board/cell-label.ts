import { BLANK, OPEN, type Grid } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import { ACCENTS, decodeCell } from './scene'

/** A cell as a screen reader says it: `Row 2, column 3: 4, shaded, in conflict`. */
export function cellLabel(grid: Grid, cell: number, code: number): string {
  const { clue, mark, ghost, pencil, accents } = decodeCell(code)
  const { valueNames, needsEveryClue } = modelOf(grid)
  const isGiven = clue !== BLANK && !needsEveryClue
  const parts = [
    clue !== BLANK && String(clue),
    isGiven ? 'given' : mark !== OPEN && valueNames[mark],
    !isGiven && ghost !== OPEN && `shown as ${valueNames[ghost]}`,
    pencil !== OPEN && `pencilled ${valueNames[pencil]}`,
    ...Object.values(ACCENTS).map(({ bit, words }) => (accents & bit) !== 0 && words),
  ].filter(Boolean)
  if (clue === BLANK && mark === OPEN) parts.unshift('empty')
  return `Row ${Math.floor(cell / grid.width) + 1}, column ${(cell % grid.width) + 1}: ${parts.join(', ')}`
}
