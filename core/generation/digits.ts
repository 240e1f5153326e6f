import type { Size } from '../grid/grid'

/** Three cells by five. The rows and the column between the bars stretch to the size of a digit. */
// prettier-ignore
const FONT = [
  '### ##. ### ### #.# ### ### ### ### ###',
  '#.# .#. ..# ..# #.# #.. #.. ..# #.# #.#',
  '#.# .#. ### ### ### ### ### ..# ### ###',
  '#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#',
  '### ### ### ### ..# ### ### ..# ### ###',
]
const GLYPH = { width: 3, height: 5 }

/** Four digits stand two above two, unless the grid is wide. */
function layoutOf(digits: string, { width, height }: Size): Size {
  return digits.length === 4 && width < 1.5 * height ? { width: 2, height: 2 } : { width: digits.length, height: 1 }
}

export function smallestForDigits(digits: string, size: Size): Size {
  const layout = layoutOf(digits, size)
  return { width: layout.width * (GLYPH.width + 1) - 1, height: layout.height * (GLYPH.height + 1) - 1 }
}

/** For each of `length` cells that `count` digits of `extent` share evenly: its digit, and how far into it the cell lies. */
function spread(length: number, count: number, extent: number): ([digit: number, at: number] | undefined)[] {
  const spare = length - count * extent
  const margin = Math.min(Math.round(spare / (count + 1)), (spare - count + 1) >> 1)
  const pitch = extent + Math.floor((spare - 2 * margin) / Math.max(1, count - 1))
  return Array.from({ length }, (_, cell) => {
    const [digit, at] = [Math.floor((cell - margin) / pitch), (cell - margin) % pitch]
    return digit >= 0 && digit < count && at < extent ? [digit, at] : undefined
  })
}

/** For each cell, whether it is part of one of the `digits`. */
export function digitsIn(size: Size, digits: string): boolean[] {
  const layout = layoutOf(digits, size)
  const roomOf = (side: keyof Size) => Math.floor((size[side] + 1) / layout[side]) - 1
  const height = (Math.min(roomOf('height'), 2 * roomOf('width') + 1) - 1) | 1
  const width = Math.min(roomOf('width'), Math.round(0.75 * height))
  const pen = Math.max(1, Math.round(Math.min(width / 4.5, height / 6)))
  const isMiddle = (at: number, extent: number) => at >= (extent - pen) >> 1 && at < (extent + pen) >> 1
  const fontRow = (at: number) =>
    at < pen ? 0 : at >= height - pen ? 4 : isMiddle(at, height) ? 2 : at < height / 2 ? 1 : 3
  // The stem of a 1 is as wide as the pen. In the other digits, the sides are.
  const fontColumn = (at: number, digit: number) =>
    (digit === 1 ? isMiddle(at, width) : at >= pen && at < width - pen) ? 1 : at < width / 2 ? 0 : 2
  const columns = spread(size.width, layout.width, width)
  return spread(size.height, layout.height, height).flatMap((row) =>
    columns.map((column) => {
      if (!row || !column) return false
      const digit = Number(digits[row[0] * layout.width + column[0]])
      return FONT[fontRow(row[1])][digit * (GLYPH.width + 1) + fontColumn(column[1], digit)] === '#'
    }),
  )
}
