import type { SearchState } from '../../engine/search/state'
import type { Optimisation } from '../../engine/search/strategy'
import { SHADED } from '../rules'
import type { HitoriRule } from './plain'
import { Walls } from './walls'

function someShadedSince({ marks, trail }: SearchState, since: number, test: (cell: number) => boolean): boolean {
  for (let index = since; index < trail.length; index++) {
    if (marks[trail[index]] === SHADED && test(trail[index])) return true
  }
  return false
}

/** Walks the walls through the cells shaded since `since` on the trail, and no others. */
function wallCheck(state: SearchState): (since: number) => boolean {
  const walls = new Walls(state.grid, state.marks)
  return (since) => {
    const readsBefore = walls.reads
    walls.forget()
    const split = someShadedSince(state, since, (cell) => walls.splits(cell))
    state.reads += state.trail.length - since + walls.reads - readsBefore
    return !split
  }
}

export const sufficientConnected: Optimisation<HitoriRule> = {
  name: 'SufficientConnected',
  install({ checks }, state) {
    const check = wallCheck(state)
    checks.connected = () => check(0)
  },
}

export const fastSufficientConnected: Optimisation<HitoriRule> = {
  name: 'FastSufficientConnected',
  install({ checks }, state) {
    checks.connected = wallCheck(state)
  },
}

export const skipConnected: Optimisation<HitoriRule> = {
  name: 'SkipConnected',
  install(strategy, state) {
    const walls = new Walls(state.grid, state.marks)
    strategy.isNeeded.connected = (since) => someShadedSince(state, since, (cell) => walls.contacts(cell) >= 2)
  },
}
