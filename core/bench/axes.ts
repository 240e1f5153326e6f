// What a chart or a table groups puzzles by. In a sweep a puzzle stands at what was ordered; any other at what it has, rounded.
import { fillOf, parseSize, type Grid, type KindName } from '../grid/grid'
import { counted } from '../grid/words'
import { gridOf } from '../puzzle/puzzle'
import type { Plan } from './plan'
import { obtain, type KindResults, type PuzzleRecord, type SolverResults } from './records'
import { compareSizes, prettySize } from './sizes'
import { Sample } from './statistics'

export const AXES = ['size', 'grade', 'fill'] as const
export type AxisName = (typeof AXES)[number]

/** For each puzzle. One that takes longer stays without a grade. */
export const GRADING_TIMEOUT_MS = 20_000
const FILL_STEPS = 20
/** The group of puzzles whose grade or fill is not known. */
const NONE = 'none'

const percent = (share: number) => `${Number((100 * share).toFixed(1))}%`

export function groupOf(record: PuzzleRecord, axis: AxisName): string {
  if (axis === 'size') return record.size
  const ordered = axis === 'grade' ? record.orderedGrade : record.orderedFill
  if (ordered !== undefined) return String(ordered)
  if (axis === 'grade') return record.grade ? String(Math.round(record.grade)) : NONE
  record.fill ??= record.grid && fillOf(gridOf(record.grid))
  return record.fill === undefined ? NONE : String(Math.round(record.fill * FILL_STEPS) / FILL_STEPS)
}

export function groupValue(group: string): number | null {
  return group === NONE ? null : Number(group)
}

export function groupLabel(group: string, axis: AxisName): string {
  if (axis === 'size') return prettySize(group)
  return axis === 'fill' && group !== NONE ? percent(Number(group)) : group
}

/** Each once, lowest first. */
export function sortedGroups(groups: Iterable<string>, axis: AxisName): string[] {
  const place = (group: string) => groupValue(group) ?? Infinity
  return [...new Set(groups)].sort(axis === 'size' ? compareSizes : (a, b) => place(a) - place(b))
}

export function samplesAlong({ bySize, byPuzzle }: SolverResults, axis: AxisName): Map<string, Sample> {
  if (axis === 'size') return bySize
  const samples = new Map<string, Sample>()
  for (const [record, measurement] of byPuzzle)
    obtain(samples, groupOf(record, axis), () => new Sample()).add(measurement)
  return samples
}

/** Grades the puzzles that came from a pack, whose stored grades a run does not keep. Says whether there were any. */
export async function gradePuzzles(
  { kinds }: { readonly kinds: ReadonlyMap<KindName, KindResults> },
  gradesOf: (grids: Grid[]) => Promise<(number | undefined)[]>,
): Promise<boolean> {
  const ungraded = [...kinds.values()].flatMap(({ puzzles }) =>
    [...puzzles.values()].flatMap((record) =>
      record.grid && record.grade === undefined ? { record, grid: gridOf(record.grid) } : [],
    ),
  )
  if (ungraded.length === 0) return false
  const grades = await gradesOf(ungraded.map(({ grid }) => grid))
  ungraded.forEach(({ record }, index) => (record.grade = grades[index] ?? null))
  return true
}

/** A sentence for each ordered fill that some puzzles miss by a clue or more. */
export function missedFills(plan: Plan | undefined, solvers: readonly SolverResults[]): string[] {
  if (!plan?.suites.some(({ generated }) => generated?.fill ?? generated?.fills)) return []
  const misses = new Map<number, Map<unknown, number>>()
  for (const { byPuzzle } of solvers) {
    for (const [record, measurement] of byPuzzle) {
      const { fill, orderedFill } = measurement
      if (fill === undefined || orderedFill === undefined) continue
      const { width, height } = parseSize(record.size)
      if (Math.round(fill * width * height) === Math.round(orderedFill * width * height)) continue
      // Solvers share a puzzle, and each generator makes its own.
      obtain(misses, orderedFill, () => new Map()).set(plan.measures === 'solvers' ? record : measurement, fill)
    }
  }
  return [...misses]
    .sort(([a], [b]) => a - b)
    .map(([ordered, puzzles]) => {
      const fills = [...puzzles.values()].sort((a, b) => a - b)
      const span = [...new Set([fills[0], fills[fills.length - 1]].map(percent))].join(' to ')
      return `A fill of ${percent(ordered)} was not reached for ${counted(fills.length, 'puzzle')}; the real one is ${span}.`
    })
}
