import { BLANK, type Grid, type Marks } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { quotas } from '../rules'

/** The last 32 cells of each line, as bits. */
const endings = new Int32Array(LIMITS.maxSide)

/** Checks `count` lines of `length`. Lines start `across` apart, and their cells lie `along` apart. */
function linesHold({ rules }: Grid, marks: Marks, count: number, across: number, length: number, along: number) {
  const [mostZeros, mostOnes] = quotas(length, rules)
  for (let line = 0; line < count; line++) {
    let bits = 0
    let ones = 0
    for (let at = 0; at < length; at++) {
      const mark = marks[line * across + at * along]
      bits = (bits << 1) | mark
      ones += mark
      // Three equal bits are 0 or 7.
      if (((bits + 1) & 6) === 0 && at >= 2) return false
    }
    if (ones > mostOnes || length - ones > mostZeros) return false
    endings[line] = bits
    for (let other = 0; rules.distinctLines && other < line; other++) {
      if (endings[other] !== bits) continue
      let at = 0
      while (at < length && marks[line * across + at * along] === marks[other * across + at * along]) at++
      if (at === length) return false
    }
  }
  return true
}

export function accepts(grid: Grid, marks: Marks): boolean {
  const { width, height, clues } = grid
  if (marks.length !== clues.length) return false
  for (let cell = 0; cell < clues.length; cell++) {
    if (marks[cell] >> 1 !== 0 || (clues[cell] !== marks[cell] && clues[cell] !== BLANK)) return false
  }
  if (grid.signs?.some(({ cell, other, differs }) => (marks[cell] ^ marks[other]) !== differs)) return false
  return linesHold(grid, marks, height, width, width, 1) && linesHold(grid, marks, width, 1, height, width)
}
