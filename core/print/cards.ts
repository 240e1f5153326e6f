import type { Card, Reference } from './caption'
import { dotsFor, rankName, rankOf, techniqueName } from './difficulty'
import type { Entry } from './manuscript'
import type { Design } from './page'
import { quoting } from './quotes'
import { LONGEST_TITLE } from './settings'
import { inOneLine, plainText } from './text'
import { differingNotes, variantNotes } from './variants'
import { varietyName, varietyOf, type Shapes } from './wording'

/** Where a puzzle and what belongs to it have landed. The pages are filled in as the book is put together. */
export interface Placement {
  readonly entry: Entry
  readonly number: number
  page: number
  /** Among the puzzles of its page, from 1. */
  position: number
  solutionPage?: number
  walkthroughPage?: number
  /** The puzzle or its solution got cells too small for the smallest type. */
  cramped?: 'puzzle' | 'solution'
}

function userText(text = ''): string {
  return plainText(text.length > LONGEST_TITLE ? `${text.slice(0, LONGEST_TITLE)}…` : text)
}

export function hasSolution({ proof }: Entry): boolean {
  return proof.solution !== undefined || proof.status === 'pending'
}

/** Each sheet of a class set counts its puzzles from 1. */
function printedNumber({ number }: Placement, { settings: { perSheet } }: Design): string {
  return String(perSheet ? ((number - 1) % perSheet) + 1 : number)
}

/** What to call a puzzle at the back of the book. Without numbers, only its place tells it from the others. */
function backLabel(placement: Placement, design: Design): string {
  const { page, position } = placement
  const { settings, phrasebook } = design
  return settings.numbers
    ? printedNumber(placement, design)
    : phrasebook.say('book.caption.place', { page, number: position })
}

export function walkthroughHeading(placement: Placement, design: Design): string {
  const { settings, phrasebook } = design
  if (!settings.numbers) return backLabel(placement, design)
  const { entry, number, page } = placement
  const name = varietyName(varietyOf(entry.grid), settings, phrasebook)
  const key = settings.pageNumbers ? 'book.walkthrough.headingWithPage' : 'book.walkthrough.heading'
  return phrasebook.say(key, { name, number, page })
}

export function continuedHead({ number, page, position }: Placement, { settings, phrasebook }: Design): string {
  return settings.numbers
    ? phrasebook.say('book.walkthrough.continued', { number })
    : phrasebook.say('book.walkthrough.continuedByPlace', { page, number: position })
}

/** Makes the cards of puzzles. A variant is noted under a grid unless the rules page settles it for the whole book. */
export function puzzleCards(shapes: Shapes, topRank: number, design: Design): (placement: Placement) => Card {
  const { settings, phrasebook, rankNames, style } = design
  const printed = quoting(settings, phrasebook)
  const differing = new Map([...shapes].map(([variety, own]) => [variety, differingNotes(own)]))

  function reference(placement: Placement): Reference | undefined {
    const explained = placement.entry.walkthrough !== undefined
    const solved = settings.solutions && hasSolution(placement.entry)
    if (!settings.pageNumbers || (!solved && !explained)) return undefined
    const words = (solution = 0, steps = 0) =>
      inOneLine([
        solved && phrasebook.say('book.caption.solutionPage', { page: solution }),
        explained && phrasebook.say('book.caption.walkthroughPage', { page: steps }),
      ])
    return { widest: words(4444, 4444), text: () => words(placement.solutionPage, placement.walkthroughPage) }
  }

  function difficulty(entry: Entry): Card['difficulty'] {
    const { proof } = entry
    const rank = rankOf(proof, settings.scale)
    if (!settings.difficulty || rank === undefined) return undefined
    if (settings.scale === 'technique')
      return { words: techniqueName(entry, phrasebook) ?? '', needed: true, dots: dotsFor(rank, topRank) }
    // A longer name can take a grid off a page.
    const band = (settings.steadyLayout && rankNames.get(rank)) || rankName(rank, settings.scale, phrasebook)
    const grade = settings.scale === 'grade' ? proof.grade : undefined
    return {
      words: grade === undefined || !settings.decimals ? band : phrasebook.say('book.caption.grade', { band, grade }),
      needed: grade !== undefined,
      dots: dotsFor(rank, topRank),
    }
  }

  return (placement) => {
    const { grid, title, author } = placement.entry
    const notes = variantNotes(grid)
      .filter((note) => !settings.rules || differing.get(varietyOf(grid))?.has(note))
      .map((note) => phrasebook.word(note))
    const [ownTitle, setter] = [title, author].map((text) => printed(userText(text)))
    const kind = ownTitle === '' || shapes.size > 1 ? varietyName(varietyOf(grid), settings, phrasebook) : ''
    const credit =
      setter !== '' &&
      setter !== plainText(settings.author) &&
      phrasebook.say('book.caption.author', { author: setter })
    return {
      grid,
      label: settings.numbers ? printedNumber(placement, design) : '',
      labelStyle: style.label,
      name: inOneLine([kind, ownTitle]),
      ifCrowded: ownTitle !== '' ? undefined : shapes.size > 1 ? 'stack' : 'omit',
      difficulty: difficulty(placement.entry),
      note: inOneLine([...notes, credit]),
      reference: reference(placement),
    }
  }
}

export function solutionCard(placement: Placement, design: Design): Card {
  const { grid, proof } = placement.entry
  const { settings, phrasebook, style } = design
  const from = settings.pageNumbers ? phrasebook.say('book.caption.puzzlePage', { page: placement.page }) : ''
  return {
    grid,
    marks: proof.solution,
    label: settings.numbers ? backLabel(placement, design) : '',
    labelStyle: style.strong,
    name: settings.numbers ? from : backLabel(placement, design),
    note: proof.status === 'several' ? phrasebook.say('book.caption.severalSolutions') : '',
  }
}
