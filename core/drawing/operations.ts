/** In points, from the top left corner of the page. */
export interface Box {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** Opaque greys, from 0 (full ink) to 1 (bare paper). */
export const INK = { full: 0, muted: 0.3, line: 0.4, faint: 0.65, shade: 0.7, tint: 0.85, paper: 1 } as const

export type Weight = 'regular' | 'bold'

export interface TextStyle {
  readonly size: number
  readonly weight: Weight
  readonly ink: number
}

export interface Stroke {
  readonly width: number
  readonly ink: number
}

/** One line of text, placed by the left end of its baseline. */
export interface Text {
  readonly type: 'text'
  readonly text: string
  readonly x: number
  readonly y: number
  readonly style: TextStyle
}

/** A line runs from the top left corner of its box to the bottom right. A circle fills its box. */
export interface Figure extends Box {
  readonly type: 'line' | 'rectangle' | 'circle' | 'polygon'
  /** Of a polygon: x and y by turns, as shares of its box. */
  readonly corners?: readonly number[]
  readonly fill?: number
  readonly stroke?: Stroke
}

export function cornersOf({ x, y, width, height, corners = [] }: Figure): [number, number][] {
  return Array.from({ length: corners.length / 2 }, (_, at) => [
    x + corners[2 * at] * width,
    y + corners[2 * at + 1] * height,
  ])
}

/** What a level or upright line covers. */
export function barOf({ x, y, width, height, stroke }: Figure): Box {
  const thickness = stroke?.width ?? 0
  return height === 0
    ? { x, y: y - thickness / 2, width, height: thickness }
    : { x: x - thickness / 2, y, width: thickness, height }
}

/** A page is a list of these, painted in order. There is no way to ask for transparency, a link or an image. */
export type Operation = Text | Figure

/** What the layout needs to know of the fonts. */
export interface Measure {
  /** At a size of one point. A character that no font has is left out, and takes no room. */
  width(text: string, weight: Weight): number
  /** The characters of `text` that no font has. */
  missing(text: string): readonly string[]
}

/** The height of digits and capitals, and the reach of accents and descenders, as shares of the type size. */
export const CAP_HEIGHT = 0.727
export const ASCENT = 0.97
export const DESCENT = 0.25

/** A little over the thinnest line that presses hold. */
export const THIN_LINE: Stroke = { width: 0.8, ink: INK.line }
export const FAINT_LINE: Stroke = { ...THIN_LINE, ink: INK.faint }
