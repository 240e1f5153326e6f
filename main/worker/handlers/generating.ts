import { describeFinishing, finishings } from '../../../core/generation/finishing'
import { generatePuzzle } from '../../../core/generation/generate'
import { GENERATION_TIMEOUT_MS, type Generated } from '../../../core/generation/orders'
import { practiceOf, type Practice } from '../../../core/generation/practice'
import { OutOfBudget } from '../../../core/grid/budget'
import type { KindName } from '../../../core/grid/grid'
import type { Order } from '../../../core/grid/order'
import { PatternUnmet, type Pattern } from '../../../core/grid/pattern'
import { identityOf } from '../../../core/puzzle/identity'
import type { JobContext } from '../protocol'

/** A generator stops itself on time, except inside MiniSat, which only the watchdog can end. */
const GRACE_MS = 2000
const PRACTICE_MS = 30_000

export interface GenerateInput {
  readonly order: Order
  readonly seed: string
  readonly timeoutMs?: number
}

interface Failure {
  readonly failure: string
  /** Set after a search so long that another is not worth it, unless the order has been met before. */
  readonly pattern?: 'too thin' | 'unmet'
}

export type Candidate = (Generated & { readonly identity: string }) | Failure

/** Rejects with `OutOfBudget` when the generator gives up. */
export function generate(
  { order, seed, timeoutMs = GENERATION_TIMEOUT_MS }: GenerateInput,
  context: JobContext,
): Promise<Generated> {
  context.watchdog(timeoutMs + GRACE_MS)
  return generatePuzzle(order, seed, timeoutMs)
}

export function practice(wish: { kind: KindName; technique: string; seed: string }): Promise<Practice> {
  return practiceOf(wish.kind, wish.technique, wish.seed, PRACTICE_MS)
}

export async function candidate({ order, seed, timeoutMs }: GenerateInput): Promise<Candidate> {
  try {
    const { grid, ...generated } = await generatePuzzle(order, seed, timeoutMs)
    return { ...generated, identity: identityOf(grid) }
  } catch (error) {
    if (!(error instanceof OutOfBudget)) throw error
    if (error instanceof PatternUnmet)
      return { failure: error.message, pattern: error.isTooThin ? 'too thin' : 'unmet' }
    return { failure: error.message }
  }
}

/** What would finish a pattern that is too thin, in words. */
export async function finish(
  { order, pattern, seed, timeoutMs = GENERATION_TIMEOUT_MS }: GenerateInput & { readonly pattern: Pattern },
  context: JobContext,
): Promise<string[]> {
  context.watchdog(2 * timeoutMs + GRACE_MS)
  return (await finishings(order, pattern, seed, timeoutMs)).map(describeFinishing)
}

/**
 * Several puzzles in one job, for when a round trip would cost as much as a puzzle. The result is a `Candidate[]` as
 * JSON, which crosses between threads several times faster than the objects do.
 */
export async function candidates(
  { orders, seeds, timeoutMs = GENERATION_TIMEOUT_MS }: { orders: Order[]; seeds: string[]; timeoutMs?: number },
  context: JobContext,
): Promise<string> {
  const made: Candidate[] = []
  let armedAt = -Infinity
  for (const [index, seed] of seeds.entries()) {
    // A message for each small puzzle would cost a tenth of its time.
    if (performance.now() - armedAt > GRACE_MS / 2) {
      armedAt = performance.now()
      context.watchdog(timeoutMs + GRACE_MS)
    }
    made.push(await candidate({ order: orders[index], seed, timeoutMs }))
  }
  return JSON.stringify(made)
}
