// What each technique means, and a small puzzle at the point where it is the easiest move.
import type { Example } from '../../engine/technique'
import { BLANK, DEFAULT_RULES, OPEN } from '../../grid/grid'
import { SHADED, UNSHADED } from '../rules'

/** Rows parted by `/`. A cell is a number or `.` for none, then `#` if it is shaded or `o` if it is unshaded. */
export function parsePicture(picture: string): Example {
  const rows = picture.split('/').map((row) => row.trim().split(/\s+/))
  const cells = rows.flat()
  const clues = cells.map((cell) => parseInt(cell) || BLANK)
  const marks = Int8Array.from(cells, (cell) => (cell.endsWith('#') ? SHADED : cell.endsWith('o') ? UNSHADED : OPEN))
  return { grid: { kind: 'hitori', width: rows[0].length, height: rows.length, rules: DEFAULT_RULES, clues }, marks }
}

function lesson(name: string, meaning: string, picture: string) {
  return { name, meaning, example: () => parsePicture(picture) }
}

export const neighbours = lesson(
  'Neighbours',
  'Shaded cells never share a side, so the neighbours of a shaded cell are unshaded.',
  '4 3 1o 3 / 3 4 4 1 / 1 2 1# 3 / 4 4 3 3',
)

export const copies = lesson(
  'Copies',
  'Once a number is unshaded, its copies in the same row and column are shaded.',
  '2 3 4 2 / 1 2 3 4 / 4 2o 2 3 / 3 2 1 2',
)

export const looseEnds = lesson(
  'Loose ends',
  'When no number repeats any more, the cells that are left stay unshaded: shading one would cut the unshaded area in two.',
  '4 2o 3 1o / 1o 2# 2o 3# / 1# 1o 4 3o / 2o 3 1o 3#',
)

export const sandwich = lesson(
  'Sandwich',
  'A cell between two equal numbers is unshaded, because one of the two is shaded and it touches both.',
  '3 1 4 2 / 1 3 4 3 / 4 2 3 1 / 2 1 1 2',
)

export const corners = lesson(
  'Corners',
  'A corner needs a way out. If two equal numbers touch in its block of four cells, a neighbour of the corner that is not one of them is unshaded.',
  '1 2 2 1 / 3 1 2 4 / 4 1 3 2 / 1 4 4 3',
)

export const pair = lesson(
  'Pair',
  'Two equal numbers that touch cannot both be shaded. One of them stays, so every other copy in their line is shaded.',
  '2 4 3o 1 / 1 2o 1 1 / 3 4 4 2 / 4 1 2 4',
)

export const lastExit = lesson(
  'Last exit',
  'An unshaded cell must join the others. If it has only one way out left, that cell is unshaded.',
  '1 4o 4# 2o / 2 1 3o 1 / 3 1 4 3 / 4 3 2 4',
)

export const noSplit = lesson(
  'No split',
  'Shaded cells that meet at corners form a wall. A cell that would close a wall into a loop, or complete it from edge to edge, is unshaded.',
  '2o 3o 3# 1o / 1o 2# 3o 2o / 4 1o 2 4 / 3 2 1 3',
)

export const offsetPair = lesson(
  'Offset pair',
  'A cell is unshaded if two of its neighbours have copies that touch: shading it would shade both of those copies.',
  '4 1 3 2 / 3 2 2 1 / 1 3 4o 1 / 4 1 2 3',
)

export const flankedPair = lesson(
  'Flanked pair',
  'In a run such as 3 4 4 3, one 4 is shaded, so the 3 beside it stays. Every other 3 in the line is shaded.',
  '2# 2o 3 3 4 5 / 3o 6 1 5o 6 2 / 6 1 2o 3 5 6 / 6 5o 1 4 2 1 / 2o 1 6 4 1 3 / 2# 4o 5 3 3 6',
)

export const cases = lesson(
  'Cases',
  'One of two copies must be shaded. If either choice unshades a copy of the same third cell, that cell is shaded.',
  '5 4 1 5 3 / 1 3 5o 4 2 / 3 5 1 3 4 / 5 2 3o 1 4 / 4 3 1 5 3',
)

export const closingCopies = lesson(
  'Closing copies',
  'An unshaded number shades all its copies at once. If those copies would together close a wall, the number is shaded.',
  '2 1 3o 2 / 3 4 2 2 / 1 3 2 4o / 2 1 4o 4#',
)

export const touchOrWall = lesson(
  'Touch or wall',
  'One of two copies must be shaded. A cell that touches one of them, and would close a wall with the other, is unshaded.',
  '2 1 3 2 / 3 4 4 3 / 3 2 4 1o / 2 3 1o 1#',
)

export const exitOrWall = lesson(
  'Exit or wall',
  'One of two copies must be shaded. A cell is unshaded if shading it would make one of them a last exit, and let the other close a wall.',
  '4# 1o 4 3 / 3o 4 2o 4 / 4 3 1 2 / 4 2o 4 3',
)

export const offsetWall = lesson(
  'Offset wall',
  'Shading a cell unshades its neighbours and so shades their copies. If those would close a wall, the cell is unshaded.',
  '1 2 2 4 / 2 4 1 2 / 2 1 4 3 / 1 3 3 1',
)

export const shortChain = lesson(
  'Short chain',
  'Suppose that a cell is shaded, or unshaded, and follow the easy steps. If a rule breaks within a few moves, the cell is the opposite.',
  '4 2 2 3 / 2 3 1o 4 / 2 1o 2 4 / 3 2 4 1',
)

export const eitherWay = lesson(
  'Either way',
  'One of two copies must be shaded. A cell that would close a wall with either of them is unshaded.',
  '3 1 1 2o 1# / 4 3o 2 4 5o / 2o 2# 3o 1 4 / 5o 2o 5# 3o 4 / 1 5 4o 5 3',
)

export const longChain = lesson(
  'Long chain',
  'Suppose that a cell is shaded, or unshaded, and follow the consequences as far as they go, walls included. If a rule breaks, the cell is the opposite.',
  '4 2 3 4 / 2o 4 1 3 / 4 1o 4 3 / 3 4 2 1',
)

export const nestedChain = lesson(
  'Nested chain',
  'Suppose a mark and follow it. Where that stops, try a second cell both ways. If a rule breaks in both cases, the first mark is wrong.',
  '3# 4o 5 3o 2 / 2o 3o 1o 5 4o / 1# 1o 5 4o 2 / 1o 4# 4o 5 3o / 4o 2o 3 1 1',
)
