import type { Figure } from '../drawing/operations'
import type { Size } from '../grid/grid'
import type { Landmark } from './binder'
import type { Layer } from './cover/artwork'
import type { Cover } from './cover/cover'
import type { CoverPlan } from './cover/plan'
import type { SectionName } from './sections'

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

export type Outlined = Figure | PlacedGlyph

export interface PreviewPage {
  readonly number: number
  readonly operations: readonly Outlined[]
  /** The page's words outside its grids, for screen readers. */
  readonly words: string
}

/** Pages as the PDF will have them. Text comes as outlines from the book's own fonts, so the window needs none. */
export interface Preview {
  readonly paper: Size & { readonly facing: boolean }
  readonly pageCount: number
  readonly landmarks: readonly Landmark[]
  readonly sections: readonly SectionName[]
  readonly pages: readonly PreviewPage[]
  /** SVG path data at `OUTLINE_SIZE`, with y downwards. */
  readonly outlines: readonly string[]
}

/** The cover as its PDF will have it. */
export interface CoverPreview extends Pick<Preview, 'outlines'>, Pick<PreviewPage, 'words'> {
  readonly plan: CoverPlan
  readonly picture?: Cover['picture']
  readonly layers: readonly Layer<Outlined>[]
}

/** The pages on show with `page`: itself, or a pair. Of facing pages a pair is a spread, and page 1 lies alone. */
export function pagesOnShow(page: number, pair: boolean, facing: boolean, pageCount: number): number[] {
  const wanted = Math.min(Math.max(1, page), pageCount)
  if (!pair) return [wanted]
  const first = wanted - ((wanted + (facing ? 0 : 1)) % 2)
  return [first, first + 1].filter((number) => number >= 1 && number <= pageCount)
}
