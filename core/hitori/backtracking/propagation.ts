import type { Optimisation } from '../../engine/search/strategy'
import { OPEN } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import { copyTable, neighbourTable } from './layout'
import type { HitoriRule } from './plain'
import { Walls } from './walls'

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

    /** Unshading a cell without a live copy keeps any solution a solution. It may hide others, so not when counting. */
    const isHarmless = (cell: number) => state.wantsOneSolution && copies[cell].every((copy) => marks[copy] === SHADED)

    function unshadeSafeCells(): void {
      state.reads += marks.length
      walls.forget()
      for (let cell = 0; cell < marks.length; cell++) {
        if (marks[cell] === OPEN && (isHarmless(cell) || walls.wouldSplit(cell))) state.force(cell, UNSHADED)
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
