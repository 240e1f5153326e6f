import type { KindName, Shape } from '../grid/grid'
import type { Card, Reference } from './caption'
import type { Entry } from './manuscript'
import type { Design } from './page'
import { LONGEST_TITLE } from './settings'
import { plainText } from './text'
import { differingNotes, kindName, variantNotes, withSymbols } from './wording'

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
export function backLabel({ number, page, position }: Placement, { settings }: Design): string {
  return settings.numbers ? String(number) : `Page ${page}, grid ${position}`
}

/** Makes the cards of puzzles. A variant is noted under a grid unless the rules page settles it for the whole book. */
export function puzzleCards(
  shapes: Map<KindName, Shape[]>,
  design: Design,
): (placement: Placement, explained: boolean) => Card {
  const { settings, style } = design
  const differing = new Map([...shapes].map(([kind, ofKind]) => [kind, differingNotes(ofKind)]))

  function reference(placement: Placement, explained: boolean): Reference | undefined {
    const solved = settings.solutions && hasSolution(placement.entry)
    if (!settings.pageNumbers || (!solved && !explained)) return undefined
    const words = (solution?: number, steps?: number) =>
      [solved && `Solution p.\u00a0${solution}`, explained && `Steps p.\u00a0${steps}`].filter(Boolean).join(' · ')
    return { widest: words(4444, 4444), text: () => words(placement.solutionPage, placement.walkthroughPage) }
  }

  return (placement, explained) => {
    const { grid, proof, title, author } = placement.entry
    const notes = variantNotes(grid)
      .filter((note) => !settings.rules || differing.get(grid.kind)?.has(note))
      .map((note) => withSymbols(note, grid.kind, settings.symbols))
    const [ownTitle, setter] = [userText(title), userText(author)]
    const kind = ownTitle === '' || shapes.size > 1 ? kindName(grid.kind, settings) : ''
    const credit = setter === '' || setter === plainText(settings.author) ? '' : `By ${setter}`
    return {
      grid,
      label: settings.numbers ? String(placement.number) : '',
      labelStyle: style.label,
      name: [kind, ownTitle].filter(Boolean).join(' · '),
      level: settings.difficulty ? proof.level : undefined,
      note: [...notes, credit].filter(Boolean).join(' · '),
      reference: reference(placement, explained),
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
