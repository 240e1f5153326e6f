// Whether a pattern can be followed, as far as the rules alone tell, and whether a puzzle follows it.
import { cellsWhere, cluesByPlace, differingCells } from '../grid/clues'
import { BLANK, OPEN, sizeLabel, type Grid, type Marks } from '../grid/grid'
import type { Order } from '../grid/order'
import {
  cellNames,
  cellsOfPattern,
  DRAWN,
  fixedGrid,
  PatternConflict,
  sizeOfPattern,
  type Pattern,
} from '../grid/pattern'
import { modelOf } from '../models'
import { englishRules } from '../phrases/english-rules'

/** The values that a pattern asks of the solution: where every cell has a clue anyway, `#` is one of them. */
export function drawnMarks(order: Order, pattern: Pattern): Marks {
  const { needsEveryClue } = modelOf(order)
  return Int8Array.from(cellsOfPattern(pattern), (cell) => (needsEveryClue && cell === DRAWN ? 1 : OPEN))
}

export function conflictAt(order: Order, cells: readonly number[], cause: string): PatternConflict {
  return new PatternConflict(`the pattern contradicts itself at ${cellNames(order, cells)}: ${cause}`, cells)
}

/** A rule that the pattern breaks as it stands. */
export function plainConflict(order: Order, pattern: Pattern): PatternConflict | undefined {
  const { violations, givens } = modelOf(order)
  const grid = fixedGrid(order)
  const drawn = drawnMarks(order, pattern)
  const [broken] = violations(
    grid,
    givens(grid).map((mark, cell) => Math.max(mark, drawn[cell])),
  )
  return (
    broken &&
    conflictAt(
      order,
      broken.cells,
      englishRules.word(broken.message).replace(/^./, (first) => first.toLowerCase()),
    )
  )
}

/** Why `order` cannot have its pattern, as a lower-case clause. */
export function patternRefusal(order: Order): string | undefined {
  const { pattern, fill, symmetry = 'none' } = order
  if (!pattern) return order.keptSigns && 'only a pattern keeps signs'
  const { clueRange, needsEveryClue, title } = modelOf(order)
  const size = sizeOfPattern(pattern)
  const cells = cellsOfPattern(pattern)
  if (size.width !== order.width || size.height !== order.height) return `the pattern is ${sizeLabel(size)}`
  if (cells.length !== order.width * order.height) return 'the rows of the pattern differ in length'
  const strays = cellsWhere(cells, (cell) => !(cell < 0 || (cell >= clueRange.min && cell <= clueRange.max)))
  if (strays.length > 0) return `no ${title} can have what the pattern has at ${cellNames(order, strays)}`
  if (fill !== undefined) return 'an order has a pattern or a fill ratio, not both'
  if (symmetry !== 'none') return 'an order has a pattern or a symmetry, not both'
  if (!needsEveryClue && cells.every((cell) => cell >= 0 || cell === DRAWN)) return 'the pattern leaves no cell blank'
  if (!needsEveryClue && cells.every((cell) => cell === BLANK)) return 'the pattern has no given; draw some with #'
  return plainConflict(order, pattern)?.message
}

export function followsPattern(order: Order, pattern: Pattern, grid: Grid, solution: Marks): boolean {
  const { needsEveryClue } = modelOf(order)
  const spelt = cluesByPlace(fixedGrid(order))
  const keepsCell = (mark: number, cell: number) =>
    needsEveryClue
      ? mark !== DRAWN || solution[cell] === 1
      : grid.clues[cell] === BLANK
        ? mark !== DRAWN
        : mark !== BLANK
  return (
    differingCells(spelt, cluesByPlace(grid)).every((place) => spelt[place] === BLANK) &&
    cellsOfPattern(pattern).every(keepsCell)
  )
}
