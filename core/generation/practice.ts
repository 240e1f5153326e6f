import { RoundSolver } from '../engine/rounds'
import type { Decision } from '../engine/technique'
import { Budget, OutOfBudget } from '../grid/budget'
import { InputError, quote } from '../grid/errors'
import { DEFAULT_RULES, OPEN, type Grid, type KindName, type Marks } from '../grid/grid'
import type { Order } from '../grid/order'
import { logicOf } from '../logics'
import { modelOf } from '../models'
import type { Puzzle } from '../puzzle/puzzle'
import { generatePuzzle } from './generate'
import { orderRefusal } from './orders'
import { techniquesOf } from './techniques'

/** The smallest grid that has every technique. */
const SIDE = 8
const MOST_PUZZLES = 20
/** A move among fewer open cells is found without looking, so the first few such puzzles are passed over. */
const LEAST_OPEN = 14
const FUSSY_PUZZLES = 4

/** A puzzle, solved up to the point where one technique is the easiest move. */
export interface Practice {
  readonly puzzle: Puzzle
  readonly marks: Marks
  /** All that the technique decides there. */
  readonly decides: readonly Decision[]
}

/** A technique that is never the hardest is met in a puzzle of the easiest one that can be. */
function orderFor(kind: KindName, name: string): Order {
  const names = techniquesOf(kind)
  const technique = names.includes(name) ? name : names[0]
  const plain: Order = { kind, width: SIDE, height: SIDE, rules: DEFAULT_RULES, method: 'studio', technique }
  const signed: Order = { ...plain, rules: { ...DEFAULT_RULES, distinctLines: false }, signs: 'many' }
  return orderRefusal(plain) && !orderRefusal(signed) ? signed : plain
}

function firstUse(grid: Grid, name: string, budget: Budget): Omit<Practice, 'puzzle'> | undefined {
  const solver = new RoundSolver(logicOf(grid), grid, modelOf(grid).givens(grid), budget)
  for (let found = solver.find(); found; found = solver.find()) {
    const [technique, steps] = found
    if (technique.name === name) return { marks: solver.board.marks, decides: steps.flatMap(({ decides }) => decides) }
    solver.play(technique, steps)
  }
  return undefined
}

/** A fresh puzzle for practising the technique `name`. Throws `OutOfBudget`. */
export async function practiceOf(kind: KindName, name: string, seed: string, timeoutMs: number): Promise<Practice> {
  if (!logicOf({ kind }).techniques.some((technique) => technique.name === name))
    throw new InputError(`${modelOf({ kind }).title} has no technique ${quote(name)}`)
  const budget = new Budget({ ms: timeoutMs })
  for (let number = 1; number <= MOST_PUZZLES; number++) {
    const { puzzle, grid } = await generatePuzzle(orderFor(kind, name), `${seed}-${number}`, budget.msLeft)
    const use = firstUse(grid, name, budget)
    if (!use) continue
    const open = use.marks.filter((mark) => mark === OPEN).length
    if (open >= LEAST_OPEN || number > FUSSY_PUZZLES)
      return { puzzle: { ...puzzle, title: `Practice: ${name}` }, ...use }
  }
  throw new OutOfBudget(`no puzzle that uses ${name} turned up`)
}
