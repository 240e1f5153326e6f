import { OutOfBudget, type Budget } from '../../grid/budget'
import type { Grid, Value } from '../../grid/grid'
import { levelRank, type LogicLevel } from '../../grid/level'
import { Position } from '../logic/position'
import { Propagation } from '../logic/propagation'
import { TECHNIQUES, type Search } from '../logic/table'

/**
 * `Propagation` does Neighbours, Copies and Last exit without making steps of them. Loose ends never shades a cell, the
 * chains find all that the shapes do, and no generated puzzle is meant to need a nested chain.
 */
const NAMES = [
  'Sandwich',
  'Corners',
  'Pair',
  'No split',
  'Offset pair',
  'Flanked pair',
  'Cases',
  'Short chain',
  'Long chain',
]
const SEARCHED = TECHNIQUES.filter(({ name }) => NAMES.includes(name))

/**
 * The techniques up to one level, without the bookkeeping of a rating.
 *
 * Invariant: at each level it gets as far as `rate`, so both find the same level.
 */
export class LevelSolver {
  readonly position: Position
  /** The steps so far at the level itself, without those that easy steps would have got from another of the same round. */
  steps = 0
  private readonly propagation: Propagation
  private readonly searches: Search[]

  constructor(
    grid: Grid,
    private readonly level: LogicLevel,
    private readonly budget: Budget,
  ) {
    this.position = new Position(grid)
    this.propagation = new Propagation(this.position)
    this.searches = SEARCHED.filter((technique) => levelRank(technique.level) <= levelRank(level)).map((technique) =>
      technique.searchIn(this.position),
    )
  }

  /** Makes a true mark, and all that Neighbours, Copies and Last exit make of it. */
  settle(cell: number, value: Value): void {
    if (this.position.isOpen(cell)) this.propagation.assume(cell, value, 'exits')
  }

  /** Goes on until the techniques are stuck, and returns those of `cells` that are still open. */
  solve(cells: readonly number[]): readonly number[] {
    let open = cells
    do open = open.filter((cell) => this.position.isOpen(cell))
    while (open.length > 0 && this.takeRound())
    return open
  }

  private takeRound(): boolean {
    return this.searches.some((search, index) => {
      const found = search(this.budget)
      if (!this.budget.spend()) throw new OutOfBudget('the time ran out before the puzzle was finished')
      for (const { decides } of found) {
        if (SEARCHED[index].level === this.level && this.position.isOpen(decides[0].cell)) this.steps++
        for (const { cell, value } of decides) this.settle(cell, value)
      }
      return found.length > 0
    })
  }
}
