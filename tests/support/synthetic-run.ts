import { writeFileSync } from 'node:fs'
import { plannedPuzzles, type Plan } from '../../core/bench/plan'
import { makeHeader, makeMeasurement, storedPlan } from '../../core/bench/run-file'
import { WHOLE } from '../../core/bench/shard'
import { blankGrid } from '../../core/grid/grid'
import { Random } from '../../core/grid/random'
import { kindOf } from '../../core/kinds'
import { puzzleOf } from '../../core/puzzle/puzzle'

/** A run file of the true shape and bulk for a plan of generated puzzles. Its numbers and grids are made up. */
export function writeSyntheticRun(path: string, plan: Plan) {
  const random = new Random('synthetic')
  const lines = [makeHeader({ title: 'Made-up numbers', shard: WHOLE, machine: {}, versions: {}, ...storedPlan(plan) })]
  for (const { id, kind, size, solvers, source } of plannedPuzzles(plan)) {
    if (!('order' in source)) throw new Error('The plan must generate its puzzles')
    const { order } = source
    const clues = blankGrid(order).clues.map(() => Math.min(kindOf(order).clueRange.max, 1 + random.below(order.width)))
    solvers.forEach((solver, index) => {
      const growth = (solver.includes('Propagation') ? 0.8 : 2) + 0.7 * new Random(`speed ${solver}`).fraction()
      const ms = 0.05 * Math.exp(growth * Math.sqrt(order.width - 6) + 2 * random.fraction())
      const nodes = Math.ceil(100 * Math.min(ms, plan.timeoutMs))
      const metrics = solver.startsWith('backtrack')
        ? { nodes, branching: 1 + random.fraction(), depth: order.width + random.below(30), depthSum: 20 * nodes }
        : { satCalls: Math.ceil(nodes / 50), nonSatShare: random.fraction() }
      const status = ms > plan.timeoutMs ? 'timeout' : 'solved'
      const grid = index === 0 ? puzzleOf({ ...order, clues }, id) : undefined
      lines.push(
        makeMeasurement({ puzzle: id, kind, size, solver, status, ms: Math.min(ms, plan.timeoutMs), ...metrics, grid }),
      )
    })
  }
  writeFileSync(path, lines.join(''))
  return lines.length - 1
}
