import { hasSymbols, SYMBOLS } from '../drawing/grid'
import { KIND_NAMES, type Grid, type KindName, type Shape } from '../grid/grid'
import { english } from '../phrases/english'
import type { Phrasebook, SymbolSet } from '../phrases/phrasebook'
import type { BookSettings } from './settings'
import { plainText } from './text'

/** All that a book's reader sees is worded by this one. */
export function phrasebookOf({ symbols }: BookSettings): Phrasebook {
  return english.withSymbols(symbols)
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

export type PrintedNames = Pick<BookSettings, 'names'>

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

/** One of our sentences with the book's symbols for 0 and 1. The number of a line is no symbol, nor is a count. */
export function withSymbols(sentence: string, kind: KindName, symbols: SymbolSet): string {
  if (symbols === 'digits' || !hasSymbols(kind)) return sentence
  const names = SYMBOLS[symbols]
  // A whole line is spelt in initials, since words would be too long to compare.
  const translate = (digits: string) =>
    digits.length === 1
      ? names[Number(digits)]
      : Array.from(digits, (digit) => names[Number(digit)][0].toUpperCase()).join('')
  return sentence
    .replace(/(?<!row |column )\b[01]+(?=s?\b)(?! legal| more| [01]s\b)/gi, translate)
    .replace(/\b([Aa]) (?=[OX]\b)/g, '$1n ')
    .replace(/\b(is|be|were|with|or|and|not|holds?|as) (?=(sun|moon)\b)/g, '$1 a ')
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
