import { outOfTime } from '../engine/rounds'
import type { Deduction, Explanation, LogicBoard } from '../engine/technique'
import type { Budget } from '../grid/budget'
import type { Grid, Marks } from '../grid/grid'
import { logicOf } from '../logics'
import type { Inference } from './advice'

/** A position as a player reads it: the marks, and what they imply so plainly that nobody needs to enter it. */
export class PlayerView {
  readonly board: LogicBoard
  /** By cell. */
  readonly implied = new Map<number, Deduction>()

  constructor(grid: Grid, marks: Marks) {
    this.board = logicOf(grid).open(grid, marks.slice())
    for (const deduction of this.board.implied?.() ?? []) {
      const [{ cell, value }] = deduction.decides
      this.implied.set(cell, deduction)
      this.board.decide(cell, value)
    }
  }

  /** What the technique in row `index` yields, without the moves that lead nowhere. Throws `OutOfBudget`. */
  movesBy(index: number, budget: Budget): Deduction[] {
    const { board } = this
    const found = board.find(index, budget)
    if (!budget.spend()) throw outOfTime()
    return found.filter(({ decides }) => !decides.every((decision) => board.isIdle?.(decision)))
  }

  /** Says first why each cell holds that `reason` rests on and the player has left open. */
  withPremises<Reason extends Explanation>(reason: Reason): Reason & Pick<Inference, 'premises'> {
    const premises = reason.restsOn
      .flatMap((cell) => this.implied.get(cell) ?? [])
      .map((deduction) => ({ ...deduction.explain(), decides: deduction.decides }))
    return premises.length > 0 ? { ...reason, premises } : reason
  }
}
