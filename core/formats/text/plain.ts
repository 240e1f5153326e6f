// What the writer of text and its strict reader agree on.
import { BLANK, SIGN_SYMBOLS, toRows, type Grid } from '../../grid/grid'

export const SOLUTION_HEADING = '# solution'

/** Whether anyone can tell the kind and the size of `grid` from its cells alone. */
export function speaksForItself({ kind, width, height, clues }: Grid): boolean {
  if (width !== height || width < 4) return false
  const symbols = new Set(clues)
  // With few numbers, each row of a large Hitori could be a small one.
  const fewest = width < 16 ? 2 : width / 2 + 1
  return kind === 'binairo' ? symbols.size === 3 : !symbols.has(BLANK) && symbols.size > fewest
}

export function rowsOf({ clues, width }: Grid): string[][] {
  return toRows(
    clues.map((clue) => (clue === BLANK ? '.' : String(clue))),
    width,
  )
}

/** A box around each cell, in whose sides the signs stand. No editor's trimming of spaces can move one. */
export function pictureOf(grid: Grid): string[] {
  const { width } = grid
  const signs = new Map(grid.signs?.map(({ cell, other, differs }) => [`${cell} ${other}`, SIGN_SYMBOLS[differs]]))
  const rows = rowsOf(grid).flatMap((row, index) => {
    const sign = (column: number, step: number) =>
      signs.get(`${index * width + column} ${index * width + column + step}`)
    return [
      `|${row.map((cell, column) => ` ${cell} ${sign(column, 1) ?? '|'}`).join('')}`,
      `+${row.map((_, column) => `-${sign(column, width) ?? '-'}-+`).join('')}`,
    ]
  })
  return [`+${'---+'.repeat(width)}`, ...rows]
}
