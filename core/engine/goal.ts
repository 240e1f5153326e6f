import { GRADES, toGrade } from '../grid/grade'
import type { Grid } from '../grid/grid'
import type { Order } from '../grid/order'
import type { Logic, Round } from './technique'

/** How hard an order wants its puzzle, by grade, level or technique, in terms that a search can steer by. */
export interface Goal {
  /** A solve may use only so many rows of the table. */
  readonly known: number
  /** How many of `rounds` are of the ordered level or technique. */
  uses(rounds: readonly Round[]): number
  /** How far a finished solve is from the order: 0 if it meets it, or else about 1 for each grade or technique. */
  miss(rounds: readonly Round[], grid: Grid): number
}

export function goalOf(logic: Logic, order: Pick<Order, 'grade' | 'level' | 'technique'>): Goal {
  const { techniques } = logic
  const wanted = techniques.filter(({ name, level }) => name === order.technique || level === order.level)
  const uses = (rounds: readonly Round[]) => rounds.filter(({ technique }) => wanted.includes(technique)).length
  return {
    known: wanted.length > 0 ? techniques.indexOf(wanted[0]) + wanted.length : techniques.length,
    uses,
    miss(rounds, grid) {
      if (order.grade !== undefined) {
        const grade = toGrade(logic.grade(Math.round(logic.score(rounds, grid, 0)), grid))
        return Math.max(0, Math.abs(grade - order.grade) - GRADES.tolerance - 1e-9)
      }
      if (wanted.length === 0 || uses(rounds) > 0) return 0
      const hardest = rounds.reduce((latest, { technique }) => Math.max(latest, techniques.indexOf(technique)), -1)
      return techniques.indexOf(wanted[0]) - hardest
    },
  }
}
