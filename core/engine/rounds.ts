import { OutOfBudget, type Budget } from '../grid/budget'
import { OPEN, type Grid, type Marks } from '../grid/grid'
import type { Decision, Deduction, Logic, LogicBoard, Round, TechniqueRow } from './technique'

export const outOfTime = () => new OutOfBudget('the logic solver ran out of time')

/**
 * A solve in rounds, each of which applies all that the easiest technique yields, so that a rating does not depend on
 * which way up the grid lies. Ratings come from here, and so does what a generator steers by.
 */
export class RoundSolver {
  readonly board: LogicBoard
  readonly rounds: Round[] = []
  /** How many cells are open. */
  open: number

  /** It uses only the first `known` techniques of the table. */
  constructor(
    private readonly logic: Logic,
    grid: Grid,
    start: Marks,
    private readonly budget: Budget,
    private readonly known = logic.techniques.length,
  ) {
    this.board = logic.open(grid, start.slice())
    this.open = start.reduce((count, mark) => count + Number(mark === OPEN), 0)
  }

  /** The easiest technique that yields anything, and all that it yields. Throws `OutOfBudget`. */
  find(): [TechniqueRow, Deduction[]] | undefined {
    for (let index = 0; index < this.known && this.open > 0; index++) {
      const deductions = this.board.find(index, this.budget)
      // A technique that was cut short may have missed something, which would change the rating.
      if (!this.budget.spend()) throw outOfTime()
      if (deductions.length > 0) return [this.logic.techniques[index], deductions]
    }
    return undefined
  }

  /** Decides an open cell, which counts towards no round unless `play` does it. */
  give({ cell, value }: Decision): void {
    this.board.decide(cell, value)
    this.open--
  }

  /** Plays one round, and returns how many of its deductions decided something new. */
  play(technique: TechniqueRow, deductions: readonly Deduction[]): number {
    const { board, open: openBefore } = this
    let steps = 0
    for (const { decides } of deductions) {
      const openBeforeStep = this.open
      for (const decision of decides) if (board.marks[decision.cell] === OPEN) this.give(decision)
      if (this.open < openBeforeStep) steps++
    }
    this.rounds.push({ technique, decided: openBefore - this.open, openBefore })
    return steps
  }
}
