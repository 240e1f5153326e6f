// Hitori as CNF, with connectivity left to lazy cuts (CEGAR), to blocking clauses or to `direct.ts`.
import { FALSE, type Cnf, type Encode } from '../../engine/sat/cnf'
import { linesOf, neighboursOf } from '../../grid/geometry'
import { BLANK, type Grid, type Marks } from '../../grid/grid'
import { regionsOf, SHADED, UNSHADED } from '../rules'
import { forbidClosedWalls } from './direct'

/** Above this many copies of a number in a line, a ladder takes fewer clauses than all pairs. */
const MOST_FOR_PAIRS = 6

function atMostOne(cnf: Cnf, literals: readonly number[]): void {
  if (literals.length <= MOST_FOR_PAIRS) {
    literals.forEach((literal, at) => literals.slice(0, at).forEach((other) => cnf.add([-literal, -other])))
    return
  }
  let earlier = FALSE
  for (const literal of literals) {
    const soFar = cnf.fresh()
    cnf.add([-earlier, -literal])
    cnf.add([-earlier, soFar])
    cnf.add([-literal, soFar])
    earlier = soFar
  }
}

/** Every rule but connectivity. */
function localRules(grid: Grid, cnf: Cnf): void {
  for (const { cells } of linesOf(grid)) {
    const copies = new Map<number, number[]>()
    cells.forEach((cell, at) => {
      if (at > 0) cnf.add([cnf.has(cells[at - 1], UNSHADED), cnf.has(cell, UNSHADED)])
      const number = grid.clues[cell]
      if (number !== BLANK) copies.set(number, [...(copies.get(number) ?? []), cnf.has(cell, UNSHADED)])
    })
    for (const unshaded of copies.values()) atMostOne(cnf, unshaded)
  }
}

/** For each region but the largest, the shaded cells that stand between it and another. */
function walls(grid: Grid, marks: Marks): number[][] {
  const regions = regionsOf(grid, marks)
  const regionAt = new Int32Array(marks.length)
  regions.forEach((region, index) => region.forEach((cell) => (regionAt[cell] = index)))
  return regions.slice(1).map((region, index) => {
    const around = new Set(region.flatMap((cell) => neighboursOf(grid, cell).filter((next) => marks[next] === SHADED)))
    return [...around].filter((cell) => neighboursOf(grid, cell).some((next) => regionAt[next] !== index + 1))
  })
}

export const withBlocking: Encode = (grid, cnf) => {
  localRules(grid, cnf)
  return (candidate) => {
    const split = regionsOf(grid, candidate).length > 1
    if (split) cnf.forbid(candidate)
    return split
  }
}

/** No solution shades a whole wall: its neighbours on both sides would be unshaded, and apart. */
export const withCuts: Encode = (grid, cnf) => {
  localRules(grid, cnf)
  return (candidate) => {
    const found = walls(grid, candidate)
    for (const wall of found) cnf.add(wall.map((cell) => cnf.has(cell, UNSHADED)))
    return found.length > 0
  }
}

export const direct: Encode = (grid, cnf) => {
  localRules(grid, cnf)
  forbidClosedWalls(grid, cnf)
  return undefined
}
