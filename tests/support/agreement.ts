import { makeSize } from '../../core/grid/grid'
import { sizeOf, type Puzzle } from '../../core/puzzle/puzzle'

/** A puzzle with its publisher's grade: 0 is easiest, and ranks compare only within one size. */
export type GradedPuzzle = Puzzle & { readonly expected?: { readonly rank?: number | null } }

/**
 * Among same-size pairs that the publisher graded differently, the share that `scoreOf` puts in the same order.
 * A tie counts half. Puzzles without a rank are left out; with no pair at all the result is NaN.
 */
export function pairAgreement<P extends GradedPuzzle>(puzzles: readonly P[], scoreOf: (puzzle: P) => number): number {
  const bySize = new Map<string, { rank: number; score: number }[]>()
  for (const puzzle of puzzles) {
    const rank = puzzle.expected?.rank
    if (typeof rank !== 'number') continue
    const size = makeSize(sizeOf(puzzle))
    const group = bySize.get(size) ?? []
    group.push({ rank, score: scoreOf(puzzle) })
    bySize.set(size, group)
  }
  let pairs = 0
  let agreed = 0
  for (const group of bySize.values()) {
    for (const easier of group) {
      for (const harder of group) {
        if (easier.rank >= harder.rank) continue
        pairs++
        agreed += (Math.sign(harder.score - easier.score) + 1) / 2
      }
    }
  }
  return agreed / pairs
}
