import { BLANK, hasOddSide, withSigns, type Grid, type Size } from '../grid/grid'
import { modelOf } from '../models'

/** One of a rectangle's eight turns and mirrorings: first the swap of rows and columns, then the two reversals. */
export interface Orientation {
  readonly transpose: boolean
  readonly reverseColumns: boolean
  readonly reverseRows: boolean
}

export const ORIENTATIONS: readonly Orientation[] = Array.from({ length: 8 }, (_, bits) => ({
  transpose: (bits & 4) !== 0,
  reverseColumns: (bits & 1) !== 0,
  reverseRows: (bits & 2) !== 0,
}))

export const TURN_CLOCKWISE: Orientation = { transpose: true, reverseColumns: true, reverseRows: false }
export const MIRROR_LEFT_RIGHT: Orientation = { transpose: false, reverseColumns: true, reverseRows: false }
export const MIRROR_TOP_BOTTOM: Orientation = { transpose: false, reverseColumns: false, reverseRows: true }

export function orientCells(cells: ArrayLike<number>, size: Size, orientation: Orientation, rows = Infinity): number[] {
  const { transpose, reverseColumns, reverseRows } = orientation
  const [width, height] = transpose ? [size.height, size.width] : [size.width, size.height]
  const oriented = new Array<number>(width * Math.min(rows, height))
  for (let row = 0; row < Math.min(rows, height); row++) {
    const y = reverseRows ? height - 1 - row : row
    for (let column = 0; column < width; column++) {
      const x = reverseColumns ? width - 1 - column : column
      oriented[row * width + column] = cells[transpose ? x * size.width + y : y * size.width + x]
    }
  }
  return oriented
}

/** A sign goes where its two cells go, and is lost with either. */
function rearranged(grid: Grid, size: Size, move: (cells: readonly number[]) => number[]): Grid {
  const moved = { ...grid, ...size, clues: move(grid.clues) }
  if (!grid.signs) return moved
  const newCells = new Map(move(grid.clues.map((_, cell) => cell)).map((old, cell) => [old, cell]))
  const signs = grid.signs.flatMap(({ cell, other, differs }) => {
    const [a, b] = [newCells.get(cell), newCells.get(other)]
    return a === undefined || b === undefined ? [] : [{ cell: Math.min(a, b), other: Math.max(a, b), differs }]
  })
  return withSigns(moved, signs)
}

export function orient(grid: Grid, orientation: Orientation): Grid {
  const [width, height] = orientation.transpose ? [grid.height, grid.width] : [grid.width, grid.height]
  return rearranged(grid, { width, height }, (cells) => orientCells(cells, grid, orientation))
}

/** Keeps the top left corner in place. New cells are blank. */
export function resizeCells(cells: ArrayLike<number>, from: Size, { width, height }: Size): number[] {
  return Array.from({ length: width * height }, (_, cell) => {
    const [row, column] = [Math.floor(cell / width), cell % width]
    return row < from.height && column < from.width ? cells[row * from.width + column] : BLANK
  })
}

export function resize(grid: Grid, { width, height }: Size): Grid {
  return rearranged(grid, { width, height }, (cells) => resizeCells(cells, grid, { width, height }))
}

const spellClues = (clues: readonly number[]) => String.fromCharCode(...clues.map((clue) => clue - BLANK))
const spellSigns = ({ signs = [] }: Grid) =>
  signs.map(({ cell, other, differs }) => ` ${cell}${'=x'[differs]}${other}`).join('')

/** Equal for two grids exactly when they are the same, clue for clue. */
export function keyOf(grid: Grid): string {
  const rules = modelOf(grid).variants.map((name) => grid.rules[name])
  return `${grid.kind} ${grid.width} ${rules.join()} ${spellClues(grid.clues)}${spellSigns(grid)}`
}

export function isSameGrid(a: Grid, b: Grid): boolean {
  return a === b || keyOf(a) === keyOf(b)
}

const TOP_ROWS = 2

/** Equal for two grids exactly when one is the other turned, mirrored or with its symbols renamed. */
export function identityOf(grid: Grid): string {
  const kind = modelOf(grid)
  const width = Math.min(grid.width, grid.height)
  const spell = (part: Grid) => spellClues(kind.normaliseClues(part))
  // The top rows nearly always tell which orientation spells first, so the others need not be made in full.
  const tops = ORIENTATIONS.filter(({ transpose }) => (transpose ? grid.height : grid.width) === width).map(
    (orientation) => ({
      orientation,
      top: spell({ ...grid, clues: orientCells(grid.clues, grid, orientation, TOP_ROWS) }),
    }),
  )
  const [firstTop] = tops.map(({ top }) => top).sort()
  const [first] = tops
    .flatMap(({ orientation, top }) => (top === firstTop ? orient(grid, orientation) : []))
    .map((whole) => spell(whole) + spellSigns(whole))
    .sort()
  const rules = kind.variants.filter((name) => name !== 'oddLines' || hasOddSide(grid)).map((name) => grid.rules[name])
  return `${grid.kind} ${width} ${rules.join()} ${first}`
}
