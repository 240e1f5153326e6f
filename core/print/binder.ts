import { continuedHead, hasSolution, puzzleCards, solutionCard, walkthroughHeading, type Placement } from './cards'
import { Dealer } from './dealer'
import { dotsFor, gradeRange, ranksOf } from './difficulty'
import { contentsPages, dividerPage, numberRange, titlePage } from './front-matter'
import type { Manuscript } from './manuscript'
import { copyrightPages, prosePages } from './own-words'
import { BLANK_PAGE, leastCell, type Design, type Page } from './page'
import { isLeftPage, PAGES_A_SHEET, type Paper } from './paper'
import { rulesPages } from './rules-pages'
import type { Section } from './sections'
import { sheetAnswerPages } from './sheet-answers'
import { drawSheet, type Sheet } from './sheets'
import { techniquePages } from './technique-pages'
import { walkthroughPages } from './walkthroughs'
import { shapesByVariety, type Shapes } from './wording'
import { dealWorksheets, type Aids } from './worksheet'

/** Where a part of the book begins. */
export interface Landmark {
  readonly name: string
  readonly page: number
}

/** What the contents list. Its pages are made when its turn comes, so that they can know their numbers. */
interface Part {
  readonly name: string
  readonly detail?: string
  readonly opensOnTheRight?: boolean
  bind(): void
}

/** Puts the pages of one book in order, for one width of gutter. */
export class Binder {
  readonly pages: Page[] = []
  readonly landmarks: Landmark[] = []
  readonly placements: Placement[] = []
  private readonly shapes: Shapes
  private readonly aids: Aids

  constructor(
    { entries, examples, illustrations }: Manuscript,
    sections: readonly Section[],
    private readonly design: Design,
    private readonly paper: Paper,
  ) {
    const { settings, phrasebook } = design
    const isWorksheet = settings.layout === 'worksheet'
    this.shapes = shapesByVariety(entries.map(({ grid }) => grid))
    const introduction = this.ready(prosePages(settings.introduction, phrasebook.say('book.part.introduction'), design))
    this.aids = { examples, illustrations }
    const parts = [
      ...introduction.map((part) => ({ ...part, opensOnTheRight: settings.steadyLayout && paper.facing })),
      ...this.named('rules', settings.rules && !isWorksheet ? rulesPages(this.shapes, examples, design) : []),
      ...this.named('techniques', isWorksheet ? [] : techniquePages(illustrations, [...this.shapes.keys()], design)),
      ...this.puzzleParts(sections),
      ...(settings.solutions && entries.some(hasSolution)
        ? [this.solutions(phrasebook.say(isWorksheet ? 'book.part.answers' : 'book.part.solutions'))]
        : []),
      ...(entries.some(({ walkthrough }) => walkthrough)
        ? [{ name: phrasebook.say('book.part.walkthroughs'), bind: () => this.addWalkthroughs() }]
        : []),
      ...this.ready(prosePages(settings.closing, phrasebook.say('book.part.closing'), design)),
    ]
    const starts = new Map<Part, number>()
    const lines = parts.map((part) => ({ ...part, page: () => starts.get(part) ?? 0 }))
    const title = settings.titlePage ? [titlePage(entries, design)] : []
    if (settings.titlePage && paper.bound && !settings.copyrightPage) title.push(BLANK_PAGE)
    const hasContents = settings.contents && settings.sections !== 'none'
    const front = [
      ...this.named('title', title),
      ...this.named('copyright', settings.copyrightPage ? copyrightPages(design) : []),
      ...this.named('contents', hasContents ? contentsPages(lines, design) : []),
    ]
    for (const part of [...front, ...parts]) {
      if (part.opensOnTheRight && isLeftPage(this.nextPage)) this.pages.push(BLANK_PAGE)
      starts.set(part, this.nextPage)
      this.landmarks.push({ name: part.name, page: this.nextPage })
      part.bind()
    }
    const multiple = settings.layout === 'booklet' ? PAGES_A_SHEET : paper.bound ? 2 : 1
    while (this.pages.length % multiple !== 0) this.pages.push(BLANK_PAGE)
  }

  private get nextPage(): number {
    return this.pages.length + 1
  }

  private add(pages: readonly Page[]): void {
    for (const page of pages) this.pages.push(page)
  }

  /** A part whose pages are made already, unless it has none. */
  private ready({ name, pages }: { name: string; pages: readonly Page[] }): Part[] {
    return pages.length > 0 ? [{ name, bind: () => this.add(pages) }] : []
  }

  private named(part: 'title' | 'copyright' | 'contents' | 'rules' | 'techniques', pages: readonly Page[]): Part[] {
    return this.ready({ name: this.design.phrasebook.say(`book.part.${part}`), pages })
  }

  private puzzleParts(sections: readonly Section[]): Part[] {
    const { design } = this
    const { settings, phrasebook } = design
    const topSection = sections.reduce((top, { rank = 0 }) => Math.max(top, rank), 0)
    const topPuzzle =
      ranksOf(
        sections.flatMap(({ entries }) => entries),
        settings.scale,
      ).at(-1) ?? 0
    // One puzzle that strays into the next band must not cost the hardest of the pack's sections its full marks.
    const cardOf = puzzleCards(this.shapes, (settings.sections === 'pack' && topSection) || topPuzzle, design)
    return sections.map((section) => {
      const { entries, rank } = section
      const before = this.placements.length
      const placements = entries.map((entry, at): Placement => ({
        entry,
        number: before + at + 1,
        page: 0,
        position: 0,
      }))
      for (const placement of placements) this.placements.push(placement)
      const [name, detail] = [
        section.name || phrasebook.say('book.part.puzzles'),
        numberRange(entries.length, before + 1, design),
      ]
      const divided = this.paper.bound && section.name !== ''
      const bind = () => {
        const dots = rank === undefined ? undefined : dotsFor(rank, topSection)
        const grades =
          settings.difficulty && settings.decimals && settings.scale === 'grade' ? gradeRange(entries, phrasebook) : ''
        if (divided) this.add([dividerPage(name, dots, [detail, grades], design)])
        this.addPuzzles(name, placements, placements.map(cardOf))
      }
      return { name, detail, opensOnTheRight: divided, bind }
    })
  }

  private addPuzzles(head: string, placements: readonly Placement[], cards: Sheet['cards']): void {
    const { design } = this
    const { layout, perPage } = design.settings
    if (layout === 'worksheet') {
      const { sheets, pageOf } = dealWorksheets(cards, this.shapes, this.aids, design)
      return this.addSheets('puzzle', placements, sheets, pageOf)
    }
    const sheets = new Dealer(perPage, design.style.puzzleCell, design).deal(cards)
    this.addSheets('puzzle', placements, sheets, (sheet) => ({ head, draw: (body) => drawSheet(sheet, body, design) }))
  }

  private solutions(name: string): Part {
    const { design } = this
    const { solutionsPerPage, perSheet } = design.settings
    const { solutionCell, puzzleCell } = design.style
    // Whoever asks for few on a page wants them large.
    const range = solutionsPerPage === 'auto' ? solutionCell : { ...solutionCell, most: puzzleCell.most * 0.7 }
    const bind = () => {
      if (perSheet)
        return this.add(sheetAnswerPages(this.placements, perSheet, { head: name, firstPage: this.nextPage }, design))
      const solved = this.placements.filter(({ entry }) => hasSolution(entry))
      const cards = solved.map((placement) => solutionCard(placement, design))
      const sheets = new Dealer(solutionsPerPage, range, design).deal(cards)
      this.addSheets('solution', solved, sheets, (sheet) => ({
        head: name,
        draw: (body) => drawSheet(sheet, body, design),
      }))
    }
    return { name, bind }
  }

  private addSheets(
    role: 'puzzle' | 'solution',
    placements: readonly Placement[],
    sheets: readonly Sheet[],
    pageOf: (sheet: Sheet, number: number) => Page,
  ): void {
    let dealt = 0
    for (const [at, sheet] of sheets.entries()) {
      sheet.cells.forEach((cell, index) => {
        const placement = placements[dealt++]
        if (role === 'puzzle') Object.assign(placement, { page: this.nextPage, position: index + 1 })
        else placement.solutionPage = this.nextPage
        if (cell < leastCell(placement.entry.grid, this.design)) placement.cramped ??= role
      })
      this.pages.push(pageOf(sheet, at + 1))
    }
  }

  private addWalkthroughs(): void {
    const { design, nextPage } = this
    const explained = this.placements.flatMap((placement) => {
      const { entry } = placement
      if (!entry.walkthrough) return []
      const placed = (index: number) => void (placement.walkthroughPage = nextPage + index)
      const [heading, continued] = [walkthroughHeading(placement, design), continuedHead(placement, design)]
      return [{ entry, heading, continued, walkthrough: entry.walkthrough, placed }]
    })
    this.add(walkthroughPages(explained, design))
  }
}
