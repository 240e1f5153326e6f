// Piecewise linear interpolation in the logarithm of the score, between anchors that grow with the side of the grid.
import type { Size } from '../grid/grid'

/** A puzzle of this grade scores `base + perSide × side`. The side is that of a square with as many cells. */
export interface Anchor {
  readonly grade: number
  readonly base: number
  readonly perSide: number
}

/** The first and the last piece go on beyond the anchors. */
function interpolate(value: number, from: readonly number[], to: readonly number[]): number {
  let at = 1
  while (at < from.length - 1 && value > from[at]) at++
  return to[at - 1] + ((value - from[at - 1]) / (from[at] - from[at - 1])) * (to[at] - to[at - 1])
}

/** `anchors` are easiest first. Grades are neither rounded nor held within the scale. */
export function gradeScale(anchors: readonly Anchor[]) {
  const grades = anchors.map(({ grade }) => grade)
  const logScores = ({ width, height }: Size) =>
    anchors.map(({ base, perSide }) => Math.log(base + perSide * Math.sqrt(width * height)))
  return {
    gradeOfScore: (score: number, size: Size) => interpolate(Math.log(Math.max(1, score)), logScores(size), grades),
    scoreOfGrade: (grade: number, size: Size) => Math.exp(interpolate(grade, grades, logScores(size))),
  }
}
