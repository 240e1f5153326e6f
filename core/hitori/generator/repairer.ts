// Local search: where the techniques get stuck, one number is changed, which is cheaper than starting again.
import type { GeneratorContext } from '../../engine/generator'
import type { Budget } from '../../grid/budget'
import type { Grid, Shape } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import type { Order } from '../../grid/order'
import type { Random } from '../../grid/random'
import { cellsInLineWith, layoutOf, type Layout } from '../logic/layout'
import { SHADED, UNSHADED } from '../rules'
import { Knots } from './knots'
import { motifNumbering, motifShading } from './motif'
import { NOWHERE, Numbering } from './numbering'
import { randomShading, type Shading } from './shading'
import { LevelSolver } from './solver'

/** A repair can undo an earlier step that used the old number, so the solver starts again, up to this often. */
export const MOST_PASSES = 12
/** The more numbers a shaded cell chooses from, the better it hides, and the shorter the runs of easy steps. */
const FIRST_DRAWS: Record<LogicLevel, number> = { easy: 1, medium: 4, hard: 4, expert: 4 }
const SHAKE_DRAWS = 6
const SHAKEN_SHARE = 0.05
/** The shadings that are tried for a pattern before its puzzle may have numbers above the side. */
const SHADINGS_PER_MOTIF = 12

export interface Aim {
  readonly level: LogicLevel
  /** The least number of steps at that level. */
  readonly steps: number
  /** How many shakes in a row may gain nothing. */
  readonly patience: number
}

/**
 * A puzzle in the making. The shading and the unshaded numbers are fixed; the shaded cells' numbers set the level.
 *
 * Invariant: every shaded cell copies an unshaded cell of its row or column, its witness, so the shading is a solution.
 */
export class Repairer {
  /** Its clues change as cells are renumbered. */
  readonly grid: Grid
  private readonly clues: number[]
  /** The shaded cells that are in no knot. */
  private readonly looseCells: number[]
  readonly shadedCells: number[] = []
  private readonly layout: Layout

  constructor(
    shape: Shape,
    private readonly shading: Shading,
    private readonly numbering: Numbering,
    private readonly random: Random,
  ) {
    this.layout = layoutOf(shape)
    this.clues = numbering.clues
    this.grid = { ...shape, clues: this.clues }
    for (let cell = 0; cell < this.clues.length; cell++) if (shading.cells[cell]) this.shadedCells.push(cell)
    this.looseCells = this.shadedCells.filter((cell) => !numbering.isTied[cell])
  }

  /**
   * Numbers the loose cells so that the techniques of the level solve the puzzle, with enough steps of that level.
   * Where the knots give too few, it shakes up some cells and keeps the change unless steps are lost.
   */
  workUpTo({ level, steps: wanted, patience }: Aim, budget: Budget): boolean {
    const { clues, looseCells } = this
    this.numberLoose(FIRST_DRAWS[level])
    let best = this.repair(level, budget)
    const shakes = Math.min(patience, looseCells.length ** 2)
    for (let fruitless = 0; best < wanted && fruitless < shakes; fruitless++) {
      const before = clues.slice()
      for (let left = 2 + SHAKEN_SHARE * looseCells.length; left >= 1; left--) {
        this.hide(this.random.pick(looseCells), SHAKE_DRAWS)
      }
      const steps = this.repair(level, budget)
      if (steps < best) this.restore(before)
      if (steps > best) [best, fruitless] = [steps, 0]
    }
    return best >= wanted
  }

  numberLoose(draws: number): void {
    for (const cell of this.looseCells) this.hide(cell, draws)
  }

  restore(clues: readonly number[]): void {
    for (const cell of this.shadedCells) this.clues[cell] = clues[cell]
  }

  /** Gives a shaded cell the one of `draws` random numbers whose witnesses, one or two, have the least `cost`. */
  renumber(cell: number, draws: number, cost: (witnesses: number[]) => number): void {
    const { numbering } = this
    if (numbering.isPinned[cell]) return
    let least = Infinity
    for (let draw = 0; draw < draws; draw++) {
      const number = this.clues[this.randomWitness(cell)]
      const inRow = numbering.inRow(cell, number)
      const inColumn = numbering.inColumn(cell, number)
      const drawn = cost(inRow === NOWHERE ? [inColumn] : inColumn === NOWHERE ? [inRow] : [inRow, inColumn])
      if (drawn >= least) continue
      least = drawn
      this.clues[cell] = number
    }
  }

  /** Each shaded cell that touches a witness would give it away. */
  private hide(cell: number, draws: number): void {
    const { touching } = this.shading
    this.renumber(
      cell,
      draws,
      (witnesses) => touching[witnesses[0]] + (witnesses.length > 1 ? touching[witnesses[1]] : 0),
    )
  }

  /**
   * Renumbers cells where the techniques of `level` get stuck, until they solve the puzzle as it stands.
   * Returns how many steps of that level they take, or -1 if the repairs never came to rest.
   */
  private repair(level: LogicLevel, budget: Budget): number {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const solver = new LevelSolver(this.grid, level, budget)
      let open = solver.solve(this.shadedCells)
      if (open.length === 0) return solver.steps
      for (; open.length > 0; open = solver.solve(open)) {
        const cell = this.giveAway(open, solver.position.marks)
        if (cell === NOWHERE) return -1
        solver.settle(cell, SHADED)
      }
    }
    return -1
  }

  /**
   * Makes one of the `open` shaded cells a copy of a cell that is known to be unshaded, and returns it.
   * `NOWHERE` if they are all pinned.
   */
  giveAway(open: readonly number[], marks: ArrayLike<number>): number {
    const loose = open.filter((cell) => !this.numbering.isTied[cell])
    const choice = loose.length > 0 ? loose : open.filter((cell) => !this.numbering.isPinned[cell])
    if (choice.length === 0) return NOWHERE
    const cell = this.random.pick(choice)
    const known = cellsInLineWith(this.layout, cell).filter((other) => marks[other] === UNSHADED)
    this.clues[cell] = this.clues[known.length > 0 ? this.random.pick(known) : this.randomWitness(cell)]
    return cell
  }

  /** A shaded cell has unshaded neighbours, so this ends. */
  private randomWitness(cell: number): number {
    const { width, height } = this.layout
    const column = cell % width
    for (;;) {
      const index = this.random.below(width + height)
      const other = index < width ? cell - column + index : (index - width) * width + column
      if (!this.shading.cells[other]) return other
    }
  }
}

/** A random shading, with numbers for all but its loose cells. Both follow the order's pattern. */
export function draft(order: Order, context: GeneratorContext, level: LogicLevel = 'easy', knots = 0) {
  const { random, budget } = context
  const { kind, width, height, rules, pattern } = order
  const shape: Shape = { kind, width, height, rules }
  for (let left = pattern ? SHADINGS_PER_MOTIF : 0; left >= 0; left--) {
    const shading = pattern ? motifShading(order, context) : randomShading(shape, order.symmetry ?? 'none', random)
    if (!shading) return undefined
    const spare = left > 0 ? 0 : Math.min(width, height)
    const numbering = pattern ? motifNumbering(order, shading, spare, random) : new Numbering(shape, random)
    if (!numbering) continue
    const ties = level === 'easy' ? [] : new Knots(shape, shading, level, random, budget).tie(knots)
    if (numbering.fill(shading.cells, ties)) return new Repairer(shape, shading, numbering, random)
  }
  return undefined
}
