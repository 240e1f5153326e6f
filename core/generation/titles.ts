// What is said of a set of puzzles comes from the grades that they have, never from what was ordered.
import { bandOf, isGrade } from '../grid/grade'
import { sizeLabel } from '../grid/grid'
import { modelOf } from '../models'
import { hasSigns, sizeOf, type Puzzle } from '../puzzle/puzzle'

/** Titles that are stored in English, and worded from the phrasebook for a solver. */
export const MIXED_TITLE = 'Mixed puzzles'
export const GRADED_TITLE = 'Graded puzzles'

/** The lowest and the highest stored grade, if every puzzle has one. */
export function gradeSpan(puzzles: readonly Puzzle[]): [least: number, most: number] | undefined {
  const grades = puzzles.map(({ difficulty }) => difficulty?.grade)
  if (grades.length === 0 || !grades.every(isGrade)) return undefined
  return [Math.min(...grades), Math.max(...grades)]
}

/** The technique that all of `puzzles` were ordered by, if they were. */
export function orderedTechnique(puzzles: readonly Puzzle[]): string | undefined {
  const [technique, ...others] = new Set(puzzles.map(({ origin }) => origin?.technique))
  return others.length === 0 && typeof technique === 'string' ? technique : undefined
}

/** `Medium 12×12 Hitori`, `12×12 Hitori, grade 1.1–9`, `8×8 Hitori: Last exit`. */
export function titleFor(puzzles: readonly Puzzle[]): string {
  const [name, ...others] = new Set(
    puzzles.map((one) => `${sizeLabel(sizeOf(one))} ${modelOf(one).title}${hasSigns(one) ? ' with signs' : ''}`),
  )
  if (!name || others.length > 0) return MIXED_TITLE
  const [technique, span] = [orderedTechnique(puzzles), gradeSpan(puzzles)]
  if (technique) return `${name}: ${technique}`
  if (!span) return name
  const [least, most] = span
  return bandOf(least) === bandOf(most) ? `${bandOf(least).name} ${name}` : `${name}, grade ${least}–${most}`
}

/** `grade 3.4 (Medium)`, `grades 3.4 to 7.1 (Medium to Very hard)`. */
export function describeGrades([least, most]: readonly [number, number]): string {
  const between = (first: string, last: string) => (first === last ? first : `${first} to ${last}`)
  const bands = between(bandOf(least).name, bandOf(most).name)
  return `${least === most ? 'grade' : 'grades'} ${between(least.toFixed(1), most.toFixed(1))} (${bands})`
}
