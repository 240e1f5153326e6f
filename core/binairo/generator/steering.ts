// Hill climbing on the grade: a puzzle that is too hard gains clues, and one that is too easy has a patch dug anew.
import type { GeneratorContext, Unproved } from '../../engine/generator'
import { RoundSolver } from '../../engine/rounds'
import { OutOfBudget } from '../../grid/budget'
import { GRADES, toGrade } from '../../grid/grade'
import { sizeLabel, type Grid } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { logic } from '../logic'
import { gradeOfScore, scoreOfGrade } from '../logic/grade'
import { levelsAt } from '../orders'
import { CluePool, type Allowance } from './clue-pool'
import type { Depth } from './deducer'
import { Digger, type Orbit } from './digger'
import { solutionsOf } from './solution'

/**
 * Each depth of digging serves the grades above `from`, where the depth before it tends to fall short. `entry` is the
 * least that its techniques add to a score, which on a small grid can be too much for the grade.
 */
export const DEPTHS: readonly { depth: Depth; from: number; entry: number }[] = [
  { depth: 'first', from: 0, entry: 0 },
  { depth: 'easy', from: 2.3, entry: 40 },
  { depth: 'medium', from: 4.2, entry: 110 },
  { depth: 'hard', from: 5.9, entry: 340 },
  { depth: 'expert', from: 7.7, entry: 960 },
]

/** Signs take steps of their own, so each depth reaches this much further with them. */
const LEAD_OF_SIGNS = 0.5

/** How near is near enough, after so many ratings. */
const TOLERANCES = [
  { after: 0, within: 0.11 },
  { after: 30, within: 0.21 },
  { after: 300, within: 0.31 },
  { after: 600, within: 0.41 },
  { after: 1500, within: GRADES.tolerance },
]
/** Symmetry can take grades from a small grid, so there the search ends after a few seconds' worth of ratings. */
const MOST_RATINGS = 30_000
const SMALL_AREA = 100
/** After so many moves that came no nearer, a new solution is the better bet. A rare grade needs long climbs. */
const PATIENCE = { least: 40, perRestart: 10 }
/** The share of the cells that is added at first to make a puzzle one grade easier. */
const CLUES_PER_GRADE = 0.015
/** Past this share of added clues, a puzzle would be one hard step in a grid that is nearly full. */
const MOST_ADDED = 0.1
/** After so many ratings, such a puzzle is better than none. */
const FUSSY_RATINGS = 300
/** A clue too many weighs as much as missing the grade by this. */
const COST_OF_EXCESS = 0.15
/** Below this grade, a daily puzzle has as many givens as it takes. */
const LOWEST_SPARSE_GRADE = 3.5

interface Candidate {
  readonly clues: Orbit[]
  /** Above 0 if it is too hard. */
  readonly miss: number
  readonly excess: number
  readonly cost: number
}

/** The search for one puzzle of a grade. */
export class Steering {
  private readonly digger: Digger
  private readonly pool: CluePool
  private readonly limits: readonly Allowance[]
  private readonly area: number
  private ratings = 0

  constructor(
    private readonly order: Order,
    private readonly grade: number,
    private readonly context: GeneratorContext,
  ) {
    this.digger = new Digger(order, context.budget)
    this.pool = new CluePool(order, context.random)
    this.area = order.width * order.height
    this.limits = this.pool.allowances.filter(({ isOfSigns }) => isOfSigns || grade >= LOWEST_SPARSE_GRADE)
  }

  run(): Unproved {
    const { order, digger, pool } = this
    const { random, budget } = this.context
    const nextSolution = solutionsOf(order)
    const depths = this.depths()
    const failure = `no ${sizeLabel(order)} puzzle of grade ${this.grade} was found`
    try {
      for (let restarts = 0; this.ratings++ < MOST_RATINGS || this.area >= SMALL_AREA; restarts++) {
        const patience = PATIENCE.least + Math.min(PATIENCE.perRestart * restarts, 2 * this.area)
        digger.load(nextSolution(random, budget))
        const clues = pool.load(digger.solution) && this.climb(depths[restarts % depths.length], patience)
        if (clues) return { grid: pool.gridOf(clues, digger.solution), restarts }
      }
    } catch (error) {
      throw error instanceof OutOfBudget ? new OutOfBudget(`${failure} in the time allowed`) : error
    }
    throw new OutOfBudget(`${failure} in a long search`)
  }

  /** The depths to take turns: the one that suits the grade, and now and then the deepest that it has room for. */
  private depths(): Depth[] {
    const { order, grade } = this
    const levels = levelsAt(order)
    const offered = DEPTHS.filter(({ depth }) => depth === 'first' || levels.includes(depth))
    const easierSteps = scoreOfGrade(Math.min(3.5, grade - 2), order)
    const lead = order.signs ? LEAD_OF_SIGNS : 0
    const suited = offered.findLast(
      ({ from, entry }) => grade > from + lead && entry + easierSteps <= scoreOfGrade(grade + 0.1, order),
    )
    // The sign techniques of a level cost less than its others.
    const room = scoreOfGrade(grade + GRADES.tolerance, order) * (order.signs ? 1.5 : 1)
    const deepest = offered.findLast(({ from, entry }) => grade + 1 > from && entry <= room)
    return [suited, suited, deepest].map((row) => row?.depth ?? 'first')
  }

  private get tolerance(): number {
    return TOLERANCES.findLast(({ after }) => this.ratings >= after)?.within ?? 0
  }

  private get isFussy(): boolean {
    return this.ratings < FUSSY_RATINGS
  }

  private gradeOf(grid: Grid): number {
    const solver = new RoundSolver(logic, grid, new Int8Array(grid.clues), this.context.budget)
    for (let found = solver.find(); found; found = solver.find()) solver.play(...found)
    if (solver.open > 0) return Infinity
    const grade = gradeOfScore(Math.round(logic.score(solver.rounds, grid, 0)), grid)
    // Far below the scale there is hardly a blank left, so at first that does not pass for grade 1.
    return this.isFussy ? Math.min(GRADES.most, grade) : toGrade(grade)
  }

  private judge(clues: Orbit[]): Candidate {
    this.ratings++
    const miss = this.gradeOf(this.pool.gridOf(clues, this.digger.solution)) - this.grade
    const excess = this.pool.excess(clues, this.limits)
    return { clues, miss, excess, cost: Math.abs(miss) + COST_OF_EXCESS * excess }
  }

  private climb(depth: Depth, patience: number): Orbit[] | undefined {
    const { digger, pool, area } = this
    let best = this.judge(digger.choose(pool.shuffled(), depth))
    const mostClues = this.isFussy && depth !== 'first' ? best.clues.flat().length + MOST_ADDED * area : Infinity
    let boldness = CLUES_PER_GRADE * area
    for (let idle = 0; Math.abs(best.miss) > this.tolerance || best.excess > 0; idle++) {
      if (idle === patience) return undefined
      const eases = best.miss > this.tolerance && idle % 4 < (best.excess > 0 ? 2 : 3)
      const tried = this.judge(
        eases ? this.eased(best.clues, boldness * Math.min(best.miss, 3)) : this.repaired(best.clues, depth),
      )
      const isTooFull = eases && tried.clues.flat().length > mostClues
      if (eases) boldness *= tried.miss > 0 && !isTooFull ? 1.2 : 0.5
      if (isTooFull || tried.cost > best.cost || (eases && tried.cost === best.cost)) continue
      if (tried.cost < best.cost) idle = -1
      best = tried
    }
    return this.toppedUp(best.clues)
  }

  /** With at least `count` more clues: signs while the style lacks them, or else givens. */
  private eased(clues: readonly Orbit[], count: number): Orbit[] {
    const { pool } = this
    const { isOfSigns } = pool.allowances.find((allowance) => pool.lacks(clues, allowance)) ?? pool.givens
    const more = [...clues]
    for (const orbit of pool.unused(clues)) {
      if (pool.isOfSigns(orbit) !== isOfSigns) continue
      more.push(orbit)
      count -= orbit.length
      if (count <= 0) break
    }
    return more
  }

  private repaired(clues: readonly Orbit[], depth: Depth): Orbit[] {
    const [patch, elsewhere] = this.pool.randomPatch(clues)
    return this.digger.choose(patch, depth, elsewhere)
  }

  /** With the clues that the style still lacks, if the grade can bear them. */
  private toppedUp(clues: Orbit[]): Orbit[] | undefined {
    const { pool } = this
    for (const allowance of pool.allowances) {
      clues = pool.topUp(clues, allowance, (more) => Math.abs(this.judge([...more]).miss) <= this.tolerance)
      if (pool.lacks(clues, allowance)) return undefined
    }
    return clues
  }
}
