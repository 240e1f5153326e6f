// Symbols that are drawn, not set in type, so that they need no font. Each outline lists x and y by turns in a unit square.

function around(count: number, pointAt: (share: number, index: number) => [number, number]): number[] {
  return Array.from({ length: count }, (_, index) => pointAt(index / count, index)).flat()
}

const polar = (turns: number, radius: number, x = 0.5, y = 0.5): [number, number] => [
  x + radius * Math.cos(2 * Math.PI * turns),
  y + radius * Math.sin(2 * Math.PI * turns),
]

/** A star of eight rays. A light disc of `SUN_DISC` of its width goes on top. */
export const SUN_RAYS = around(16, (share, index) => polar(share, index % 2 === 0 ? 0.5 : 0.33))
export const SUN_DISC = 0.52

/** A crescent that opens to the top right: an arc of one circle, and back along a smaller one that bites into it. */
export const MOON = [
  ...around(22, (share) => polar(0.0294 + share * 0.6912, 0.46, 0.53, 0.47)),
  ...around(16, (share) => polar(0.6334 - share * 0.5168, 0.38, 0.7, 0.3)),
]

const EQUAL_BARS = [0.27, 0.57].map((top) => [0.12, top, 0.88, top, 0.88, top + 0.16, 0.12, top + 0.16])
const CROSS_BARS = [
  [0.13, 0.25, 0.25, 0.13, 0.87, 0.75, 0.75, 0.87],
  [0.87, 0.25, 0.75, 0.13, 0.13, 0.75, 0.25, 0.87],
]

/** The bars of `=` and of `×`, by a sign's `differs`. */
export const SIGN_BARS = [EQUAL_BARS, CROSS_BARS]
