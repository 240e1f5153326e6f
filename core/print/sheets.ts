import { drawGrid, FRAME_ROOM, frameReach } from '../drawing/grid'
import type { Box, Operation } from '../drawing/operations'
import type { Size } from '../grid/grid'
import { captionedAlike, captionOf, type Caption, type Card } from './caption'
import { gridStyleOf, leastCell, type Design } from './page'
import type { CellRange } from './style'

type PerPage = number | 'auto'

interface Arrangement {
  readonly columns: number
  readonly rows: number
  readonly slot: Size
}

/** The grids of one page, each in a slot of the same size. */
export interface Sheet extends Arrangement {
  readonly cards: readonly Card[]
  /** The cell size of each card. */
  readonly cells: readonly number[]
  /** The tallest captions on the page. Every slot keeps that much room, so that neighbouring grids line up. */
  readonly above: number
  readonly below: number
  readonly whole: boolean
}

const MOST_ACROSS = 5
const MOST_DOWN = 7
/** The least that a grid is drawn at, however little room its captions leave. */
const TINY_CELL = 0.3

function arrangementsFor(perPage: PerPage, { body, style }: Design): Arrangement[] {
  const share = (length: number, parts: number) => (length - style.gap * (parts - 1)) / parts
  const all: Arrangement[] = []
  for (let columns = 1; columns <= MOST_ACROSS; columns++) {
    for (let rows = 1; rows <= MOST_DOWN; rows++) {
      const slot = { width: share(body.width, columns), height: share(body.height, rows) }
      if (perPage === 'auto' || columns * rows === perPage) all.push({ columns, rows, slot })
    }
  }
  return all.sort((a, b) => b.columns * b.rows - a.columns * a.rows)
}

function cellIn({ grid }: Card, slot: Size, captions: number, most: number): number {
  const across = (slot.width - 2 * FRAME_ROOM) / grid.width
  const down = (slot.height - captions - 2 * FRAME_ROOM) / grid.height
  return Math.max(TINY_CELL, Math.min(across, down, most))
}

/** Deals `cards` onto pages, in order: a fixed number on each, or as many as keep to the least cell of `range`. */
export function dealSheets(cards: readonly Card[], perPage: PerPage, range: CellRange, design: Design): Sheet[] {
  const arrangements = arrangementsFor(perPage, design)
  const least = (card: Card) => Math.max(range.least, leastCell(card.grid, design))
  const most = (card: Card) => Math.max(range.most, least(card))
  const isLegible = (sheet: Sheet) => sheet.whole && sheet.cells.every((cell, at) => cell >= least(sheet.cards[at]))
  const size = (sheet: Sheet) => Math.min(...sheet.cells)
  const from = (start: number, { columns, rows }: Arrangement) => cards.slice(start, start + columns * rows)

  function fill(arrangement: Arrangement, dealt: readonly Card[]): Sheet {
    const { cards: alike, captions } = captionedAlike(dealt, arrangement.slot.width, design)
    const above = Math.max(...captions.map((caption) => caption.above.height))
    const below = Math.max(...captions.map((caption) => caption.below.height))
    const cells = dealt.map((card) => cellIn(card, arrangement.slot, above + below, most(card)))
    return { ...arrangement, cards: alike, cells, above, below, whole: captions.every(({ whole }) => whole) }
  }

  /** All the ways to put the most cards on the page. */
  function fullest(start: number): Sheet[] {
    const found: Sheet[] = []
    for (const arrangement of arrangements) {
      const dealt = from(start, arrangement)
      if (dealt.length < (found[0]?.cards.length ?? 0)) break
      // Setting captions costs more than this test without them.
      if (dealt.some((card) => cellIn(card, arrangement.slot, 0, most(card)) < least(card))) continue
      const sheet = fill(arrangement, dealt)
      if (isLegible(sheet)) found.push(sheet)
    }
    return found.length > 0 ? found : [fill(arrangements[arrangements.length - 1], cards.slice(start, start + 1))]
  }

  const sheets: Sheet[] = []
  for (let start = 0; start < cards.length;) {
    const choices = perPage === 'auto' ? fullest(start) : arrangements.map((one) => fill(one, from(start, one)))
    const previous = sheets.at(-1)
    const isLast = start + choices[0].cards.length === cards.length
    // A last page with a few grids keeps the look of the page before, instead of blowing them up.
    const same = choices.find(({ columns, rows }) => columns === previous?.columns && rows === previous.rows)
    const best = choices.reduce((a, b) => (size(b) > size(a) ? b : a))
    const sheet = same && isLast && isLegible(same) ? same : best
    sheets.push(sheet)
    start += sheet.cards.length
  }
  return sheets
}

/** The narrowest caption, from the width of the grid up, that needs no more height than the page has kept for it. */
function snugCaption(card: Card, gridWidth: number, sheet: Sheet, design: Design): [Caption, number] {
  const { width: widest } = sheet.slot
  const roomiest = captionOf(card, widest, design)
  for (let width = gridWidth; width < widest; width += (widest - gridWidth) / 6 + 1) {
    const caption = captionOf(card, width, design)
    const fits = caption.above.height <= sheet.above + 0.01 && caption.below.height <= sheet.below + 0.01
    if (caption.whole && fits && caption.nameBeside === roomiest.nameBeside) return [caption, width]
  }
  return [roomiest, widest]
}

export function drawSheet(sheet: Sheet, body: Box, design: Design): Operation[] {
  const { cards, cells, columns, slot } = sheet
  const { gap } = design.style
  return cards.flatMap((card, index) => {
    const [column, row, cell] = [index % columns, Math.floor(index / columns), cells[index]]
    const inRow = cards.slice(row * columns, (row + 1) * columns)
    const tallest = Math.max(...inRow.map(({ grid }, at) => grid.height * cells[row * columns + at]))
    const spare = slot.height - sheet.above - sheet.below - tallest - 2 * FRAME_ROOM
    const centre = body.x + column * (slot.width + gap) + slot.width / 2
    const y = body.y + row * (slot.height + gap) + spare * 0.4 + sheet.above + FRAME_ROOM
    const reach = frameReach(cell)
    const [{ above, below }, width] = snugCaption(card, card.grid.width * cell + 2 * reach, sheet, design)
    return [
      ...above.draw(centre - width / 2, y - reach - above.height),
      ...drawGrid(card.grid, card.marks, { x: centre - (card.grid.width * cell) / 2, y, cell }, gridStyleOf(design)),
      ...below.draw(centre - width / 2, y + card.grid.height * cell + reach),
    ]
  })
}
