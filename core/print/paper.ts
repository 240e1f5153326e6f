import type { Box } from '../drawing/operations'
import { InputError, quote } from '../grid/errors'
import type { Size } from '../grid/grid'
import { INCH } from './kdp'

export const UNITS = { mm: INCH / 25.4, cm: INCH / 2.54, in: INCH, pt: 1 } as const

export interface Preset extends Size {
  readonly label: string
  /** A book for print on demand: facing pages, a gutter, and KDP's limits. Otherwise loose sheets. */
  readonly bound: boolean
  readonly largePrint: boolean
}

const LETTER = { width: 8.5 * INCH, height: 11 * INCH }

export const PRESETS = {
  a4: { label: 'A4 sheets', width: 595.28, height: 841.89, bound: false, largePrint: false },
  letter: { label: 'US Letter sheets', ...LETTER, bound: false, largePrint: false },
  'kdp-6x9': { label: 'KDP book, 6 × 9 in', width: 6 * INCH, height: 9 * INCH, bound: true, largePrint: false },
  'kdp-8.5x11': { label: 'KDP book, 8.5 × 11 in', ...LETTER, bound: true, largePrint: false },
  'large-print': { label: 'Large-print book, 8.5 × 11 in', ...LETTER, bound: true, largePrint: true },
} satisfies Record<string, Preset>

export type PresetName = keyof typeof PRESETS
export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[]

/** A `book` is bound or loose, as its preset says. A `booklet` is folded from sheets of the preset's size. */
export const LAYOUTS = ['book', 'worksheet', 'booklet'] as const

/** Of a booklet: two on each side. */
export const PAGES_A_SHEET = 4

/** The pages of one book. */
export interface Paper extends Preset {
  /** Its pages are seen in spreads. */
  readonly facing: boolean
}

export function paperOf(settings: {
  layout: (typeof LAYOUTS)[number]
  preset: PresetName
  pageSize: string | null
}): Paper {
  const { layout, preset, pageSize } = settings
  const paper = { ...PRESETS[preset], ...(pageSize !== null && parsePageSize(pageSize)) }
  if (layout === 'book') return { ...paper, facing: paper.bound }
  if (layout === 'worksheet') return { ...paper, bound: false, facing: false }
  const [width, height] = [Math.max(paper.width, paper.height) / 2, Math.min(paper.width, paper.height)]
  return { ...paper, width, height, bound: false, facing: true }
}

const PAGE_SIDES = { min: 100 * UNITS.mm, max: 1200 * UNITS.mm } as const

/** `148x210mm` or `5.5x8.5in`, in points. */
export function parsePageSize(text: string): Size {
  const match = /^\s*(\d+(?:\.\d+)?)\s*[x×]\s*(\d+(?:\.\d+)?)\s*(mm|cm|in|pt)\s*$/i.exec(text)
  if (!match) throw new InputError(`${quote(text)} is not a page size; write 148x210mm or 5.5x8.5in`)
  const unit = UNITS[match[3].toLowerCase() as keyof typeof UNITS]
  const [width, height] = [match[1], match[2]].map((side) => Math.round(Number(side) * unit * 100) / 100)
  if (Math.min(width, height) < PAGE_SIDES.min - 0.01 || Math.max(width, height) > PAGE_SIDES.max + 0.01) {
    throw new InputError('each side of a page must be from 100 to 1200 mm (4 to 47 in)')
  }
  return { width, height }
}

/** Rounded to what a ruler shows, but never out of the range of `parsePageSize`. */
export function makePageSize({ width, height }: Size, unit: keyof typeof UNITS): string {
  const steps = (unit === 'in' || unit === 'cm' ? 100 : 10) / UNITS[unit]
  const [least, most] = [Math.ceil(PAGE_SIDES.min * steps - 1e-6), Math.floor(PAGE_SIDES.max * steps + 1e-6)]
  const side = (points: number) =>
    Math.min(most, Math.max(least, Math.round(points * steps))) / Math.round(steps * UNITS[unit])
  return `${side(width)}x${side(height)}${unit}`
}

/** To a thousandth, as KDP gives its sizes. */
export function inches(points: number): number {
  return Number((points / INCH).toFixed(3))
}

/** Page 1 lies on the right. */
export function isLeftPage(number: number): boolean {
  return number % 2 === 0
}

/** All that a page may print on. The gutter gets room to spare, since a binding swallows more than its minimum. */
export function printableBox(paper: Preset, gutter: number, pageNumber: number): Box {
  const small = Math.min(paper.width, paper.height) < 7 * INCH
  const outside = (small ? 0.45 : 0.6) * INCH
  const inside = paper.bound ? gutter + (small ? 0.25 : 0.35) * INCH : outside
  return {
    x: isLeftPage(pageNumber) ? outside : inside,
    y: outside,
    width: paper.width - inside - outside,
    height: paper.height - 2 * outside,
  }
}
