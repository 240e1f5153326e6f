import { smallestCell, type GridStyle } from '../drawing/grid'
import { INK, THIN_LINE, type Box, type Operation, type Text } from '../drawing/operations'
import type { Grid, Size } from '../grid/grid'
import type { Phrasebook } from '../phrases/phrasebook'
import type { RankNames } from './difficulty'
import type { Settled } from './manuscript'
import type { Style } from './style'
import { isCut, lineHeight, plainText, type Typesetter } from './text'

/** What every part of a book is laid out with. */
export interface Design {
  readonly settings: Settled
  readonly phrasebook: Phrasebook
  readonly rankNames: RankNames
  readonly style: Style
  readonly type: Typesetter
  /** The room within a page's margins. */
  readonly sheet: Size
  /** The room on a page between its running head and its number. */
  readonly body: Size
}

export function gridStyleOf({ settings, style, type }: Design): GridStyle<Text> {
  const { smallest, clueWeight } = style
  return { symbols: settings.symbols, smallest, clueWeight, label: (...label) => type.place(...label, 'centre') }
}

/** The smallest cell in which `grid` is legible in this book. */
export function leastCell(grid: Grid, { settings, style }: Design): number {
  return smallestCell(grid, { smallest: style.smallest, symbols: settings.symbols })
}

/** A page whose content is settled. It is drawn only when it is wanted, by when all page numbers are known. */
export interface Page {
  readonly head?: string
  /** Its number is printed. Unless it says, that is so if it has a running head. */
  readonly isNumbered?: boolean
  /** It also takes the room that a head and a number would. */
  readonly fillsSheet?: boolean
  draw(body: Box): Operation[]
}

export const BLANK_PAGE: Page = { draw: () => [] }

function headHeight(style: Style): number {
  return lineHeight(style.label) + 3
}

/** What is left of the printable area between the running head and the page number. */
export function bodyBox(printable: Box, style: Style, { pageNumbers }: Settled): Box {
  const top = headHeight(style) + style.gap * 0.8
  const foot = pageNumbers ? lineHeight(style.body) + style.gap * 0.6 : 0
  return { ...printable, y: printable.y + top, height: printable.height - top - foot }
}

function drawHead(
  head: string,
  outer: 'left' | 'right',
  { x, y, width }: Box,
  { type, style, settings }: Design,
): Operation[] {
  const edges = { left: x, right: x + width }
  const inner = outer === 'left' ? 'right' : 'left'
  const shared = type.fit(head, style.label, width * 0.7, 1, style.smallest)
  const whole = isCut(shared, head) ? type.fit(head, style.label, width, 1, style.smallest) : shared
  const [part] = type.paragraph(whole, edges[outer], y, outer)
  const room = width - type.width(part.text, part.style) - style.gap
  const words = plainText(settings.title)
  const title = type.fit(words, style.note, Math.max(room, 0), 1, style.smallest)
  // Beside a long head, a stub of the title would say nothing.
  const lines = room < width / 2 && isCut(title, words) ? [] : type.paragraph(title, edges[inner], y, inner)
  return [
    part,
    ...lines.map((line) => ({ ...line, y: part.y })),
    { type: 'line', x, y: y + headHeight(style), width, height: 0, stroke: { ...THIN_LINE, ink: INK.full } },
  ]
}

/** The running head and the page number. Both stand at the `outer` edge, where a thumb finds them. */
export function drawFurniture(
  { head, isNumbered = head !== undefined }: Page,
  number: number,
  outer: 'left' | 'right',
  printable: Box,
  design: Design,
): Operation[] {
  const { type, style, settings } = design
  const { x, y, width, height } = printable
  const [edge, middle] = [outer === 'left' ? x : x + width, y + height - lineHeight(style.body) / 2]
  return [
    ...(head === undefined ? [] : drawHead(head, outer, printable, design)),
    ...(isNumbered && settings.pageNumbers ? [type.place(String(number), style.body, edge, middle, outer)] : []),
  ]
}
