import type { Grid } from './grid'
import type { Order } from './order'

/** The share of a balanced Binairo's givens that each symbol has at least. */
const LEAST_SHARE = 1 / 3

/** Plain orders are balanced only on request, so that their seeds keep their puzzles. */
export function wantsBalance({ kind, balanced, pattern, technique }: Order): boolean {
  return kind === 'binairo' && (balanced ?? Boolean(pattern ?? technique))
}

/** How many givens would have to take the other symbol. A lone given is as balanced as it can be. */
export function imbalanceOf({ clues }: Grid): number {
  const [zeros, ones] = [0, 1].map((symbol) => clues.filter((clue) => clue === symbol).length)
  return zeros + ones < 2 ? 0 : Math.max(0, Math.ceil(LEAST_SHARE * (zeros + ones)) - Math.min(zeros, ones))
}
