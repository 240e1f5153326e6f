import type { Finder } from '../engine/setter-tools'
import { type Budget } from '../grid/budget'
import type { Grid } from '../grid/grid'
import { kindOf } from '../kinds'
import { rateWithin, type Rating } from '../logic/driver'
import { firstClueConflict, shrinkClueConflict } from './conflict'
import { moreForcedCells, firstForcedCells } from './forced'
import type { Verdict } from './verdict'

/** The count alone, which is what a setter waits for. */
export async function judge(grid: Grid, finder: Finder): Promise<Verdict> {
  const { solutions, complete } = await finder.search(grid, 2)
  if (!complete) return { count: 'unknown', settled: true, solvable: solutions.length > 0 }
  if (solutions.length === 0) return { count: 'none', settled: false }
  if (solutions.length === 1) return { count: 'one', settled: false, solution: solutions[0] }
  return { count: 'several', settled: false, solutions: [solutions[0], solutions[1]] }
}

/** With its techniques easiest first. */
export function ratingOf(grid: Grid, budget: Budget): Rating | undefined {
  const rating = rateWithin(grid, budget)
  if (!rating) return undefined
  const used = kindOf(grid).logic.techniques.filter(({ name }) => name in rating.techniques)
  return { ...rating, techniques: Object.fromEntries(used.map(({ name }) => [name, rating.techniques[name]])) }
}

/** `verdict` with more detail. It returns soon after `pause` is used up, so a stale one need not be killed. */
export async function refine(grid: Grid, verdict: Verdict, finder: Finder, pause: Budget): Promise<Verdict> {
  switch (verdict.count) {
    case 'none': {
      const conflict = await shrinkClueConflict(grid, verdict.conflict ?? firstClueConflict(grid), finder, pause)
      return { ...verdict, conflict, settled: conflict.chunk === 0 }
    }
    case 'one': {
      const rating = ratingOf(grid, verdict.ratesSlowly ? finder.budget : pause)
      return rating || verdict.ratesSlowly ? { ...verdict, rating, settled: true } : { ...verdict, ratesSlowly: true }
    }
    case 'several': {
      const from = verdict.forced ?? firstForcedCells(grid, verdict.solutions, finder.budget)
      const forced = await moreForcedCells(grid, verdict.solutions[0], from, finder, pause)
      return { ...verdict, forced, settled: forced.next >= grid.clues.length }
    }
    case 'unknown':
      return verdict
  }
}
