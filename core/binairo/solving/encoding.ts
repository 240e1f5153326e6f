// Binairo as CNF: clauses against triples, cardinality constraints for quotas, and lazy or eager distinct lines.
import { FALSE, TRUE, type Cnf, type Encode } from '../../engine/sat/cnf'
import { linesOf, type Line } from '../../grid/geometry'
import type { Grid } from '../../grid/grid'
import { quotas, shapeRefusal } from '../rules'

/** The fewest and the most 1s in each prefix of a line that the clues and the ban on triples allow, roughly. */
function prefixBounds(ones: readonly number[], fewest: number, most: number): [number[], number[]] {
  const { length } = ones
  const low = [...ones.map(() => 0), fewest]
  const high = [...ones.map((_, at) => at), most]
  const least = (at: number) => Number(ones[at] === TRUE)
  const greatest = (at: number) => Number(ones[at] !== FALSE)
  for (let end = 1; end <= length; end++) {
    low[end] = Math.max(low[end], low[end - 1] + least(end - 1), end < 3 ? 0 : low[end - 3] + 1)
    high[end] = Math.min(high[end], high[end - 1] + greatest(end - 1), end < 3 ? end : high[end - 3] + 2)
  }
  for (let end = length - 1; end > 0; end--) {
    const far = end + 3 > length
    low[end] = Math.max(low[end], low[end + 1] - greatest(end), far ? 0 : low[end + 3] - 2)
    high[end] = Math.min(high[end], high[end + 1] - least(end), far ? end : high[end + 3] - 1)
  }
  return [low, high]
}

/**
 * A sequential counter, with a variable for "the first `end` cells hold at least `count` 1s" wherever that is in doubt.
 * It is also told that any three cells add one or two 1s, so that unit propagation sees quota and triples together.
 */
function balance(cnf: Cnf, ones: readonly number[], fewest: number, most: number): void {
  const [low, high] = prefixBounds(ones, fewest, most)
  if (low.some((bound, end) => bound > high[end])) return cnf.add([])
  const counters = low.map((bound, end) => Array.from({ length: high[end] - bound }, () => cnf.fresh()))
  const atLeast = (end: number, count: number) =>
    count <= low[end] ? TRUE : count > high[end] ? FALSE : counters[end][count - low[end] - 1]
  for (let end = 1; end <= ones.length; end++) {
    for (let count = low[end] - 2; count <= high[end] + 3; count++) {
      const reached = atLeast(end, count)
      cnf.add([-atLeast(end - 1, count), reached])
      cnf.add([-atLeast(end - 1, count - 1), -ones[end - 1], reached])
      cnf.add([-reached, atLeast(end - 1, count - 1)])
      cnf.add([-reached, atLeast(end - 1, count), ones[end - 1]])
      if (end < 3) continue
      cnf.add([-atLeast(end - 3, count - 1), reached])
      cnf.add([-reached, atLeast(end - 3, count - 2)])
    }
  }
}

function lineRules(grid: Grid, cnf: Cnf, { cells }: Line): void {
  const ones = cells.map((cell) => cnf.has(cell, 1))
  for (let at = 2; at < ones.length; at++) {
    cnf.add([ones[at - 2], ones[at - 1], ones[at]])
    cnf.add([-ones[at - 2], -ones[at - 1], -ones[at]])
  }
  const [mostZeros, mostOnes] = quotas(cells.length, grid.rules)
  balance(cnf, ones, cells.length - mostZeros, mostOnes)
}

function differ(cnf: Cnf, first: Line, second: Line): void {
  const pairs = first.cells.map((cell, at) => [cnf.has(cell, 1), cnf.has(second.cells[at], 1)])
  if (pairs.some(([a, b]) => a === -b)) return
  const differences = pairs.map(([a, b]) => {
    if (Math.abs(a) === TRUE) return a === TRUE ? -b : b
    if (Math.abs(b) === TRUE) return b === TRUE ? -a : a
    const different = cnf.fresh()
    cnf.add([-different, a, b])
    cnf.add([-different, -a, -b])
    return different
  })
  cnf.add(differences)
}

/** Writes the signs and the rules of single lines, and returns the pairs of lines that must differ. */
function singleLines(grid: Grid, cnf: Cnf): [Line, Line][] {
  // A solver would take exponential time over what counting shows at once.
  if (shapeRefusal(grid)) {
    cnf.add([])
    return []
  }
  for (const { cell, other, differs } of grid.signs ?? []) {
    for (const value of [0, 1]) cnf.add([-cnf.has(cell, value), cnf.has(other, value ^ differs)])
  }
  const lines = linesOf(grid)
  for (const line of lines) lineRules(grid, cnf, line)
  if (!grid.rules.distinctLines) return []
  return lines.flatMap((line, index) =>
    lines.slice(0, index).flatMap((other): [Line, Line][] => (other.isRow === line.isRow ? [[other, line]] : [])),
  )
}

export const encode: Encode = (grid, cnf) => {
  for (const [first, second] of singleLines(grid, cnf)) differ(cnf, first, second)
  return undefined
}

/** Tells two lines to differ only once they have come out the same, which in a large grid few ever do. */
export const encodeLazily: Encode = (grid, cnf) => {
  const pairs = singleLines(grid, cnf)
  return (candidate) => {
    const twins = pairs.filter(([a, b]) => a.cells.every((cell, at) => candidate[cell] === candidate[b.cells[at]]))
    for (const [first, second] of twins) differ(cnf, first, second)
    return twins.length > 0
  }
}
