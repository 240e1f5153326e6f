import { GRADES } from '../../../core/grid/grade'

const MOST_SHOWN = 3

export interface Candidate {
  readonly grade?: number
  /** Lower is better. */
  readonly cost: number
  /** Where there are different ways to finish a puzzle, the best of each is shown. */
  readonly way?: string
}

/** How far `grade` is from meeting `aim`: 0 if it does, or if there is no aim. */
export function missOf(grade: number | undefined, aim: number | undefined): number {
  if (aim === undefined) return 0
  const tenths = Math.round(10 * Math.abs((grade ?? 2 * GRADES.most) - aim))
  return Math.max(0, tenths / 10 - GRADES.tolerance)
}

/**
 * The few worth showing, best first. Without an aim they are the cheapest, the easiest and the hardest, so that there is
 * something to choose between.
 */
export function shortlist<Found extends Candidate>(found: readonly Found[], aim?: number): Found[] {
  const ranked = found.toSorted((a, b) => missOf(a.grade, aim) - missOf(b.grade, aim) || a.cost - b.cost)
  const grades = ranked.flatMap(({ grade }) => grade ?? [])
  const ends = aim === undefined ? [Math.min(...grades), Math.max(...grades)] : []
  const extremes = ends.flatMap((end) => ranked.find(({ grade }) => grade === end) ?? [])
  const leaders = ranked.filter((one) => one === ranked.find(({ way }) => way === one.way))
  return [...new Set([...leaders, ...extremes, ...ranked])].slice(0, MOST_SHOWN)
}

/** What sets `one` apart from the rest of `shown`, if anything does. `cheapest` is the name for the lowest cost. */
export function distinctions(one: Candidate, shown: readonly Candidate[], cheapest: string): string[] {
  const others = shown.filter((other) => other !== one)
  const beats = (holds: (other: Candidate) => boolean) => others.length > 0 && others.every(holds)
  const { grade = NaN } = one
  return [
    ...(beats(({ cost }) => one.cost < cost) ? [cheapest] : []),
    ...(beats((other) => grade < (other.grade ?? NaN)) ? ['easiest'] : []),
    ...(beats((other) => grade > (other.grade ?? NaN)) ? ['hardest'] : []),
  ]
}
