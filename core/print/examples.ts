import { generatePuzzle } from '../generation/generate'
import { orderRefusal } from '../generation/orders'
import { Budget } from '../grid/budget'
import type { Shape } from '../grid/grid'
import { explain } from '../logic/driver'
import { gridOf } from '../puzzle/puzzle'
import type { Entry, Example } from './manuscript'
import type { BookSettings } from './settings'
import { shapesByKind } from './wording'

const SEED = 'worked example'
const TIMEOUT_MS = 30_000

/** A small easy puzzle under the same rules as `shape`. Its sides are odd where those of `shape` are. */
async function exampleFor({ kind, width, height, rules }: Shape): Promise<Example[]> {
  const [across, down] = [width, height].map((side) => (side % 2 === 0 ? 6 : 5))
  const order = { kind, rules, width: across, height: down, method: 'studio', level: 'easy' } as const
  // Some variants allow no grid at all with such sides, and a pack may hold one all the same.
  if (orderRefusal(order)) return []
  const grid = gridOf((await generatePuzzle(order, SEED, TIMEOUT_MS)).puzzle)
  const { steps, marks } = explain(grid, new Budget({ ms: TIMEOUT_MS }))
  return [{ grid, steps, solution: marks }]
}

/** One for each kind in the book, under the rules that most of its puzzles have. */
export async function examplesFor(entries: readonly Entry[], { rules }: BookSettings): Promise<Example[]> {
  const shapes = rules ? [...shapesByKind(entries.map(({ grid }) => grid)).values()] : []
  return (await Promise.all(shapes.map(([commonest]) => exampleFor(commonest)))).flat()
}
