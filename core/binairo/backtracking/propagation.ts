import type { SearchState } from '../../engine/search/state'
import type { Check, Optimisation } from '../../engine/search/strategy'
import type { Line } from '../../grid/geometry'
import type { BinairoRule } from './checks'
import { Lines } from './lines'

/** Sweeps the lines that `choose` names until a sweep decides nothing. A conflict is left for the checks to find. */
function sweepUntilStable(state: SearchState, choose: (lines: Lines, since: number) => readonly Line[]): Check {
  const lines = new Lines(state)
  return (since) => {
    while (since < state.trail.length) {
      const swept = choose(lines, since)
      since = state.trail.length
      for (const line of swept) lines.propagate(line)
    }
    return true
  }
}

export const propagation: Optimisation<BinairoRule> = {
  name: 'Propagation',
  install(strategy, state) {
    strategy.propagate = sweepUntilStable(state, (lines) => lines.all)
  },
}

/** What a sweep makes possible in the lines before it waits for the next node. */
export const oneSweep: Optimisation<BinairoRule> = {
  name: 'OneSweep',
  install(strategy, state) {
    const lines = new Lines(state)
    strategy.propagate = () => {
      for (const line of lines.all) lines.propagate(line)
      return true
    }
  },
}

export const efficientPropagation: Optimisation<BinairoRule> = {
  name: 'EfficientPropagation',
  install(strategy, state) {
    strategy.propagate = sweepUntilStable(state, (lines, since) => lines.touchedSince(since))
  },
}
