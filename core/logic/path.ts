// The solving path: the steps of `explain`, each with how hard it is and how many other moves stood open beside it.
import { RoundSolver } from '../engine/rounds'
import type { Deduction, LogicBoard, TechniqueRow } from '../engine/technique'
import type { Budget } from '../grid/budget'
import { OPEN, type Grid, type Marks } from '../grid/grid'
import { levelRank } from '../grid/level'
import { logicOf } from '../logics'
import { modelOf } from '../models'
import type { Move } from './advice'
import { stepOf } from './driver'
import { moveOf, searchedMove } from './hint'

export interface PathStep {
  readonly technique: string
  readonly cells: readonly number[]
  /** Above 0 and up to 1, which is a search. It is the same for a technique in every puzzle. */
  readonly effort: number
  /** How many moves the solver could make instead without a harder kind of technique, this one included. */
  readonly choices: number
  /** Among this puzzle's steps. */
  readonly weight: 'routine' | 'plain' | 'hardest'
}

export type Path = readonly PathStep[]

export interface Lesson {
  readonly moves: Move[]
  /** One step for each move. */
  readonly path: Path
  /** If not, the moves end where the techniques do. */
  readonly unique: boolean
}

interface Taken {
  readonly move: Move
  readonly points: number
  readonly choices: number
  /** Nothing follows from it, so a player may well leave it out. */
  readonly isIdle: boolean
}

/** A large grid has thousands of easy steps, and its choices are counted about this often along them. */
const MOST_COUNTS = 400

/** Two ways to decide the same cells are one move. */
function distinctMoves(deductions: readonly Deduction[]): number {
  const decided = new Set<number>()
  return deductions.filter(({ decides }) => {
    const before = decided.size
    for (const { cell } of decides) decided.add(cell)
    return decided.size > before
  }).length
}

/** The techniques of a level are found side by side, except the long chains of the last, which are costly to seek. */
function choicesAt(grid: Grid, board: LogicBoard, [technique, own]: [TechniqueRow, Deduction[]], budget: Budget) {
  const { techniques } = logicOf(grid)
  const others = techniques.flatMap(({ level }, index) =>
    index > techniques.indexOf(technique) && level === technique.level && level !== 'expert'
      ? board.find(index, budget)
      : [],
  )
  return distinctMoves([...own, ...others])
}

const searchPoints = (grid: Grid) => 2 * Math.max(...logicOf(grid).techniques.map(({ points }) => points))

function walk(grid: Grid, solutions: readonly Marks[], budget: Budget): Taken[] {
  const taken: Taken[] = []
  const stride = Math.ceil(grid.clues.length / MOST_COUNTS)
  let marks = modelOf(grid).givens(grid)
  for (;;) {
    const solver = new RoundSolver(logicOf(grid), grid, marks, budget)
    // A board remembers where it has looked, so asking the solver's own out of turn would change the order of the steps.
    const board = logicOf(grid).open(grid, marks.slice())
    for (let found = solver.find(); found; found = solver.find()) {
      const move = moveOf(grid, stepOf(...found, budget))
      const before = taken.at(-1)
      const isSkipped = move.level === 'easy' && before?.move.level === 'easy' && taken.length % stride > 0
      const choices = isSkipped ? before.choices : choicesAt(grid, board, found, budget)
      const isIdle = move.decides.every((decision) => board.isIdle?.(decision))
      taken.push({ move, points: found[0].points, choices, isIdle })
      for (const decision of move.decides) {
        solver.give(decision)
        board.decide(decision.cell, decision.value)
      }
    }
    marks = board.marks
    if (solutions.length > 1 || solver.open === 0) return taken
    const move = searchedMove(grid, marks.indexOf(OPEN), solutions)
    taken.push({ move, points: searchPoints(grid), choices: 1, isIdle: false })
    for (const { cell, value } of move.decides) marks[cell] = value
  }
}

/** What is a discovery in an easy puzzle is routine in a hard one, so steps are weighed against the puzzle's hardest. */
function pathOf(grid: Grid, taken: readonly Taken[]): Path {
  const most = taken.reduce((most, { points, isIdle }) => (isIdle ? most : Math.max(most, points)), 0)
  const least = logicOf(grid).techniques[0].points
  const fullEffort = Math.log1p(searchPoints(grid))
  function weightOf({ move: { level }, points, isIdle }: Taken): PathStep['weight'] {
    if (level === 'easy' && (isIdle || 3 * points <= most)) return 'routine'
    return levelRank(level) >= levelRank('hard') || (2 * points > most && points > least) ? 'hardest' : 'plain'
  }
  return taken.map((step) => ({
    technique: step.move.technique,
    cells: step.move.decides.map(({ cell }) => cell),
    effort: Math.log1p(step.points) / fullEffort,
    choices: step.choices,
    weight: weightOf(step),
  }))
}

/** Every step from the clues on. `solutions` are the puzzle's only one, or two of several. Throws `OutOfBudget`. */
export function lessonFrom(grid: Grid, solutions: readonly Marks[], budget: Budget): Lesson {
  const taken = walk(grid, solutions, budget)
  return { moves: taken.map(({ move }) => move), path: pathOf(grid, taken), unique: solutions.length === 1 }
}
