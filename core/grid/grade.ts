import { listed } from './words'

/** One scale for every kind and size, in steps of a tenth. An order for a grade is met within `tolerance`. */
export const GRADES = { least: 1, most: 10, tolerance: 0.5 } as const

/**
 * The stretches of the scale, named as publishers name puzzles of that grade. Each runs up to the next. `name` is for
 * the window and for files; a puzzle's solver reads the phrase `key`.
 */
export const BANDS = [
  { name: 'Easy', key: 'band.easy', from: 1 },
  { name: 'Medium', key: 'band.medium', from: 3 },
  { name: 'Hard', key: 'band.hard', from: 5 },
  { name: 'Very hard', key: 'band.veryHard', from: 7 },
  { name: 'Expert', key: 'band.expert', from: 9 },
] as const

export type Band = (typeof BANDS)[number]

export function bandOf(grade: number): Band {
  return BANDS.findLast(({ from }) => grade >= from) ?? BANDS[0]
}

/** The nearest grade on the scale. */
export function toGrade(value: number): number {
  return Math.round(10 * Math.min(GRADES.most, Math.max(GRADES.least, value))) / 10
}

/** A stored grade is whatever a file held. */
export function isGrade(value: unknown): value is number {
  return typeof value === 'number' && value >= GRADES.least && value <= GRADES.most
}

/** Where one of a publisher's own grades falls on our scale: the median of its puzzles. */
export interface Landmark {
  readonly publisher: string
  readonly label: string
  readonly grade: number
}

/** Further from a publisher's median than this, a puzzle is not like theirs. */
const LIKENESS_REACH = 1
const MOST_LIKENESSES = 2

/** `like binarypuzzle.com's medium`: the nearest landmark of each of the nearest publishers, if any is near. */
export function likeness(grade: number, landmarks: readonly Landmark[]): string | undefined {
  const distance = (landmark: Landmark) => Math.abs(landmark.grade - grade)
  const names = landmarks
    .filter((landmark) => distance(landmark) <= LIKENESS_REACH)
    .sort((a, b) => distance(a) - distance(b))
    .filter(({ publisher }, index, near) => near.findIndex((other) => other.publisher === publisher) === index)
    .slice(0, MOST_LIKENESSES)
    .map(({ publisher, label }) => `${publisher}'s ${label}`)
  return names.length > 0 ? `like ${listed(names, 'or')}` : undefined
}
