import type { Figure } from '../drawing/operations'
import type { Size } from '../grid/grid'
import type { Landmark } from './book'

export const STAGES = {
  proving: 'Proving puzzles',
  explaining: 'Working out walkthroughs',
  writing: 'Writing pages',
} as const

export interface PrintProgress {
  readonly stage: keyof typeof STAGES
  readonly done: number
  readonly total: number
}

/** The type size at which outlines are given. */
export const OUTLINE_SIZE = 1000

/** A glyph of `Preview.outlines`, with its origin on the page. */
export interface PlacedGlyph {
  readonly type: 'glyph'
  readonly outline: number
  readonly x: number
  readonly y: number
  readonly size: number
  readonly ink: number
}

export interface PreviewPage {
  readonly number: number
  readonly operations: readonly (Figure | PlacedGlyph)[]
  /** The page's words outside its grids, for screen readers. */
  readonly words: string
}

/** Pages as the PDF will have them. Text comes as outlines from the book's own fonts, so the window needs none. */
export interface Preview {
  readonly paper: Size & { readonly bound: boolean }
  readonly pageCount: number
  readonly landmarks: readonly Landmark[]
  readonly pages: readonly PreviewPage[]
  /** SVG path data at `OUTLINE_SIZE`, with y downwards. */
  readonly outlines: readonly string[]
}

/** The pages on show with `page`: itself, or a pair. In a bound book a pair is a spread, and page 1 lies alone. */
export function pagesOnShow(page: number, pair: boolean, bound: boolean, pageCount: number): number[] {
  const wanted = Math.min(Math.max(1, page), pageCount)
  if (!pair) return [wanted]
  const first = wanted - ((wanted + (bound ? 0 : 1)) % 2)
  return [first, first + 1].filter((number) => number >= 1 && number <= pageCount)
}
