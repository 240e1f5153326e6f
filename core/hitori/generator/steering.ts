// Hill climbing on the grade itself: renumber some shaded cells, rate the puzzle, and keep the change unless it leads
// away. Each change is aimed, by when the last solve reached each cell.
import type { GeneratorContext } from '../../engine/generator'
import { RoundSolver } from '../../engine/rounds'
import { toGrade } from '../../grid/grade'
import { openMarks, type Grid } from '../../grid/grid'
import { logic } from '../logic'
import { SHADED } from '../rules'
import { NOWHERE } from './numbering'
import { MOST_PASSES, type Repairer } from './repairer'

/** How many changes in a row may come no closer. */
const PATIENCE = 40
/** A miss at which it stops at once. */
const CLOSE = 0.15
/** A change may lose this much of a grade, so that the climb can cross a plateau. */
const SLACK = 0.02
const NUMBER_DRAWS = 6
/** The share of shaded cells in the first change, for each grade that is missing. Success makes the next larger. */
const FIRST_SHARE = 0.03
const MOST_SHARE = 0.25
const GROWTH = 1.5
const SHRINKAGE = 0.7

interface Attempt {
  /** Not rounded, and not held within the scale. */
  readonly grade: number
  readonly clues: readonly number[]
  /** For each cell, the round that decided it. */
  readonly roundOf: Int32Array
}

export interface Steered {
  readonly grid: Grid
  /** How far its grade lies from the one that was ordered. */
  readonly miss: number
}

export class Steering {
  /** The puzzle may need only the first `techniques` of the table. */
  constructor(
    private readonly repairer: Repairer,
    private readonly wanted: number,
    private readonly techniques: number,
    private readonly context: GeneratorContext,
  ) {}

  /** The closest puzzle that turned up, if the techniques finished any. */
  run(): Steered | undefined {
    const { repairer, wanted } = this
    const distance = ({ grade }: Attempt) => Math.abs(grade - wanted)
    const miss = ({ grade }: Attempt) => Math.abs(toGrade(grade) - wanted)
    let current = this.attempt()
    if (!current) return undefined
    let best = current
    let batch = FIRST_SHARE * repairer.shadedCells.length * distance(current)
    for (let fruitless = 0; miss(best) > CLOSE && fruitless < PATIENCE; fruitless++) {
      const direction = Math.sign(wanted - current.grade)
      for (let left = Math.max(1, batch); left >= 1; left--) this.change(current.roundOf, direction)
      const next = this.attempt()
      if (next && (distance(next) <= distance(current) + SLACK || miss(next) <= CLOSE)) {
        current = next
        batch = Math.min(GROWTH * Math.max(1, batch), MOST_SHARE * repairer.shadedCells.length)
      } else {
        repairer.restore(current.clues)
        batch *= SHRINKAGE
      }
      if (miss(current) < miss(best)) [best, fruitless] = [current, 0]
    }
    return { grid: { ...repairer.grid, clues: best.clues }, miss: miss(best) }
  }

  /**
   * To make the puzzle harder, a cell that was found early comes to copy one that was found late; to make it easier,
   * the other way round.
   */
  private change(roundOf: Int32Array, direction: number): void {
    const { repairer } = this
    const { random } = this.context
    const [first, second] = [random.pick(repairer.shadedCells), random.pick(repairer.shadedCells)]
    const cell = direction * roundOf[first] <= direction * roundOf[second] ? first : second
    repairer.renumber(
      cell,
      NUMBER_DRAWS,
      (witnesses) => -direction * Math.min(...witnesses.map((witness) => roundOf[witness])),
    )
  }

  /** Rates the puzzle, after repairing it wherever the techniques get stuck. Undefined if that never comes to rest. */
  private attempt(): Attempt | undefined {
    const { grid, shadedCells } = this.repairer
    const roundOf = new Int32Array(grid.clues.length)
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const solver = new RoundSolver(logic, grid, openMarks(grid), this.context.budget, this.techniques)
      const { board, rounds } = solver
      let isRepaired = false
      for (let open = shadedCells; solver.open > 0;) {
        const found = solver.find()
        if (found) {
          solver.play(...found)
          for (const { decides } of found[1]) for (const { cell } of decides) roundOf[cell] = rounds.length
          continue
        }
        open = open.filter((cell) => board.marks[cell] !== SHADED)
        const cell = this.repairer.giveAway(open, board.marks)
        if (cell === NOWHERE) return undefined
        solver.give({ cell, value: SHADED })
        isRepaired = true
      }
      if (isRepaired) continue
      return { grade: logic.grade(Math.round(logic.score(rounds, grid, 0)), grid), clues: grid.clues.slice(), roundOf }
    }
    return undefined
  }
}
