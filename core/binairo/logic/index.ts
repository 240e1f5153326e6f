import type { Decision, Deduction, Logic, LogicBoard } from '../../engine/technique'
import type { Budget } from '../../grid/budget'
import { OPEN } from '../../grid/grid'
import { cellPlace, phrase } from '../../phrases/phrase'
import { explainChain } from './chain'
import { gradeOfScore } from './grade'
import { Position } from './position'
import { Propagator } from './propagator'
import { quickestProofs, separateProofs, type Reach } from './refutation'
import { findInLines, score, TECHNIQUES } from './table'

class Board extends Position implements LogicBoard {
  /** Made when the first chain is sought, which most puzzles never come to. */
  private propagator?: Propagator

  find(index: number, budget: Budget): Deduction[] {
    const technique = TECHNIQUES[index]
    return 'inLine' in technique ? findInLines(this, technique) : this.findChains(technique.reach, budget)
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
      explain: () => explainChain(this, proved),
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
