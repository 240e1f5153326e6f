import { FRAME_ROOM } from '../drawing/grid'
import type { Size } from '../grid/grid'
import { captionedAlike, type Card } from './caption'
import { leastCell, type Design } from './page'
import type { Arrangement, Sheet } from './sheets'
import type { CellRange } from './style'

type PerPage = number | 'auto'

/** A card with its cell size, and the layout that it shares with others. */
interface SetCard {
  readonly layout: Sheet
  readonly card: Card
  readonly cell: number
}

const MOST_ACROSS = 5
const MOST_DOWN = 7
/** The least that a grid is drawn at, however little room its captions leave. */
const TINY_CELL = 0.3
/** How far the cells of some grids may leave their range, so that a section's grids can be all of a size. */
const LEEWAY = { least: 0.88, most: 1.6 }
/** This share of the grids is few enough to be set apart, if they are the largest and would double the pages. */
const RARE_SHARE = 0.1

const slotsOf = ({ columns, rows }: Arrangement) => columns * rows
const smallestCellOf = ({ cells }: Sheet) => Math.min(...cells)
const roomiest = (sheets: readonly Sheet[]) => sheets.reduce((a, b) => (smallestCellOf(b) > smallestCellOf(a) ? b : a))
const sideOf = ({ grid }: Card) => Math.max(grid.width, grid.height)

/** The fullest come first. */
function arrangementsFor(perPage: PerPage, { body, style }: Design): Arrangement[] {
  const share = (length: number, parts: number) => (length - style.gap * (parts - 1)) / parts
  const all: Arrangement[] = []
  for (let columns = 1; columns <= MOST_ACROSS; columns++) {
    for (let rows = 1; rows <= MOST_DOWN; rows++) {
      const slot = { width: share(body.width, columns), height: share(body.height, rows) }
      if (perPage === 'auto' || columns * rows === perPage) all.push({ columns, rows, slot })
    }
  }
  return all.sort((a, b) => slotsOf(b) - slotsOf(a))
}

function cellIn({ grid }: Card, slot: Size, captions: number, most: number): number {
  const across = (slot.width - 2 * FRAME_ROOM) / grid.width
  const down = (slot.height - captions - 2 * FRAME_ROOM) / grid.height
  return Math.max(TINY_CELL, Math.min(across, down, most))
}

/** Deals cards onto pages, in order: a fixed number on each, or as many as keep to the least cell of `range`. */
export class Dealer {
  private readonly arrangements: readonly Arrangement[]

  constructor(
    private readonly perPage: PerPage,
    private readonly range: CellRange,
    private readonly design: Design,
  ) {
    this.arrangements = arrangementsFor(perPage, design)
  }

  deal(cards: readonly Card[]): Sheet[] {
    return this.design.settings.steadyLayout ? this.dealSteadily(cards) : this.dealPageByPage(cards)
  }

  private least({ grid }: Card, leeway = 1): number {
    return Math.max(this.range.least * leeway, leastCell(grid, this.design))
  }

  private most(card: Card): number {
    return Math.max(this.range.most, this.least(card))
  }

  private fill(arrangement: Arrangement, dealt: readonly Card[]): Sheet {
    const { cards, captions } = captionedAlike(dealt, arrangement.slot.width, this.design)
    const above = Math.max(...captions.map((caption) => caption.above.height))
    const below = Math.max(...captions.map((caption) => caption.below.height))
    const cells = dealt.map((card) => cellIn(card, arrangement.slot, above + below, this.most(card)))
    return { ...arrangement, cards, cells, above, below, whole: captions.every(({ whole }) => whole) }
  }

  /** No more than half of the grids may use the `leeway`. */
  private isLegible({ cards, cells, whole }: Pick<Sheet, 'cards' | 'cells' | 'whole'>, leeway = 1): boolean {
    const under = (share: number) => cards.filter((card, at) => cells[at] < this.least(card, share)).length
    return whole && under(leeway) === 0 && under(1) <= cards.length / 2
  }

  /** The ways to put the most cards on a page. `cardsFor` gives those that an arrangement has to suit. */
  private choices(cardsFor: (arrangement: Arrangement) => readonly Card[], leeway = 1): Sheet[] {
    const { arrangements } = this
    if (this.perPage !== 'auto') return arrangements.map((one) => this.fill(one, cardsFor(one)))
    const found: Sheet[] = []
    for (const arrangement of arrangements) {
      const cards = cardsFor(arrangement)
      if (found.length > 0 && slotsOf(arrangement) < Math.min(slotsOf(found[0]), found[0].cards.length)) break
      // Setting captions costs more than this test without them.
      const cells = cards.map((card) => cellIn(card, arrangement.slot, 0, this.most(card)))
      if (!this.isLegible({ cards, cells, whole: true }, leeway)) continue
      const sheet = this.fill(arrangement, cards)
      if (this.isLegible(sheet, leeway)) found.push(sheet)
    }
    const alone = arrangements[arrangements.length - 1]
    return found.length > 0 ? found : [this.fill(alone, cardsFor(alone))]
  }

  private dealPageByPage(cards: readonly Card[]): Sheet[] {
    const sheets: Sheet[] = []
    for (let start = 0; start < cards.length;) {
      const choices = this.choices((arrangement) => cards.slice(start, start + slotsOf(arrangement)))
      const previous = sheets.at(-1)
      const isLast = start + choices[0].cards.length === cards.length
      // A last page with a few grids keeps the look of the page before, instead of blowing them up.
      const same = choices.find(({ columns, rows }) => columns === previous?.columns && rows === previous.rows)
      const sheet = same && isLast && this.isLegible(same) ? same : roomiest(choices)
      sheets.push(sheet)
      start += sheet.cards.length
    }
    return sheets
  }

  /** All in one arrangement, with the small grids drawn as large as the largest. */
  private setAlike(cards: readonly Card[]): SetCard[] {
    if (cards.length === 0) return []
    const layout = roomiest(this.choices(() => cards, LEEWAY.least))
    const extent = (side: keyof Size) => Math.max(...cards.map(({ grid }, at) => grid[side] * layout.cells[at]))
    const [width, height] = [extent('width'), extent('height')]
    return layout.cards.map((card) => ({
      layout,
      card,
      cell: Math.min(width / card.grid.width, height / card.grid.height, this.most(card) * LEEWAY.most),
    }))
  }

  private dealSteadily(cards: readonly Card[]): Sheet[] {
    const steady = paged(this.setAlike(cards))
    const usualSide = cards.map(sideOf).sort((a, b) => b - a)[Math.floor(cards.length * RARE_SHARE)]
    const isRare = (card: Card) => sideOf(card) > usualSide
    if (this.perPage !== 'auto' || !cards.some(isRare)) return steady
    const [usual, rare] = [false, true].map((wanted) => this.setAlike(cards.filter((card) => isRare(card) === wanted)))
    const apart = paged(cards.flatMap((card) => (isRare(card) ? rare : usual).shift() ?? []))
    return apart.length * 2 <= steady.length ? apart : steady
  }
}

/** A new page starts when one is full, or the layout changes. */
function paged(cards: readonly SetCard[]): Sheet[] {
  const pages: SetCard[][] = []
  for (const one of cards) {
    const page = pages.at(-1)
    if (page?.[0].layout === one.layout && page.length < slotsOf(one.layout)) page.push(one)
    else pages.push([one])
  }
  return pages.map((page) => ({
    ...page[0].layout,
    cards: page.map(({ card }) => card),
    cells: page.map(({ cell }) => cell),
  }))
}
