/** One scale for every kind and size, in steps of a tenth. An order for a grade is met within `tolerance`. */
export const GRADES = { least: 1, most: 10, tolerance: 0.5 } as const

/** The stretches of the scale, named as publishers name puzzles of that grade. Each runs up to the next. */
export const BANDS = [
  { name: 'Easy', from: 1 },
  { name: 'Medium', from: 3 },
  { name: 'Hard', from: 5 },
  { name: 'Very hard', from: 7 },
  { name: 'Expert', from: 9 },
] as const

export type Band = (typeof BANDS)[number]

export function bandOf(grade: number): Band {
  return BANDS.findLast(({ from }) => grade >= from) ?? BANDS[0]
}

/** The nearest grade on the scale. */
export function toGrade(value: number): number {
  return Math.round(10 * Math.min(GRADES.most, Math.max(GRADES.least, value))) / 10
}

/** Where one of a publisher's own grades falls on our scale: the median of its puzzles. */
export interface Landmark {
  readonly publisher: string
  readonly label: string
  readonly grade: number
}
