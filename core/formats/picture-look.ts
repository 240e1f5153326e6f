import { PICTURE_CELL, pictureSizeOf } from '../drawing/picture'
import { InputError, quote } from '../grid/errors'
import { sizeWithArticle, type Size } from '../grid/grid'
import type { LanguageChoice } from '../phrases/languages'
import type { SymbolSet } from '../phrases/phrasebook'

export const POINTS_AN_INCH = 72
export const MM_AN_INCH = 25.4
export const USUAL_DPI = 300

export const LOOK_LIMITS = {
  pixels: { min: 16, max: 12_000 },
  dpi: { min: 10, max: 2400 },
  millimetres: { min: 5, max: 2000 },
} as const

/** In pixels. Unless a size is asked for, cells are as large as they can be within the usual cell and side. */
const CELL = { least: 4, usual: 96 }
const USUAL_SIDE = 4000

export const LONGEST_DAILY_WORDS = { heading: 80, rule: 600, credit: 200 } as const

/** Two columns of a newspaper. */
export const USUAL_COLUMN_MM = 90
/** In points. A block keeps its type sizes between these widths, and beyond them is scaled as a whole. */
const COLUMN = { least: 100, most: 300 }

const MM_A_UNIT = { mm: 1, cm: 10, in: MM_AN_INCH, pt: MM_AN_INCH / POINTS_AN_INCH }

/** How an exported picture is drawn. Any two of its width in pixels, its dpi and its printed width give the third. */
export interface PictureLook extends LanguageChoice {
  readonly symbols?: SymbolSet
  /** Tints the givens, so that their shape shows. */
  readonly tint?: boolean
  readonly pixels?: number
  readonly dpi?: number
  readonly millimetres?: number
  /** The export goes by the puzzles' dates. */
  readonly daily?: DailyWords
  /** False leaves a web page's hints out. */
  readonly hints?: boolean
  /** Of the packs that a web page's puzzles come from. Earlier pages stored games under them. */
  readonly formerHeadings?: readonly Heading[]
}

export interface Heading {
  readonly title?: string
  readonly author?: string
}

/** What a day's block says besides its date and band. */
export interface DailyWords {
  /** In place of the puzzle's kind. */
  readonly heading?: string
  /** True for our rules, or the user's own words. */
  readonly rule?: boolean | string
  /** In place of the puzzle's author. */
  readonly credit?: string
}

/** A picture in pixels. Its cells are a whole number of them wide, so that they are all alike. */
export interface Raster extends Size {
  readonly cell: number
  readonly dpi: number
}

/** `90mm`, `9cm`, `3.5in` or `250pt`, in millimetres. */
export function parsePrintedWidth(text: string): number {
  const match = /^\s*(\d*\.?\d+)\s*(mm|cm|in|pt)\s*$/.exec(text.toLowerCase().replace(',', '.'))
  if (!match) throw new InputError(`${quote(text)} is not a width; write it with its unit, as in 90mm or 3.5in`)
  const millimetres = Number(match[1]) * MM_A_UNIT[match[2] as keyof typeof MM_A_UNIT]
  const { min, max } = LOOK_LIMITS.millimetres
  if (millimetres < min || millimetres > max) throw new InputError(`a printed width is from ${min} to ${max} mm`)
  return millimetres
}

/** In points. */
export function printedWidth(grid: Size, { pixels, dpi = USUAL_DPI, millimetres }: PictureLook): number {
  if (millimetres) return (millimetres / MM_AN_INCH) * POINTS_AN_INCH
  return pixels ? (pixels / dpi) * POINTS_AN_INCH : pictureSizeOf(grid).width
}

/** Throws an `InputError` if the grid cannot be drawn at that size. What whole cells leave over goes to the margin. */
export function rasterOf(grid: Size, look: PictureLook): Raster {
  const cellsAcross = pictureSizeOf(grid).width / PICTURE_CELL
  const inches = printedWidth(grid, look) / POINTS_AN_INCH
  const dpi = look.pixels ? look.pixels / inches : (look.dpi ?? USUAL_DPI)
  const usualCell = Math.min(CELL.usual, 4 * Math.floor(USUAL_SIDE / Math.max(grid.width, grid.height) / 4))
  const width = Math.round((look.pixels ?? look.dpi ?? look.millimetres) ? inches * dpi : usualCell * cellsAcross)
  const cell = Math.floor((width + 0.5) / cellsAcross)
  const height = width + (grid.height - grid.width) * cell
  if (cell < CELL.least) {
    const least = Math.ceil(CELL.least * cellsAcross)
    throw new InputError(`${sizeWithArticle(grid)} grid needs a width of at least ${least} pixels, not ${width}`)
  }
  checkPixels({ width, height })
  return { width, height, cell, dpi }
}

export function checkPixels({ width, height }: Size): void {
  if (Math.max(width, height) > LOOK_LIMITS.pixels.max) {
    throw new InputError(`the picture would be ${width}×${height} pixels, over the limit of 12,000 a side`)
  }
}

/** A day's block: the `width` that it is laid out at, and its width in `points` on paper and in `pixels`. */
export function columnOf({ pixels, dpi, millimetres }: PictureLook) {
  const asked = millimetres ? millimetres / MM_AN_INCH : pixels && dpi && pixels / dpi
  const usual = USUAL_COLUMN_MM / MM_AN_INCH
  const inches = asked ?? (pixels ? pixels / USUAL_DPI : usual)
  return {
    width: Math.min(COLUMN.most, Math.max(COLUMN.least, (asked ?? usual) * POINTS_AN_INCH)),
    points: inches * POINTS_AN_INCH,
    pixels: pixels ?? Math.round(inches * (dpi ?? USUAL_DPI)),
    dpi: pixels ? pixels / inches : (dpi ?? USUAL_DPI),
  }
}
