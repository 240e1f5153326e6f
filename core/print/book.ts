import { smallestCell } from '../drawing/grid'
import type { Measure, Operation } from '../drawing/operations'
import type { KindName, Shape } from '../grid/grid'
import { counted } from '../grid/words'
import type { Card } from './caption'
import { backLabel, hasSolution, puzzleCards, solutionCard, type Placement } from './cards'
import { contentsPages, dividerPage, titlePage, type ContentsLine } from './front-matter'
import { sectionsOf, type Manuscript, type Section } from './manuscript'
import { BLANK_PAGE, bodyBox, drawFurniture, type Design, type Page } from './page'
import { gutterFor, isLeftPage, printableBox, type Preset } from './paper'
import { rulesPages } from './rules-pages'
import { paperOf } from './settings'
import { dealSheets, drawSheet } from './sheets'
import { styleOf } from './style'
import { Typesetter } from './text'
import { walkthroughPages } from './walkthroughs'
import { kindName, shapesByKind } from './wording'

/** Where a part of the book begins. */
export interface Landmark {
  readonly name: string
  readonly page: number
}

export interface Book {
  readonly paper: Preset
  readonly pageCount: number
  readonly landmarks: readonly Landmark[]
  /** In the order of the book. */
  readonly placements: readonly Placement[]
  /** Pages are counted from 1. */
  draw(page: number): Operation[]
}

/** Puts the pages of one book in order, for one width of gutter. */
class Binder {
  readonly pages: Page[] = []
  readonly landmarks: Landmark[] = []
  readonly placements: Placement[] = []
  private readonly shapes: Map<KindName, Shape[]>

  constructor(
    private readonly manuscript: Manuscript,
    private readonly design: Design,
    private readonly bound: boolean,
  ) {
    const { settings, entries, examples } = manuscript
    const sections = sectionsOf(entries, settings.sections)
    this.shapes = shapesByKind(entries.map(({ grid }) => grid))
    if (settings.titlePage) this.add([titlePage(entries, design), ...(bound ? [BLANK_PAGE] : [])], 'Title page')
    if (settings.contents && settings.sections !== 'none') this.addContents(sections)
    if (settings.rules) this.add(rulesPages(this.shapes, examples, design), 'How to play')
    this.addPuzzles(sections)
    if (settings.solutions) this.addSolutions()
    this.addWalkthroughs()
    if (bound && this.pages.length % 2 === 1) this.pages.push(BLANK_PAGE)
  }

  private get nextPage(): number {
    return this.pages.length + 1
  }

  private add(pages: readonly Page[], landmark?: string): void {
    if (landmark && pages.length > 0) this.landmarks.push({ name: landmark, page: this.nextPage })
    for (const page of pages) this.pages.push(page)
  }

  private rangeOf({ entries }: Section, before: number): string {
    if (!this.design.settings.numbers) return counted(entries.length, 'puzzle')
    return entries.length === 1 ? `Puzzle ${before + 1}` : `Puzzles ${before + 1}–${before + entries.length}`
  }

  private addContents(sections: readonly Section[]): void {
    const { settings, entries } = this.manuscript
    const line = (name: string, detail?: string): ContentsLine => ({
      name,
      detail,
      page: () => this.landmarks.find((landmark) => landmark.name === name)?.page ?? 0,
    })
    const lines = settings.rules ? [line('How to play')] : []
    let before = 0
    for (const section of sections) {
      lines.push(line(section.name, this.rangeOf(section, before)))
      before += section.entries.length
    }
    if (settings.solutions && entries.some(hasSolution)) lines.push(line('Solutions'))
    if (entries.some(({ walkthrough }) => walkthrough)) lines.push(line('Walkthroughs'))
    this.add(contentsPages(lines, this.design), 'Contents')
  }

  private addPuzzles(sections: readonly Section[]): void {
    const { design } = this
    const cardOf = puzzleCards(this.shapes, design)
    for (const section of sections) {
      const before = this.placements.length
      for (const entry of section.entries) {
        this.placements.push({ entry, number: this.placements.length + 1, page: 0, position: 0 })
      }
      const divided = this.bound && section.name !== ''
      if (divided && isLeftPage(this.nextPage)) this.add([BLANK_PAGE])
      const head = section.name || 'Puzzles'
      this.landmarks.push({ name: head, page: this.nextPage })
      if (divided) this.add([dividerPage(head, section.level, this.rangeOf(section, before), design)])
      const placements = this.placements.slice(before)
      const cards = placements.map((placement) => cardOf(placement, placement.entry.walkthrough !== undefined))
      this.addGrids('puzzle', head, placements, cards)
    }
  }

  private addSolutions(): void {
    const solved = this.placements.filter(({ entry }) => hasSolution(entry))
    if (solved.length > 0) this.landmarks.push({ name: 'Solutions', page: this.nextPage })
    const cards = solved.map((placement) => solutionCard(placement, this.design))
    this.addGrids('solution', 'Solutions', solved, cards)
  }

  private addGrids(role: 'puzzle' | 'solution', head: string, placements: Placement[], cards: Card[]): void {
    const { design } = this
    const { style, settings } = design
    const sheets =
      role === 'puzzle'
        ? dealSheets(cards, settings.perPage, style.puzzleCell, design)
        : dealSheets(cards, 'auto', style.solutionCell, design)
    let dealt = 0
    for (const sheet of sheets) {
      sheet.cells.forEach((cell, index) => {
        const placement = placements[dealt++]
        if (role === 'puzzle') Object.assign(placement, { page: this.nextPage, position: index + 1 })
        else placement.solutionPage = this.nextPage
        if (cell < smallestCell(placement.entry.grid, design.style)) placement.cramped ??= role
      })
      this.add([{ head, draw: (body) => drawSheet(sheet, body, design) }])
    }
  }

  private addWalkthroughs(): void {
    const { design, nextPage } = this
    const { settings } = design
    const explained = this.placements.flatMap((placement) => {
      const { entry, page } = placement
      if (!entry.walkthrough) return []
      const name = `${kindName(entry.grid.kind, settings)} ${backLabel(placement, design)}`
      const heading = !settings.numbers
        ? backLabel(placement, design)
        : settings.pageNumbers
          ? `${name}, from p. ${page}`
          : name
      const placed = (index: number) => void (placement.walkthroughPage = nextPage + index)
      return [{ entry, heading, walkthrough: entry.walkthrough, placed }]
    })
    this.add(walkthroughPages(explained, design), 'Walkthroughs')
  }
}

/** Paginates. The gutter depends on the page count and the page count on the gutter, so it widens until both agree. */
export function layOutBook(manuscript: Manuscript, measure: Measure): Book {
  const { settings } = manuscript
  const paper = paperOf(settings)
  const style = styleOf(paper)
  const type = new Typesetter(measure)
  for (let gutter = gutterFor(0); ;) {
    const design = { settings, style, type, body: bodyBox(printableBox(paper, gutter, 1), style, settings) }
    const { pages, landmarks, placements } = new Binder(manuscript, design, paper.bound)
    if (paper.bound && gutterFor(pages.length) > gutter) {
      gutter = gutterFor(pages.length)
      continue
    }
    const draw = (number: number) => {
      const { head, draw: drawBody } = pages[number - 1]
      const printable = printableBox(paper, gutter, number)
      const outer = !paper.bound || !isLeftPage(number) ? 'right' : 'left'
      const furniture = head === undefined ? [] : drawFurniture(head, number, outer, printable, design)
      return [...furniture, ...drawBody(bodyBox(printable, style, settings))]
    }
    return { paper, pageCount: pages.length, landmarks, placements, draw }
  }
}
