import type { GeneratorContext, Unproved } from '../../engine/generator'
import { OutOfBudget } from '../../grid/budget'
import { sizeLabel, type Size } from '../../grid/grid'
import type { LogicLevel } from '../../grid/level'
import type { Order } from '../../grid/order'
import { grouped } from '../../grid/words'
import { levelsFor } from '../orders'
import { graded } from './graded'
import { planted } from './planting'
import { draft, type Aim, type Repairer } from './repairer'

const MOST_ATTEMPTS = 2000
const PATIENCE = 100
const CELLS_PER_SHAKE = 64
const CELLS_PER_STEP = { medium: 125, hard: 100, expert: 100 }
/** Now and then a knot comes loose in the repairs, so there are some to spare. */
const KNOTS_PER_STEP = 1.5
/** Some narrow grids have no room for the full number of steps, so it is halved after this many attempts. */
const ATTEMPTS_AT_FULL_STRENGTH = 20

/** How many steps of its own level a puzzle should take, so that it feels like that level throughout. */
export function stepsWanted({ width, height }: Size, level: LogicLevel): number {
  return level === 'easy' ? 0 : 1 + Math.round((width * height) / CELLS_PER_STEP[level])
}

function aimOf(size: Size, level: LogicLevel, attempts: number): Aim {
  const halvings = Math.floor(attempts / ATTEMPTS_AT_FULL_STRENGTH)
  // Medium lacks knots only where the walls have few gaps, and on a small grid another shading is the quicker cure.
  const patience = level === 'medium' && halvings === 0 ? (size.width * size.height) / CELLS_PER_SHAKE : PATIENCE
  return { level, steps: Math.ceil(stepsWanted(size, level) / 2 ** halvings), patience }
}

function attempt(order: Order, aim: Aim, context: GeneratorContext): Repairer | undefined {
  const repairer = draft(order, context, aim.level, Math.ceil(KNOTS_PER_STEP * aim.steps))
  return repairer?.workUpTo(aim, context.budget) ? repairer : undefined
}

export function ownGenerator(order: Order, context: GeneratorContext): Unproved {
  if (order.grade !== undefined) return graded(order, order.grade, context)
  if (order.technique) return planted(order, order.technique, context)
  const symmetry = order.symmetry && order.symmetry !== 'none' ? ` with ${order.symmetry} symmetry` : ''
  const none = `no ${order.level ? `${order.level} ` : ''}${sizeLabel(order)} Hitori${symmetry} turned up`
  let restarts = 0
  for (const level of levelsFor(order)) {
    for (let attempts = 0; attempts < MOST_ATTEMPTS; attempts++, restarts++) {
      if (context.budget.exhausted) throw new OutOfBudget(`${none} before the time ran out`)
      const repairer = attempt(order, aimOf(order, level, attempts), context)
      if (repairer) return { grid: repairer.grid, restarts }
    }
  }
  throw new OutOfBudget(`${none} in ${grouped(restarts)} attempts, so there may be none`)
}
