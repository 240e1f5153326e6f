import { aimedAt, distanceFrom, wishFor, type Alike, type Likeness, type Wish } from '../../core/generation/alike'
import { describeOrder, orderRefusal } from '../../core/generation/orders'
import { GRADES } from '../../core/grid/grade'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import { fanOut } from '../jobs/fan-out'
import { generateBatch } from '../jobs/generate-batch'
import type { Pool } from '../jobs/pool'
import { checkInPool } from '../jobs/solve-in-pool'

const RATING_MS = 5000

/**
 * An order is met only within half a grade, so puzzles are made until one is within `reach` of its model, or else the
 * nearest is taken. A replacement needs the very grade, to keep its number in a book that rises.
 */
const EFFORTS: Record<Likeness, { reach: number; tries: number; ms: number }> = {
  replacement: { reach: 0, tries: 200, ms: 5000 },
  sequel: { reach: 0.25, tries: 20, ms: 5000 },
}

interface AlikeOptions {
  readonly likeness: Likeness
  /** For a book whose sections are techniques: each new puzzle needs its model's. */
  readonly byTechnique?: boolean
  readonly seed: string
  readonly signal?: AbortSignal
  /** As for `generateBatch`. */
  readonly taken: Set<string>
  readonly onAlike: (alike: Alike) => void
}

async function nearestTo(pool: Pool, wish: Wish, { likeness, seed, signal, taken }: AlikeOptions) {
  const refusal = orderRefusal(wish.order)
  if (refusal) return { shortfall: `there is no ${describeOrder(wish.order)}: ${refusal}` }
  const { reach, tries, ms } = EFFORTS[likeness]
  const end = performance.now() + ms
  const made: Puzzle[] = []
  const nearest = () => made.toSorted((a, b) => distanceFrom(wish, a) - distanceFrom(wish, b))[0]
  for (let { order } = wish; ;) {
    const shortfall = await generateBatch(
      pool,
      { orders: [order], seed: `${seed}.${made.length + 1}` },
      { signal, taken, onPuzzle: ({ puzzle }) => made.push(puzzle) },
    )
    if (shortfall && made.length === 0) return { shortfall }
    const isOver = shortfall !== undefined || made.length >= tries || performance.now() > end
    if (isOver || distanceFrom(wish, nearest()) <= reach) return { puzzle: nearest() }
    // A generator stops as soon as it is within the tolerance, which is mostly on one side, so the aim leans the other way.
    const { grade = 0 } = wish
    const miss = (made.at(-1)?.difficulty?.grade ?? grade) - (order.grade ?? grade)
    const leaning = aimedAt(order, grade - Math.min(Math.max(miss, -GRADES.tolerance), GRADES.tolerance))
    if (!orderRefusal(leaning)) order = leaning
  }
}

/** Makes a new puzzle like each of `models`, which are rated afresh for that, and reports them in any order. */
export async function generateAlike(pool: Pool, models: readonly Puzzle[], options: AlikeOptions): Promise<void> {
  const { byTechnique, seed, signal, onAlike } = options
  const results = await checkInPool(pool, models.map(gridOf), RATING_MS, { signal })
  await fanOut(results, pool.size, async ({ solution, rating }, index) => {
    const wish = wishFor(models[index], { solution, ...rating, technique: byTechnique ? rating?.technique : undefined })
    onAlike({ index, ...(await nearestTo(pool, wish, { ...options, seed: `${seed}.${index + 1}` })) })
  })
}
