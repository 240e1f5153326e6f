import { BLACK, channelsOf, contrast, mix, WHITE, type Colour } from '../../drawing/colour'

/** WCAG's least contrast for small type. Black or white reaches it on any colour. */
const LEGIBLE = 4.5
const GOLD = '#ffc83d'
const CORAL = '#d23a22'
const IVORY = '#fbf6ea'
const NIGHT = '#0b1026'
/** Stands in for the dark shade of a yellow, which would be mud. */
const NAVY = '#1b2450'

/** The colours of a cover, all derived from the one that the user chose. */
export interface Palette {
  readonly base: Colour
  /** Dark enough to carry light type, and to be type on anything light. */
  readonly deep: Colour
  readonly soft: Colour
  readonly pale: Colour
  /** Stands out from `base`. */
  readonly accent: Colour
}

export function paletteOf(base: Colour): Palette {
  const [red, green, blue] = channelsOf(base)
  const isGolden = Math.min(red, green) > 0.55 && Math.min(red, green) - blue > 0.2
  let deep = isGolden ? NAVY : mix(base, NIGHT, 0.55)
  while (contrast(deep, WHITE) < 12) deep = mix(deep, NIGHT, 0.15)
  const accent = isGolden || contrast(base, WHITE) < 1.3 ? CORAL : GOLD
  return { base, deep, soft: mix(base, WHITE, 0.55), pale: mix(base, IVORY, 0.96), accent }
}

/** The first of `wishes` that can be read on `ground`, or else white or black. */
export function inkOn(ground: Colour, ...wishes: Colour[]): Colour {
  return [...wishes, WHITE].find((ink) => contrast(ink, ground) >= LEGIBLE) ?? BLACK
}
