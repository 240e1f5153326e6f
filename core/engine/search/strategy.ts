import { OPEN, type Value } from '../../grid/grid'
import type { SearchState } from './state'

/** False on a conflict. The cells from `since` on the trail are new; the assignment before them had none. */
export type Check = (since: number) => boolean

/** The parts of a search that an optimisation can replace. */
export interface Strategy<Rule extends string = string> {
  /** An open cell. Called only when there is one. */
  chooseCell: () => number
  firstValue: (cell: number) => Value
  propagate: Check
  /** Run in this order, after propagation. Together they accept a full assignment only if it is a solution. */
  checks: Record<Rule, Check>
  /** A check is skipped when its entry here says that the new cells cannot have broken the rule. */
  isNeeded: Partial<Record<Rule, (since: number) => boolean>>
  /** Whether a value that fails the checks is a node. */
  countsDeadEnds: boolean
}

export interface Optimisation<Rule extends string> {
  /** As the kind's offers list it. */
  readonly name: string
  /** Replaces or wraps parts of `strategy`. Of two that replace the same part, the later in the kind's list wins. */
  install(strategy: Strategy<Rule>, state: SearchState): void
}

/** The checks of `strategy`, each skipped where it is not needed. */
export function checksOf(strategy: Strategy): Check[] {
  return Object.entries(strategy.checks).map(([rule, check]): Check => {
    const isNeeded = strategy.isNeeded[rule]
    return isNeeded ? (since) => !isNeeded(since) || check(since) : check
  })
}

/** Plain backtracking: cells in reading order, values in a fixed order, nothing inferred. */
export function plainStrategy<Rule extends string>(
  state: SearchState,
  firstValue: Value,
  checks: Record<Rule, Check>,
): Strategy<Rule> {
  return {
    chooseCell: () => state.marks.indexOf(OPEN),
    firstValue: () => firstValue,
    propagate: () => true,
    checks,
    isNeeded: {},
    countsDeadEnds: true,
  }
}

/** The open cell with the highest score; of equals, the first in reading order. */
export function bestOpenCell({ marks }: SearchState, score: (cell: number) => number): number {
  let best = -1
  let bestScore = -Infinity
  for (let cell = 0; cell < marks.length; cell++) {
    const cellScore = marks[cell] === OPEN ? score(cell) : -Infinity
    if (cellScore <= bestScore) continue
    best = cell
    bestScore = cellScore
  }
  return best
}
