import type { Workshop } from '../engine/setter-tools'
import { conflictIn } from '../generation/pattern-conflict'
import { GRADES } from '../grid/grade'
import type { Grid } from '../grid/grid'
import { except, hasLocks } from '../grid/locks'
import { isSameGrid } from '../puzzle/identity'
import { filledPatterns, isObstacle, withFurther, type Obstacle } from './filling'
import { keepsLocks, orderFor } from './locks'
import { uniqueVersions, withoutSpareClues, type Wishes } from './proposals'
import type { Graded } from './steering'

/** Small changes come first. Where they miss the aim or spoil a drawing, other values in the same places may not. */
async function* madeUnique(grid: Grid, workshop: Workshop, wishes: Wishes): AsyncGenerator<Graded | Obstacle> {
  const { aim, signs } = wishes
  let isMet = false
  for await (const near of uniqueVersions(grid, workshop, wishes)) {
    const found = withFurther(near, workshop.locks, signs)
    const isOnAim = aim === undefined || Math.abs((found.rating?.grade ?? Infinity) - aim) <= GRADES.tolerance + 1e-9
    isMet ||= isOnAim && (!found.further?.length || isSameGrid(found.grid, grid))
    yield found
    if (!isMet && found.further?.length) break
  }
  if (!isMet && hasLocks(workshop.locks)) yield* filledPatterns(grid, workshop, wishes)
}

const TOOLS = { unique: madeUnique, spare: withoutSpareClues, fill: filledPatterns }

async function contradictionIn(grid: Grid, { locks, finder }: Workshop): Promise<Obstacle | undefined> {
  // A cell that is both kept and drawn is looked at as each in turn.
  const unshadowed = except(locks.kept, locks.drawn)
  for (const kept of unshadowed.length < locks.kept.length ? [locks.kept, unshadowed] : [locks.kept]) {
    const order = orderFor(grid, { ...locks, kept })
    const conflict = await conflictIn(order, order.pattern, finder.budget)
    if (conflict) return { obstacle: conflict.message, cells: conflict.cells }
  }
  return undefined
}

/** What a setter's tool offers for `grid`, as it comes. No tool is taken at its word about the locks. */
export async function* proposalsOf(
  tool: keyof typeof TOOLS,
  grid: Grid,
  workshop: Workshop,
  wishes: Wishes = {},
): AsyncGenerator<Graded | Obstacle> {
  const contradiction = hasLocks(workshop.locks) && (await contradictionIn(grid, workshop))
  if (contradiction) return yield contradiction
  for await (const found of TOOLS[tool](grid, workshop, wishes)) {
    if (!isObstacle(found) && !keepsLocks(grid, workshop.locks, found))
      throw new Error('A fault in the tool: a proposal breaks a lock')
    yield found
  }
}
