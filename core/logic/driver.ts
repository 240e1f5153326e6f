import { outOfTime, RoundSolver } from '../engine/rounds'
import type { Decision, Deduction, Explanation, TechniqueRow } from '../engine/technique'
import { Budget, OutOfBudget } from '../grid/budget'
import { toGrade } from '../grid/grade'
import type { Grid, KindName, Marks } from '../grid/grid'
import type { Level, LogicLevel } from '../grid/level'
import { logicOf } from '../logics'
import { modelOf } from '../models'
import { phrase, type Phrase } from '../phrases/phrase'

export interface Step extends Explanation {
  /** Its English name, which stands for it in JSON and in ratings. */
  readonly technique: string
  /** Its name as a reader sees it. */
  readonly title: Phrase
  readonly level: LogicLevel
  readonly decides: readonly Decision[]
}

export interface Rating {
  /** `extreme` when the techniques do not finish the puzzle. */
  readonly level: Level
  readonly score: number
  /** From 1 to 10, comparable across kinds and sizes. */
  readonly grade: number
  /** The hardest that the puzzle needs: the latest in its kind's table. None if the techniques do not finish it. */
  readonly technique?: string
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

/** The first of `deductions`, or among chains the shortest. */
export function stepOf({ name, key, level }: TechniqueRow, deductions: readonly Deduction[], budget: Budget): Step {
  const title = phrase(`${key}.name`)
  let best: Step | undefined
  for (const deduction of deductions) {
    const step = { technique: name, title, level, decides: deduction.decides, ...deduction.explain() }
    if (!step.chain) return step
    if (budget.exhausted) throw outOfTime()
    if (!best?.chain || step.chain.length < best.chain.length) best = step
  }
  if (!best) throw new Error(`${name} has no step to give`)
  return best
}

function rateFrom(grid: Grid, budget: Budget, start: Marks): Rating {
  const logic = logicOf(grid)
  const solver = new RoundSolver(logic, grid, start, budget)
  const techniques: Record<string, number> = {}
  for (let found = solver.find(); found; found = solver.find()) {
    const [technique, deductions] = found
    techniques[technique.name] = (techniques[technique.name] ?? 0) + solver.play(technique, deductions)
  }
  const { rounds, open } = solver
  const score = Math.round(logic.score(rounds, grid, open) + open * POINTS_PER_SEARCHED_CELL)
  const grade = toGrade(logic.grade(score, grid))
  if (open > 0) return { level: 'extreme', score, grade, techniques }
  const hardest = logic.techniques.findLast(({ name }) => name in techniques)
  return { level: hardest?.level ?? 'easy', score, grade, technique: hardest?.name, techniques }
}

/** Means something only for a puzzle with exactly one solution. Throws `OutOfBudget`. */
export function rate(grid: Grid, budget: Budget): Rating {
  return rateFrom(grid, budget, modelOf(grid).givens(grid))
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

/**
 * The steps from `start`, which must be part of some solution. Unlike a rating, it looks at the board afresh after each
 * step, so that every sentence is true of what the reader sees. Throws `OutOfBudget`.
 */
export function explain(grid: Grid, budget: Budget, start = modelOf(grid).givens(grid)): Walkthrough {
  const solver = new RoundSolver(logicOf(grid), grid, start, budget)
  const steps: Step[] = []
  const techniques: Record<string, number> = {}
  for (let found = solver.find(); found; found = solver.find()) {
    const step = stepOf(...found, budget)
    for (const decision of step.decides) solver.give(decision)
    steps.push(step)
    techniques[step.technique] = (techniques[step.technique] ?? 0) + 1
  }
  return { steps, marks: solver.board.marks, rating: { ...rateFrom(grid, budget, start), techniques } }
}

/** A technique at work on its example, for the help and for books. */
export interface Illustration {
  readonly meaning: Phrase
  readonly grid: Grid
  readonly before: Marks
  readonly after: Marks
  /** It names the technique and its level. */
  readonly step: Step
}

/** One for each technique of a kind, easiest first. The solver itself makes the steps, so they cannot go stale. */
export function illustrations(kind: KindName): Illustration[] {
  const logic = logicOf({ kind })
  const budget = new Budget({})
  return logic.techniques.map((technique, index) => {
    const { grid, marks: before } = technique.example()
    const step = stepOf(technique, logic.open(grid, before.slice()).find(index, budget), budget)
    const after = before.slice()
    for (const { cell, value } of step.decides) after[cell] = value
    return { meaning: phrase(`${technique.key}.meaning`), grid, before, after, step }
  })
}

/** The easiest step from `marks`, which must be part of some solution. Throws `OutOfBudget`. */
export function hint(grid: Grid, marks: Marks, budget: Budget): Step | undefined {
  const found = new RoundSolver(logicOf(grid), grid, marks, budget).find()
  return found && stepOf(...found, budget)
}
