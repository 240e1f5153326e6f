import type { Logic } from '../../engine/technique'
import { Position } from './position'
import { score, TECHNIQUES } from './table'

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
  grade: (score, { width, height }) => 1.7 + 1.9 * Math.log(score / (2 * width * height)),
}
