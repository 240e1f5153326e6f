// Each technique's name, the key of its phrases, and a small puzzle at the point where it is the easiest move.
import type { Example, TechniqueKey } from '../../engine/technique'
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

function lesson(name: string, key: TechniqueKey, picture: string) {
  return { name, key, example: () => parsePicture(picture) }
}

export const neighbours = lesson('Neighbours', 'hitori.neighbours', '4 3 1o 3 / 3 4 4 1 / 1 2 1# 3 / 4 4 3 3')

export const copies = lesson('Copies', 'hitori.copies', '2 3 4 2 / 1 2 3 4 / 4 2o 2 3 / 3 2 1 2')

export const looseEnds = lesson('Loose ends', 'hitori.looseEnds', '4 2o 3 1o / 1o 2# 2o 3# / 1# 1o 4 3o / 2o 3 1o 3#')

export const sandwich = lesson('Sandwich', 'hitori.sandwich', '3 1 4 2 / 1 3 4 3 / 4 2 3 1 / 2 1 1 2')

export const corners = lesson('Corners', 'hitori.corners', '1 2 2 1 / 3 1 2 4 / 4 1 3 2 / 1 4 4 3')

export const pair = lesson('Pair', 'hitori.pair', '2 4 3o 1 / 1 2o 1 1 / 3 4 4 2 / 4 1 2 4')

export const lastExit = lesson('Last exit', 'hitori.lastExit', '1 4o 4# 2o / 2 1 3o 1 / 3 1 4 3 / 4 3 2 4')

export const noSplit = lesson('No split', 'hitori.noSplit', '2o 3o 3# 1o / 1o 2# 3o 2o / 4 1o 2 4 / 3 2 1 3')

export const offsetPair = lesson('Offset pair', 'hitori.offsetPair', '4 1 3 2 / 3 2 2 1 / 1 3 4o 1 / 4 1 2 3')

export const flankedPair = lesson(
  'Flanked pair',
  'hitori.flankedPair',
  '2# 2o 3 3 4 5 / 3o 6 1 5o 6 2 / 6 1 2o 3 5 6 / 6 5o 1 4 2 1 / 2o 1 6 4 1 3 / 2# 4o 5 3 3 6',
)

export const cases = lesson('Cases', 'hitori.cases', '5 4 1 5 3 / 1 3 5o 4 2 / 3 5 1 3 4 / 5 2 3o 1 4 / 4 3 1 5 3')

export const closingCopies = lesson(
  'Closing copies',
  'hitori.closingCopies',
  '2 1 3o 2 / 3 4 2 2 / 1 3 2 4o / 2 1 4o 4#',
)

export const touchOrWall = lesson('Touch or wall', 'hitori.touchOrWall', '2 1 3 2 / 3 4 4 3 / 3 2 4 1o / 2 3 1o 1#')

export const exitOrWall = lesson('Exit or wall', 'hitori.exitOrWall', '4# 1o 4 3 / 3o 4 2o 4 / 4 3 1 2 / 4 2o 4 3')

export const offsetWall = lesson('Offset wall', 'hitori.offsetWall', '1 2 2 4 / 2 4 1 2 / 2 1 4 3 / 1 3 3 1')

export const shortChain = lesson('Short chain', 'hitori.shortChain', '4 2 2 3 / 2 3 1o 4 / 2 1o 2 4 / 3 2 4 1')

export const eitherWay = lesson(
  'Either way',
  'hitori.eitherWay',
  '3 1 1 2o 1# / 4 3o 2 4 5o / 2o 2# 3o 1 4 / 5o 2o 5# 3o 4 / 1 5 4o 5 3',
)

export const longChain = lesson('Long chain', 'hitori.longChain', '4 2 3 4 / 2o 4 1 3 / 4 1o 4 3 / 3 4 2 1')

export const nestedChain = lesson(
  'Nested chain',
  'hitori.nestedChain',
  '3# 4o 5 3o 2 / 2o 3o 1o 5 4o / 1# 1o 5 4o 2 / 1o 4# 4o 5 3o / 4o 2o 3 1 1',
)
