// Cube and conquer: backtracking makes the first guesses, and one incremental SAT solver settles the subproblem below each
// branch, with its decided cells as assumptions. An easy puzzle needs no clauses; on a hard one, a bad guess must be refuted.
import type { Marks, Value } from '../../grid/grid'
import { collect, sampler, type Outcome, type Query } from '../query'
import type { Encode } from '../sat/cnf'
import { Enumeration, satMetrics, type Ending } from '../sat/enumerate'
import type { OpenSat, SatSolver } from '../sat/solver'
import type { Backtracking } from './driver'
import { checksOf } from './strategy'
import { TreeMetrics } from './tree-metrics'

/** The guesses after which a node goes to SAT, so there are at most 16 subproblems. */
const HAND_OVER_DEPTH = 4

/** The `hybrid` solver. Subproblems share no solution, so none is found twice. */
export async function hybridSearch(
  query: Query,
  parts: { backtracking: Backtracking; encode: Encode; openSat: OpenSat },
  handOverDepth = HAND_OVER_DEPTH,
): Promise<Outcome> {
  const { state, strategy } = parts.backtracking.start(query)
  const { marks, trail } = state
  const checks = [strategy.propagate, ...checksOf(strategy)]
  const tree = new TreeMetrics()
  const solutions: Marks[] = []
  const guesses: { hasNode: boolean }[] = []
  /** What holds without a guess, which is simplified into the clauses. */
  let root = { givens: marks, length: 0 }
  let solver: SatSolver | undefined
  let enumeration: Enumeration | undefined
  let start = performance.now()
  const metrics = () => ({ ...tree.snapshot(), ...satMetrics(enumeration, start) })
  const sample = sampler(query, metrics)

  async function handOver(): Promise<Ending> {
    if (!enumeration) {
      const opening = performance.now()
      solver = await parts.openSat('cadical')
      start += performance.now() - opening
      enumeration = new Enumeration(query, solver, { encode: parts.encode, givens: root.givens })
    }
    const assumptions = trail.slice(root.length).map((cell) => (marks[cell] === 1 ? cell + 1 : -cell - 1))
    return enumeration.run(solutions, sample, assumptions)
  }

  async function visit(since: number): Promise<Ending> {
    tree.addNode(guesses)
    if (!checks.every((check) => check(since))) return 'exhausted'
    if (trail.length === marks.length) return collect(query, solutions, marks.slice()) ? 'enough' : 'exhausted'
    if (guesses.length === 0) root = { givens: marks.slice(), length: trail.length }
    if (guesses.length === handOverDepth) return handOver()

    const cell = strategy.chooseCell()
    const first = strategy.firstValue(cell)
    const { length } = trail
    guesses.push({ hasNode: false })
    for (const value of [first, (1 - first) as Value]) {
      if (tree.nodes === query.nodeLimit || query.budget.exhausted) return 'cut'
      state.force(cell, value)
      const ending = await visit(length)
      if (ending !== 'exhausted') return ending
      state.undoTo(length)
    }
    guesses.pop()
    return 'exhausted'
  }

  try {
    return { solutions, complete: (await visit(0)) !== 'cut', metrics: metrics() }
  } finally {
    solver?.dispose()
  }
}
