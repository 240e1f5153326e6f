import type { Decision, Deduction, Explanation, Logic, LogicBoard } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import { OPEN } from '../../grid/grid'
import { cellPlace, phrase } from '../../phrases/phrase'
import { explainChain } from './chain'
import { gradeOfScore } from './grade'
import { opposite, Position } from './position'
import { Propagator } from './propagator'
import { quickestProofs, separateProofs, type Reach } from './refutation'
import { findInLines, score, TECHNIQUES } from './table'

/** The most waves in a chain that shows a player's entry to be wrong. Failing that, its own lines may be dead ends. */
const ENTRY_WAVES = 4

class Board extends Position implements LogicBoard {
  /** Made when the first chain is sought, which most puzzles never come to. */
  private propagator?: Propagator

  find(index: number, budget: Budget): Deduction[] {
    const technique = TECHNIQUES[index]
    return 'inLine' in technique ? findInLines(this, technique) : this.findChains(technique.reach, budget)
  }

  refute({ cell, value }: Decision): Explanation | undefined {
    const proved = { cell, value: opposite(value) }
    return explainChain(this, proved, ENTRY_WAVES) ?? explainChain(this, proved, 0)
  }

  private findChains(reach: Reach, budget: Budget): Deduction[] {
    const propagator = (this.propagator ??= new Propagator(this.shape))
    const candidates: Decision[] = []
    this.marks.forEach((mark, cell) => {
      if (mark === OPEN) candidates.push({ cell, value: 0 }, { cell, value: 1 })
      else propagator.assume(cell, mark)
    })
    if (!propagator.propagate('hard')) return []
    const quickest = quickestProofs(propagator, candidates, reach, budget)
    return separateProofs(propagator, this.shape, quickest, reach).map((proved) => ({
      decides: [proved],
      explain: () => explainChain(this, proved) as Explanation,
    }))
  }
}

export const logic: Logic = {
  techniques: TECHNIQUES,
  open: (grid, marks) => new Board(grid, marks),
  searched: (size, { cell, value }, isChoice) =>
    phrase(isChoice ? 'binairo.choice' : 'binairo.search', { cell: cellPlace(size, cell), symbol: { symbol: value } }),
  score,
  grade: gradeOfScore,
}
