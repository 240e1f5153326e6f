// A seed stands for a numbered series of candidates. One that fails, or repeats a puzzle, is passed over.
import type { Order } from '../grid/order'
import type { Puzzle } from '../puzzle/puzzle'

/** So many repeats in a row mean that a small grid has next to no new puzzle left. */
export const MOST_REPEATS_IN_A_ROW = 500
export const MOST_FAILURES_IN_A_ROW = 2
export const HIGHEST_NUMBER = 1_000_000_000

export function candidateSeed(seed: string, number: number): string {
  return `${seed}-${number}`
}

export function numbered(puzzle: Puzzle, seed: string, number: number): Puzzle {
  return { ...puzzle, origin: { ...puzzle.origin, seed, number } }
}

export function noneLeft({ pattern }: Order): string {
  return `the generator finds no more different puzzles ${pattern ? 'with this pattern' : 'of this size'}`
}
