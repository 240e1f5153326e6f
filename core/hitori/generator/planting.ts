// Local search that plants a technique: where the solve is stuck, the open cells are renumbered at random until that
// technique applies. It knows nothing of any one technique, so a new row of the table needs no code here.
import type { GeneratorContext, Unproved } from '../../engine/generator'
import { goalOf, type Goal } from '../../engine/goal'
import { RoundSolver } from '../../engine/rounds'
import type { Deduction } from '../../engine/technique'
import { OutOfBudget } from '../../grid/budget'
import { OPEN, openMarks, sizeLabel, type Grid, type Marks } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { grouped } from '../../grid/words'
import { logic } from '../logic'
import { cellsInLineWith, layoutOf } from '../logic/layout'
import { draft, type Repairer } from './repairer'

const MOST_ATTEMPTS = 1500
const MOST_USES = 3
const HIDING_DRAWS = 4
/** The most that the easier techniques may solve before planting begins. Those that need walls need some of it. */
const WAYS_IN = [0.25, 0.6]
/** With a smaller share of the cells open, planting seldom succeeds. */
const ROOM = 0.25
const SOWINGS = 60
/** Each sowing mixes its numbers from so many numberings, which is quicker than drawing them. */
const SOWING_DRAWS = 8
/** Where so many tries at planting fail, the solve is helped a step further. */
const PLANTINGS_PER_STALL = 2
/** How many changes in a row may gain nothing. */
const PATIENCE = 30

/** How far the allowed techniques get with one numbering. */
interface Solve {
  readonly clues: readonly number[]
  readonly marks: Marks
  readonly open: number
  /** How often the easier techniques were stuck, and the ordered one helped. */
  readonly uses: number
}

/** The cells whose numbers a step may rest on. */
function cellsOf(step: Deduction, grid: Grid): Set<number> {
  const { restsOn, chain = [] } = step.explain()
  const [{ cell: decided }] = step.decides
  // Some techniques look only at cells that have a copy.
  const copies = cellsInLineWith(layoutOf(grid), decided).filter((cell) => grid.clues[cell] === grid.clues[decided])
  const links = [{ restsOn, decides: step.decides }, ...chain]
  return new Set(links.flatMap((link) => [...link.restsOn, ...link.decides.map(({ cell }) => cell)]).concat(copies))
}

class Planting {
  private current: Solve

  constructor(
    private readonly repairer: Repairer,
    private readonly goal: Goal,
    private readonly context: GeneratorContext,
  ) {
    repairer.numberLoose(HIDING_DRAWS)
    this.current = this.solve()
  }

  /** A puzzle that needs the technique: `wanted` times, if there is room for that. */
  run(wanted: number, wayIn: number): Grid | undefined {
    this.narrowWayIn(wanted, wayIn)
    const room = ROOM * this.current.clues.length
    this.advance(({ uses, open }) => uses < wanted && open >= room, PLANTINGS_PER_STALL, room)
    if (this.current.uses > 0) this.advance(({ open }) => open > 0, 0, 0)
    return this.current.open === 0 && this.current.uses > 0 ? this.repairer.grid : undefined
  }

  /** At each stall, tries so many `plantings`, and then gives a cell away, unless that leaves less than `room` open. */
  private advance(goesOn: (solve: Solve) => boolean, plantings: number, room: number): void {
    let fewestOpen = Infinity
    for (let fruitless = 0; goesOn(this.current) && fruitless < PATIENCE; fruitless++) {
      const { uses, open, marks } = this.current
      if (open < fewestOpen) [fewestOpen, fruitless] = [open, 0]
      if (fruitless % (plantings + 1) < plantings) {
        if (this.sow()) this.keepIf((next) => next.uses > uses)
      } else {
        this.repairer.giveAway(this.shadedCells(true), marks)
        const least = fruitless < PATIENCE / 2 ? uses : Math.min(uses, 1)
        this.keepIf((next) => next.uses > uses || (next.uses >= least && next.open >= room))
      }
    }
  }

  /** In a random grid one easy step sets off an avalanche, so cells that fall come to copy cells that stay open. */
  private narrowWayIn(wanted: number, share: number): void {
    for (let left = 2 * this.repairer.shadedCells.length; left > 0; left--) {
      const { open, clues, uses } = this.current
      const fallen = this.shadedCells(false)
      if (uses >= wanted || open >= (1 - share) * clues.length || fallen.length === 0) return
      for (let count = 1 + fallen.length / 10; count >= 1; count--)
        this.hide(this.context.random.pick(fallen), HIDING_DRAWS)
      this.keepIf((next) => next.open >= open)
    }
  }

  /** Renumbers the open cells until the technique is the easiest move, and keeps only the numbers that it rests on. */
  private sow(): boolean {
    const { repairer } = this
    const { grid } = repairer
    const { random, budget } = this.context
    const { clues, marks } = this.current
    const open = this.shadedCells(true)
    const index = this.goal.known - 1
    const draws = Array.from({ length: SOWING_DRAWS }, () => {
      for (const cell of open) this.hide(cell, 2 * HIDING_DRAWS)
      return grid.clues.slice()
    })
    for (let left = Math.min(SOWINGS, open.length ** 2); left > 0; left--) {
      const sown = clues.slice()
      for (const cell of open) sown[cell] = random.pick(draws)[cell]
      const found = logic.open({ ...grid, clues: sown }, marks.slice()).find(index, budget)
      if (found.length === 0) continue
      const used = cellsOf(random.pick(found), { ...grid, clues: sown })
      repairer.restore(sown.map((number, cell) => (used.has(cell) ? number : clues[cell])))
      const [easiest] = new RoundSolver(logic, grid, marks, budget, index + 1).find() ?? []
      if (easiest === logic.techniques[index]) return true
    }
    repairer.restore(clues)
    return false
  }

  /** Makes `cell` a copy of a cell that is still open, if one of `draws` is. */
  private hide(cell: number, draws: number): void {
    const { marks } = this.current
    this.repairer.renumber(cell, draws, (witnesses) => Number(witnesses.some((other) => marks[other] !== OPEN)))
  }

  private shadedCells(areOpen: boolean): number[] {
    return this.repairer.shadedCells.filter((cell) => (this.current.marks[cell] === OPEN) === areOpen)
  }

  /** Keeps the cells as they have just been renumbered, or puts their numbers back. */
  private keepIf(isGood: (next: Solve) => boolean): void {
    const next = this.solve()
    if (isGood(next)) this.current = next
    else this.repairer.restore(this.current.clues)
  }

  private solve(): Solve {
    const { goal } = this
    const { grid } = this.repairer
    const solver = new RoundSolver(logic, grid, openMarks(grid), this.context.budget, goal.known)
    for (let found = solver.find(); found; found = solver.find()) {
      const [technique, steps] = found
      // One step of the ordered technique at a time, so that those which easier ones can take over do not count.
      solver.play(technique, technique === logic.techniques[goal.known - 1] ? steps.slice(0, 1) : steps)
    }
    return { clues: grid.clues.slice(), marks: solver.board.marks, open: solver.open, uses: goal.uses(solver.rounds) }
  }
}

/** A puzzle whose hardest technique is `technique`, needed more than once if that comes easily. */
export function planted(order: Order, technique: string, context: GeneratorContext): Unproved {
  const goal = goalOf(logic, order)
  const wanted = Math.min(MOST_USES, Math.ceil(Math.sqrt(order.width * order.height) / 6))
  for (let restarts = 0; restarts < MOST_ATTEMPTS; restarts++) {
    const repairer = draft(order, context)
    const grid = repairer && new Planting(repairer, goal, context).run(wanted, WAYS_IN[restarts % WAYS_IN.length])
    if (grid) return { grid, restarts }
  }
  throw new OutOfBudget(
    `no ${sizeLabel(order)} Hitori that needs ${technique} turned up in ${grouped(MOST_ATTEMPTS)} attempts, so there may be none`,
  )
}
