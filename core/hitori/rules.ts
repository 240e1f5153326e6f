import { linesOf, neighboursOf } from '../grid/geometry'
import { BLANK, type Grid, type Marks, type Size } from '../grid/grid'
import type { Violation } from '../grid/model'
import { cellPlace, phrase } from '../phrases/phrase'

export const UNSHADED = 0
export const SHADED = 1

function duplicates(grid: Grid, marks: Marks): Violation[] {
  return linesOf(grid).flatMap((line) => {
    const copies = new Map<number, number[]>()
    for (const cell of line.cells) {
      const number = grid.clues[cell]
      if (marks[cell] === UNSHADED && number !== BLANK) copies.set(number, [...(copies.get(number) ?? []), cell])
    }
    return [...copies]
      .filter(([, cells]) => cells.length > 1)
      .map(([number, cells]) => ({
        rule: 'duplicate',
        message: phrase('violation.duplicate', { number, line: line.place }),
        cells,
      }))
  })
}

function touchingShades(size: Size, marks: Marks): Violation[] {
  const found: Violation[] = []
  marks.forEach((mark, cell) => {
    if (mark !== SHADED) return
    for (const other of neighboursOf(size, cell)) {
      if (other < cell || marks[other] !== SHADED) continue
      const message = phrase('violation.adjacent', { cell: cellPlace(size, cell), otherCell: cellPlace(size, other) })
      found.push({ rule: 'adjacent', message, cells: [cell, other] })
    }
  })
  return found
}

/** The connected areas of cells that are not shaded, largest first. */
export function regionsOf(size: Size, marks: Marks): number[][] {
  const reached = new Uint8Array(marks.length)
  const regions: number[][] = []
  for (let start = 0; start < marks.length; start++) {
    if (reached[start] || marks[start] === SHADED) continue
    reached[start] = 1
    const region = [start]
    for (const cell of region) {
      for (const next of neighboursOf(size, cell)) {
        if (reached[next] || marks[next] === SHADED) continue
        reached[next] = 1
        region.push(next)
      }
    }
    regions.push(region)
  }
  return regions.sort((a, b) => b.length - a.length)
}

/** Open cells count as unshaded here: a walled-in region cannot be shaded away, as its cells touch the wall. */
function cutOffRegions(size: Size, marks: Marks): Violation[] {
  return regionsOf(size, marks)
    .slice(1)
    .map((cells) => ({
      rule: 'connected',
      message: phrase('violation.connected', { cell: cellPlace(size, cells[0]) }),
      cells,
    }))
}

export function violations(grid: Grid, marks: Marks): Violation[] {
  return [...duplicates(grid, marks), ...touchingShades(grid, marks), ...cutOffRegions(grid, marks)]
}
