import type { Budget } from '../grid/budget'
import type { Grid, Marks } from '../grid/grid'

/** A solver reports those that it has: the tree of a search, the calls of a SAT solver. */
export interface Metrics {
  nodes?: number
  branching?: number
  depth?: number
  depthSum?: number
  satCalls?: number
  /** From 0 to 1. */
  nonSatShare?: number
}

export interface Query {
  readonly grid: Grid
  /** Stop at this many solutions. */
  readonly limit: number
  readonly budget: Budget
  /** Give up sooner than count more nodes than this, or make more SAT calls. */
  readonly nodeLimit?: number
  /** Values that every solution must have, on top of the clues. */
  readonly assumed?: Marks
  /** Called with the metrics so far, about ten times a second during a long solve. */
  readonly onSample?: (metrics: Metrics) => void
  /** Takes the solutions that `collect` does not list, and returns how many it has had. */
  readonly spill?: (solution: Marks) => number
}

export interface Outcome {
  readonly solutions: Marks[]
  /** The limit was reached or no further solution exists. False when the budget ran out first. */
  readonly complete: boolean
  readonly metrics: Metrics
}

/** A query with `spill` lists no more solutions than this, so that a count of any size fits in memory. */
export const MOST_LISTED = 1000

/** Takes a new solution. True once the limit is reached. */
export function collect({ limit, spill }: Query, solutions: Marks[], solution: Marks): boolean {
  if (spill && solutions.length >= MOST_LISTED) return solutions.length + spill(solution) >= limit
  return solutions.push(solution) >= limit
}

const SAMPLE_MS = 100

/** Returns a function to call often, which passes the metrics on about ten times a second. */
export function sampler({ onSample }: Query, metrics: () => Metrics): () => void {
  if (!onSample) return () => undefined
  let last = performance.now()
  return () => {
    if (performance.now() - last < SAMPLE_MS) return
    last = performance.now()
    onSample(metrics())
  }
}
