// Chronological backtracking, as in the paper: plain on purpose, so that each optimisation can be measured.
import type { Marks, Value } from '../../grid/grid'
import { VALID_NODES, type PuzzleModel } from '../../grid/model'
import { collect, type Outcome, type Query } from '../query'
import { SearchState } from './state'
import { checksOf, type Optimisation, type Strategy } from './strategy'
import { TreeMetrics } from './tree-metrics'

/** One move of a search, for replaying it on a board. Undoing a `guess` also clears what was `forced` after it. */
export type SearchEvent =
  | { readonly type: 'guess' | 'forced'; readonly cell: number; readonly value: Value }
  | { readonly type: 'conflict' | 'undo' | 'solution' }

/** A kind's part in the paper's backtracking. */
export interface Backtracking {
  /** `reads` counts the cells that checks and propagation looked at. */
  search(
    query: Query,
    optimisations: readonly string[],
    onEvent?: (event: SearchEvent) => void,
  ): Outcome & { reads: number }
  /** The root of a search with the kind's strongest optimisations. */
  start(query: Query): { state: SearchState; strategy: Strategy }
}

const SAMPLE_EVERY_MS = 100
const NODES_BETWEEN_CLOCK_READS = 32

interface Guess {
  readonly cell: number
  readonly trailLength: number
  value: Value
  isLastValue: boolean
  /** One of its values has been counted as a node. */
  hasNode: boolean
}

/** Depth-first search, on a stack of its own because a 100×100 grid is deeper than the call stack. */
function depthFirstSearch(
  state: SearchState,
  strategy: Strategy,
  query: Query,
  onEvent?: (event: SearchEvent) => void,
): Outcome {
  const { budget, onSample, nodeLimit = Infinity } = query
  const { marks, trail } = state
  const checks = checksOf(strategy)
  const workPerNode = Math.ceil(marks.length / 64)
  const tree = new TreeMetrics()
  const solutions: Marks[] = []
  const guesses: Guess[] = []
  let nextSampleAt = performance.now() + SAMPLE_EVERY_MS

  function isConsistent(since: number): boolean {
    const firstForced = trail.length
    const consistent = strategy.propagate(since) && checks.every((check) => check(since))
    if (onEvent) {
      for (const cell of trail.slice(firstForced)) onEvent({ type: 'forced', cell, value: marks[cell] as Value })
      if (!consistent) onEvent({ type: 'conflict' })
    }
    return consistent
  }

  /** Takes back guesses up to the latest that has a value left, and returns it. */
  function backtrack(): Guess | undefined {
    for (let guess = guesses.pop(); guess; guess = guesses.pop()) {
      state.undoTo(guess.trailLength)
      onEvent?.({ type: 'undo' })
      if (guess.isLastValue) continue
      guess.value = guess.value === 0 ? 1 : 0
      guess.isLastValue = true
      return guess
    }
    return undefined
  }

  function branch(): Guess {
    const cell = strategy.chooseCell()
    return { cell, trailLength: trail.length, value: strategy.firstValue(cell), isLastValue: false, hasNode: false }
  }

  function sample(): void {
    if (!onSample || tree.nodes % NODES_BETWEEN_CLOCK_READS !== 0 || performance.now() < nextSampleAt) return
    nextSampleAt = performance.now() + SAMPLE_EVERY_MS
    onSample(tree.snapshot())
  }

  for (let since = 0; ;) {
    const consistent = isConsistent(since)
    if (consistent || strategy.countsDeadEnds || guesses.length === 0) tree.addNode(guesses)
    sample()
    const solved = consistent && trail.length === marks.length
    if (solved) onEvent?.({ type: 'solution' })
    const hasEnough = solved && collect(query, solutions, marks.slice())
    const next = hasEnough ? undefined : consistent && !solved ? branch() : backtrack()
    if (!next || tree.nodes >= nodeLimit || !budget.spend(workPerNode)) {
      return { solutions, complete: !next, metrics: tree.snapshot() }
    }
    guesses.push(next)
    since = next.trailLength
    state.force(next.cell, next.value)
    onEvent?.({ type: 'guess', cell: next.cell, value: next.value })
  }
}

/** A kind's backtracking solver, from its plain strategy and the optimisations that plug into it. */
export function backtrackingWith<Rule extends string>(
  model: PuzzleModel,
  plain: (state: SearchState) => Strategy<Rule>,
  optimisations: readonly Optimisation<Rule>[],
  strongest: readonly Optimisation<Rule>[],
): Backtracking {
  function start(query: Query, chosen: readonly string[]) {
    const state = new SearchState(query.grid, query.limit === 1)
    const strategy = plain(state)
    for (const optimisation of optimisations) {
      if (chosen.includes(optimisation.name)) optimisation.install(strategy, state)
    }
    strategy.countsDeadEnds = !chosen.includes(VALID_NODES.name)
    if (!state.forceAll(model.givens(query.grid)) || !state.forceAll(query.assumed)) strategy.propagate = () => false
    return { state, strategy }
  }
  return {
    search(query, chosen, onEvent) {
      const { state, strategy } = start(query, chosen)
      return { ...depthFirstSearch(state, strategy, query, onEvent), reads: state.reads }
    },
    start: (query) =>
      start(
        query,
        strongest.map(({ name }) => name),
      ),
  }
}
