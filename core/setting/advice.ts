import type { Finder } from '../engine/setter-tools'
import { cellsWhere } from '../grid/clues'
import { InputError } from '../grid/errors'
import { OPEN, openMarks, type Grid, type Marks } from '../grid/grid'
import type { Advice } from '../logic/advice'
import { hintFor } from '../logic/hint'
import { mistakeIn } from '../logic/mistake'
import { lessonFrom, type Lesson } from '../logic/path'
import { modelOf } from '../models'
import { conflictOf, shrink } from './conflict'

async function solutionsOf(grid: Grid, finder: Finder): Promise<Marks[]> {
  const solutions = await finder.find(grid, 2)
  if (solutions.length === 0) throw new InputError('this puzzle has no solution, so there is no right move to show')
  return solutions
}

/** In a puzzle with several solutions: as few entries as can be found that none of them keeps. */
async function impossibleEntries(grid: Grid, marks: Marks, finder: Finder): Promise<Advice> {
  const givens = modelOf(grid).givens(grid)
  const entries = cellsWhere(marks, (mark, cell) => mark !== OPEN && givens[cell] === OPEN)
  async function isImpossible(cells: readonly number[]): Promise<boolean> {
    const assumed = openMarks(grid)
    for (const cell of cells) assumed[cell] = marks[cell]
    return (await finder.find(grid, 1, assumed)).length === 0
  }
  const { places: cells } = await shrink(conflictOf(entries), isImpossible, finder.budget)
  if (cells.length > 1) return { type: 'mistake', cells, together: true }
  return mistakeIn(grid, marks, { wrong: cells, right: givens }, finder.budget)
}

/** The hint of `hintFor`, with a solver to judge the entries and to go on where the techniques stop. */
export async function advise(grid: Grid, marks: Marks, finder: Finder, last?: number): Promise<Advice> {
  let solutions = await finder.find(grid, 2, marks)
  if (solutions.length === 0) {
    solutions = await solutionsOf(grid, finder)
    if (solutions.length > 1) return impossibleEntries(grid, marks, finder)
  }
  const advice = hintFor(grid, marks, finder.budget, { solutions, last })
  if (!advice) throw new InputError('the puzzle is solved')
  return advice
}

/** Every step from the clues to the solution. */
export async function lessonOn(grid: Grid, finder: Finder): Promise<Lesson> {
  return lessonFrom(grid, await solutionsOf(grid, finder), finder.budget)
}
