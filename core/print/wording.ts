import { hasSymbols, SYMBOLS, type SymbolSet } from '../drawing/grid'
import { hasOddSide, sizeLabel, type KindName, type Shape } from '../grid/grid'
import { listed } from '../grid/words'
import { modelOf } from '../models'
import type { BookSettings } from './settings'
import { plainText } from './text'

const MOST_SIZES_NAMED = 8

export function kindName(kind: KindName, { names }: BookSettings): string {
  return plainText(names[kind] ?? '') || modelOf({ kind }).title
}

/** One of our sentences with the book's symbols for 0 and 1. The number of a line is no symbol, nor is a count. */
export function withSymbols(sentence: string, kind: KindName, symbols: SymbolSet): string {
  if (symbols === 'digits' || !hasSymbols(kind)) return sentence
  const translate = (digits: string) => Array.from(digits, (digit) => SYMBOLS[symbols][Number(digit)]).join('')
  return sentence
    .replace(/(?<!row |column )\b[01]+(?=s?\b)(?! legal| [01]s\b)/gi, translate)
    .replace(/\b([Aa]) (?=[OX]\b)/g, '$1n ')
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

/** The rules for `shapes`, all of one kind. A rule that differs among them has a sentence for each of its forms. */
export function rulesFor(shapes: readonly Shape[]): string[][] {
  const described = shapes.map((shape) => modelOf(shape).describeRules(shape))
  return described[0].map((_, rule) => {
    const forms = [...new Set(described.map((sentences) => sentences[rule]))]
    if (forms.length === 1) return forms
    return forms.map((form) => {
      const group = shapes.filter((_, index) => described[index][rule] === form)
      return `${qualifier(group, shapes)}: ${form[0].toLowerCase()}${form.slice(1)}`
    })
  })
}

/** The different shapes among `grids` for each kind, the commonest first. */
export function shapesByKind(grids: readonly Shape[]): Map<KindName, Shape[]> {
  const counts = new Map<string, { shape: Shape; count: number }>()
  for (const { kind, width, height, rules } of grids) {
    const key = `${kind} ${width} ${height} ${rules.distinctLines} ${rules.oddLines}`
    const counted = counts.get(key) ?? { shape: { kind, width, height, rules }, count: 0 }
    counts.set(key, counted)
    counted.count++
  }
  const byKind = new Map<KindName, Shape[]>([...counts.values()].map(({ shape }) => [shape.kind, []]))
  for (const { shape } of [...counts.values()].sort((a, b) => b.count - a.count)) byKind.get(shape.kind)?.push(shape)
  return byKind
}
