// How a book tells apart grids whose rules differ: by a note under each, and by a form of the rule for each group.
import { hasOddSide, sizeLabel, type Shape } from '../grid/grid'
import { modelOf } from '../models'
import { phrase, type Phrase } from '../phrases/phrase'
import type { Phrasebook } from '../phrases/phrasebook'
import type { SignedShape } from './wording'

const MOST_SIZES_NAMED = 8

/** Each is made once, so that notes can be compared. */
const NOTES = {
  distinctLines: phrase('book.note.distinctLines'),
  repeatedLines: phrase('book.note.repeatedLines'),
  extraSymbol: phrase('book.note.extraSymbol', { symbol: { symbol: 1 } }),
}

/** The rule variants that bear on `shape`, in a few words each. The usual rule for odd lines goes without saying. */
export function variantNotes(shape: Shape): Phrase[] {
  const { rules } = shape
  const { variants } = modelOf(shape)
  const notes: Phrase[] = []
  if (variants.includes('distinctLines')) notes.push(rules.distinctLines ? NOTES.distinctLines : NOTES.repeatedLines)
  if (variants.includes('oddLines') && rules.oddLines === 'extra-one' && hasOddSide(shape))
    notes.push(NOTES.extraSymbol)
  return notes
}

/** The notes that some of `shapes` have and others lack. */
export function differingNotes(shapes: readonly Shape[]): Set<Phrase> {
  const notes = shapes.map(variantNotes)
  return new Set(notes.flat().filter((note) => !notes.every((own) => own.includes(note))))
}

function parityOf({ width, height }: Shape) {
  if (width % 2 === 0) return height % 2 === 0 ? 'even' : 'oddHeight'
  return height % 2 === 0 ? 'oddWidth' : 'odd'
}

/** `rule` for only `group` among all `shapes`: by the notes under their grids, and by size where that is needed. */
function qualified(rule: string, group: readonly Shape[], shapes: readonly Shape[], phrasebook: Phrasebook): string {
  const has = (shape: Shape, note: Phrase) => variantNotes(shape).includes(note)
  const others = shapes.filter((shape) => !group.includes(shape))
  const sizeNames = [...new Set(group.toSorted((a, b) => a.width * a.height - b.width * b.height).map(sizeLabel))]
  const shared = [...differingNotes(shapes)].filter((note) => group.every((own) => has(own, note)))
  const mark = shared.find((note) => !others.every((other) => has(other, note)))
  if (mark && !others.some((other) => has(other, mark)))
    return phrasebook.say('book.rule.marked', { note: phrasebook.word(mark), rule })
  const by = sizeNames.length > MOST_SIZES_NAMED ? parityOf(group[0]) : 'sizes'
  const rivals = others.filter((other) => sizeNames.includes(sizeLabel(other)))
  if (rivals.length === 0) return phrasebook.say(`book.rule.${by}`, { sizeNames, rule })
  const own = shared.find((note) => !rivals.some((rival) => has(rival, note)))
  return own
    ? phrasebook.say(`book.rule.${by}.marked`, { sizeNames, note: phrasebook.word(own), rule })
    : phrasebook.say(`book.rule.${by}.unmarked`, { sizeNames, rule })
}

/** The rules for `shapes`, all of one variety. A rule that differs among them has a sentence for each of its forms. */
export function rulesFor(shapes: readonly SignedShape[], phrasebook: Phrasebook): string[][] {
  const described = shapes.map((shape) => modelOf(shape).describeRules(shape))
  return described[0].map((_, at) => {
    const forms = new Map(described.map((rules) => [rules[at].key, phrasebook.word(rules[at])]))
    if (forms.size === 1) return [...forms.values()]
    return Array.from(forms, ([key, rule]) => {
      const group = shapes.filter((_, index) => described[index][at].key === key)
      return qualified(rule, group, shapes, phrasebook)
    })
  })
}
