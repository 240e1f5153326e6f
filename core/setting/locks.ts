// Locks and patterns say the same thing: locks about a grid that exists, and a pattern about one that is ordered.
import type { Proposal } from '../engine/setter-tools'
import { cellsWhere, cluesByPlace, placeOfEdge, withOnlyClues } from '../grid/clues'
import { BLANK, type Grid } from '../grid/grid'
import type { Locks } from '../grid/locks'
import type { Order } from '../grid/order'
import { cellsOfPattern, DRAWN, FREE, patternOf, type Pattern } from '../grid/pattern'
import { modelOf } from '../models'

export function keepsLocks(before: Grid, { kept, drawn }: Locks, { grid, solution }: Proposal): boolean {
  const isDrawn = (cell: number) => (modelOf(grid).needsEveryClue ? solution[cell] === 1 : grid.clues[cell] !== BLANK)
  if (!drawn.every(isDrawn)) return false
  if (kept.length === 0) return true
  const [old, clues] = [before, grid].map(cluesByPlace)
  return kept.every((place) => clues[place] === old[place])
}

/** Where nothing is painted, the givens that stand are the drawing. */
export function drawingOf(grid: Grid, { drawn }: Locks): readonly number[] {
  return drawn.length > 0 || modelOf(grid).needsEveryClue ? drawn : cellsWhere(grid.clues, (clue) => clue !== BLANK)
}

/** The order for any puzzle that keeps `locks`. Of a cell that is both kept and drawn, a pattern can say only the clue. */
export function orderFor(grid: Grid, { kept, drawn }: Locks): Order & { readonly pattern: Pattern } {
  const { kind, width, height, rules, clues } = grid
  const cells = clues.map((): number => FREE)
  for (const cell of drawn) cells[cell] = DRAWN
  for (const cell of kept) if (cell < cells.length) cells[cell] = clues[cell]
  const keptSigns = withOnlyClues(grid, kept).signs
  return { kind, width, height, rules, method: 'studio', pattern: patternOf(cells, width), keptSigns }
}

/** The locks that say of `grid` what a pattern of its size says, as far as its clues agree. */
export function locksFor(grid: Grid, { pattern = [], keptSigns = [] }: Pick<Order, 'pattern' | 'keptSigns'>): Locks {
  const { needsEveryClue } = modelOf(grid)
  const [cells, clues] = [cellsOfPattern(pattern), cluesByPlace(grid)]
  const keptCells = cellsWhere(cells, (mark, cell) => mark === clues[cell] && !(needsEveryClue && mark === BLANK))
  const keptEdges = keptSigns.map((sign) => placeOfEdge(grid, sign)).filter((edge) => clues[edge] >= 0)
  return { kept: [...keptCells, ...keptEdges], drawn: cellsWhere(cells, (mark) => mark === DRAWN) }
}
