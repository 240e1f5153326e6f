import { bestOpenCell, type Optimisation } from '../../engine/search/strategy'
import { OPEN } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'
import { copyTable, neighbourTable } from './layout'
import type { HitoriRule } from './plain'

/** More than any count of open copies and neighbours. */
const FORCED = 1000

export const cellScore: Optimisation<HitoriRule> = {
  name: 'CellScore',
  install(strategy, state) {
    const { grid, marks } = state
    const [copies, neighbours] = [copyTable(grid), neighbourTable(grid)]
    function score(cell: number): number {
      let total = 0
      for (const copy of copies[cell]) total += marks[copy] === UNSHADED ? FORCED : marks[copy] === OPEN ? 2 : 0
      for (const next of neighbours[cell]) total += marks[next] === SHADED ? FORCED : marks[next] === OPEN ? 0 : 1
      return total
    }
    strategy.chooseCell = () => bestOpenCell(state, score)
  },
}

export const whiteFirst: Optimisation<HitoriRule> = {
  name: 'WhiteFirst',
  install(strategy) {
    strategy.firstValue = () => UNSHADED
  },
}
