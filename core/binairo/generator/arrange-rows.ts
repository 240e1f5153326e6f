// Local search for a full grid, for shapes on which drawing row by row gets stuck.
import type { Budget } from '../../grid/budget'
import { OPEN, type Shape } from '../../grid/grid'
import type { Random } from '../../grid/random'
import { Completions } from '../logic/completions'
import { quotas } from '../rules'
import type { RowMaker } from './draw-rows'

/** One in so many changes for the worse is kept, to get out of a corner. */
const NOISE = 300
const TRIES_PER_PAIR = 20

/** Makes random changes, each its own undoing, until nothing is wrong. False if that takes too long. */
function descend(
  faults: () => number,
  pickChange: () => () => void,
  tries: number,
  random: Random,
  budget: Budget,
): boolean {
  let present = faults()
  for (; present > 0 && tries > 0 && budget.spend(); tries--) {
    const change = pickChange()
    change()
    const changed = faults()
    if (changed <= present || (changed === present + 1 && random.below(NOISE) === 0)) present = changed
    else change()
  }
  return present === 0
}

/**
 * For a grid that needs many of the legal lines, or all, as 8×34 does: picks different rows that balance the columns,
 * then reorders them until no column has a triple. A row is a bit mask here.
 */
export function arrangeRows({ width, height, rules }: Shape): RowMaker {
  const completions = new Completions(width, quotas(width, rules))
  const count = completions.count(new Array<number>(width).fill(OPEN))
  const legal = Int32Array.from({ length: count }, (_, index) => parseInt(completions.nth(index).join(''), 2))
  const [mostZeros, mostOnes] = quotas(height, rules)
  const tries = TRIES_PER_PAIR * height * count

  return (random, budget) => {
    // The first `height` lines are the rows; the others are spare.
    const lines = random.shuffle(legal.slice())
    const swap = (first: number, second: number) => {
      const held = lines[first]
      lines[first] = lines[second]
      lines[second] = held
    }
    const surplus = () => {
      let sum = 0
      for (let column = 0; column < width; column++) {
        let ones = 0
        for (let row = 0; row < height; row++) ones += (lines[row] >> column) & 1
        sum += Math.max(0, ones - mostOnes, height - ones - mostZeros)
      }
      return sum
    }
    const triples = () => {
      let sum = 0
      for (let row = 2; row < height; row++) {
        if (((lines[row] ^ lines[row - 1]) | (lines[row] ^ lines[row - 2])) !== 2 ** width - 1) sum++
      }
      return sum
    }
    const exchange = () => {
      const [used, other] = [random.below(height), random.below(count)]
      return () => swap(used, other)
    }
    const reorder = () => {
      const [first, second] = [random.below(height), random.below(height)]
      if (random.below(2) === 0) return () => swap(first, second)
      return () => void lines.subarray(Math.min(first, second), Math.max(first, second) + 1).reverse()
    }
    if (!descend(surplus, exchange, tries, random, budget)) return undefined
    if (!descend(triples, reorder, tries, random, budget)) return undefined
    const rows = Array.from(lines.subarray(0, height), (line) =>
      Array.from({ length: width }, (_, at) => (line >> at) & 1),
    )
    const columns = new Set(rows[0].map((_, at) => rows.map((row) => row[at]).join('')))
    return columns.size === width ? rows : undefined
  }
}
