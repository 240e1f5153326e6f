// Colour lies outside the drawing operations, which know only greys: a duotone says which colours those stand for.

/** `#rrggbb` */
export type Colour = string

export const [WHITE, BLACK] = ['#ffffff', '#000000']

export interface Duotone {
  readonly ink: Colour
  readonly paper: Colour
}

/** Red, green and blue, from 0 to 1. */
export function channelsOf(colour: Colour): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255)
}

/** `share` of the way from one colour to the other. */
export function mix(from: Colour, to: Colour, share: number): Colour {
  const ends = channelsOf(to)
  const bytes = channelsOf(from).map((start, at) => Math.round(255 * (start + (ends[at] - start) * share)))
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`
}

export function toneOf({ ink, paper }: Duotone, grey: number): Colour {
  return mix(ink, paper, grey)
}

function luminance(colour: Colour): number {
  const [red, green, blue] = channelsOf(colour).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(a: Colour, b: Colour): number {
  const [one, other] = [luminance(a) + 0.05, luminance(b) + 0.05]
  return Math.max(one / other, other / one)
}
