// Piecewise linear interpolation in the logarithm of the score, between anchors that grow with the side of the grid.
import type { Size } from '../../grid/grid'

/**
 * A grade's score is `base + perSide × side`. Those from 2 to 7.3 follow the medians of binarypuzzle.com's four grades.
 * Grade 1 is a few rounds of Pair and Gap, and chains begin near 9.
 */
const ANCHORS = [
  { grade: 1, base: 11, perSide: 0.7 },
  { grade: 2, base: 10, perSide: 1.9 },
  { grade: 4, base: 13, perSide: 8.2 },
  { grade: 5.5, base: 64, perSide: 13.8 },
  { grade: 7.3, base: 85, perSide: 34 },
  { grade: 9, base: 500, perSide: 70 },
  { grade: 10, base: 900, perSide: 120 },
]
const ANCHOR_GRADES = ANCHORS.map(({ grade }) => grade)

function logScores({ width, height }: Size): number[] {
  return ANCHORS.map(({ base, perSide }) => Math.log(base + perSide * Math.sqrt(width * height)))
}

/** The first and the last piece go on beyond the anchors. */
function interpolate(value: number, from: readonly number[], to: readonly number[]): number {
  let at = 1
  while (at < from.length - 1 && value > from[at]) at++
  return to[at - 1] + ((value - from[at - 1]) / (from[at] - from[at - 1])) * (to[at] - to[at - 1])
}

export function gradeOfScore(score: number, size: Size): number {
  return interpolate(Math.log(Math.max(1, score)), logScores(size), ANCHOR_GRADES)
}

export function scoreOfGrade(grade: number, size: Size): number {
  return Math.exp(interpolate(grade, ANCHOR_GRADES, logScores(size)))
}
