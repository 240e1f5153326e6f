// A pattern is filled first, and then steered: a random walk over its unique fillings, which leans towards the order.
import type { GeneratorContext, Unproved } from '../../engine/generator'
import { goalOf, type Goal } from '../../engine/goal'
import { RoundSolver } from '../../engine/rounds'
import type { Round } from '../../engine/technique'
import { imbalanceOf, wantsBalance } from '../../grid/balance'
import { clueIn } from '../../grid/clues'
import { GRADES, toGrade } from '../../grid/grade'
import { BLANK, withSigns, type Grid, type Marks } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { fixedGrid, PatternUnmet } from '../../grid/pattern'
import { counted } from '../../grid/words'
import { logic } from '../logic'
import type { Filling } from './annealer'
import type { Depth } from './deducer'
import { Filler, lineLevelOf, sampler } from './filler'
import { DEPTHS } from './steering'

/** The work after which it gives up: a few seconds' worth, and less for a pattern far too thin. */
const MOST_WORK = { hopeless: 4_000_000, thin: 7_000_000, filled: 10_000_000 }
/** Outside these, the work is in proportion to the area. */
const USUAL_AREAS = { from: 100, to: 200 }
/** With more of the cells open than this share, the best filling so far is far from a puzzle. */
const HOPELESS_SHARE = 0.25
/** The steps of the first attempt to fill the pattern. Each further attempt gets this many more, or part of them. */
const FILLING_STEPS = 300
/** After so many moves that came no nearer, a new filling is the better bet. */
const PATIENCE = 120
/** After so many, clues are added to ease the puzzle. */
const PATIENCE_TO_EASE = 12
/** The share of the cells that is added to make a puzzle one grade easier. */
const CLUES_PER_GRADE = 0.008
/** A move may lose this much of a grade, so that the walk can cross a plateau. */
const SLACK = 0.03
/** What each fault weighs, in grades. */
const COSTS = { stuck: 10, idleSigns: 0.5, lackingSign: 0.1, lopsidedGiven: 0.1 }
/** After so many ratings, wishes that the pattern may rule out are dropped. */
const FUSSY_RATINGS = 400
/** For so many ratings, it tries to come nearer to a grade than an order demands. */
const NEAR = { ratings: 60, within: 0.2 }
/** The time of a rating, in steps of the annealer. */
const RATING_STEPS = { lines: 5, chains: 25 }
/** Cold, a step keeps to what the line techniques finish. Hot, it strays to what takes chains. */
const TEMPERATURE = { cold: 0.1, hot: 10 }

interface Judged {
  readonly filling: Filling
  readonly solution: Marks
  readonly grid: Grid
  /** 0 when the order is met. */
  readonly cost: number
  /** By how many grades, roughly. Not above 0 if it is easy enough. */
  readonly tooHardBy: number
  readonly lacksSigns: boolean
}

/** The search for one puzzle to a pattern. */
export class PatternSearch {
  private readonly filler: Filler
  private readonly goal: Goal
  private readonly area: number
  private readonly spellsGivens: boolean
  private ratings = 0
  /** Of the puzzles so far. */
  private readonly grades = { least: Infinity, most: -Infinity }

  constructor(
    private readonly order: Order,
    private readonly context: GeneratorContext,
  ) {
    this.filler = new Filler(order, context)
    this.goal = goalOf(logic, order)
    this.area = order.width * order.height
    this.spellsGivens = fixedGrid(order).clues.some((clue) => clue !== BLANK)
  }

  run(): Unproved {
    const depths = this.depths()
    for (let restarts = 0, fillings = 0; this.hasWorkLeft(); restarts++) {
      const depth = depths[restarts % depths.length]
      const filling = this.filler.fill(depth, FILLING_STEPS * Math.sqrt(((1 + restarts) * this.area) / 100))
      // With the fewest clues there may be only a handful of fillings, none of them as ordered, so each gets more leeway.
      const grid = filling && this.steer(this.filler.thinned(filling, depth, fillings++), depth)
      if (grid) return { grid, restarts }
    }
    throw this.failure()
  }

  private failure(): PatternUnmet {
    const { grade, level, technique } = this.order
    const { least, most } = this.grades
    const { leastOpen } = this.filler
    if (this.ratings === 0)
      return new PatternUnmet(
        `the pattern is too thin: the best values found leave ${counted(leastOpen, 'cell')} open`,
        true,
      )
    const wanted = technique
      ? `that needs ${technique}`
      : level
        ? `at level ${level}`
        : grade
          ? `at grade ${grade}`
          : 'as ordered'
    const range = least === most ? `grade ${least.toFixed(1)}` : `grades from ${least.toFixed(1)} to ${most.toFixed(1)}`
    const found = least > most ? 'only harder ones' : `only others, of ${range}`
    return new PatternUnmet(
      `a long search found no puzzle ${wanted} with this pattern, ${found}`,
      least > (grade ?? most),
    )
  }

  private hasWorkLeft(): boolean {
    const { work, leastOpen } = this.filler
    const state = this.ratings > 0 ? 'filled' : leastOpen > HOPELESS_SHARE * this.area ? 'hopeless' : 'thin'
    return work < MOST_WORK[state] * Math.max(Math.min(1, this.area / USUAL_AREAS.from), this.area / USUAL_AREAS.to)
  }

  /** The depths to take turns: the one that suits the order, and deeper ones, which fill a thin pattern sooner. */
  private depths(): Depth[] {
    const { grade, technique, level = logic.techniques.find(({ name }) => name === technique)?.level } = this.order
    const own =
      grade === undefined
        ? DEPTHS.findIndex(({ depth }) => depth === (level ?? 'medium'))
        : DEPTHS.findLastIndex(({ from }) => grade > from)
    return [0, 1, 0, 2, 0, 4].map((deeper) => DEPTHS[Math.min(own + deeper, DEPTHS.length - 1)].depth)
  }

  private steer(filling: Filling, depth: Depth): Grid | undefined {
    const first = this.judge(filling)
    if (!first) return undefined
    let current = first
    for (let idle = 0, least = current.cost; current.cost > 0; idle++) {
      if (idle === PATIENCE || !this.hasWorkLeft()) return undefined
      const eases = this.filler.optional.length > 0 && current.tooHardBy > 0 && idle >= PATIENCE_TO_EASE
      const adds = (eases || current.lacksSigns) && idle % 2 === 0
      const moved = adds ? this.withMoreClues(current) : this.varied(current, depth)
      const tried = moved === current.filling ? undefined : this.judge(moved)
      if (tried && tried.cost < current.cost + (adds ? -SLACK : SLACK)) current = tried
      if (tried?.cost === 0) return tried.grid
      if (current.cost < least) [least, idle] = [current.cost, adds ? PATIENCE_TO_EASE - 1 : -1]
    }
    return current.grid
  }

  private withMoreClues({ filling, solution, tooHardBy, lacksSigns }: Judged): Filling {
    const { filler, order } = this
    const { random } = this.context
    const unused = random.shuffle(filler.optional.filter((place) => !filling.clues.has(place)))
    const preferred = unused.filter((place) => filler.isSign(place) === lacksSigns)
    const count = 1 + random.below(Math.max(1, CLUES_PER_GRADE * this.area * Math.min(tooHardBy, 4)))
    const added = (preferred.length > 0 ? preferred : unused).slice(0, count)
    const clues = new Map([...filling.clues, ...added.map((place) => [place, clueIn(order, solution, place)] as const)])
    return filler.annealer.settle(clues, 'hard')
  }

  private varied({ filling, tooHardBy }: Judged, depth: Depth): Filling {
    const { random } = this.context
    const { annealer } = this.filler
    this.filler.charge(1)
    const level = tooHardBy > 0 && random.below(2) === 0 ? lineLevelOf(depth) : 'hard'
    const strays = depth === 'expert' && (filling.open > 0 || tooHardBy <= 0) && random.below(3) > 0
    return annealer.step(filling, level, strays ? TEMPERATURE.hot : TEMPERATURE.cold, true)
  }

  /** `undefined` unless it has just one solution. */
  private judge(filling: Filling): Judged | undefined {
    const { filler, order, goal } = this
    const solution = filler.solutionOf(filling)
    if (!solution) return undefined
    this.ratings++
    filler.charge(filling.open > 0 ? RATING_STEPS.chains : RATING_STEPS.lines)
    const grid = filler.annealer.gridOf(filling)
    const solver = new RoundSolver(logic, grid, new Int8Array(grid.clues), this.context.budget, goal.known)
    for (let found = solver.find(); found; found = solver.find()) solver.play(...found)
    const judged = { filling, solution, grid, lacksSigns: false }
    if (solver.open > 0) return { ...judged, cost: COSTS.stuck * (1 + solver.open / this.area), tooHardBy: 2 }
    const exact = logic.grade(Math.round(logic.score(solver.rounds, grid, 0)), grid)
    const grade = toGrade(exact)
    this.grades.least = Math.min(this.grades.least, grade)
    this.grades.most = Math.max(this.grades.most, grade)

    const isFussy = this.ratings < FUSSY_RATINGS
    const lacking = isFussy ? Math.max(0, (filler.signs?.fewest ?? 0) - (grid.signs?.length ?? 0)) : 0
    const lopsided = wantsBalance(order) && (isFussy || !this.spellsGivens) ? imbalanceOf(grid) : 0
    const hasIdleSigns = order.signs !== undefined && !this.needsSigns(grid)
    const faults = COSTS.lackingSign * lacking + COSTS.lopsidedGiven * lopsided + (hasIdleSigns ? COSTS.idleSigns : 0)
    const tooHardBy = grade - (order.grade ?? grade)
    const isNear = Math.abs(tooHardBy) <= (this.ratings < NEAR.ratings ? NEAR.within : GRADES.tolerance) + 1e-9
    const miss =
      order.grade === undefined
        ? this.techniqueMiss(solver.rounds, grid, exact)
        : isNear
          ? 0
          : Math.abs(exact - order.grade)
    return { ...judged, cost: miss + faults, tooHardBy, lacksSigns: lacking > 0 }
  }

  /** Of two puzzles that are too easy for a level or a technique, the one with the higher grade is nearer. */
  private techniqueMiss(rounds: readonly Round[], grid: Grid, grade: number): number {
    const miss = this.goal.miss(rounds, grid)
    return miss > 0 ? Math.min(1, miss) + Math.max(0, GRADES.most + 1 - grade) / 2 : 0
  }

  private needsSigns(grid: Grid): boolean {
    return sampler.find(withSigns(grid, []), 2, this.context.budget)?.length === 2
  }
}
