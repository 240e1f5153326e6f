import type { Place } from './clues'

/** What no tool may change in a grid. */
export interface Locks {
  /** These keep their clue, or stay without one. */
  readonly kept: readonly Place[]
  /** The cells of the sketch, which are the `#` of a pattern: a given in Binairo, and shaded in Hitori. */
  readonly drawn: readonly number[]
}

export const NO_LOCKS: Locks = { kept: [], drawn: [] }

export function hasLocks({ kept, drawn }: Locks): boolean {
  return kept.length + drawn.length > 0
}

export function except(places: readonly Place[], ...others: (readonly Place[])[]): Place[] {
  const left = new Set(others.flat())
  return places.filter((place) => !left.has(place))
}
