import { cluesByPlace, differingCells, edgeAt, type Place } from '../../core/grid/clues'
import { cellName } from '../../core/grid/geometry'
import { BLANK, type Grid } from '../../core/grid/grid'
import { capitalise, counted, listed } from '../../core/grid/words'
import { clueName } from './board/symbols'

const MOST_LISTED = 4

/** `2 givens`, `1 given and 2 signs`. */
export function givensAndSigns(grid: Grid, places: readonly Place[]): string {
  const signs = places.filter((place) => edgeAt(grid, place)).length
  const givens = places.length - signs
  return listed([...(givens > 0 ? [counted(givens, 'given')] : []), ...(signs > 0 ? [counted(signs, 'sign')] : [])])
}

/** `3 clues`, `1 given and 2 signs`. */
export function countedClues(grid: Grid, places: readonly Place[]): string {
  return places.some((place) => edgeAt(grid, place)) ? givensAndSigns(grid, places) : counted(places.length, 'clue')
}

/** `r3c5`, or for an edge `r3c5|r3c6`. */
function shortName(grid: Grid, place: Place): string {
  const edge = edgeAt(grid, place)
  return edge ? `${cellName(grid, edge.cell)}|${cellName(grid, edge.other)}` : cellName(grid, place)
}

export interface Changes {
  readonly summary: string
  /** The changes themselves if they are few, or else the first of their places. */
  readonly list: string
  readonly places: Place[]
}

/** What turns `grid` into `proposed`, which has the same size. */
export function describeChanges(grid: Grid, proposed: Grid): Changes {
  const [before, after] = [grid, proposed].map(cluesByPlace)
  const places = differingCells(before, after)
  const verbAt = (place: Place) => (before[place] === BLANK ? 'add' : after[place] === BLANK ? 'remove' : 'change')
  const parts = ['remove', 'change', 'add'].flatMap((verb) => {
    const done = places.filter((place) => verbAt(place) === verb)
    return done.length > 0 ? `${verb} ${countedClues(grid, done)}` : []
  })
  function change(place: Place): string {
    const named = (clues: ArrayLike<number>) =>
      edgeAt(grid, place) ? '=×'[clues[place]] : clueName(grid, clues[place])
    const where = shortName(grid, place)
    if (verbAt(place) === 'change') return `${where} ${named(before)} → ${named(after)}`
    if (verbAt(place) === 'add') return `${named(after)} at ${where}`
    return `${parts.length > 1 ? 'no ' : ''}${named(before)} at ${where}`
  }
  const firstFew = places.slice(0, MOST_LISTED - 1).map((place) => shortName(grid, place))
  const list =
    places.length > MOST_LISTED
      ? listed([...firstFew, `${places.length - firstFew.length} more`])
      : places.map(change).join(', ')
  return { summary: capitalise(parts.join(', ') || 'no change'), list, places }
}
