import type { SearchState } from '../../engine/search/state'
import { plainStrategy, type Optimisation, type Strategy } from '../../engine/search/strategy'
import { Lines } from './lines'

export type BinairoRule = 'lines'

/** Tries 0 first, and checks every line at every node. */
export function plain(state: SearchState): Strategy<BinairoRule> {
  const lines = new Lines(state)
  return plainStrategy(state, 0, { lines: () => lines.all.every((line) => lines.isValid(line)) })
}

export const incrementalCheck: Optimisation<BinairoRule> = {
  name: 'IncrementalCheck',
  install({ checks }, state) {
    const lines = new Lines(state)
    checks.lines = (since) => lines.touchedSince(since).every((line) => lines.isValid(line))
  },
}
