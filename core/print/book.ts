import type { Measure, Operation } from '../drawing/operations'
import type { Size } from '../grid/grid'
import type { Phrasebook } from '../phrases/phrasebook'
import { Binder, type Landmark } from './binder'
import type { Placement } from './cards'
import type { RankNames } from './difficulty'
import { gutterFor } from './kdp'
import { settle, type Manuscript, type Settled } from './manuscript'
import { bodyBox, drawFurniture } from './page'
import { isLeftPage, paperOf, printableBox, type Paper } from './paper'
import { withPrintedQuotes } from './quotes'
import { rankNamesOf, sectionsOf, type Section } from './sections'
import { styleOf } from './style'
import { Typesetter } from './text'

/** Pages of one size, in one ink. */
export interface Printable {
  readonly paper: Size
  readonly pageCount: number
  /** The tag of the language that they are in. */
  readonly language: string
  /** Pages are counted from 1. */
  draw(page: number): Operation[]
}

export interface Book extends Printable {
  readonly paper: Paper
  readonly settings: Settled
  readonly phrasebook: Phrasebook
  readonly rankNames: RankNames
  readonly landmarks: readonly Landmark[]
  readonly sections: readonly Section[]
  /** In the order of the book. */
  readonly placements: readonly Placement[]
}

/** Paginates. The gutter depends on the page count and the page count on the gutter, so it widens until both agree. */
export function layOutBook(manuscript: Manuscript, measure: Measure): Book {
  const { phrasebook } = manuscript
  const settings = settle(withPrintedQuotes(manuscript.settings, phrasebook), manuscript.entries)
  const sections = sectionsOf(manuscript.entries, settings, phrasebook)
  const rankNames = rankNamesOf(sections, settings)
  const paper = paperOf(settings)
  const style = styleOf(paper)
  const type = new Typesetter(measure)
  for (let gutter = gutterFor(0); ;) {
    const sheet = printableBox(paper, gutter, 1)
    const design = { settings, phrasebook, rankNames, style, type, sheet, body: bodyBox(sheet, style, settings) }
    const { pages, landmarks, placements } = new Binder(manuscript, sections, design, paper)
    if (paper.bound && gutterFor(pages.length) > gutter) {
      gutter = gutterFor(pages.length)
      continue
    }
    const draw = (number: number) => {
      const page = pages[number - 1]
      const printable = printableBox(paper, gutter, number)
      const outer = paper.facing && isLeftPage(number) ? 'left' : 'right'
      const furniture = drawFurniture(page, number, outer, printable, design)
      return [...furniture, ...page.draw(page.fillsSheet ? printable : bodyBox(printable, style, settings))]
    }
    const language = phrasebook.tag
    return {
      paper,
      settings,
      phrasebook,
      language,
      rankNames,
      pageCount: pages.length,
      landmarks,
      sections,
      placements,
      draw,
    }
  }
}
