import type { Card, Reference } from './caption'
import { dotsFor, rankName, rankOf } from './difficulty'
import type { Entry } from './manuscript'
import type { Design } from './page'
import { LONGEST_TITLE } from './settings'
import { plainText } from './text'
import { differingNotes, variantNotes, varietyName, varietyOf, withSymbols, type Shapes } from './wording'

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

/** What to call a puzzle at the back of the book. Without numbers, only its place tells it from the others. */
function backLabel({ number, page, position }: Placement, { settings }: Design): string {
  return settings.numbers ? String(number) : `Page ${page}, grid ${position}`
}

export function walkthroughHeading(placement: Placement, design: Design): string {
  const { settings } = design
  if (!settings.numbers) return backLabel(placement, design)
  const name = `${varietyName(varietyOf(placement.entry.grid), settings)} ${placement.number}`
  return settings.pageNumbers ? `${name}, from p. ${placement.page}` : name
}

/** Makes the cards of puzzles. A variant is noted under a grid unless the rules page settles it for the whole book. */
export function puzzleCards(shapes: Shapes, topRank: number, design: Design): (placement: Placement) => Card {
  const { settings, style } = design
  const differing = new Map([...shapes].map(([variety, own]) => [variety, differingNotes(own)]))

  function reference(placement: Placement): Reference | undefined {
    const explained = placement.entry.walkthrough !== undefined
    const solved = settings.solutions && hasSolution(placement.entry)
    if (!settings.pageNumbers || (!solved && !explained)) return undefined
    const words = (solution?: number, steps?: number) =>
      [solved && `Solution p.\u00a0${solution}`, explained && `Steps p.\u00a0${steps}`].filter(Boolean).join(' · ')
    return { widest: words(4444, 4444), text: () => words(placement.solutionPage, placement.walkthroughPage) }
  }

  function difficulty({ proof }: Entry): Card['difficulty'] {
    const rank = rankOf(proof, settings.scale)
    if (!settings.difficulty || rank === undefined) return undefined
    const name = rankName(rank, settings.scale)
    const isGraded = settings.scale === 'grade'
    return {
      words: isGraded ? `${name} ${proof.grade?.toFixed(1)}` : name,
      needed: isGraded,
      dots: dotsFor(rank, topRank),
    }
  }

  return (placement) => {
    const { grid, title, author } = placement.entry
    const notes = variantNotes(grid)
      .filter((note) => !settings.rules || differing.get(varietyOf(grid))?.has(note))
      .map((note) => withSymbols(note, grid.kind, settings.symbols))
    const [ownTitle, setter] = [userText(title), userText(author)]
    const kind = ownTitle === '' || shapes.size > 1 ? varietyName(varietyOf(grid), settings) : ''
    const credit = setter === '' || setter === plainText(settings.author) ? '' : `By ${setter}`
    return {
      grid,
      label: settings.numbers ? String(placement.number) : '',
      labelStyle: style.label,
      name: [kind, ownTitle].filter(Boolean).join(' · '),
      ifCrowded: ownTitle !== '' ? undefined : shapes.size > 1 ? 'stack' : 'omit',
      difficulty: difficulty(placement.entry),
      note: [...notes, credit].filter(Boolean).join(' · '),
      reference: reference(placement),
    }
  }
}

export function solutionCard(placement: Placement, design: Design): Card {
  const { grid, proof } = placement.entry
  const { settings, style } = design
  return {
    grid,
    marks: proof.solution,
    label: settings.numbers ? backLabel(placement, design) : '',
    labelStyle: style.strong,
    name: settings.numbers ? (settings.pageNumbers ? `from p. ${placement.page}` : '') : backLabel(placement, design),
    note: proof.status === 'several' ? 'One of several' : '',
  }
}
