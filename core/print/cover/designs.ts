// The fronts. Each also lays the ground of the back and the spine, which are lettered alike in every design.
import { BLACK, mix, WHITE, type Colour } from '../../drawing/colour'
import type { Box } from '../../drawing/operations'
import type { BookSettings } from '../settings'
import type { Artwork, Lettering } from './artwork'
import { fullFront, partOf, type CoverPlan } from './plan'
import type { Samples } from './samples'
import { drawCard, drawMosaic, drawTexture, type Specimen } from './specimens'

/** What a cover says and shows. */
export interface Copy extends Samples {
  readonly title: string
  readonly subtitle: string
  /** `Volume 2`, for the front and for the spine. Each is empty where the title or the subtitle there says so. */
  readonly volume: Record<'front' | 'spine', string>
  readonly author: string
  /** `120 Hitori puzzles · Easy to hard` */
  readonly tagline: string
  /** `120`, over `PUZZLES`. */
  readonly badge: readonly [upper: string, lower: string]
  readonly titleOnPicture: boolean
}

/** The stretch of the back and the spine that a design leaves for words, in shares of the height. */
export interface Ground {
  readonly colour: Colour
  readonly top: number
  readonly bottom: number
}

type CoverDesign = (art: Artwork, plan: CoverPlan, copy: Copy) => Ground

/** What type is sized by: the width of an upright book, and less on a squat one. */
export function unitOf({ front }: CoverPlan): number {
  return Math.min(front.width, front.height * 0.76)
}

/** Across the whole sheet, between two shares of the front's height. From 0 or to 1, it runs off the edge. */
function stripe({ front, width, height }: CoverPlan, top: number, bottom: number): Box {
  const from = top === 0 ? 0 : front.y + top * front.height
  const to = bottom === 1 ? height + 1 : front.y + bottom * front.height
  return { x: 0, y: from, width: width + 1, height: to - from }
}

/** Where a band at the foot must begin to hold the barcode, as a share of the height. */
function footOf({ front, barcode }: CoverPlan): number {
  return (barcode.y - front.y) / front.height - 0.03
}

/** Between two shares of the front's height, and within its margins and its safe zone. */
function slot({ front, safe }: CoverPlan, top: number, bottom: number): Box {
  const box = partOf(front, 0.085, top, 0.915, bottom)
  const y = Math.max(box.y, safe.front.y + 2)
  return { ...box, y, height: Math.min(box.y + box.height, safe.front.y + safe.front.height - 2) - y }
}

function square(front: Box, across: number, down: number, side: number): Box {
  const { x, y } = partOf(front, across, down, across, down)
  return { x: x - side / 2, y: y - side / 2, width: side, height: side }
}

function heading(
  { title, subtitle, volume }: Copy,
  unit: number,
  titleWish?: Colour,
  subtitleWish?: Colour,
): Lettering[] {
  return [
    { text: title, weight: 'bold', largest: unit * 0.21, wish: titleWish },
    { text: subtitle, weight: 'regular', largest: unit * 0.046, share: 0.28, wish: subtitleWish },
    { text: volume.front, weight: 'bold', largest: unit * 0.052, share: 0.16, wish: subtitleWish },
  ]
}

function line(text: string, largest: number, wish?: Colour): Lettering[] {
  return [{ text, weight: 'bold', largest, wish, single: true }]
}

/** A large title over puzzles that lie as if dropped on a table, with the number of puzzles on a badge. */
const showcase: CoverDesign = (art, plan, copy) => {
  const { base, deep, accent } = art.palette
  const { front } = plan
  const unit = unitOf(plan)
  const [first, second = copy.spares[0]] = copy.specimens
  const third = copy.specimens.at(2)
  const foot = footOf(plan)
  art.fill(base, [stripe(plan, 0, 1)])
  // The texture leans away from the colour of the type, so that it can only add contrast.
  const texture = art.tonesOn(base).ink === WHITE ? mix(base, BLACK, 0.09) : mix(base, WHITE, 0.14)
  drawTexture(art, first, stripe(plan, 0, 1), unit / 9, texture)
  art.fill(accent, [stripe(plan, foot - 0.008, 1)])
  art.fill(deep, [stripe(plan, foot, 1)])
  art.letter(heading(copy, unit), slot(plan, 0.05, 0.37), base)

  const side = Math.min(front.width * 0.6, front.height * 0.41)
  const [shadow, reach] = [mix(base, deep, 0.75), side / front.width]
  const drop = (specimen: Specimen, across: number, down: number, share: number, degrees: number) =>
    drawCard(art, specimen, square(front, 0.5 + reach * across, down, side * share), { degrees, shadow })
  if (third) {
    drop(second, -0.35, 0.52, 0.64, -9)
    drop(third, 0.35, 0.525, 0.64, 8)
    drop(first, -0.07, 0.705, 0.72, -3)
  } else {
    drop(second, 0.31, 0.585, 0.76, 9)
    drop(first, -0.18, 0.63, 1, -6)
  }
  const badge = square(front, 0.5 + reach * 0.48, 0.775, side * 0.44)
  art.fill(shadow, [{ ...badge, x: badge.x + side * 0.01, y: badge.y + side * 0.018, type: 'circle' }])
  art.fill(accent, [{ ...badge, type: 'circle' }])
  const noun: Lettering = {
    text: copy.badge[1],
    weight: 'bold',
    largest: side * 0.055,
    share: 0.3,
    wish: deep,
  }
  art.letter([...line(copy.badge[0], side * 0.18, deep), noun], partOf(badge, 0.13, 0.17, 0.87, 0.8), accent)

  const contents = {
    text: copy.tagline,
    weight: 'bold',
    largest: unit * 0.034,
    share: 0.45,
    single: true,
    wish: accent,
  } as const
  art.letter([contents, ...line(copy.author, unit * 0.045)], slot(plan, 0.875, 0.97), deep)
  return { colour: base, top: 0, bottom: foot - 0.02 }
}

/** Solutions blown up into coloured tiles, some rows for each variety, over a dark panel with the title. */
const mosaic: CoverDesign = (art, plan, copy) => {
  const { deep, soft, accent } = art.palette
  const { front } = plan
  const unit = unitOf(plan)
  const side = front.width / Math.max(4, Math.round(front.width / Math.max(76, unit / 6)))
  // The top row is a little taller, which keeps its numbers clear of the trim.
  const origin = { ...front, y: front.y + 6 }
  const rows = Math.max(1, Math.floor((front.height * 0.58) / side))
  const share = (6 + rows * side) / front.height
  art.fill(deep, [stripe(plan, 0, 1)])
  copy.specimens.forEach((specimen, at, { length }) => {
    const [top, bottom] = [at, at + 1].map((part) => origin.y + Math.ceil((rows * part) / length) * side)
    const y = at === 0 ? 0 : top
    if (bottom === top) return
    drawMosaic(
      art,
      specimen,
      { ...fullFront(plan), y, height: bottom - y },
      { ...origin, y: top },
      side,
      plan.safe.front,
    )
  })
  art.fill(accent, [{ ...fullFront(plan), y: front.y + share * front.height, height: unit * 0.014 }])
  art.letter(line(copy.tagline, unit * 0.033, accent), slot(plan, share + 0.035, share + 0.09), deep, 'left')
  art.letter(heading(copy, unit, WHITE, soft), slot(plan, share + 0.095, copy.author ? 0.885 : 0.94), deep, 'left')
  art.letter(line(copy.author, unit * 0.04), slot(plan, 0.895, 0.96), deep, 'left')
  return { colour: deep, top: 0, bottom: 1 }
}

/** For one card, two and three: the most that each takes of the front's sides, and where their middles lie. */
const STANDING = [
  { width: 0.62, height: 0.4, middles: [[0.5, 0.675]] },
  {
    width: 0.41,
    height: 0.36,
    middles: [
      [0.28, 0.66],
      [0.72, 0.66],
    ],
  },
  {
    width: 0.39,
    height: 0.27,
    middles: [
      [0.5, 0.74],
      [0.27, 0.59],
      [0.73, 0.59],
    ],
  },
]

/** Three bands, as on an old paperback, with a puzzle of each variety standing square in the light one. */
const classic: CoverDesign = (art, plan, copy) => {
  const { base, deep, pale, accent } = art.palette
  const { front } = plan
  const unit = unitOf(plan)
  const [head, foot] = [0.125, Math.min(0.78, footOf(plan))]
  art.fill(base, [stripe(plan, 0, 1)])
  art.fill(accent, [stripe(plan, head - 0.007, foot + 0.007)])
  art.fill(pale, [stripe(plan, head, foot)])
  art.letter(line(copy.tagline, unit * 0.036), slot(plan, 0.03, head - 0.02), base)
  art.letter(heading(copy, unit * 0.85, base, deep), slot(plan, head + 0.035, 0.44), pale)
  const { width, height, middles } = STANDING[copy.specimens.length - 1]
  const side = Math.min(front.width * width, front.height * height)
  // The first is drawn last, so that it lies on top.
  for (const [at, [across, down]] of [...middles.entries()].reverse())
    drawCard(art, copy.specimens[at], square(front, across, down, side), { rim: deep })
  art.letter(line(copy.author, unit * 0.048), slot(plan, 0.895, 0.965), base)
  return { colour: pale, top: head, bottom: foot }
}

/** Where the title's panel ends over a picture, and the author's begins. */
const PANELS = { title: 0.28, author: 0.895 }

/** The part of the front, with its bleed, that shows the user's picture. */
export function pictureWindow(plan: CoverPlan, { titleOnPicture, author }: Copy): Box {
  if (!titleOnPicture) return fullFront(plan)
  const { y, height } = stripe(plan, PANELS.title, author ? PANELS.author : 1)
  // It reaches a little under the panels, so that no seam shows.
  return { ...fullFront(plan), y: y - 1, height: height + 2 }
}

/** The user's picture on the front. Words stand on solid panels, since nothing is known of what lies under them. */
const picture: CoverDesign = (art, plan, copy) => {
  const { base } = art.palette
  const unit = unitOf(plan)
  art.fill(base, [{ ...stripe(plan, 0, 1), width: plan.front.x }])
  const panel = (letterings: Lettering[], top: number, bottom: number, padding: number) => {
    art.fill(base, [{ ...stripe(plan, top, bottom), x: plan.front.x - 1 }])
    art.letter(letterings, slot(plan, top + padding, bottom - padding), base)
  }
  if (copy.titleOnPicture) panel(heading(copy, unit * 0.8), 0, PANELS.title, 0.04)
  if (copy.titleOnPicture && copy.author) panel(line(copy.author, unit * 0.045), PANELS.author, 1, 0.02)
  return { colour: base, top: 0, bottom: 1 }
}

export const DESIGNS: Record<BookSettings['coverDesign'], CoverDesign> = { showcase, mosaic, classic, picture }
