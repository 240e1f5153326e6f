import type { Marks } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import type { Propagator } from '../logic/propagator'
import { wavesToRefute } from '../logic/refutation'
import { SHORT_REACH } from '../logic/table'

/** Works out which cells of a known solution follow from those that are revealed. */
export interface Deducer {
  readonly solved: boolean
  isOpen(cell: number): boolean
  reveal(cell: number): void
  /** Applies the techniques up to `level` until they yield no more. */
  settle(level: LogicLevel): void
  /** Names the present, settled state for one `undoTo`. 0 always names the blank grid. */
  mark(): number
  undoTo(mark: number): void
}

/** For every size and level. At expert it tries only short chains, so that a puzzle needs no others. */
export class GeneralDeducer implements Deducer {
  constructor(
    private readonly propagator: Propagator,
    private readonly solution: Marks,
  ) {}

  get solved(): boolean {
    return this.propagator.solved
  }

  isOpen(cell: number): boolean {
    return this.propagator.isOpen(cell)
  }

  reveal(cell: number): void {
    this.propagator.assume(cell, this.solution[cell])
  }

  settle(level: LogicLevel): void {
    const { propagator, solution } = this
    propagator.propagate(level === 'expert' ? 'hard' : level)
    if (level !== 'expert' || propagator.waves === 0) return
    for (let cell = 0, idle = 0; idle < solution.length && !propagator.solved; cell = (cell + 1) % solution.length) {
      idle++
      if (!propagator.isOpen(cell)) continue
      if (wavesToRefute(propagator, cell, solution[cell], SHORT_REACH.level, SHORT_REACH.waves) === Infinity) continue
      this.reveal(cell)
      propagator.propagate('hard')
      idle = 0
    }
  }

  mark(): number {
    return this.propagator.size
  }

  undoTo(mark: number): void {
    this.propagator.undoTo(mark)
  }
}
