import {
  candidateSeed,
  MOST_FAILURES_IN_A_ROW,
  MOST_REPEATS_IN_A_ROW,
  noneLeft,
  numbered,
} from '../../core/generation/candidates'
import { checkRoomFor, Filling } from '../../core/generation/forecast'
import { checkOrder, type Generated } from '../../core/generation/orders'
import type { Order } from '../../core/grid/order'
import type { Candidate, GenerateInput } from '../worker/handlers/generating'
import { Cancelled, JobTimeout } from './errors'
import { fanOut } from './fan-out'
import type { Pool } from './pool'

const JOB_MS = 100

export interface Batch {
  /** One for each puzzle. */
  readonly orders: readonly Order[]
  readonly seed: string
  /** Of the first candidate. */
  readonly firstNumber?: number
  readonly timeoutMs?: number
}

/** A puzzle of a batch. They do not come in the order of their orders. */
export interface Made extends Generated {
  /** Of its order. */
  readonly index: number
}

export interface BatchOptions {
  readonly signal?: AbortSignal
  /** The `identityOf` each puzzle that must not be made again. The new ones are added. */
  readonly taken?: Set<string>
  /** Makes candidates without a worker. The first that it gives up on is left to the pool, with all after it. */
  readonly makeQuickly?: (input: GenerateInput) => Promise<Candidate | undefined>
  /** A sentence on how to ask for the clues that finish a thin pattern. */
  readonly howToFinish?: string
  readonly onPuzzle: (made: Made) => void
}

export function checkOrders(orders: readonly Order[]): void {
  for (const order of new Set(orders)) checkOrder(order)
  checkRoomFor(orders)
}

/**
 * Makes a puzzle for each order, no two the same up to symmetry, and returns the reason if it had to stop short.
 * Candidates are numbered, and judged in that order, so the result does not depend on the number of workers.
 * The order of a candidate that fails or repeats goes to the back of the queue.
 * After a cancel or a crash it hands over whatever is finished, and then rejects.
 */
export async function generateBatch(
  pool: Pool,
  { orders, seed, firstNumber = 1, timeoutMs }: Batch,
  { signal, taken = new Set(), makeQuickly, howToFinish, onPuzzle }: BatchOptions,
): Promise<string | undefined> {
  checkOrders(orders)
  const queue = [...orders.keys()]
  const orderAt = (place: number) => orders[queue[place]]
  const filling = new Filling()
  /** A seed that was used before first repeats all that it gave then, so only a second meeting counts as a repeat. */
  const met = new Set<string>()
  const waiting = new Map<number, Candidate>()
  const givenUp = new AbortController()
  const stop = AbortSignal.any(signal ? [signal, givenUp.signal] : [givenUp.signal])
  const tally = { asked: 0, judged: 0, made: 0, repeats: 0, failures: 0 }
  let shortfall: string | undefined
  let tooThin: GenerateInput | undefined
  let msPerPuzzle = JOB_MS
  const seedAt = (place: number) => candidateSeed(seed, firstNumber + place)

  function judge(candidate: Candidate, place: number): void {
    tally.failures = 'failure' in candidate ? tally.failures + 1 : 0
    if ('failure' in candidate || taken.has(candidate.identity)) queue.push(queue[place])
    if ('failure' in candidate) {
      const isHopeless = candidate.pattern !== undefined && tally.made === 0
      if (isHopeless || tally.failures >= MOST_FAILURES_IN_A_ROW + Math.floor(Math.log2(1 + tally.made)))
        shortfall = candidate.failure
      if (shortfall && candidate.pattern === 'too thin')
        tooThin = { order: orderAt(place), seed: seedAt(place), timeoutMs }
    } else if (taken.has(candidate.identity)) {
      if (!met.has(candidate.identity)) met.add(candidate.identity)
      else if (++tally.repeats >= MOST_REPEATS_IN_A_ROW) shortfall = noneLeft(orderAt(place))
    } else {
      const { identity, puzzle, ...rest } = candidate
      const kept = numbered(puzzle, seed, firstNumber + place)
      if (filling.takeNew(kept)) {
        taken.add(identity)
        met.add(identity)
        tally.repeats = 0
        tally.made++
        onPuzzle({ ...rest, puzzle: kept, index: queue[place] })
      } else shortfall = `more would be ${filling.excess}`
    }
    if (shortfall) givenUp.abort()
  }

  async function runQuickOnes(): Promise<void> {
    for (; makeQuickly && tally.asked < queue.length && !shortfall; tally.asked++) {
      if (stop.aborted) throw new Cancelled()
      const candidate = await makeQuickly({ order: orderAt(tally.asked), seed: seedAt(tally.asked), timeoutMs })
      if (!candidate) return
      judge(candidate, tally.judged++)
    }
  }

  /** Never asks for more than could still be needed, and sizes each job by how long puzzles have taken. */
  function* jobs(): Generator<number[]> {
    for (let left; (left = queue.length - tally.asked) > 0;) {
      const length = Math.ceil(Math.min(JOB_MS / msPerPuzzle, left / pool.size))
      yield Array.from({ length }, () => tally.asked++)
    }
  }

  async function run(places: number[]): Promise<void> {
    const start = performance.now()
    const seeds = places.map(seedAt)
    const candidates = await pool
      .run('generating.candidates', { orders: places.map(orderAt), seeds, timeoutMs }, { signal: stop })
      .then((json) => JSON.parse(json) as Candidate[])
      .catch((error) => {
        if (!(error instanceof JobTimeout)) throw error
        return places.map((): Candidate => ({ failure: 'the generator ran out of time' }))
      })
    msPerPuzzle = (performance.now() - start) / places.length
    candidates.forEach((candidate, index) => waiting.set(places[index], candidate))
    for (let next; !shortfall && (next = waiting.get(tally.judged));) {
      waiting.delete(tally.judged)
      judge(next, tally.judged++)
    }
  }

  try {
    await runQuickOnes()
    while (tally.made < orders.length && !shortfall) await fanOut(jobs(), pool.size, run)
  } catch (error) {
    if (!shortfall) {
      for (const [place, candidate] of [...waiting].sort(([a], [b]) => a - b)) judge(candidate, place)
      throw error
    }
  }
  const pattern = tooThin?.order.pattern
  const ways = tooThin && pattern ? await pool.run('generating.finish', { ...tooThin, pattern }, { signal }) : []
  if (ways.length === 0) return shortfall
  return [shortfall, `It can be finished with ${ways.join(' or with ')}`, howToFinish].filter(Boolean).join('. ')
}
