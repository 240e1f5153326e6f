import type { Box } from '../../drawing/operations'
import type { Size } from '../../grid/grid'
import { COVER_LIMITS, spineWidth, type PaperType } from '../kdp'

export interface Panels {
  readonly back: Box
  readonly spine: Box
  readonly front: Box
}

/** Where things lie on the one sheet that wraps a paperback. Its size includes the bleed, and its panels do not. */
export interface CoverPlan extends Size, Panels {
  /** Where words may stand. A thin book's spine has no such room. */
  readonly safe: Panels
  readonly barcode: Box
}

export function planCover({ width, height }: Size, pageCount: number, paperType: PaperType): CoverPlan {
  const { bleed, edge, fold, barcode } = COVER_LIMITS
  const thickness = spineWidth(pageCount, paperType)
  const back = { x: bleed, y: bleed, width, height }
  const spine = { ...back, x: bleed + width, width: thickness }
  const front = { ...back, x: spine.x + thickness }
  const within = (panel: Box, left: number, right: number) => ({
    x: panel.x + left,
    y: panel.y + edge,
    width: Math.max(0, panel.width - left - right),
    height: panel.height - 2 * edge,
  })
  return {
    width: 2 * width + thickness + 2 * bleed,
    height: height + 2 * bleed,
    back,
    spine,
    front,
    safe: { back: within(back, edge, fold), spine: within(spine, fold, fold), front: within(front, fold, edge) },
    barcode: { ...barcode, x: spine.x - edge - barcode.width, y: bleed + height - edge - barcode.height },
  }
}

/** The front with its bleed. */
export function fullFront({ front, width, height }: CoverPlan): Box {
  return { x: front.x, y: 0, width: width - front.x, height }
}

/** A part of `box`, given in shares of its sides. */
export function partOf(box: Box, left: number, top: number, right: number, bottom: number): Box {
  const { x, y, width, height } = box
  return { x: x + left * width, y: y + top * height, width: (right - left) * width, height: (bottom - top) * height }
}
