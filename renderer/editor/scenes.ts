import type { Proposal } from '../../core/engine/setter-tools'
import { cellsWhere, differingCells, placeOfEdge, type Place } from '../../core/grid/clues'
import { blankGrid, OPEN, openMarks, type Grid, type Marks } from '../../core/grid/grid'
import type { Locks } from '../../core/grid/locks'
import type { Violation } from '../../core/grid/model'
import { toldOf, type Advice, type Inference, type Mistake, type Stage } from '../../core/logic/advice'
import type { Path } from '../../core/logic/path'
import { modelOf } from '../../core/models'
import { FORCED, FREE, UNKNOWN, type Verdict } from '../../core/setting/verdict'
import { plainly } from './board/looks'
import type { Scene } from './board/scene'

/** The cells that break a rule, and the signs that they break. */
export function faultyPlaces(grid: Grid, violations: readonly Violation[]): Place[] {
  return violations.flatMap(({ cells, sign }) => (sign ? [...cells, placeOfEdge(grid, sign)] : cells))
}

/** What no choice of clues could mend in a sketch that is a shading. */
export function sketchFaults(grid: Grid, sketch: Marks): Violation[] {
  const { needsEveryClue, violations } = modelOf(grid)
  return needsEveryClue ? violations(blankGrid(grid), sketch) : []
}

export function withLocksShown(scene: Scene, { kept, drawn }: Locks): Scene {
  return { ...scene, accents: { ...scene.accents, locked: kept, drawn } }
}

/** The clues, with what the verdict found out about them. */
export function verdictScene(grid: Grid, verdict: Verdict | undefined, shown: 'forced' | 0 | 1): Scene {
  if (verdict?.count === 'none') return { grid, accents: { error: verdict.conflict?.places } }
  if (verdict?.count === 'one') return { grid, ghosts: plainly(grid, verdict.solution) }
  if (verdict?.count !== 'several') return { grid }
  const { solutions, forced } = verdict
  if (shown !== 'forced') {
    const target = differingCells(...solutions)
    return { grid, ghosts: plainly(grid, solutions[shown]), accents: { target }, subject: target[0] }
  }
  if (!forced) return { grid }
  const ghosts = solutions[0].map((value, cell) => (forced.cells[cell] === FORCED ? value : OPEN))
  const [free, unsure] = [FREE, UNKNOWN].map((wanted) => cellsWhere(forced.cells, (state) => state === wanted))
  return { grid, ghosts: plainly(grid, ghosts), accents: { free, unsure } }
}

/** The solution, with the step at which each cell falls. */
export function tintedScene({ grid, solution }: Proposal, path: Path): Scene {
  const steps = new Int32Array(solution.length)
  path.forEach(({ cells }, index) => cells.forEach((cell) => (steps[cell] = index + 1)))
  return { grid, marks: plainly(grid, solution), steps }
}

/** The position in which a step of the path is taken. */
export function pathScene({ grid, solution }: Proposal, path: Path, step: number): Scene {
  const [marks, ghosts] = [modelOf(grid).givens(grid), openMarks(grid)]
  const target = path[step].cells
  for (const { cells } of path.slice(0, step)) for (const cell of cells) marks[cell] = solution[cell]
  for (const cell of target) ghosts[cell] = solution[cell]
  return { grid, marks, ghosts, accents: { target }, subject: target[0] }
}

/** The signs between the `cells` of a reason. One between two known cells tells nothing, unless it is the one broken. */
function signsUsed(grid: Grid, cells: readonly number[], isKnown: (cell: number) => boolean): Place[] {
  if (!grid.signs) return []
  const among = new Set(cells)
  return grid.signs
    .filter(({ cell, other }) => among.has(cell) && among.has(other))
    .filter(({ cell, other }) => among.size === 2 || !isKnown(cell) || !isKnown(other))
    .map((sign) => placeOfEdge(grid, sign))
}

/** A move about to be made. Of a chain, `link` counts the links shown; with 0, the move itself is. */
export function moveScene(before: Scene, move: Inference, link: number): Scene {
  const { reason: last, supposed, decided } = toldOf(move, link)
  const { decides, restsOn, gaps, usesSigns } = last
  const ghosts = openMarks(before.grid)
  for (const { cell, value } of decided) ghosts[cell] = value
  const target = decides.map(({ cell }) => cell)
  const guess = supposed.flatMap((first) => first.decides.map(({ cell }) => cell))
  const isKnown = (cell: number) =>
    (before.marks?.[cell] ?? OPEN) !== OPEN || (ghosts[cell] !== OPEN && !target.includes(cell))
  const grounds = [
    ...restsOn.filter((cell) => !target.includes(cell)),
    ...(usesSigns ? signsUsed(before.grid, [...target, ...restsOn], isKnown) : []),
  ]
  const reason =
    target.length > 0 ? { support: grounds, gap: gaps?.filter((cell) => !target.includes(cell)) } : { error: grounds }
  return { ...before, ghosts, accents: { target, guess, ...reason }, subject: target[0] ?? restsOn[0] }
}

/** The wrong entries, and what the reason rests on. A chain is followed on the board without them. */
function mistakeScene(before: Scene, { cells, reason }: Mistake, link: number): Scene {
  const flagged = { ...before, accents: { error: cells }, subject: cells[0] }
  if (!reason) return flagged
  const marks = before.marks?.map((mark, cell) => (cells.includes(cell) ? OPEN : mark))
  const reasoned = moveScene({ ...before, marks }, reason, link)
  if (link > 0) return reasoned
  const { support, gap } = reasoned.accents ?? {}
  const subject = reason.decides.find(({ cell }) => cells.includes(cell))?.cell
  return { ...flagged, ghosts: reasoned.ghosts, accents: { error: cells, support, gap }, subject }
}

export function hintScene(before: Scene, advice: Advice, { shows }: Stage, link: number): Scene {
  if (advice.type === 'mistake') return mistakeScene(before, advice, link)
  const whole = moveScene(before, advice.move, link)
  if (shows === 'place') return { ...before, accents: { target: whole.accents?.target }, subject: whole.subject }
  return shows === 'grounds' ? { ...whole, ghosts: undefined } : whole
}
