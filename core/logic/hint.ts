// Hints from a player's own position. They need the techniques only, so the window, a web page and a program share them.
import { RoundSolver } from '../engine/rounds'
import type { Deduction } from '../engine/technique'
import type { Budget } from '../grid/budget'
import { cellsWhere } from '../grid/clues'
import { InputError } from '../grid/errors'
import { distanceFrom } from '../grid/geometry'
import { OPEN, type Grid, type Marks, type Value } from '../grid/grid'
import { logicOf } from '../logics'
import { modelOf } from '../models'
import { phrase } from '../phrases/phrase'
import type { Advice, Move } from './advice'
import { hint, stepOf, type Step } from './driver'
import { mistakeIn } from './mistake'
import { PlayerView } from './player-view'

export interface HintOptions {
  /**
   * From a solver: up to two solutions that keep the player's entries or, if none does, the puzzle's only one. Without
   * them the techniques judge the entries, as far as they get.
   */
  readonly solutions?: readonly Marks[]
  /** The cell that the player changed last. */
  readonly last?: number
}

export function moveOf(grid: Grid, step: Step): Move {
  const technique = logicOf(grid).techniques.find(({ name }) => name === step.technique)
  return { ...step, meaning: technique && phrase(`${technique.key}.meaning`) }
}

/** Where the techniques stop: an open `cell` from the solutions that are left, or one in which they differ if they do. */
export function searchedMove(grid: Grid, cell: number, [solution, other]: readonly Marks[]): Move {
  if (other) cell = solution.findIndex((value, cell) => value !== other[cell])
  const decision = { cell, value: solution[cell] as Value }
  return {
    technique: other ? 'Free choice' : 'Search',
    title: phrase(other ? 'search.choice' : 'search.name'),
    level: 'extreme',
    decides: [decision],
    phrase: logicOf(grid).searched(grid, decision, other !== undefined),
    restsOn: [],
  }
}

/** `marks` and all that the techniques draw from them. `undefined` if that breaks a rule. */
export function followed(grid: Grid, marks: Marks, budget: Budget): Marks | undefined {
  const { violations } = modelOf(grid)
  if (violations(grid, marks).length > 0) return undefined
  const solver = new RoundSolver(logicOf(grid), grid, marks, budget)
  for (let found = solver.find(); found; found = solver.find()) solver.play(...found)
  return violations(grid, solver.board.marks).length > 0 ? undefined : solver.board.marks
}

/** The easiest move that gets the player further, and of those the nearest to `last`. */
function nextMove(grid: Grid, marks: Marks, budget: Budget, last?: number): Move | undefined {
  const view = new PlayerView(grid, marks)
  const { techniques } = logicOf(grid)
  const distance = distanceFrom(grid, last)
  const reach = ({ decides }: Deduction) => Math.min(...decides.map(({ cell }) => distance(cell)))
  let best: { index: number; deductions: Deduction[] } | undefined
  for (const [index, { level, points }] of techniques.entries()) {
    // Between easy techniques of equal effort, such as Pair and Gap, the place matters more.
    if (best && (level !== 'easy' || points !== techniques[best.index].points)) break
    const deductions = view.movesBy(index, budget).sort((a, b) => reach(a) - reach(b))
    if (deductions.length > 0 && (!best || reach(deductions[0]) < reach(best.deductions[0])))
      best = { index, deductions }
  }
  return best && view.withPremises(moveOf(grid, stepOf(techniques[best.index], best.deductions, budget)))
}

/** Where no technique leads on: a cell from a search or, once the puzzle is as good as solved, a move that tidies up. */
function otherMove(grid: Grid, marks: Marks, budget: Budget, { solutions, last }: HintOptions): Move | undefined {
  const { unmarked, violations } = modelOf(grid)
  const open = cellsWhere(marks, (mark) => mark === OPEN)
  const leftAlone = marks.map((mark) => (mark === OPEN ? unmarked : mark))
  const step = !leftAlone.includes(OPEN) && violations(grid, leftAlone).length === 0 && hint(grid, marks, budget)
  if (step) return moveOf(grid, step)
  if (!solutions || open.length === 0) return undefined
  const distance = distanceFrom(grid, last)
  const nearest = open.sort((a, b) => distance(a) - distance(b))
  return searchedMove(grid, nearest.find((cell) => solutions[0][cell] !== unmarked) ?? nearest[0], solutions)
}

/**
 * A mistake if there is one, or else the next move. `marks` includes the givens. `undefined` if no cell is open, or if
 * only a search leads on and there are no `solutions`. Throws `OutOfBudget`, and an `InputError` if it finds that the
 * puzzle has no solution.
 */
export function hintFor(grid: Grid, marks: Marks, budget: Budget, options: HintOptions = {}): Advice | undefined {
  const { solutions, last } = options
  const known = solutions?.[0] ?? followed(grid, modelOf(grid).givens(grid), budget)
  if (!known) throw new InputError('this puzzle has no solution, so there is no right move to show')
  const wrong = cellsWhere(marks, (mark, cell) => mark !== OPEN && known[cell] === 1 - mark)
  const unjudged = cellsWhere(marks, (mark, cell) => mark !== OPEN && known[cell] === OPEN)
  const isDoomed = wrong.length === 0 && unjudged.length > 0 && !followed(grid, marks, budget)
  if (isDoomed && unjudged.length > 1) return { type: 'mistake', cells: unjudged, together: true }
  if (isDoomed || wrong.length > 0) {
    const right = marks.map((mark, cell) => (mark === known[cell] ? mark : OPEN))
    return mistakeIn(grid, marks, { wrong: isDoomed ? unjudged : wrong, right, last }, budget)
  }
  const move = nextMove(grid, marks, budget, last) ?? otherMove(grid, marks, budget, options)
  return move && { type: 'move', move }
}
