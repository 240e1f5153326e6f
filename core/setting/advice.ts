import type { Finder } from '../engine/setter-tools'
import { cellsWhere } from '../grid/clues'
import { InputError } from '../grid/errors'
import { OPEN, openMarks, type Grid, type Marks, type Value } from '../grid/grid'
import type { Level } from '../grid/level'
import { kindOf } from '../kinds'
import { explain, hint, type Step } from '../logic/driver'
import { phrase, type Phrase } from '../phrases/phrase'
import { conflictOf, shrink } from './conflict'

/** A step of a technique, or one that only a search can take. */
export type Move = Omit<Step, 'level'> & {
  readonly level: Level
  /** What its technique says. A search has none. */
  readonly meaning?: Phrase
}

export type Advice =
  | { readonly type: 'move'; readonly move: Move }
  /** Each of the entries is wrong; or, if `together`, at least one of them is. */
  | { readonly type: 'mistake'; readonly cells: readonly number[]; readonly together: boolean }

export interface Lesson {
  readonly moves: Move[]
  /** If not, the moves end where the techniques do. */
  readonly unique: boolean
}

async function solutionsOf(grid: Grid, finder: Finder): Promise<Marks[]> {
  const solutions = await finder.find(grid, 2)
  if (solutions.length === 0) throw new InputError('this puzzle has no solution, so there is no right move to show')
  return solutions
}

function moveOf(grid: Grid, step: Step): Move {
  const technique = kindOf(grid).logic.techniques.find(({ name }) => name === step.technique)
  return { ...step, meaning: technique && phrase(`${technique.key}.meaning`) }
}

/** Where the techniques stop: an open cell from the solutions that are left, one in which they differ if they do. */
function searchedMove(grid: Grid, marks: Marks, [solution, other]: Marks[]): Move {
  const cell = other ? solution.findIndex((value, cell) => value !== other[cell]) : marks.indexOf(OPEN)
  const decision = { cell, value: solution[cell] as Value }
  return {
    technique: other ? 'Free choice' : 'Search',
    title: phrase(other ? 'search.choice' : 'search.name'),
    level: 'extreme',
    decides: [decision],
    phrase: kindOf(grid).logic.searched(grid, decision, other !== undefined),
    restsOn: [],
  }
}

async function mistakeIn(grid: Grid, marks: Marks, finder: Finder): Promise<Advice> {
  const givens = kindOf(grid).givens(grid)
  const entries = cellsWhere(marks, (mark, cell) => mark !== OPEN && givens[cell] === OPEN)
  const [solution, other] = await solutionsOf(grid, finder)
  if (!other)
    return { type: 'mistake', cells: entries.filter((cell) => marks[cell] !== solution[cell]), together: false }
  async function isImpossible(cells: readonly number[]): Promise<boolean> {
    const assumed = openMarks(grid)
    for (const cell of cells) assumed[cell] = marks[cell]
    return (await finder.find(grid, 1, assumed)).length === 0
  }
  const { places: cells } = await shrink(conflictOf(entries), isImpossible, finder.budget)
  return { type: 'mistake', cells, together: cells.length > 1 }
}

/** A mistake if there is one, or else the easiest move. `marks` includes the givens. */
export async function advise(grid: Grid, marks: Marks, finder: Finder): Promise<Advice> {
  const solutions = await finder.find(grid, 2, marks)
  if (solutions.length === 0) return mistakeIn(grid, marks, finder)
  if (!marks.includes(OPEN)) throw new InputError('the puzzle is solved')
  const step = hint(grid, marks, finder.budget)
  return { type: 'move', move: step ? moveOf(grid, step) : searchedMove(grid, marks, solutions) }
}

/** Every step from the clues to the solution. */
export async function lessonOn(grid: Grid, finder: Finder): Promise<Lesson> {
  const solutions = await solutionsOf(grid, finder)
  const unique = solutions.length === 1
  let moves: Move[] = []
  let marks = kindOf(grid).givens(grid)
  for (;;) {
    const walk = explain(grid, finder.budget, marks)
    moves = moves.concat(walk.steps.map((step) => moveOf(grid, step)))
    marks = walk.marks.slice()
    if (!unique || !marks.includes(OPEN)) return { moves, unique }
    const move = searchedMove(grid, marks, solutions)
    moves.push(move)
    for (const { cell, value } of move.decides) marks[cell] = value
  }
}
