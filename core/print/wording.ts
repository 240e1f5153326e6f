import { hasSymbols, SYMBOLS, type SymbolSet } from '../drawing/grid'
import { hasOddSide, KIND_NAMES, sizeLabel, type Grid, type KindName, type Shape } from '../grid/grid'
import { listed } from '../grid/words'
import { modelOf } from '../models'
import { english } from '../phrases/english'
import type { BookSettings } from './settings'
import { plainText } from './text'

const MOST_SIZES_NAMED = 8

/** What a book names and explains on its own: each kind, and Binairo with signs. */
export const VARIETIES = [...KIND_NAMES, 'signs'] as const
export type Variety = (typeof VARIETIES)[number]

/** The names that such puzzles are sold under are all somebody's trademark. */
const SIGNS_NAME = 'Binary with Signs'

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

export function varietyName(variety: Variety, { names }: Pick<BookSettings, 'names'>): string {
  return plainText(names[variety] ?? '') || (variety === 'signs' ? SIGNS_NAME : modelOf({ kind: variety }).title)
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

/** The rule variants that bear on `shape`, in a few words each. The usual rule for odd lines goes without saying. */
export function variantNotes(shape: Shape): string[] {
  const { rules } = shape
  const { variants } = modelOf(shape)
  const notes: string[] = []
  if (variants.includes('distinctLines')) notes.push(rules.distinctLines ? 'No two lines alike' : 'Lines may repeat')
  if (variants.includes('oddLines') && rules.oddLines === 'extra-one' && hasOddSide(shape)) {
    notes.push('Odd lines have an extra 1')
  }
  return notes
}

/** The notes that some of `shapes` have and others lack. */
export function differingNotes(shapes: readonly Shape[]): Set<string> {
  const notes = shapes.map(variantNotes)
  return new Set(notes.flat().filter((note) => !notes.every((own) => own.includes(note))))
}

/** Words that pick out `group` among all `shapes`: by the notes under their grids, and by size where that is needed. */
function qualifier(group: readonly Shape[], shapes: readonly Shape[]): string {
  const has = (shape: Shape, note: string) => variantNotes(shape).includes(note)
  const others = shapes.filter((shape) => !group.includes(shape))
  const sizes = [...new Set(group.toSorted((a, b) => a.width * a.height - b.width * b.height).map(sizeLabel))]
  const notes = [...differingNotes(shapes)]
  const mark = notes.find((note) => group.every((own) => has(own, note)) && !others.every((other) => has(other, note)))
  if (mark && !others.some((other) => has(other, mark))) return `Where marked “${mark}”`
  const sized = sizes.length > MOST_SIZES_NAMED ? `In ${parityOf(group[0])}` : `In ${listed(sizes)} grids`
  const rivals = others.filter((other) => sizes.includes(sizeLabel(other)))
  if (rivals.length === 0) return sized
  const own = notes.find((note) => group.every((shape) => has(shape, note)) && !rivals.some((one) => has(one, note)))
  return own ? `${sized} marked “${own}”` : `${sized}, unless marked otherwise`
}

function parityOf({ width, height }: Shape): string {
  const [across, down] = [width, height].map((side) => (side % 2 === 0 ? 'even' : 'odd'))
  return across === down ? `grids with ${across} sides` : `grids of ${across} width and ${down} height`
}

/** The rules for `shapes`, all of one variety. A rule that differs among them has a sentence for each of its forms. */
export function rulesFor(shapes: readonly SignedShape[]): string[][] {
  const described = shapes.map((shape) =>
    modelOf(shape)
      .describeRules(shape)
      .map((rule) => english.word(rule)),
  )
  return described[0].map((_, rule) => {
    const forms = [...new Set(described.map((sentences) => sentences[rule]))]
    if (forms.length === 1) return forms
    return forms.map((form) => {
      const group = shapes.filter((_, index) => described[index][rule] === form)
      return `${qualifier(group, shapes)}: ${form[0].toLowerCase()}${form.slice(1)}`
    })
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
