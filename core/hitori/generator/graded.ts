import type { GeneratorContext, Unproved } from '../../engine/generator'
import { OutOfBudget } from '../../grid/budget'
import { GRADES } from '../../grid/grade'
import { sizeLabel } from '../../grid/grid'
import type { Order } from '../../grid/order'
import { TECHNIQUES } from '../logic/table'
import { draft } from './repairer'
import { Steering, type Steered } from './steering'

/** From each grade on: the hardest technique that a puzzle may need. */
const STAGES = [
  { from: 1, hardest: 'Sandwich' },
  { from: 1.4, hardest: 'Last exit' },
  { from: 3, hardest: 'Offset pair' },
  { from: 4.5, hardest: 'Short chain' },
  { from: 7, hardest: 'Long chain' },
]

const MOST_ATTEMPTS = 600
/** A small grid has few grades within one stage, so the next is allowed too after this many attempts. */
const ATTEMPTS_PER_STAGE = 15
/** A miss that is not worth another attempt. */
const NEAR = 0.25
/** Once the attempts add up to this many cells, any puzzle within the tolerance will do. */
const CELLS_FOR_NEAR = 1500

function attempt(order: Order, grade: number, attempts: number, context: GeneratorContext): Steered | undefined {
  const own = STAGES.findLastIndex(({ from }) => grade >= from)
  const { hardest } = STAGES[Math.min(own + Math.floor(attempts / ATTEMPTS_PER_STAGE), STAGES.length - 1)]
  const repairer = draft(order, context)
  if (!repairer) return undefined
  // The higher the grade, the better each shaded cell is hidden from the start.
  repairer.numberLoose(Math.max(1, Math.round(grade - 1)))
  const techniques = TECHNIQUES.findIndex(({ name }) => name === hardest) + 1
  return new Steering(repairer, grade, techniques, context).run()
}

export function graded(order: Order, grade: number, context: GeneratorContext): Unproved {
  let best: Steered | undefined
  for (let restarts = 0; restarts < MOST_ATTEMPTS; restarts++) {
    const steered = attempt(order, grade, restarts, context)
    if (steered && (!best || steered.miss < best.miss)) best = steered
    const allowed = (restarts + 1) * order.width * order.height < CELLS_FOR_NEAR ? NEAR : GRADES.tolerance
    if (best && best.miss <= allowed) return { grid: best.grid, restarts }
  }
  const symmetry = order.symmetry && order.symmetry !== 'none' ? ` with ${order.symmetry} symmetry` : ''
  throw new OutOfBudget(
    `no ${sizeLabel(order)} Hitori${symmetry} at grade ${grade} turned up in ${MOST_ATTEMPTS} attempts, so there may be none`,
  )
}
