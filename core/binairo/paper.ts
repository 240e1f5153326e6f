import type { Generator, GeneratorContext } from '../engine/generator'
import { Budget, OutOfBudget } from '../grid/budget'
import { placesOf } from '../grid/clues'
import { BLANK, blankGrid, openMarks, withSigns, type Grid, type Marks } from '../grid/grid'
import type { Order } from '../grid/order'
import type { Random } from '../grid/random'
import { enumerate } from '../engine/sat/enumerate'
import { encodeLazily } from './solving/encoding'
import { solving } from './solving'
import { signAt } from './generator/deducer'
import { swappableCells } from './generator/rival'

const STARTING_FILL = 0.05
/** Up to the paper's largest size, every removal is settled. Past it a few proofs take minutes, so each is bounded. */
const MOST_CELLS_DUG_IN_FULL = 26 * 26
const WORK_FOR_A_REMOVAL = 1000
/** As shares of the number of cells. */
const FEW_SIGNS = 0.1
const MANY_SIGNS = 0.3

/** A sparse random start, completed by MiniSat. `undefined` when the start has no completion. */
async function randomSolution(order: Order, { random, budget, openSat }: GeneratorContext): Promise<Marks | undefined> {
  const clues = [...blankGrid(order).clues]
  for (const cell of random.permutation(clues.length).subarray(0, Math.ceil(STARTING_FILL * clues.length))) {
    clues[cell] = random.below(2)
  }
  const query = { grid: { ...blankGrid(order), clues }, limit: 1, budget }
  const { solutions } = await enumerate(query, await openSat('minisat'), {
    encode: encodeLazily,
    givens: new Int8Array(clues),
  })
  return solutions[0]
}

/**
 * The full grid to dig. With signs, which the paper does not have, these stand on random edges, and four cells start
 * blank that only a sign decides. `undefined` if the solution has no such cells.
 */
function startingGrid(order: Order, solution: Marks, random: Random): Grid | undefined {
  const full = { ...blankGrid(order), clues: [...solution] }
  if (!order.signs) return full
  const blanks = swappableCells(order, solution, random)
  if (!blanks) return undefined
  const signs = random.shuffle(placesOf(order, true)).flatMap((place) => signAt(order, solution, place) ?? [])
  const deciding = blanks.flatMap(
    (blank) =>
      signs.find(
        ({ cell, other }) => (cell === blank && !blanks.includes(other)) || (other === blank && !blanks.includes(cell)),
      ) ?? [],
  )
  if (deciding.length < blanks.length) return undefined
  const count = Math.round((order.signs === 'many' ? MANY_SIGNS : FEW_SIGNS) * solution.length)
  for (const cell of blanks) full.clues[cell] = BLANK
  return withSigns(full, [...new Set([...deciding, ...signs])].slice(0, Math.max(count, deciding.length)))
}

/** Takes clues away in random order, keeping each removal that leaves the puzzle unique, down to the fill ratio. */
async function dig(
  order: Order,
  grid: Grid,
  solution: Marks,
  { random, budget, openSat }: GeneratorContext,
): Promise<Grid> {
  let surplus = grid.clues.filter((clue) => clue !== BLANK).length - Math.round((order.fill ?? 0) * solution.length)
  const work = solution.length > MOST_CELLS_DUG_IN_FULL ? WORK_FOR_A_REMOVAL : Infinity
  for (const cell of random.permutation(solution.length)) {
    if (surplus <= 0) break
    if (grid.clues[cell] === BLANK) continue
    const dug = { ...grid, clues: grid.clues.with(cell, BLANK) }
    // The puzzle was unique with this clue, so a second solution would have the other symbol here.
    const assumed = openMarks(order)
    assumed[cell] = 1 - solution[cell]
    const query = { grid: dug, assumed, limit: 1, budget: new Budget({ work, ms: budget.msLeft }) }
    const { solutions, complete } = await solving.auto(query, openSat)
    if (budget.exhausted) throw new OutOfBudget('time ran out while digging; a higher fill ratio is quicker')
    if (!complete || solutions.length > 0) continue
    grid = dug
    surplus--
  }
  return grid
}

export const paper: Generator = async (order, context) => {
  for (let restarts = 0; !context.budget.exhausted; restarts++) {
    const solution = await randomSolution(order, context)
    const start = solution && startingGrid(order, solution, context.random)
    if (start) return { grid: await dig(order, start, solution, context), restarts }
  }
  throw new OutOfBudget('time ran out before a full grid was found')
}
