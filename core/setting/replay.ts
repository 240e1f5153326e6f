import type { SearchEvent } from '../engine/search/driver'
import { OPEN, type Grid, type Marks } from '../grid/grid'
import type { Violation } from '../grid/model'
import { modelOf } from '../models'

export const MOST_RECORDED_EVENTS = 50_000

export interface Recording {
  readonly events: SearchEvent[]
  /** `cut` when the search went on past the end of the recording. */
  readonly ending: 'solved' | 'unsolvable' | 'cut'
}

/** The board after some of a recording's events. */
export interface ReplayBoard {
  readonly marks: Marks
  /** The guesses that still stand, oldest first. */
  readonly guesses: number[]
}

export function positionAfter(grid: Grid, events: readonly SearchEvent[], count: number): ReplayBoard {
  const marks = modelOf(grid).givens(grid)
  const trail: number[] = []
  const guessStarts: number[] = []
  for (let index = 0; index < count; index++) {
    const event = events[index]
    if (event.type === 'undo') for (const cell of trail.splice(guessStarts.pop() ?? 0)) marks[cell] = OPEN
    if (event.type === 'guess') guessStarts.push(trail.length)
    if ('cell' in event) {
      trail.push(event.cell)
      marks[event.cell] = event.value
    }
  }
  return { marks, guesses: guessStarts.map((start) => trail[start]) }
}

/**
 * What forced the cell of the event at `index`: the rule that its other value would have broken then. It is worked out
 * when asked for, so no search pays for it. Nothing where the other value breaks no rule, and was only never needed.
 */
export function reasonFor(grid: Grid, events: readonly SearchEvent[], index: number): Violation | undefined {
  const event = events[index]
  if (event.type !== 'forced') return undefined
  const kind = modelOf(grid)
  const { marks } = positionAfter(grid, events, index)
  const keyOf = ({ rule, cells }: Violation) => `${rule} ${cells.join()}`
  const brokenAlready = new Set(kind.violations(grid, marks).map(keyOf))
  marks[event.cell] = 1 - event.value
  return kind.violations(grid, marks).find((broken) => !brokenAlready.has(keyOf(broken)))
}
