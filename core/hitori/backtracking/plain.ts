import type { SearchState } from '../../engine/search/state'
import { plainStrategy, type Check, type Strategy } from '../../engine/search/strategy'
import { linesOf } from '../../grid/geometry'
import { BLANK } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { SHADED, UNSHADED } from '../rules'
import { neighbourTable } from './layout'

export type HitoriRule = 'adjacent' | 'duplicate' | 'connected'

function scanForAdjacent(state: SearchState): Check {
  const { marks, grid } = state
  return () => {
    state.reads += marks.length
    for (let cell = 0; cell < marks.length; cell++) {
      if (marks[cell] !== SHADED) continue
      if (cell >= grid.width && marks[cell - grid.width] === SHADED) return false
      if (cell % grid.width > 0 && marks[cell - 1] === SHADED) return false
    }
    return true
  }
}

function scanForDuplicates(state: SearchState): Check {
  const { marks, grid } = state
  const lines = linesOf(grid)
  const lastSeenInScan = new Float64Array(LIMITS.maxHitoriNumber + 1)
  let scan = 0
  return () =>
    lines.every(({ cells }) => {
      state.reads += cells.length
      scan++
      for (const cell of cells) {
        const number = grid.clues[cell]
        if (marks[cell] !== UNSHADED || number === BLANK) continue
        if (lastSeenInScan[number] === scan) return false
        lastSeenInScan[number] = scan
      }
      return true
    })
}

/** Every cell that is not shaded must be reachable from the first such cell. */
function floodFill(state: SearchState): Check {
  const { marks, grid } = state
  const neighbours = neighbourTable(grid)
  const reached = new Uint8Array(marks.length)
  const queue = new Int32Array(marks.length)
  return () => {
    state.reads += 5 * marks.length
    reached.fill(0)
    queue[0] = marks[0] === SHADED ? 1 : 0
    reached[queue[0]] = 1
    for (let head = 0, tail = 1; head < tail; head++) {
      for (const next of neighbours[queue[head]]) {
        if (reached[next] || marks[next] === SHADED) continue
        reached[next] = 1
        queue[tail++] = next
      }
    }
    for (let cell = 0; cell < marks.length; cell++) if (!reached[cell] && marks[cell] !== SHADED) return false
    return true
  }
}

/** Tries shaded first, and checks all three rules on the whole grid at every node. */
export function plain(state: SearchState): Strategy<HitoriRule> {
  return plainStrategy(state, SHADED, {
    adjacent: scanForAdjacent(state),
    duplicate: scanForDuplicates(state),
    connected: floodFill(state),
  })
}
