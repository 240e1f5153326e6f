import type { SearchEvent } from '../engine/search/driver'
import { Budget } from '../grid/budget'
import type { Grid } from '../grid/grid'
import { kindOf } from '../kinds'
import { MOST_RECORDED_EVENTS, type Recording } from './replay'

/** A backtracking search for the first solution, event by event. */
export function recordSearch(grid: Grid, optimisations: readonly string[], ms: number): Recording {
  const events: SearchEvent[] = []
  const budget = new Budget({ work: Number.MAX_SAFE_INTEGER, ms })
  let cut = false
  const { solutions, complete } = kindOf(grid).backtracking.search(
    { grid, limit: 1, budget },
    optimisations,
    (event) => {
      cut = events.length === MOST_RECORDED_EVENTS
      if (cut) budget.spend(Infinity)
      else events.push(event)
    },
  )
  return { events, ending: cut || !complete ? 'cut' : solutions.length > 0 ? 'solved' : 'unsolvable' }
}
