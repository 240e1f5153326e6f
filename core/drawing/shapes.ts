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

/** A crescent that opens to the top right: three quarters of one circle, and an arc of another. */
export const MOON = [
  ...around(18, (share) => polar(share * 0.75, 0.42, 0.5, 0.5)),
  ...around(12, (share) => polar(0.5655 - share * 0.381, 0.319, 0.792, 0.208)),
]

const EQUAL_BARS = [0.27, 0.57].map((top) => [0.12, top, 0.88, top, 0.88, top + 0.16, 0.12, top + 0.16])
const CROSS_BARS = [
  [0.13, 0.25, 0.25, 0.13, 0.87, 0.75, 0.75, 0.87],
  [0.87, 0.25, 0.75, 0.13, 0.13, 0.75, 0.25, 0.87],
]

/** The bars of `=` and of `×`, by a sign's `differs`. */
export const SIGN_BARS = [EQUAL_BARS, CROSS_BARS]
