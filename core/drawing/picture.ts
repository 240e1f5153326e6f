import type { Grid, Marks } from '../grid/grid'
import { drawGrid, frameReach } from './grid'
import { CAP_HEIGHT, type Figure, type Text, type TextStyle } from './operations'

/** A picture is laid out in points, as if printed with cells of this size, and then scaled. */
export const PICTURE_CELL = 24

/** Placed by the middle of its baseline, so that no font is needed to lay it out. */
export interface Label extends Omit<Text, 'type'> {
  readonly type: 'label'
}

/** One grid on bare paper: what thumbnails, SVG and PNG show. */
export interface Picture {
  readonly width: number
  readonly height: number
  readonly operations: readonly (Figure | Label)[]
}

function label(text: string, style: TextStyle, x: number, y: number): Label {
  return { type: 'label', text, style, x, y: y + (style.size * CAP_HEIGHT) / 2 }
}

/** The puzzle, or with `marks` its solution. */
export function pictureOf(grid: Grid, marks: Marks | undefined): Picture {
  const margin = Math.ceil(frameReach(PICTURE_CELL)) + 1
  const place = { x: margin, y: margin, cell: PICTURE_CELL }
  return {
    width: grid.width * PICTURE_CELL + 2 * margin,
    height: grid.height * PICTURE_CELL + 2 * margin,
    operations: drawGrid(grid, marks, place, { symbols: 'digits', smallest: 0, clueWeight: 'regular', label }),
  }
}
