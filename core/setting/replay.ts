import type { SearchEvent } from '../engine/search/driver'
import { OPEN, type Grid, type Marks } from '../grid/grid'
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
  readonly guessesMade: number
  readonly deadEnds: number
}

export function positionAfter(grid: Grid, events: readonly SearchEvent[], count: number): ReplayBoard {
  const marks = modelOf(grid).givens(grid)
  const trail: number[] = []
  const guessStarts: number[] = []
  let [guessesMade, deadEnds] = [0, 0]
  for (let index = 0; index < count; index++) {
    const event = events[index]
    if (event.type === 'conflict') deadEnds++
    if (event.type === 'undo') for (const cell of trail.splice(guessStarts.pop() ?? 0)) marks[cell] = OPEN
    if (event.type === 'guess') {
      guessStarts.push(trail.length)
      guessesMade++
    }
    if ('cell' in event) {
      trail.push(event.cell)
      marks[event.cell] = event.value
    }
  }
  return { marks, guesses: guessStarts.map((start) => trail[start]), guessesMade, deadEnds }
}
