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

const MOST_ATTEMPTS = 1000
const MOST_USES = 3
const HIDING_DRAWS = 4
/** The most that the easier techniques may solve before planting begins. Those that need walls need some of it. */
const WAYS_IN = [0.35, 0.65]
/** With a smaller share of the cells open, planting seldom succeeds. */
const ROOM = 0.2
const SOWINGS = 30
const SOWING_DRAWS = 30
const MOST_STALLS = 16
/** How many changes in a row may fail to move the solve on. */
const PATIENCE = { planting: 12, finishing: 20 }

/** How far the allowed techniques get with one numbering. */
interface Solve {
  readonly clues: readonly number[]
  readonly marks: Marks
  readonly open: number
  /** How often the easier techniques were stuck, and the ordered one helped. */
  readonly uses: number
  /** The marks at the last of those. */
  readonly beforeUse?: Marks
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
    for (let stalls = 0; stalls < MOST_STALLS && this.current.uses < wanted && this.current.open >= room; stalls++) {
      if (!this.sow() && !this.moveOn(PATIENCE.planting, this.current.uses, room)) break
    }
    for (let left = this.current.open; left > 0 && this.current.uses > 0 && this.current.open > 0; left--) {
      const uses = Math.min(wanted, this.current.uses)
      if (!this.moveOn(PATIENCE.finishing, uses, 0) && !this.moveOn(PATIENCE.finishing, 1, 0)) return undefined
    }
    return this.current.uses > 0 && this.current.open === 0 ? this.repairer.grid : undefined
  }

  /**
   * Helps the solve past its stall, keeping so many `uses` and at least `room` open cells. An open cell comes to copy
   * one that the technique has brought down, if it can: to copy an earlier one would open a way round the technique.
   */
  private moveOn(tries: number, uses: number, room: number): boolean {
    const { repairer } = this
    const { open } = this.current
    for (; tries > 0; tries--) {
      const { marks, beforeUse } = this.current
      const costOf = (cell: number) => (marks[cell] === OPEN ? 1 : beforeUse && beforeUse[cell] !== OPEN ? 3 : -2)
      const cell = this.context.random.pick(this.shadedCells(true))
      // Some cells have no such copy to take, so every other try is blind.
      repairer.renumber(cell, tries % 2 ? 2 * HIDING_DRAWS : 1, (witnesses) =>
        witnesses.reduce((sum, one) => sum + costOf(one), 0),
      )
      // While planting, a further use is worth a step back.
      const isOnward = (next: Solve) => next.open <= open || (room > 0 && next.uses > uses)
      this.keepIf((next) => isOnward(next) && (next.uses > uses || (next.uses === uses && next.open >= room)))
      if (this.current.open < open) return true
    }
    return false
  }

  /** In a random grid one easy step sets off an avalanche, so cells that fall come to copy cells that stay open. */
  private narrowWayIn(wanted: number, share: number): void {
    for (let left = 2 * this.repairer.shadedCells.length; left > 0; left--) {
      const { open, clues, uses, marks } = this.current
      const known = (witnesses: number[]) => Number(witnesses.some((one) => marks[one] !== OPEN))
      const fallen = this.shadedCells(false)
      if (uses >= wanted || open >= (1 - share) * clues.length || fallen.length === 0) return
      for (let count = 1 + fallen.length / 10; count >= 1; count--)
        this.repairer.renumber(this.context.random.pick(fallen), HIDING_DRAWS, known)
      this.keepIf((next) => next.open >= open)
    }
  }

  /** Renumbers the open cells until the technique is needed once more, and keeps only the numbers that it rests on. */
  private sow(): boolean {
    const { repairer } = this
    const { grid } = repairer
    const { random, budget } = this.context
    const { clues, marks, uses } = this.current
    const open = this.shadedCells(true)
    const index = this.goal.known - 1
    const choices = open.map((cell) => this.hiddenNumbers(cell))
    for (let left = Math.min(SOWINGS, open.length ** 2); left > 0; left--) {
      const sown = clues.slice()
      open.forEach((cell, at) => (sown[cell] = random.pick(choices[at])))
      const found = logic.open({ ...grid, clues: sown }, marks.slice()).find(index, budget)
      if (found.length === 0) continue
      const used = cellsOf(random.pick(found), { ...grid, clues: sown })
      repairer.restore(sown.map((number, cell) => (used.has(cell) ? number : clues[cell])))
      if (this.solve(marks).uses > 0 && this.keepIf((next) => next.uses > uses)) return true
    }
    repairer.restore(clues)
    return false
  }

  /** Its number, and others that `cell` can take without copying a cell that is known. */
  private hiddenNumbers(cell: number): number[] {
    const { clues, marks } = this.current
    const numbers = new Set([clues[cell]])
    this.repairer.renumber(cell, SOWING_DRAWS, (witnesses) => {
      if (witnesses.every((one) => marks[one] === OPEN)) numbers.add(clues[witnesses[0]])
      return Infinity
    })
    return [...numbers]
  }

  private shadedCells(areOpen: boolean): number[] {
    return this.repairer.shadedCells.filter((cell) => (this.current.marks[cell] === OPEN) === areOpen)
  }

  /** Keeps the cells as they have just been renumbered, or puts their numbers back. */
  private keepIf(isGood: (next: Solve) => boolean): boolean {
    const next = this.solve()
    if (isGood(next)) this.current = next
    else this.repairer.restore(this.current.clues)
    return this.current === next
  }

  private solve(start = openMarks(this.repairer.grid)): Solve {
    const { goal } = this
    const { grid } = this.repairer
    const solver = new RoundSolver(logic, grid, start, this.context.budget, goal.known)
    const { marks } = solver.board
    let beforeUse: Marks | undefined
    for (let found = solver.find(); found; found = solver.find()) {
      const [technique, steps] = found
      const isOrdered = technique === logic.techniques[goal.known - 1]
      if (isOrdered) beforeUse = marks.slice()
      // One step at a time, so that those which easier techniques can take over do not count.
      solver.play(technique, isOrdered ? steps.slice(0, 1) : steps)
    }
    return { clues: grid.clues.slice(), marks, open: solver.open, uses: goal.uses(solver.rounds), beforeUse }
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
