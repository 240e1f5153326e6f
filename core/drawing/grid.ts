import { BLANK, OPEN, type Grid, type KindName, type Marks } from '../grid/grid'
import { modelOf } from '../models'
import { INK, THIN_LINE, type Figure, type Stroke, type TextStyle, type Weight } from './operations'
import { MOON, SIGN_BARS, SUN_DISC, SUN_RAYS } from './shapes'

export const SYMBOL_SETS = ['digits', 'xo', 'circles', 'suns'] as const
export type SymbolSet = (typeof SYMBOL_SETS)[number]

/** For values 0 and 1. */
export const SYMBOLS: Record<SymbolSet, readonly [string, string]> = {
  digits: ['0', '1'],
  xo: ['O', 'X'],
  circles: ['○', '●'],
  suns: ['sun', 'moon'],
}

/** Whether the solver writes a symbol into each cell, which may then be drawn in another way. */
export function hasSymbols(kind: KindName): boolean {
  return modelOf({ kind }).cellFace(BLANK, 0).text !== ''
}

/** How a book, a picture or a thumbnail wants its grids. */
export interface GridStyle<Label> {
  readonly symbols: SymbolSet
  /** The type size below which numbers take more of their cell. */
  readonly smallest: number
  readonly clueWeight: Weight
  /** Sets `text` with its middle at a point. */
  label(text: string, style: TextStyle, x: number, y: number): Label
}

/** The frame lies outside the cells, so that the outer cells are as roomy as the rest. This is the most it adds. */
export const FRAME_ROOM = 2.4

/** Type size as a share of the cell, and the share of the cell's width that a number may take. */
const AT_EASE = { size: 0.58, width: 0.68 }
const SQUEEZED = { size: 0.72, width: 0.86 }
const DIGIT_WIDTH = 0.66
const CIRCLE_SHARE = 0.62
const RING_SHARE = 0.84
const SHAPE_SHARE = 0.64
const SIGN_SHARE = 0.32

const digitCounts = new WeakMap<Grid, number>()

function typeShare(grid: Grid, { size, width }: typeof AT_EASE): number {
  const digits = digitCounts.get(grid) ?? String(grid.clues.reduce((most, clue) => Math.max(most, clue), 0)).length
  digitCounts.set(grid, digits)
  return Math.min(size, width / (digits * DIGIT_WIDTH))
}

/** The smallest cell that holds the numbers of `grid` in the smallest type. */
export function smallestCell(grid: Grid, { smallest }: { readonly smallest: number }): number {
  return smallest / typeShare(grid, SQUEEZED)
}

export interface GridPlace {
  /** The top left corner of the cells. */
  readonly x: number
  readonly y: number
  readonly cell: number
}

/**
 * With `marks`, clues are told from entries by a tint and by weight, so that one ink is enough. Part-way through a
 * solve, a decided cell that would look no different from an open one gets a ring.
 */
export function drawGrid<Label>(
  grid: Grid,
  marks: Marks | undefined,
  place: GridPlace,
  look: GridStyle<Label>,
): (Figure | Label)[] {
  const { cell } = place
  const kind = modelOf(grid)
  const givens = marks && kind.givens(grid)
  const partWay = marks !== undefined && marks.includes(OPEN)
  const symbols = hasSymbols(grid.kind) ? look.symbols : 'digits'
  const size = Math.min(cell * typeShare(grid, SQUEEZED), Math.max(cell * typeShare(grid, AT_EASE), look.smallest))
  const entry: TextStyle = { size, weight: 'regular', ink: INK.full }
  const clue: TextStyle = { ...entry, weight: givens ? 'bold' : look.clueWeight }
  const reversed: TextStyle = { size, weight: 'bold', ink: INK.paper }
  const ring: Stroke = { width: Math.max(Math.min(THIN_LINE.width, cell / 10), cell / 24), ink: INK.full }
  const [tints, shades, contents]: (Figure | Label)[][] = [[], [], []]

  grid.clues.forEach((value, index) => {
    const face = kind.cellFace(value, marks?.[index] ?? OPEN)
    const x = place.x + (index % grid.width) * cell
    const y = place.y + Math.floor(index / grid.width) * cell
    const isGiven = givens ? givens[index] !== OPEN : face.given
    if (face.shaded) shades.push({ type: 'rectangle', x, y, width: cell, height: cell, fill: INK.full })
    else if (givens && isGiven) tints.push({ type: 'rectangle', x, y, width: cell, height: cell, fill: INK.tint })
    if (face.text === '') return
    if (partWay && marks[index] !== OPEN && !face.shaded && !hasSymbols(grid.kind)) {
      contents.push({ ...circleIn(x, y, cell, RING_SHARE), stroke: THIN_LINE })
    }
    if (symbols === 'circles') {
      const fill = face.text === '1' ? INK.full : INK.paper
      contents.push({ ...circleIn(x, y, cell, CIRCLE_SHARE), fill, stroke: ring })
    } else if (symbols === 'suns') {
      contents.push(...sunOrMoon(face.text === '1', x, y, cell))
    } else {
      const text = symbols === 'digits' ? face.text : SYMBOLS[symbols][Number(face.text)]
      const style = face.shaded ? reversed : isGiven ? clue : entry
      contents.push(look.label(text, style, x + cell / 2, y + cell / 2))
    }
  })
  return [...tints, ...innerLines(grid, place), ...shades, frameOf(grid, place), ...signsOf(grid, place), ...contents]
}

function circleIn(x: number, y: number, cell: number, share: number): Figure {
  const inset = (cell * (1 - share)) / 2
  return { type: 'circle', x: x + inset, y: y + inset, width: cell * share, height: cell * share }
}

function sunOrMoon(isMoon: boolean, x: number, y: number, cell: number): Figure[] {
  const shape: Figure = {
    ...circleIn(x, y, cell, SHAPE_SHARE),
    type: 'polygon',
    corners: isMoon ? MOON : SUN_RAYS,
    fill: INK.full,
  }
  return isMoon ? [shape] : [shape, { ...circleIn(x, y, cell, SHAPE_SHARE * SUN_DISC), fill: INK.paper }]
}

/** Each stands on a disc of bare paper, which breaks the line between its cells. */
function signsOf({ width, signs = [] }: Grid, { x, y, cell: side }: GridPlace): Figure[] {
  return signs.flatMap(({ cell, other, differs }) => {
    const [across, down] = other === cell + 1 ? [0.5, 0] : [0, 0.5]
    const [left, top] = [x + ((cell % width) + across) * side, y + (Math.floor(cell / width) + down) * side]
    const box = circleIn(left, top, side, SIGN_SHARE)
    const bars = SIGN_BARS[differs].map((corners): Figure => ({ ...box, type: 'polygon', corners, fill: INK.full }))
    return [{ ...circleIn(left, top, side, SIGN_SHARE * 1.15), fill: INK.paper }, ...bars]
  })
}

function innerLines(grid: Grid, { x, y, cell }: GridPlace): Figure[] {
  // Only a grid far too large for its slot gets thinner lines, which would otherwise cover its numbers.
  const stroke = { ...THIN_LINE, width: Math.min(THIN_LINE.width, cell / 10) }
  const lines: Figure[] = []
  for (let column = 1; column < grid.width; column++) {
    lines.push({ type: 'line', x: x + column * cell, y, width: 0, height: grid.height * cell, stroke })
  }
  for (let row = 1; row < grid.height; row++) {
    lines.push({ type: 'line', x, y: y + row * cell, width: grid.width * cell, height: 0, stroke })
  }
  return lines
}

/** How far the frame reaches beyond the cells. */
export function frameReach(cell: number): number {
  return Math.min(FRAME_ROOM, Math.max(1, cell / 14))
}

function frameOf(grid: Grid, { x, y, cell }: GridPlace): Figure {
  // It overlaps the cells by a hair, so that no paper shows between it and a shaded cell.
  const width = frameReach(cell) + 0.2
  const out = frameReach(cell) - width / 2
  const box = { x: x - out, y: y - out, width: grid.width * cell + 2 * out, height: grid.height * cell + 2 * out }
  return { type: 'rectangle', ...box, stroke: { width, ink: INK.full } }
}
