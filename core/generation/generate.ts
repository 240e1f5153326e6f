import type { GeneratorContext, Unproved } from '../engine/generator'
import { openSat } from '../engine/sat/back-ends'
import { generatorOf } from '../generators'
import { imbalanceOf, wantsBalance } from '../grid/balance'
import { Budget, OutOfBudget } from '../grid/budget'
import { InputError } from '../grid/errors'
import { GRADES } from '../grid/grade'
import { fillOf, makeSize, type Grid } from '../grid/grid'
import type { Order } from '../grid/order'
import { Random } from '../grid/random'
import { rate } from '../logic/driver'
import { makeSolution, puzzleOf } from '../puzzle/puzzle'
import { solvingOf } from '../solvers'
import { describeOrder, GENERATION_TIMEOUT_MS, optionsOf, orderRefusal, type Generated } from './orders'
import { conflictIn } from './pattern-conflict'
import { followsPattern } from './patterns'

/** Goes up whenever a seed gives other puzzles than before. */
const GENERATOR_VERSION = 1
const MOST_LOPSIDED_TRIES = 60

/** Most puzzles are balanced as they come, so the others are thrown away. The search for a pattern sees to it itself. */
async function balancedPuzzle(order: Order, context: GeneratorContext): Promise<Unproved> {
  const generator = await generatorOf(order)
  for (let tries = 1, thrownAway = 0; ; tries++) {
    const { grid, restarts } = await generator(order, context)
    if (order.pattern || !wantsBalance(order) || imbalanceOf(grid) === 0)
      return { grid, restarts: thrownAway + restarts }
    thrownAway += restarts + 1
    if (tries < MOST_LOPSIDED_TRIES) continue
    // A tiny grid may have no balanced puzzle, which fails only an order that asked for one.
    if (!order.balanced) return { grid, restarts: thrownAway - 1 }
    throw new OutOfBudget(`no ${describeOrder(order)} with balanced symbols turned up in ${tries} puzzles`)
  }
}

/**
 * One puzzle to order, the same for the same seed. No generator is taken at its word: the puzzle is solved and rated
 * again here. Throws `InputError` for an impossible order, a `PatternConflict` among them, and
 * `OutOfBudget` with the reason when it gives up.
 */
export async function generatePuzzle(
  order: Order,
  seed: string,
  timeoutMs = GENERATION_TIMEOUT_MS,
): Promise<Generated & { readonly grid: Grid }> {
  const refusal = orderRefusal(order)
  if (refusal) throw new InputError(refusal)
  const start = performance.now()
  const budget = new Budget({ ms: timeoutMs })
  const hardest = order.level ?? order.technique?.toLowerCase().replaceAll(' ', '-')
  const id = [
    order.kind,
    makeSize(order),
    order.pattern && 'pattern',
    order.signs && 'signs',
    hardest,
    order.grade && `g${order.grade}`,
    seed,
  ]
    .filter(Boolean)
    .join('-')
  const context = { random: new Random(id), budget, openSat }
  const conflict = order.pattern && (await conflictIn(order, order.pattern, budget))
  if (conflict) throw conflict
  const { grid, restarts } = await balancedPuzzle(order, context)

  const { solutions, complete } = await solvingOf(order).auto({ grid, limit: 2, budget }, openSat)
  if (!complete) throw new OutOfBudget('there was no time left to prove the puzzle unique')
  const { level, score, grade, technique } = rate(grid, budget)
  const isOffGrade = Math.abs(grade - (order.grade ?? grade)) > GRADES.tolerance + 1e-9
  const isOffTechnique = level !== (order.level ?? level) || technique !== (order.technique ?? technique)
  if (solutions.length !== 1 || isOffTechnique || isOffGrade) {
    const fault =
      solutions.length === 1
        ? `needs ${technique ?? 'a search'}, at grade ${grade}`
        : 'does not have exactly one solution'
    throw new Error(`A fault in the generator: the ${describeOrder(order)} for seed ${seed} ${fault}`)
  }
  if (order.pattern && !followsPattern(order, order.pattern, grid, solutions[0]))
    throw new Error(`A fault in the generator: the ${describeOrder(order)} for seed ${seed} breaks its pattern`)
  return {
    puzzle: {
      ...puzzleOf(grid, id),
      solution: makeSolution(grid, solutions[0]),
      difficulty: { level, score, grade },
      origin: { method: order.method, seed, version: GENERATOR_VERSION, ...optionsOf(order) },
    },
    grid,
    restarts,
    fill: fillOf(grid),
    ms: performance.now() - start,
  }
}
