import { differingCells, placeName, type Place } from '../../core/grid/clues'
import { OPEN, type Grid } from '../../core/grid/grid'
import { counted, duration, listed } from '../../core/grid/words'
import type { Rating } from '../../core/logic/driver'
import { modelOf } from '../../core/models'
import { FORCED, FREE, UNKNOWN, type Verdict } from '../../core/setting/verdict'
import { shownWords } from './board/symbols'

const MOST_NAMED = 6
const MOST_TECHNIQUES = 3

export const HEADLINES: Record<Verdict['count'], string> = {
  none: 'No solution',
  one: 'Exactly one solution',
  several: 'Several solutions',
  unknown: 'Out of time',
}

/** `r1c2, r1c3 and 9 more`. */
export function placeNames(grid: Grid, places: readonly Place[]): string {
  const names = places.slice(0, MOST_NAMED).map((place) => placeName(grid, place))
  if (places.length > MOST_NAMED) names.push(`${places.length - MOST_NAMED} more`)
  return listed(names)
}

/** `Hardest: Short chain`. The count of steps is the path's, since a rating takes many at once. */
export function hardestInBrief({ level, technique }: Rating): string {
  if (level === 'extreme') return 'The techniques do not finish it'
  return technique ? `Hardest: ${technique}` : 'Nothing is left to solve'
}

/** What a grade rests on, for those who ask. */
export function ratingDetail({ score, techniques }: Rating): string {
  const hardest = Object.keys(techniques).slice(-MOST_TECHNIQUES).reverse()
  return `${hardest.length > 0 ? `Techniques, hardest first: ${hardest.join(', ')}. ` : ''}Score ${score}.`
}

export function verdictDetail(grid: Grid, verdict: Verdict, showsSolution: boolean, patienceMs: number): string {
  switch (verdict.count) {
    case 'none': {
      const { conflict, settled } = verdict
      if (conflict?.reason) return `${shownWords().word(conflict.reason)}.`
      if (!conflict || !settled) return 'Narrowing down the clues that conflict…'
      if (conflict.places.length === 0) return 'No grid of this size can keep these rules, whatever its clues.'
      const verb = conflict.places.length === 1 ? 'is' : 'together are'
      return `${counted(conflict.places.length, 'clue')} ${verb} impossible: ${placeNames(grid, conflict.places)}.`
    }
    case 'one':
      if (verdict.rating?.level === 'extreme') return 'The techniques do not finish it, so a solver has to search.'
      if (verdict.rating) return ''
      return verdict.settled ? 'The rating ran out of time.' : 'Rating…'
    case 'several': {
      const { forced, solutions, settled } = verdict
      if (showsSolution) return `These two differ in ${counted(differingCells(...solutions).length, 'cell')}.`
      if (!forced) return settled ? '' : 'Looking for forced cells…'
      const givens = modelOf(grid).givens(grid)
      const [fixed, free, unknown] = [FORCED, FREE, UNKNOWN].map(
        (state) => forced.cells.filter((found, cell) => found === state && givens[cell] === OPEN).length,
      )
      const rest =
        unknown === 0 ? '' : `, ${unknown.toLocaleString('en')} ${settled ? 'not settled in time' : 'to go'} (dotted)`
      return `${counted(fixed, 'cell')} forced, ${free.toLocaleString('en')} open (striped)${rest}.`
    }
    case 'unknown':
      return verdict.solvable
        ? `There is a solution, but ${duration(patienceMs)} was too short to tell whether it is the only one.`
        : `The solver could not tell within ${duration(patienceMs)}. There may be any number of solutions.`
  }
}
