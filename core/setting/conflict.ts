// A minimal unsatisfiable subset of the clues. It is minimal, not the smallest.
import type { Finder } from '../engine/setter-tools'
import type { Budget } from '../grid/budget'
import { cluedPlaces, placeOfEdge, withOnlyClues, type Place } from '../grid/clues'
import type { Grid } from '../grid/grid'
import { modelOf } from '../models'
import type { Conflict } from './verdict'

/** A hard question is skipped, which only leaves the conflict larger than it could be. */
export const QUESTION_MS = 1000

export function conflictOf(places: readonly Place[]): Conflict {
  return { places, chunk: Math.ceil(places.length / 2), next: 0 }
}

/** Delta debugging: leaves out halves, then quarters, down to single clues. It can stop when `pause` is used up, and go on later. */
export async function shrink(
  { places, chunk, next }: Conflict,
  isImpossible: (places: readonly Place[]) => Promise<boolean>,
  pause: Budget,
): Promise<Conflict> {
  while (chunk > 0) {
    const fewer = places.toSpliced(next, chunk)
    if (await isImpossible(fewer)) places = fewer
    else next += chunk
    if (next >= places.length) [chunk, next] = [chunk === 1 ? 0 : Math.ceil(Math.min(chunk, places.length) / 2), 0]
    if (pause.exhausted) break
  }
  return { places, chunk, next }
}

/** Where to start on a grid without a solution. */
export function firstClueConflict(grid: Grid): Conflict {
  const kind = modelOf(grid)
  const [broken] = kind.violations(grid, kind.givens(grid)).sort((a, b) => a.cells.length - b.cells.length)
  if (!broken) return conflictOf(cluedPlaces(grid))
  const places = broken.sign ? [...broken.cells, placeOfEdge(grid, broken.sign)] : broken.cells
  return { places, chunk: 0, next: 0, reason: broken.message }
}

export async function shrinkClueConflict(grid: Grid, from: Conflict, finder: Finder, pause: Budget): Promise<Conflict> {
  if (from.chunk === 0) return from
  const isImpossible = async (places: readonly Place[]) =>
    (await finder.tryFind(withOnlyClues(grid, places), 1, undefined, QUESTION_MS))?.length === 0
  return shrink(from, isImpossible, pause)
}
