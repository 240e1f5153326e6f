import type { Marks, Size } from '../grid/grid'
import type { SymbolSet } from '../phrases/phrasebook'
import { drawGrid, frameReach } from './grid'
import type { DrawnGrid } from './motif'
import { CAP_HEIGHT, type Figure, type Operation, type Text, type TextStyle } from './operations'

/** A picture is laid out in points, as if printed with cells of this size, and then scaled. */
export const PICTURE_CELL = 24
/** Around the cells, with room for the frame. */
export const PICTURE_MARGIN = Math.ceil(frameReach(PICTURE_CELL)) + 1

/** Placed by the middle of its baseline, so that no font is needed to lay it out. */
export interface Label extends Omit<Text, 'type'> {
  readonly type: 'label'
}

/** Anything on bare paper that can be written as SVG, PNG or PDF. In points. */
export interface Composition extends Size {
  readonly operations: readonly (Operation | Label)[]
}

/** One grid on bare paper: what thumbnails and exported pictures show. */
export interface Picture extends Composition {
  readonly operations: readonly (Figure | Label)[]
}

export function label(text: string, style: TextStyle, x: number, y: number): Label {
  return { type: 'label', text, style, x, y: y + (style.size * CAP_HEIGHT) / 2 }
}

/** In points. */
export function pictureSizeOf({ width, height }: Size): Size {
  return { width: width * PICTURE_CELL + 2 * PICTURE_MARGIN, height: height * PICTURE_CELL + 2 * PICTURE_MARGIN }
}

/** The puzzle, or with `marks` its solution. */
export function pictureOf(
  grid: DrawnGrid,
  marks: Marks | undefined,
  { symbols = 'digits', tint }: { symbols?: SymbolSet; tint?: boolean } = {},
): Picture {
  const place = { x: PICTURE_MARGIN, y: PICTURE_MARGIN, cell: PICTURE_CELL }
  return {
    ...pictureSizeOf(grid),
    operations: drawGrid(grid, marks, place, { symbols, tint, smallest: 0, clueWeight: 'regular', label }),
  }
}
