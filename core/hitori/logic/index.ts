import type { Logic } from '../../engine/technique'
import { Position } from './position'
import { gradeOfScore, score } from './score'
import { TECHNIQUES } from './table'

export const logic: Logic = {
  techniques: TECHNIQUES,
  open(grid, marks) {
    const position = new Position(grid, marks)
    const searches = TECHNIQUES.map((technique) => technique.searchIn(position))
    return {
      marks,
      decide(cell, value) {
        marks[cell] = value
        position.decide(cell, value)
      },
      find: (index, budget) => searches[index](budget),
    }
  },
  score,
  grade: gradeOfScore,
}
