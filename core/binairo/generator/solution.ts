import { OutOfBudget, type Budget } from '../../grid/budget'
import { sizeLabel, type Marks, type Shape } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { countLegalLines } from '../rules'
import { arrangeRows } from './arrange-rows'
import { drawRows } from './draw-rows'

/** Where a grid needs more than this share of all legal lines, lines drawn at random repeat too often. */
const SCARCE = 1 / 3

/** Returns a source of random full grids. The shape must have some. */
export function solutionsOf(shape: Shape): (random: Random, budget: Budget) => Marks {
  const { width, height, rules } = shape
  const upright = { ...shape, width: Math.min(width, height), height: Math.max(width, height) }
  const scarce = rules.distinctLines && upright.height > SCARCE * countLegalLines(upright.width, rules)
  const makeRows = scarce ? arrangeRows(upright) : drawRows(upright)
  return (random, budget) => {
    while (budget.spend()) {
      const rows = makeRows(random, budget)
      if (!rows) continue
      const marks = new Int8Array(width * height)
      for (let row = 0; row < height; row++) {
        for (let column = 0; column < width; column++) {
          marks[row * width + column] = width <= height ? rows[row][column] : rows[column][row]
        }
      }
      return marks
    }
    throw new OutOfBudget(`time ran out before a full ${sizeLabel(shape)} grid was found`)
  }
}
