import { INK, THIN_LINE, type Operation, type TextStyle } from '../drawing/operations'
import type { Grid, Marks } from '../grid/grid'
import type { Dots } from './difficulty'
import type { Design } from './page'
import { heightOf, isCut, lineHeight, type Paragraph } from './text'

/** A grid and the words around it. */
export interface Card {
  readonly grid: Grid
  readonly marks?: Marks
  /** In bold at the top left, such as the puzzle's number. */
  readonly label: string
  readonly labelStyle: TextStyle
  /** Beside the label where there is room, and else under it. */
  readonly name: string
  /** For a name that is only the puzzle's kind: what becomes of it on a page where some such name has no room. */
  readonly ifCrowded?: 'omit' | 'stack'
  /** The name goes under the label even where there is room beside it. */
  readonly isStacked?: boolean
  /** The dots are left out even where there is room for them. */
  readonly isCrowded?: boolean
  /** At the top right. Words that are `needed` say more than the dots do, and are the last to give way. */
  readonly difficulty?: { readonly words: string; readonly needed: boolean; readonly dots?: Dots }
  /** Under the grid. */
  readonly note: string
  readonly reference?: Reference
}

/** A pointer to another page, whose number is not known until all pages are counted. */
export interface Reference {
  /** As wide as the text can get. */
  readonly widest: string
  text(): string
}

/** The words above or below a grid. */
export interface Band {
  readonly height: number
  draw(x: number, top: number): Operation[]
}

export interface Caption {
  readonly above: Band
  readonly below: Band
  /** Nothing had to be cut short or shrunk below the smallest type. */
  readonly whole: boolean
  readonly nameBeside: boolean
  /** There was no room for the dots. */
  readonly crowded: boolean
}

/** Words shrink to keep to the first number of lines, and at their smallest are cut after the second. */
const LINES = { wanted: 3, most: 7 }
const CLEARANCE = 4
const DOT = { size: 0.68, pitch: 0.95 }

export function dotsWidth({ of }: Dots, size: number): number {
  return size * (DOT.pitch * (of - 1) + DOT.size)
}

/** For type of this `size`. */
export function drawDots({ filled, of }: Dots, size: number, x: number, middle: number): Operation[] {
  const stroke = { width: Math.max(THIN_LINE.width, size / 14), ink: INK.full }
  const width = size * DOT.size - stroke.width
  return Array.from({ length: of }, (_, rank) => ({
    type: 'circle',
    x: x + rank * size * DOT.pitch + stroke.width / 2,
    y: middle - width / 2,
    width,
    height: width,
    fill: rank < filled ? INK.full : INK.paper,
    stroke,
  }))
}

function fitWords(text: string, textStyle: TextStyle, width: number, { type, style }: Design): Paragraph {
  const fitted = type.fit(text, textStyle, width, LINES.wanted, style.smallest)
  return isCut(fitted, text) ? type.fit(text, fitted.style, width, LINES.most, style.smallest) : fitted
}

function above(card: Card, width: number, design: Design): Band & Pick<Caption, 'whole' | 'nameBeside' | 'crowded'> {
  const { type, style } = design
  const space = style.note.size * 0.7
  const nameStyle = card.labelStyle === style.label ? style.body : style.note
  const { words = '', needed = false, dots: wantedDots } = card.difficulty ?? {}
  const [labelWidth, nameWidth] = [type.width(card.label, card.labelStyle), type.width(card.name, nameStyle)]
  const nameStart = labelWidth > 0 ? labelWidth + space : 0
  const wordsWidth = type.width(words, style.note)
  const roomOf = (dots?: Dots) => (dots ? dotsWidth(dots, style.note.size) + space : 0)
  const crowded = needed && (card.isCrowded === true || nameStart + wordsWidth + roomOf(wantedDots) > width)
  const dots = crowded ? undefined : wantedDots
  const free = width - nameStart - roomOf(dots)
  const nameBeside = !card.isStacked && nameWidth + (needed ? wordsWidth + space : 0) <= free
  const hasWords = wordsWidth + (nameBeside ? nameWidth + space : 0) <= free
  const under = fitWords(nameBeside ? '' : card.name, nameStyle, width, design)
  const rowHeight = lineHeight(card.labelStyle)
  const hasRow = card.label !== '' || card.difficulty !== undefined || (nameBeside && card.name !== '')
  return {
    height: (hasRow ? rowHeight : 0) + heightOf(under) + CLEARANCE / 2,
    nameBeside,
    crowded,
    whole: !crowded && labelWidth + Math.max(0, roomOf(dots) - space) <= width && !isCut(under, card.name),
    draw(x, top) {
      const baseline = type.place('', card.labelStyle, x, top + rowHeight / 2).y
      const onRow = (text: string, textStyle: TextStyle, left: number) =>
        text === '' ? [] : [{ ...type.place(text, textStyle, left, 0), y: baseline }]
      const dotsMiddle = baseline - type.place('', style.note, 0, 0).y
      const dotsSize = style.note.size * Math.min(1, Math.max(0.3, (width - nameStart) / (roomOf(dots) - space)))
      return [
        ...onRow(card.label, card.labelStyle, x),
        ...onRow(nameBeside ? card.name : '', nameStyle, x + nameStart),
        ...onRow(hasWords ? words : '', style.note, x + width - roomOf(dots) - wordsWidth),
        ...(dots ? drawDots(dots, dotsSize, x + width - dotsWidth(dots, dotsSize), dotsMiddle) : []),
        ...type.paragraph(under, x, top + (hasRow ? rowHeight : 0)),
      ]
    },
  }
}

function below({ note, reference }: Card, width: number, design: Design): Band & { whole: boolean } {
  const { type, style } = design
  const notes = fitWords(note, style.note, width, design)
  const widest = reference?.widest ?? ''
  const shared = note !== '' && type.width(`${notes.lines.at(-1)}    ${widest}`, style.note) <= width
  const referenceLines = type.wrap(widest, style.note, width).length
  const referenceTop = heightOf(notes) - (shared && reference ? lineHeight(notes.style) : 0)
  const height = referenceTop + referenceLines * lineHeight(style.note)
  return {
    height: height > 0 ? height + CLEARANCE : 0,
    whole: referenceLines <= 1 && !isCut(notes, note),
    draw(x, top) {
      const lines = type.wrap(reference?.text() ?? '', style.note, width)
      return [
        ...type.paragraph(notes, x, top + CLEARANCE),
        ...type.paragraph({ lines, style: style.note }, x + width, top + CLEARANCE + referenceTop, 'right'),
      ]
    },
  }
}

export function captionOf(card: Card, width: number, design: Design): Caption {
  const bands = { above: above(card, width, design), below: below(card, width, design) }
  const { whole, nameBeside, crowded } = bands.above
  return { ...bands, whole: whole && bands.below.whole, nameBeside, crowded }
}

/** The cards of one page with their captions. The kind stands beside every number or beside none, and so do the dots. */
export function captionedAlike(
  cards: readonly Card[],
  width: number,
  design: Design,
): { cards: readonly Card[]; captions: Caption[] } {
  const captioned = (some: readonly Card[]) => ({
    cards: some,
    captions: some.map((card) => captionOf(card, width, design)),
  })
  let page = captioned(cards)
  if (page.captions.some(({ crowded }) => crowded))
    page = captioned(cards.map((card) => ({ ...card, isCrowded: true })))
  if (cards.every(({ ifCrowded }, at) => !ifCrowded || page.captions[at].nameBeside)) return page
  return captioned(
    page.cards.map((card) =>
      card.ifCrowded === 'omit' ? { ...card, name: '' } : { ...card, isStacked: card.ifCrowded === 'stack' },
    ),
  )
}
