import { InputError } from '../../grid/errors'
import { sizeWithArticle, toRows, type Size } from '../../grid/grid'
import { checkSides, LIMITS } from '../../grid/limits'
import { grouped } from '../../grid/words'
import { Ambiguity, type Interpretation } from '../choices'
import type { Row } from './lines'
import type { Table } from './symbols'

/** The fewest cells that make a line a whole puzzle rather than a row. */
export const SMALLEST_FOLDED = 16

export function bySize(gridSize: Size, label = `${gridSize.width} wide and ${gridSize.height} high`): Interpretation {
  return { label, choices: { gridSize } }
}

export function isSquareNumber(count: number): boolean {
  return count > 0 && Number.isInteger(Math.sqrt(count))
}

/** The sizes with `count` cells that are closest to a square. */
function sizesOf(count: number): Size[] {
  const sizes: Size[] = []
  for (
    let short = Math.floor(Math.sqrt(count));
    short >= 4 && count / short <= Math.min(3 * short, LIMITS.maxSide);
    short--
  ) {
    if (count % short === 0)
      sizes.push({ width: count / short, height: short }, { width: short, height: count / short })
  }
  return sizes.slice(0, 4)
}

/** Cells that are too many by one between each two rows, and always the same there, have their rows parted by it. */
function withoutRowMarks(cells: readonly string[], size?: Size): readonly string[] {
  const side = Math.floor(Math.sqrt(cells.length))
  const { width, height } = size ?? { width: side, height: side }
  const marks = cells.filter((_, index) => index % (width + 1) === width)
  const isParted =
    height > 3 &&
    (size ? [0, 1] : [1]).includes((width + 1) * height - cells.length) &&
    marks.every((mark) => mark === marks[0] && /^\W$|^_$/.test(mark))
  return isParted ? cells.filter((_, index) => index % (width + 1) !== width) : cells
}

/** The grid whose cells are all on one line. Without a size it must be square. */
export function fold(row: Row, size?: Size): Table {
  const { line } = row
  const cells = withoutRowMarks(row.cells, size)
  if (size && size.width * size.height !== cells.length) {
    throw new InputError(
      `line ${line}: has ${cells.length} cells, but ${sizeWithArticle(size)} grid has ${size.width * size.height}`,
    )
  }
  if (!size && !isSquareNumber(cells.length)) {
    const doubt = `line ${line}: has ${grouped(cells.length)} cells, which make no square grid`
    const interpretations = sizesOf(cells.length).map((candidate) => bySize(candidate))
    if (interpretations.length > 0) throw new Ambiguity(doubt, interpretations)
    throw new InputError(`${doubt}; sides must be from ${LIMITS.minSide} to ${LIMITS.maxSide}`)
  }
  const width = size?.width ?? Math.sqrt(cells.length)
  checkSides(width, cells.length / width)
  return toRows(cells, width).map((piece) => ({ ...row, cells: piece }))
}
