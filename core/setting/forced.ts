// The backbone of a grid: the cells that all its solutions share, found with one question a cell at most.
import type { Finder } from '../engine/setter-tools'
import type { Budget } from '../grid/budget'
import { differingCells } from '../grid/clues'
import { OPEN, type Grid, type Marks } from '../grid/grid'
import { levelRank } from '../grid/level'
import { kindOf } from '../kinds'
import { QUESTION_MS } from './conflict'
import { FORCED, FREE, UNKNOWN, type ForcedCells } from './verdict'

/** The cheap techniques settle most forced cells far sooner than a question for each would. */
function deduced(grid: Grid, budget: Budget): Marks {
  const { logic, givens } = kindOf(grid)
  const board = logic.open(grid, givens(grid))
  const cheap = logic.techniques.filter(({ level }) => levelRank(level) <= levelRank('medium')).length
  for (let index = 0; index < cheap && budget.spend(); index++) {
    const decisions = board.find(index, budget).flatMap(({ decides }) => decides)
    for (const { cell, value } of decisions) if (board.marks[cell] === OPEN) board.decide(cell, value)
    if (decisions.length > 0) index = -1
  }
  return board.marks
}

function noteSolution(cells: Int8Array, grid: Grid, first: Marks, other: Marks): void {
  for (const cell of differingCells(first, other)) cells[cell] = FREE
  for (const cell of kindOf(grid).setterTools.looseCells(grid, other)) cells[cell] = FREE
}

export function firstForcedCells(grid: Grid, solutions: readonly Marks[], budget: Budget): ForcedCells {
  const cells = deduced(grid, budget).map((mark) => (mark === OPEN ? UNKNOWN : FORCED))
  for (const solution of solutions) noteSolution(cells, grid, solutions[0], solution)
  return { cells, next: 0 }
}

/** Asks, cell by cell, for a solution that differs there from `solution`. Stops when `pause` is used up. */
export async function moreForcedCells(
  grid: Grid,
  solution: Marks,
  from: ForcedCells,
  finder: Finder,
  pause: Budget,
): Promise<ForcedCells> {
  const cells = from.cells.slice()
  let cell = cells.indexOf(UNKNOWN, from.next)
  while (cell >= 0) {
    const assumed = solution.map((value, other) => (cells[other] === FORCED ? value : OPEN))
    assumed[cell] = 1 - solution[cell]
    const found = await finder.tryFind(grid, 1, assumed, QUESTION_MS)
    if (found?.length === 0) cells[cell] = FORCED
    else if (found) noteSolution(cells, grid, solution, found[0])
    cell = cells.indexOf(UNKNOWN, cell + 1)
    if (pause.exhausted) break
  }
  return { cells, next: cell < 0 ? cells.length : cell }
}
