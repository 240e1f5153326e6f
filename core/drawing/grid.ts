import { BLANK, OPEN, type Grid, type KindName, type Marks } from '../grid/grid'
import { modelOf } from '../models'
import type { SymbolSet } from '../phrases/phrasebook'
import { shapeCells, type DrawnGrid } from './motif'
import {
  FAINT_LINE,
  INK,
  THIN_LINE,
  type Box,
  type Figure,
  type Stroke,
  type TextStyle,
  type Weight,
} from './operations'
import { MOON, SIGN_BARS, SUN_DISC, SUN_RAYS } from './shapes'

/** A cell's `text` as `symbols` write it, unless they are shapes. */
export function textIn(symbols: SymbolSet, text: string): string | undefined {
  if (symbols === 'digits' || text === '') return text
  return symbols === 'xo' ? 'OX'[Number(text)] : undefined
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
  /** Shaded cells are grey with dark numbers, which saves ink. */
  readonly greyShading?: boolean
  /** Tints the givens, so that their shape shows. */
  readonly tint?: boolean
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
/** The bar under a gap, in shares of a cell. It keeps clear of the edge, where it would pass for a frame. */
const GAP_BAR = { top: 0.82, height: 0.06 }
const SHAPE_SHARE = 0.64
/** Circles and shapes make way for the signs between them. */
const SHARE_AMONG_SIGNS = 0.54
/** A sign's share of the cell, and its least size as a share of the smallest type, whose own `=` is about as large. */
const SIGN = { atEase: 0.32, squeezed: 0.38, ofType: 0.75 }

const digitCounts = new WeakMap<Grid, number>()

function typeShare(grid: Grid, { size, width }: typeof AT_EASE): number {
  const digits = digitCounts.get(grid) ?? String(grid.clues.reduce((most, clue) => Math.max(most, clue), 0)).length
  digitCounts.set(grid, digits)
  return Math.min(size, width / (digits * DIGIT_WIDTH))
}

/** The smallest cell in which the numbers, shapes and signs of `grid` are as legible as the smallest type. */
export function smallestCell(
  grid: Grid,
  { smallest, symbols }: Pick<GridStyle<never>, 'smallest' | 'symbols'>,
): number {
  const shapes = symbols === 'suns' && hasSymbols(grid.kind) ? smallest / SHAPE_SHARE : 0
  const signs = grid.signs ? (smallest * SIGN.ofType) / SIGN.squeezed : 0
  return Math.max(smallest / typeShare(grid, SQUEEZED), shapes, signs)
}

/** The cells that a step is about. */
export interface Focus {
  readonly restsOn: readonly number[]
  readonly gaps?: readonly number[]
  readonly decides: readonly number[]
}

export interface GridPlace {
  /** The top left corner of the cells. */
  readonly x: number
  readonly y: number
  readonly cell: number
}

/**
 * With `marks`, clues are told from entries by a tint and by weight, so that one ink is enough. Part-way through a
 * solve, a decided cell that would look no different from an open one gets a ring. With a `focus`, the tint goes to
 * the cells that the step rests on instead, and those that it decides are framed.
 */
export function drawGrid<Label>(
  grid: DrawnGrid,
  marks: Marks | undefined,
  place: GridPlace,
  look: GridStyle<Label>,
  focus?: Focus,
): (Figure | Label)[] {
  const { cell } = place
  const kind = modelOf(grid)
  const givens = marks && kind.givens(grid)
  const partWay = marks !== undefined && (focus !== undefined || marks.includes(OPEN))
  const symbols = hasSymbols(grid.kind) ? look.symbols : 'digits'
  const size = Math.min(cell * typeShare(grid, SQUEEZED), Math.max(cell * typeShare(grid, AT_EASE), look.smallest))
  const entry: TextStyle = { size, weight: 'regular', ink: INK.full }
  const clue: TextStyle = { ...entry, weight: givens ? 'bold' : look.clueWeight }
  const onShade: TextStyle = look.greyShading ? entry : { size, weight: 'bold', ink: INK.paper }
  const ring: Stroke = { width: Math.max(Math.min(THIN_LINE.width, cell / 10), cell / 24), ink: INK.full }
  const [restsOn, decided] = [new Set(focus?.restsOn), new Set(focus?.decides)]
  const shape = new Set(look.tint ? shapeCells(grid) : [])
  const [tints, shades, contents]: (Figure | Label)[][] = [[], [], []]

  grid.clues.forEach((value, index) => {
    const face = kind.cellFace(value, marks?.[index] ?? OPEN)
    const x = place.x + (index % grid.width) * cell
    const y = place.y + Math.floor(index / grid.width) * cell
    const isGiven = givens ? givens[index] !== OPEN : face.given
    if (face.shaded && look.greyShading)
      tints.push({ type: 'rectangle', x, y, width: cell, height: cell, fill: INK.shade })
    else if (face.shaded) shades.push({ type: 'rectangle', x, y, width: cell, height: cell, fill: INK.full })
    else if (focus ? restsOn.has(index) : shape.has(index) || (givens && isGiven))
      tints.push({ type: 'rectangle', x, y, width: cell, height: cell, fill: INK.tint })
    if (focus?.gaps?.includes(index))
      shades.push({
        type: 'rectangle',
        x,
        y: y + cell * GAP_BAR.top,
        width: cell,
        height: cell * GAP_BAR.height,
        fill: INK.full,
      })
    if (decided.has(index)) shades.push(...cellFrame(x, y, cell, face.shaded))
    if (partWay && marks[index] !== OPEN && !face.shaded && !hasSymbols(grid.kind)) {
      contents.push({
        ...circleIn(x, y, cell, RING_SHARE),
        stroke: focus && !decided.has(index) ? FAINT_LINE : THIN_LINE,
      })
    }
    if (face.text === '') return
    const text = textIn(symbols, face.text)
    if (text !== undefined) {
      const style = face.shaded ? onShade : isGiven ? clue : entry
      contents.push(look.label(text, style, x + cell / 2, y + cell / 2))
    } else if (symbols === 'circles') {
      const fill = face.text === '1' ? INK.full : INK.paper
      contents.push({ ...circleIn(x, y, cell, grid.signs ? SHARE_AMONG_SIGNS : CIRCLE_SHARE), fill, stroke: ring })
    } else {
      contents.push(...sunOrMoon(face.text === '1', circleIn(x, y, cell, grid.signs ? SHARE_AMONG_SIGNS : SHAPE_SHARE)))
    }
  })
  return [
    ...tints,
    ...innerLines(grid, place),
    ...shades,
    frameOf(grid, place),
    ...drawSigns(grid, place, look.smallest),
    ...contents,
  ]
}

function circleIn(x: number, y: number, cell: number, share: number): Figure {
  const inset = (cell * (1 - share)) / 2
  return { type: 'circle', x: x + inset, y: y + inset, width: cell * share, height: cell * share }
}

/** A heavy line on the cell's own edges. In a shaded cell, a light one inside it sets it off. */
function cellFrame(x: number, y: number, cell: number, shaded: boolean): Figure[] {
  const frame = (share: number, width: number, ink: number): Figure => ({
    ...circleIn(x, y, cell, share),
    type: 'rectangle',
    stroke: { width: Math.max(THIN_LINE.width, width), ink },
  })
  return [frame(1, cell / 7, INK.full), ...(shaded ? [frame(0.8, cell / 16, INK.paper)] : [])]
}

/** Fills a square box. */
export function sunOrMoon(isMoon: boolean, { x, y, width }: Box): Figure[] {
  const corners = isMoon ? MOON : SUN_RAYS
  const shape: Figure = { type: 'polygon', x, y, width, height: width, corners, fill: INK.full }
  return isMoon ? [shape] : [shape, { ...circleIn(x, y, width, SUN_DISC), fill: INK.paper }]
}

/** Each stands on a disc of bare paper, which breaks the line between its cells. */
export function drawSigns({ width, signs = [] }: Grid, { x, y, cell: side }: GridPlace, smallest = 0): Figure[] {
  const share = Math.min(SIGN.squeezed, Math.max(SIGN.atEase, (smallest * SIGN.ofType) / side))
  return signs.flatMap(({ cell, other, differs }) => {
    const [across, down] = other === cell + 1 ? [0.5, 0] : [0, 0.5]
    const [left, top] = [x + ((cell % width) + across) * side, y + (Math.floor(cell / width) + down) * side]
    const box = circleIn(left, top, side, share)
    const bars = SIGN_BARS[differs].map((corners): Figure => ({ ...box, type: 'polygon', corners, fill: INK.full }))
    return [{ ...circleIn(left, top, side, share * 1.15), fill: INK.paper }, ...bars]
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
