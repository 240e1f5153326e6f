import { drawGrid, FRAME_ROOM, frameReach } from '../drawing/grid'
import type { Box, Operation } from '../drawing/operations'
import type { Size } from '../grid/grid'
import { captionOf, type Caption, type Card } from './caption'
import { gridStyleOf, type Design } from './page'

export interface Arrangement {
  readonly columns: number
  readonly rows: number
  readonly slot: Size
}

/** The grids of one page, each in a slot of the same size. */
export interface Sheet extends Arrangement {
  readonly cards: readonly Card[]
  /** The cell size of each card. */
  readonly cells: readonly number[]
  /** The tallest captions. Every slot keeps that much room, so that neighbouring grids line up. */
  readonly above: number
  readonly below: number
  readonly whole: boolean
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
  const look = { ...gridStyleOf(design), greyShading: design.settings.greySolutions, tint: design.settings.tint }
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
      ...drawGrid(card.grid, card.marks, { x: centre - (card.grid.width * cell) / 2, y, cell }, look),
      ...below.draw(centre - width / 2, y + card.grid.height * cell + reach),
    ]
  })
}
