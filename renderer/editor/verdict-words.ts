import { differingCells } from '../../core/grid/clues'
import { cellName } from '../../core/grid/geometry'
import { BLANK, OPEN, type Grid } from '../../core/grid/grid'
import { capitalise, counted, duration, listed } from '../../core/grid/words'
import type { Rating } from '../../core/logic/driver'
import { modelOf } from '../../core/models'
import { FORCED, FREE, UNKNOWN, type Verdict } from '../../core/setting/verdict'

const MOST_NAMED = 6
const MOST_TECHNIQUES = 3

export const HEADLINES: Record<Verdict['count'], string> = {
  none: 'No solution',
  one: 'Exactly one solution',
  several: 'Several solutions',
  unknown: 'Out of time',
}

/** `r1c2, r1c3 and 9 more`. */
export function cellNames(grid: Grid, cells: readonly number[]): string {
  const names = cells.slice(0, MOST_NAMED).map((cell) => cellName(grid, cell))
  if (cells.length > MOST_NAMED) names.push(`${cells.length - MOST_NAMED} more`)
  return listed(names)
}

function hardestSteps({ level, techniques }: Rating): string {
  if (level === 'extreme') return 'The techniques do not finish it, so a solver has to search.'
  const hardest = Object.entries(techniques)
    .slice(-MOST_TECHNIQUES)
    .map(([name, count]) => `${name} ×${count}`)
  return hardest.length > 0 ? `Hardest steps: ${hardest.reverse().join(', ')}.` : 'Nothing is left to solve.'
}

export function verdictDetail(grid: Grid, verdict: Verdict, showsSolution: boolean, patienceMs: number): string {
  switch (verdict.count) {
    case 'none': {
      const { conflict, settled } = verdict
      if (conflict?.reason) return `${conflict.reason}.`
      if (!conflict || !settled) return 'Narrowing down the clues that conflict…'
      if (conflict.places.length === 0) return 'No grid of this size can keep these rules, whatever its clues.'
      const verb = conflict.places.length === 1 ? 'is' : 'together are'
      return `${counted(conflict.places.length, 'clue')} ${verb} impossible: ${cellNames(grid, conflict.places)}.`
    }
    case 'one':
      if (verdict.rating) return hardestSteps(verdict.rating)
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

const MOST_LISTED = 4

/** What turns `grid` into `proposed`: a summary, and the changes themselves if they are few. */
export function describeChanges(grid: Grid, proposed: Grid): { summary: string; list: string; cells: number[] } {
  const cells = differingCells(grid.clues, proposed.clues)
  const verbAt = (cell: number) =>
    grid.clues[cell] === BLANK ? 'add' : proposed.clues[cell] === BLANK ? 'remove' : 'change'
  const parts = ['remove', 'change', 'add'].flatMap((verb) => {
    const { length } = cells.filter((cell) => verbAt(cell) === verb)
    return length > 0 ? `${verb} ${counted(length, 'clue')}` : []
  })
  const shown = (clue: number) => (clue === BLANK ? 'empty' : clue)
  const listed = cells.length > MOST_LISTED ? [] : cells
  const list = listed.map(
    (cell) => `${cellName(grid, cell)}: ${shown(grid.clues[cell])} → ${shown(proposed.clues[cell])}`,
  )
  return { summary: capitalise(parts.join(', ') || 'no change'), list: list.join(', '), cells }
}
