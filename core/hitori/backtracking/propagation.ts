import type { SearchState } from '../../engine/search/state'
import type { Optimisation } from '../../engine/search/strategy'
import { OPEN } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import { copyTable, neighbourTable } from './layout'
import type { HitoriRule } from './plain'
import { Walls } from './walls'

/** Unshading a cell without a live copy keeps any solution a solution. It may hide others, so not when counting. */
function isHarmless({ wantsOneSolution, marks }: SearchState, copies: readonly number[]): boolean {
  return wantsOneSolution && copies.every((copy) => marks[copy] === SHADED)
}

export const propagation: Optimisation<HitoriRule> = {
  name: 'Propagation',
  install(strategy, state) {
    const { grid, marks, trail } = state
    const neighbours = neighbourTable(grid)
    const copies = copyTable(grid)
    const walls = new Walls(grid, marks)

    function followUp(cell: number): boolean {
      const shaded = marks[cell] === SHADED
      const affected = shaded ? neighbours[cell] : copies[cell]
      state.reads += affected.length
      return affected.every((other) => state.force(other, shaded ? UNSHADED : SHADED))
    }

    function unshadeSafeCells(): void {
      state.reads += marks.length
      walls.forget()
      for (let cell = 0; cell < marks.length; cell++) {
        if (marks[cell] === OPEN && (isHarmless(state, copies[cell]) || walls.wouldSplit(cell)))
          state.force(cell, UNSHADED)
      }
    }

    strategy.propagate = (since) => {
      let next = since
      do {
        while (next < trail.length) if (!followUp(trail[next++])) return false
        unshadeSafeCells()
      } while (next < trail.length)
      return true
    }
  },
}

/** `Propagation` does this and more, so it wins. */
export const duplicatesOnly: Optimisation<HitoriRule> = {
  name: 'DuplicatesOnly',
  install(strategy, state) {
    const { grid, marks, trail } = state
    const copies = copyTable(grid)
    strategy.propagate = (since) => {
      // Below the root, only the copies of the guessed cell can have lost their last rival.
      for (const cell of since === 0 ? marks.keys() : copies[trail[since]]) {
        if (marks[cell] === OPEN && isHarmless(state, copies[cell])) state.force(cell, UNSHADED)
      }
      return true
    }
  },
}
