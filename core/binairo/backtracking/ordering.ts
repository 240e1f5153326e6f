import { bestOpenCell, type Optimisation } from '../../engine/search/strategy'
import { OPEN } from '../../grid/grid'
import type { BinairoRule } from './checks'
import { Lines } from './lines'

/** More than any count of cells in two lines. */
const FORCED = 1000

export const cellScore: Optimisation<BinairoRule> = {
  name: 'CellScore',
  install(strategy, state) {
    const { marks } = state
    const lines = new Lines(state)
    const scores = new Int32Array(marks.length)
    strategy.chooseCell = () => {
      scores.fill(0)
      for (const line of lines.all) {
        const { cells } = line
        const room = Math.min(lines.room(line, 0), lines.room(line, 1))
        const markAt = (at: number) => (at >= 0 && at < cells.length ? marks[cells[at]] : OPEN)
        const pairAt = (one: number, other: number) => markAt(one) !== OPEN && markAt(one) === markAt(other)
        cells.forEach((cell, at) => {
          if (marks[cell] !== OPEN) return
          const forced = room === 0 || pairAt(at - 2, at - 1) || pairAt(at - 1, at + 1) || pairAt(at + 1, at + 2)
          scores[cell] += forced ? FORCED : Number(markAt(at - 1) !== OPEN) + Number(markAt(at + 1) !== OPEN) - room
        })
      }
      return bestOpenCell(state, (cell) => scores[cell])
    }
  },
}

export const balancedValueOrder: Optimisation<BinairoRule> = {
  name: 'BalancedValueOrder',
  install(strategy, state) {
    const lines = new Lines(state)
    const room = (cell: number, value: number) =>
      lines.room(lines.rowOf(cell), value) + lines.room(lines.columnOf(cell), value)
    strategy.firstValue = (cell) => (room(cell, 1) > room(cell, 0) ? 1 : 0)
  },
}
