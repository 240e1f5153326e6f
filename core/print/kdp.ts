// What print on demand asks of a paperback. docs/users/printing.md says where each figure comes from.
import type { Size } from '../grid/grid'

/** Every length in a book is in points. */
export const INCH = 72

export const PAPER_TYPES = ['white', 'cream'] as const
export type PaperType = (typeof PAPER_TYPES)[number]

export const PRINT_LIMITS = {
  type: 7,
  largeType: 16,
  line: 0.75,
  margin: 0.25 * INCH,
  fewestPages: 24,
} as const

export const COVER_LIMITS = {
  bleed: 0.125 * INCH,
  /** Words keep this far from the trimmed edges, and from each fold. */
  edge: 0.25 * INCH,
  fold: 0.0625 * INCH,
  spineTextPages: 80,
  barcode: { width: 2 * INCH, height: 1.2 * INCH },
  dpi: 300,
} as const

/** In inches. */
export const TRIMS = { width: [4, 8.5], height: [6, 11.69] } as const
/** The limits are given to a hundredth of an inch, and A4 is 11.693 in tall. */
const TRIM_ROUNDING = 0.005

const GUTTERS = [
  { upToPages: 150, inches: 0.375 },
  { upToPages: 300, inches: 0.5 },
  { upToPages: 500, inches: 0.625 },
  { upToPages: 700, inches: 0.75 },
  { upToPages: Infinity, inches: 0.875 },
]

/** The small trims, A4, and 8.5 × 11 in. A trim between two of them is held to the lower limit. */
const MOST_PAGES = [
  { upToInches: 8, white: 828, cream: 776 },
  { upToInches: 8.27, white: 780, cream: 730 },
  { upToInches: Infinity, white: 590, cream: 550 },
]

const INCHES_A_PAGE = { white: 0.002252, cream: 0.0025 }

/** The least inside margin for a bound book of this many pages. */
export function gutterFor(pageCount: number): number {
  return GUTTERS[GUTTERS.findIndex(({ upToPages }) => pageCount <= upToPages)].inches * INCH
}

export function mostPages({ width }: Size, paperType: PaperType): number {
  return MOST_PAGES[MOST_PAGES.findIndex(({ upToInches }) => width / INCH <= upToInches + TRIM_ROUNDING)][paperType]
}

export function isTrim(size: Size): boolean {
  return (['width', 'height'] as const).every((side) => {
    const [inches, [least, most]] = [size[side] / INCH, TRIMS[side]]
    return inches >= least - TRIM_ROUNDING && inches <= most + TRIM_ROUNDING
  })
}

export function spineWidth(pageCount: number, paperType: PaperType): number {
  return pageCount * INCHES_A_PAGE[paperType] * INCH
}
