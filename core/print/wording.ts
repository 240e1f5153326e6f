import { BANDS } from '../grid/grade'
import { KIND_NAMES, type Grid, type KindName, type Shape } from '../grid/grid'
import type { Phrasebook } from '../phrases/phrasebook'
import type { BookSettings } from './settings'
import { plainText } from './text'

/** A graded book stores its sections under the English names of their bands. Any other name is the user's. */
export function sectionTitle(stored: string, phrasebook: Phrasebook): string {
  const band = BANDS.find(({ name }) => name === stored)
  return band ? phrasebook.say(band.key) : stored
}

/** What a book names and explains on its own: each kind, and Binairo with signs. */
export const VARIETIES = [...KIND_NAMES, 'signs'] as const
export type Variety = (typeof VARIETIES)[number]

/** A grid, or a puzzle as a pack stores it. */
interface Signed {
  readonly kind: KindName
  readonly signs?: readonly unknown[]
}

export function varietyOf({ kind, signs }: Signed): Variety {
  return signs?.length ? 'signs' : kind
}

export function varietiesAmong(puzzles: readonly Signed[]): Variety[] {
  return VARIETIES.filter((variety) => puzzles.some((puzzle) => varietyOf(puzzle) === variety))
}

type PrintedNames = Pick<BookSettings, 'names'>

export function varietyName(variety: Variety, { names }: PrintedNames, phrasebook: Phrasebook): string {
  return plainText(names[variety] ?? '') || phrasebook.say(`kind.${variety}`)
}

/** For a phrase that ends in "puzzles": a printed name such as "Binary Puzzle" needs no second noun. */
export function namesBeforeNoun(
  varieties: readonly Variety[],
  settings: PrintedNames,
  phrasebook: Phrasebook,
): string[] {
  const nouns = [1, 2].map((count) => ` ${phrasebook.say('book.noun', { count })}`.toLowerCase())
  return varieties.map((variety, at) => {
    const name = varietyName(variety, settings, phrasebook)
    const noun = at === varieties.length - 1 && nouns.find((one) => name.toLowerCase().endsWith(one))
    return noun ? name.slice(0, -noun.length) : name
  })
}

/** A shape, with the signs of one of its grids if they have any. */
export type SignedShape = Shape & Pick<Grid, 'signs'>
export type Shapes = ReadonlyMap<Variety, readonly SignedShape[]>

/** The different shapes among `grids` for each variety, the commonest first. */
export function shapesByVariety(grids: readonly SignedShape[]): Shapes {
  const counts = new Map<string, { shape: SignedShape; count: number }>()
  for (const shape of grids) {
    const { width, height, rules } = shape
    const key = `${varietyOf(shape)} ${width} ${height} ${rules.distinctLines} ${rules.oddLines}`
    const counted = counts.get(key) ?? { shape, count: 0 }
    counts.set(key, counted)
    counted.count++
  }
  const shapes = new Map<Variety, SignedShape[]>([...counts.values()].map(({ shape }) => [varietyOf(shape), []]))
  for (const { shape } of [...counts.values()].sort((a, b) => b.count - a.count))
    shapes.get(varietyOf(shape))?.push(shape)
  return shapes
}
