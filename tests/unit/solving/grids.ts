import { BLANK, blankGrid, DEFAULT_RULES, type Grid } from '../../../core/grid/grid'
import type { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { solve } from '../../../core/solving/solve'

export const texts = (solutions) => solutions.map((marks) => marks.join('')).sort()

export function blank(kind: Grid['kind'], width: number, height = width, rules = DEFAULT_RULES): Grid {
  return blankGrid({ kind, width, height, rules })
}

/** A solvable grid with about `fill` of its cells given. Most are ambiguous, and take some search. */
export async function planted(empty: Grid, fill: number, random: Random): Promise<Grid> {
  const { kind, width, height, clues } = empty
  for (;;) {
    const assumed = Int8Array.from(clues, () =>
      kind === 'hitori' ? (random.below(clues.length) < width / 2 ? 1 : -1) : random.below(16) ? -1 : random.below(2),
    )
    const [solution] = (await solve(empty, { solver: 'auto', limit: 1, timeoutMs: Infinity, assumed })).solutions
    if (!solution) continue
    // Shading nearly all that can be shaded keeps the number of solutions small.
    for (const cell of kind === 'hitori' ? random.permutation(clues.length).subarray(4) : []) {
      if (kindOf(empty).solving.accepts(empty, solution.with(cell, 1))) solution[cell] = 1
    }
    const side = Math.max(width, height)
    const [rows, columns] = [random.permutation(side), random.permutation(side)]
    const latin = (cell) => 1 + ((rows[Math.floor(cell / width)] + columns[cell % width]) % side)
    const clue = (cell) => (kind === 'binairo' ? solution[cell] : solution[cell] ? 1 + random.below(side) : latin(cell))
    return { ...empty, clues: clues.map((_, cell) => (random.fraction() < fill ? clue(cell) : BLANK)) }
  }
}
