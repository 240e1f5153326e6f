import { BLANK, type Grid, type Marks } from '../../grid/grid'
import { LIMITS } from '../../grid/limits'
import { SHADED, UNSHADED } from '../rules'

const lastLine = new Int32Array(LIMITS.maxHitoriNumber + 1)
const reached = new Uint8Array(LIMITS.maxSide ** 2)
const waiting = new Int32Array(LIMITS.maxSide ** 2)

function linesHold({ width, height, clues }: Grid, marks: Marks): boolean {
  lastLine.fill(-1)
  for (let line = 0; line < height + width; line++) {
    const isRow = line < height
    const step = isRow ? 1 : width
    const start = isRow ? line * width : line - height
    const end = isRow ? start + width : clues.length
    for (let cell = start; cell < end; cell += step) {
      if (marks[cell] !== UNSHADED) {
        if (marks[cell] !== SHADED || (cell > start && marks[cell - step] === SHADED)) return false
      } else if (clues[cell] !== BLANK) {
        if (lastLine[clues[cell]] === line) return false
        lastLine[clues[cell]] = line
      }
    }
  }
  return true
}

/** A flood fill. One of the first two cells is unshaded, since shaded cells do not touch. */
function isConnected(width: number, marks: Marks): boolean {
  const cells = marks.length
  reached.set(marks)
  waiting[0] = marks[0] === UNSHADED ? 0 : 1
  reached[waiting[0]] = 1
  for (let size = 1; size > 0;) {
    const cell = waiting[--size]
    const column = cell % width
    if (cell >= width && reached[cell - width]++ === 0) waiting[size++] = cell - width
    if (cell + width < cells && reached[cell + width]++ === 0) waiting[size++] = cell + width
    if (column > 0 && reached[cell - 1]++ === 0) waiting[size++] = cell - 1
    if (column < width - 1 && reached[cell + 1]++ === 0) waiting[size++] = cell + 1
  }
  return reached.lastIndexOf(0, cells - 1) < 0
}

export function accepts(grid: Grid, marks: Marks): boolean {
  return marks.length === grid.clues.length && linesHold(grid, marks) && isConnected(grid.width, marks)
}
