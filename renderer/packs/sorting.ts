import { bandOf, GRADES, isGrade } from '../../core/grid/grade'
import { sectionNameOf } from '../../core/print/manuscript'
import { sizeOf, type Puzzle } from '../../core/puzzle/puzzle'
import { wordOrder } from '../library/word-order'

type Comparison = (a: Puzzle, b: Puzzle) => number

const ascending =
  (measure: (puzzle: Puzzle) => number): Comparison =>
  (a, b) =>
    measure(a) - measure(b)
const byCells = ascending((puzzle) => sizeOf(puzzle).width * sizeOf(puzzle).height)
const byWidth = ascending((puzzle) => sizeOf(puzzle).width)

export const UNRATED = 'Unrated'

export function gradeOf({ difficulty }: Puzzle): number | undefined {
  return isGrade(difficulty?.grade) ? difficulty.grade : undefined
}

export function bandName(puzzle: Puzzle): string {
  const grade = gradeOf(puzzle)
  return grade === undefined ? UNRATED : bandOf(grade).name
}

/** What a puzzle needs if the techniques do not finish it. */
export const SEARCH = 'Trial and error'

/** The hardest that it needs, or '' until it has been rated for that. */
export function techniqueOf({ difficulty }: Pick<Puzzle, 'difficulty'>): string {
  if (difficulty?.level === 'extreme') return SEARCH
  return typeof difficulty?.technique === 'string' ? difficulty.technique : ''
}

/** The title, or else an id that somebody chose. The ids that Gridwright makes up give ''. */
export function puzzleTitle({ title, id, kind }: Puzzle): string {
  return title?.trim() || (id.startsWith(`${kind}-`) || /^puzzle-\d+$/.test(id) ? '' : id)
}

/** Sorting is stable, so sorting by grade and then by size gives grades in order within each size. */
export const ORDERS = {
  grade: ascending((puzzle) => gradeOf(puzzle) ?? GRADES.most + 1),
  size: (a, b) => byCells(a, b) || byWidth(a, b),
  kind: (a, b) => wordOrder.compare(a.kind, b.kind),
  title: (a, b) => wordOrder.compare(puzzleTitle(a), puzzleTitle(b)),
  author: (a, b) => wordOrder.compare(a.author ?? '', b.author ?? ''),
} satisfies Record<string, Comparison>

/** Each section by itself, in the order in which the pack begins them. */
export function sortedInSections(puzzles: readonly Puzzle[], comparison: Comparison): Puzzle[] {
  const places = new Map([...new Set(puzzles.map(sectionNameOf))].map((name, place) => [name, place]))
  const bySection = ascending((puzzle) => places.get(sectionNameOf(puzzle)) ?? 0)
  return puzzles.toSorted((a, b) => bySection(a, b) || comparison(a, b))
}

/** `puzzles` with those in `ids` brought together in front of `target`, or at the end without one. */
export function movedBefore(
  puzzles: readonly Puzzle[],
  ids: ReadonlySet<string>,
  target: Puzzle | undefined,
): Puzzle[] {
  const place = target ? puzzles.indexOf(target) : puzzles.length
  const stays = ({ id }: Puzzle) => !ids.has(id)
  return [
    ...puzzles.slice(0, place).filter(stays),
    ...puzzles.filter(({ id }) => ids.has(id)),
    ...puzzles.slice(place).filter(stays),
  ]
}
