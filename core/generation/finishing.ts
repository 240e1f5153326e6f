import { OutOfBudget } from '../grid/budget'
import { cellsWhere } from '../grid/clues'
import { BLANK, type Grid } from '../grid/grid'
import type { Order } from '../grid/order'
import { cellNames, cellsOfPattern, loosened, type Pattern } from '../grid/pattern'
import { counted } from '../grid/words'
import { generatePuzzle } from './generate'
import { orderRefusal, type Generated } from './orders'

/** A puzzle that follows a pattern which is too thin, but for some further clues: the fewest that a search found. */
export interface Finishing extends Generated {
  readonly grid: Grid
  /** The cells with a given that the pattern wants blank. */
  readonly givens: readonly number[]
  /** How many signs it has beyond those that the order keeps. */
  readonly signs: number
}

/** With givens and then with signs, as far as each meets the rest of `order`. */
export async function finishings(
  order: Order,
  pattern: Pattern,
  seed: string,
  timeoutMs?: number,
): Promise<Finishing[]> {
  const cells = cellsOfPattern(pattern)
  const ways: Order[] = [
    { ...order, pattern: loosened(pattern) },
    ...(order.signs ? [] : [{ ...order, pattern, signs: 'few' as const }]),
  ]
  const found: Finishing[] = []
  for (const way of ways.filter((way) => !orderRefusal(way))) {
    try {
      const made = await generatePuzzle(way, seed, timeoutMs)
      const givens = cellsWhere(made.grid.clues, (clue, cell) => clue !== BLANK && cells[cell] === BLANK)
      found.push({ ...made, givens, signs: (made.grid.signs?.length ?? 0) - (order.keptSigns?.length ?? 0) })
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error
    }
  }
  return found
}

/** `2 further givens (r1c1 and r4c2)`, `5 signs`. */
export function describeFinishing({ grid, givens, signs }: Finishing): string {
  if (givens.length === 0 && signs > 0) return counted(signs, 'sign')
  return `${counted(givens.length, 'further given')}${givens.length > 0 ? ` (${cellNames(grid, givens)})` : ''}`
}
