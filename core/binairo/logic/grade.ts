import { gradeScale } from '../../engine/grade-scale'

/**
 * A grade's score is `base + perSide × side`. Those from 2 to 7.3 follow the medians of binarypuzzle.com's four grades.
 * Grade 1 is a few rounds of Pair and Gap, and chains begin near 9.
 */
const ANCHORS = [
  { grade: 1, base: 12, perSide: 0.7 },
  { grade: 2, base: 10, perSide: 1.9 },
  { grade: 4, base: 13, perSide: 8.2 },
  { grade: 5.5, base: 64, perSide: 13.8 },
  { grade: 7.3, base: 85, perSide: 34 },
  { grade: 9, base: 500, perSide: 70 },
  { grade: 10, base: 900, perSide: 120 },
]

export const { gradeOfScore, scoreOfGrade } = gradeScale(ANCHORS)
