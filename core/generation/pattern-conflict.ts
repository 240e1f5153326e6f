// A minimal unsatisfiable subset of a pattern's cells, by deletion. It is minimal, not the smallest.
import { openSat } from '../engine/sat/back-ends'
import type { Budget } from '../grid/budget'
import { cellsWhere, cluedPlaces, edgeAt, withOnlyClues, type Place } from '../grid/clues'
import { OPEN } from '../grid/grid'
import type { Order } from '../grid/order'
import { fixedGrid, type Pattern, type PatternConflict } from '../grid/pattern'
import { solvingOf } from '../solvers'
import { conflictAt, drawnMarks, plainConflict } from './patterns'

/** Why no grid at all can follow `pattern`, if that is so. */
export async function conflictIn(order: Order, pattern: Pattern, budget: Budget): Promise<PatternConflict | undefined> {
  const plain = plainConflict(order, pattern)
  if (plain) return plain
  const [fixed, drawn] = [fixedGrid(order), drawnMarks(order, pattern)]
  async function isImpossible(places: readonly Place[]): Promise<boolean> {
    const kept = new Set(places)
    const assumed = drawn.map((mark, cell) => (kept.has(cell) ? mark : OPEN))
    const query = { grid: withOnlyClues(fixed, places), assumed, limit: 1, budget }
    const { solutions, complete } = await solvingOf(order).auto(query, openSat)
    return complete && solutions.length === 0
  }
  let places = cluedPlaces(fixed)
  // Shaded cells alone can only break a rule plainly.
  if (places.length === 0) return undefined
  places.push(...cellsWhere(drawn, (mark) => mark !== OPEN))
  if (!(await isImpossible(places))) return undefined
  for (const place of places) {
    const fewer: Place[] = places.filter((other) => other !== place)
    if (await isImpossible(fewer)) places = fewer
  }
  const cells = places.flatMap((place) => Object.values(edgeAt(order, place) ?? [place]))
  return conflictAt(order, [...new Set(cells)], 'no solution suits them all')
}
