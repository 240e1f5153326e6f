import { gradeScale } from '../../engine/grade-scale'
import type { Round, TechniqueRow } from '../../engine/technique'
import type { Grid } from '../../grid/grid'

/** What the techniques leave to search counts as one more round, with these points. */
const SEARCH_POINTS = 12_000
/** The share of its points that a technique costs for being needed at all, however late. */
const FIRST_USE = 0.125

/** A move is quicker to find when many like it are open at once, and when little of the grid is left to look through. */
export function score(rounds: readonly Round[], { clues }: Grid, undecided: number): number {
  const effort = (decided: number, open: number) => (Math.sqrt(decided) * open) / clues.length
  let sum = undecided > 0 ? SEARCH_POINTS * (FIRST_USE + effort(undecided, undecided)) : 0
  const used: TechniqueRow[] = []
  for (const { technique, decided, openBefore } of rounds) {
    sum += technique.points * effort(decided, openBefore)
    if (used.includes(technique)) continue
    used.push(technique)
    sum += technique.points * FIRST_USE
  }
  return sum
}

/**
 * The effort of easy steps grows with the side, but a hard step is as hard on a small grid as on a large one. The
 * anchors up to 5.5 follow the medians of menneske.no's grades, and those from 9 Nikoli's hardest puzzles.
 */
export const { gradeOfScore } = gradeScale([
  { grade: 1, base: 0, perSide: 6.8 },
  { grade: 2, base: 0, perSide: 11.5 },
  { grade: 3, base: 130, perSide: 14 },
  { grade: 4.3, base: 400, perSide: 35 },
  { grade: 5.5, base: 1000, perSide: 90 },
  { grade: 7.3, base: 2200, perSide: 200 },
  { grade: 9, base: 4500, perSide: 400 },
  { grade: 10, base: 7000, perSide: 650 },
])
