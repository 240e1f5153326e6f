// Why an entry is wrong: a simple technique gives its cell the other value, or the entry soon breaks a rule.
import type { Decision } from '../engine/technique'
import type { Budget } from '../grid/budget'
import { distanceFrom } from '../grid/geometry'
import type { Grid, Marks, Value } from '../grid/grid'
import { levelRank } from '../grid/level'
import { logicOf } from '../logics'
import type { Inference, Mistake } from './advice'
import { PlayerView } from './player-view'

/** With its assumption and its broken rule. A longer chain is no short reason. */
const MOST_LINKS = 7
const MOST_ENTRIES_TRIED = 12

interface Judgement {
  readonly wrong: readonly number[]
  /** The givens, and the entries that a reason may rest on. */
  readonly right: Marks
  /** The cell that the player changed last. */
  readonly last?: number
}

function byTechnique(
  grid: Grid,
  view: PlayerView,
  entries: readonly Decision[],
  budget: Budget,
): Inference | undefined {
  const found = logicOf(grid).techniques.flatMap(({ level }, index) =>
    levelRank(level) <= levelRank('medium') ? view.board.find(index, budget) : [],
  )
  for (const entry of entries) {
    const deduction =
      view.implied.get(entry.cell) ?? found.find(({ decides }) => decides.some(({ cell }) => cell === entry.cell))
    if (deduction) return { ...deduction.explain(), decides: deduction.decides }
  }
  return undefined
}

function byChain(view: PlayerView, entries: readonly Decision[]): Inference | undefined {
  let best: Inference | undefined
  let most = MOST_LINKS
  for (const { cell, value } of entries) {
    const refutation = view.board.refute({ cell, value })
    if (!refutation?.chain || refutation.chain.length > most) continue
    most = refutation.chain.length - 1
    // An entry that breaks a rule outright has nothing to follow.
    const chain = refutation.chain.length > 2 ? refutation.chain : undefined
    best = { ...refutation, chain, decides: [{ cell, value: (1 - value) as Value }] }
  }
  return best
}

/** The wrong entries among `marks`, with the simplest reason that any of those near the last move has. */
export function mistakeIn(grid: Grid, marks: Marks, { wrong, right, last }: Judgement, budget: Budget): Mistake {
  const view = new PlayerView(grid, right)
  const distance = distanceFrom(grid, last)
  const entries = wrong
    .toSorted((a, b) => distance(a) - distance(b))
    .slice(0, MOST_ENTRIES_TRIED)
    .map((cell) => ({ cell, value: marks[cell] as Value }))
  const reason = byTechnique(grid, view, entries, budget) ?? byChain(view, entries)
  return { type: 'mistake', cells: wrong, together: false, reason: reason && view.withPremises(reason) }
}
