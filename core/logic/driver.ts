import type { Decision, Deduction, Explanation, LogicBoard, Round, TechniqueRow } from '../engine/technique'
import { Budget, OutOfBudget } from '../grid/budget'
import { toGrade } from '../grid/grade'
import { OPEN, type Grid, type KindName, type Marks } from '../grid/grid'
import { levelRank, type Level, type LogicLevel } from '../grid/level'
import { kindOf } from '../kinds'

export interface Step extends Explanation {
  readonly technique: string
  readonly level: LogicLevel
  readonly decides: readonly Decision[]
}

export interface Rating {
  /** `extreme` when the techniques do not finish the puzzle. */
  readonly level: Level
  readonly score: number
  /** From 1 to 10, comparable across kinds and sizes. */
  readonly grade: number
  /** How many steps each technique gave. */
  readonly techniques: Record<string, number>
}

export interface Walkthrough {
  readonly steps: Step[]
  /** Where the steps end: the solution, unless the puzzle needs search. */
  readonly marks: Marks
  readonly rating: Rating
}

/** Added for each cell that only search can decide. */
const POINTS_PER_SEARCHED_CELL = 50

const outOfTime = () => new OutOfBudget('the logic solver ran out of time')

function easiestDeductions(grid: Grid, board: LogicBoard, budget: Budget): [TechniqueRow, Deduction[]] | undefined {
  const { techniques } = kindOf(grid).logic
  for (let index = 0; index < techniques.length; index++) {
    const deductions = board.find(index, budget)
    // A technique that was cut short may have missed something, which would change the rating.
    if (!budget.spend()) throw outOfTime()
    if (deductions.length > 0) return [techniques[index], deductions]
  }
  return undefined
}

/** The steps of one round, shortest chain first. A cell that several deductions decide goes to the first. */
function stepsOf({ name, level }: TechniqueRow, deductions: readonly Deduction[], budget: Budget): Step[] {
  const taken = new Set<number>()
  const steps: Step[] = []
  for (const deduction of deductions) {
    const decides = deduction.decides.filter(({ cell }) => !taken.has(cell))
    for (const { cell } of decides) taken.add(cell)
    if (decides.length > 0) steps.push({ technique: name, level, decides, ...deduction.explain(decides) })
    if (steps.at(-1)?.chain && budget.exhausted) throw outOfTime()
  }
  return steps.sort((a, b) => (a.chain?.length ?? 0) - (b.chain?.length ?? 0))
}

/** Applies all deductions of a round at once, so that a rating does not depend on which way up the grid lies. */
function solveByRounds(grid: Grid, budget: Budget, start: Marks, steps?: Step[]): Omit<Walkthrough, 'steps'> {
  const { logic } = kindOf(grid)
  const board = logic.open(grid, start.slice())
  const rounds: Round[] = []
  const techniques: Record<string, number> = {}
  let level: Level = 'easy'
  let open = start.reduce((count, mark) => count + Number(mark === OPEN), 0)
  while (open > 0) {
    const found = easiestDeductions(grid, board, budget)
    if (!found) break
    const [technique, deductions] = found
    steps?.push(...stepsOf(technique, deductions, budget))
    const openBefore = open
    let count = techniques[technique.name] ?? 0
    for (const { decides } of deductions) {
      const openBeforeStep = open
      for (const { cell, value } of decides) {
        if (board.marks[cell] !== OPEN) continue
        board.decide(cell, value)
        open--
      }
      if (open < openBeforeStep) count++
    }
    techniques[technique.name] = count
    rounds.push({ technique, decided: openBefore - open, openBefore })
    if (levelRank(technique.level) > levelRank(level)) level = technique.level
  }
  const score = Math.round(logic.score(rounds, grid, open) + open * POINTS_PER_SEARCHED_CELL)
  const grade = toGrade(logic.grade(score, grid))
  return { marks: board.marks, rating: { level: open > 0 ? 'extreme' : level, score, grade, techniques } }
}

/** Means something only for a puzzle with exactly one solution. Throws `OutOfBudget`. */
export function rate(grid: Grid, budget: Budget): Rating {
  return solveByRounds(grid, budget, kindOf(grid).givens(grid)).rating
}

/** `undefined` if the budget runs out. */
export function rateWithin(grid: Grid, budget: Budget): Rating | undefined {
  try {
    return rate(grid, budget)
  } catch (error) {
    if (error instanceof OutOfBudget) return undefined
    throw error
  }
}

/** The steps from `start`, which must be part of some solution. Throws `OutOfBudget`. */
export function explain(grid: Grid, budget: Budget, start = kindOf(grid).givens(grid)): Walkthrough {
  const steps: Step[] = []
  return { steps, ...solveByRounds(grid, budget, start, steps) }
}

/** A technique at work on its example, for the help and for books. */
export interface Illustration {
  readonly meaning: string
  readonly grid: Grid
  readonly before: Marks
  readonly after: Marks
  /** It names the technique and its level. */
  readonly step: Step
}

/** One for each technique of a kind, easiest first. The solver itself makes the steps, so they cannot go stale. */
export function illustrations(kind: KindName): Illustration[] {
  const { logic } = kindOf({ kind })
  const budget = new Budget({})
  return logic.techniques.flatMap((technique, index) => {
    if (!technique.example) return []
    const { grid, marks: before } = technique.example()
    const [step] = stepsOf(technique, logic.open(grid, before.slice()).find(index, budget), budget)
    const after = before.slice()
    for (const { cell, value } of step.decides) after[cell] = value
    return { meaning: technique.meaning ?? '', grid, before, after, step }
  })
}

/** The easiest step from `marks`, which must be part of some solution. Throws `OutOfBudget`. */
export function hint(grid: Grid, marks: Marks, budget: Budget): Step | undefined {
  const found = easiestDeductions(grid, kindOf(grid).logic.open(grid, marks.slice()), budget)
  return found && stepsOf(...found, budget)[0]
}
