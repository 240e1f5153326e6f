import { THIN_LINE, type Operation } from '../drawing/operations'
import type { Illustration } from '../logic/driver'
import type { Card } from './caption'
import { Dealer } from './dealer'
import { legendOf } from './diagrams'
import { drawBlocks, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import type { Manuscript } from './manuscript'
import type { Design, Page } from './page'
import { ruleBox } from './rule-box'
import { inRuns } from './sheet-answers'
import { drawSheet, type Sheet } from './sheets'
import { techniqueBlocks } from './technique-pages'
import { heightOf, lineHeight, plainText } from './text'
import { shapesByVariety, type Shapes } from './wording'

/** What a worksheet may show above its puzzles. */
export type Aids = Pick<Manuscript, 'examples' | 'illustrations'>

/** Five puzzles in five slots would make one thin column, so a sheet takes the next of these. */
const TIDY_SLOTS = [1, 2, 4, 6, 9, 12]

/** The lines to write on, with the share of the page's width that each takes. */
const BLANKS = [
  { key: 'book.worksheet.name', from: 0, to: 0.62 },
  { key: 'book.worksheet.date', from: 0.66, to: 1 },
] as const

function blanksBlock({ phrasebook, type, style, body }: Design): Block {
  const height = lineHeight(style.body) * 1.7
  return {
    height,
    draw: (x, top) =>
      BLANKS.flatMap(({ key, from, to }): Operation[] => {
        const label = phrasebook.say(key)
        const words = type.place(label, style.body, x + from * body.width, top + height - style.body.size * 0.7)
        const start = words.x + type.width(`${label} `, style.body)
        const width = Math.max(0, x + to * body.width - start)
        return [words, { type: 'line', x: start, y: words.y + 1, width, height: 0, stroke: THIN_LINE }]
      }),
  }
}

function lessonBlocks(lesson: Illustration, design: Design): Block[] {
  const { style, body } = design
  const legend = legendOf([lesson.grid], 'steps', design)
  return [
    ...techniqueBlocks(lesson, design),
    ...paragraphBlocks(legend, style.note, body.width, design, { spaceBefore: style.note.size * 0.5 }),
  ]
}

/** The title, and at its right the `number` of a class set's sheet. */
function headingBlocks(number: number, { type, style, body, settings, phrasebook }: Design): Block[] {
  const labelOf = (number: number) => (settings.perSheet ? phrasebook.say('book.worksheet.sheet', { number }) : '')
  const taken = settings.perSheet ? type.width(labelOf(4444), style.label) + style.gap : 0
  const [title, subtitle] = [
    type.fit(plainText(settings.title), style.heading, body.width - taken, 2, style.smallest),
    type.fit(plainText(settings.subtitle), style.body, body.width, 2, style.smallest),
  ]
  const drawTitle = (x: number, top: number) => {
    const lines = type.paragraph(title, x, top)
    const label = type.paragraph(
      { lines: taken ? [labelOf(number)] : [], style: style.label },
      x + body.width,
      top,
      'right',
    )
    return [...lines, ...label.map((text) => ({ ...text, y: Math.max(text.y, lines.at(0)?.y ?? 0) }))]
  }
  return [
    { height: Math.max(heightOf(title), taken ? lineHeight(style.label) : 0), draw: drawTitle },
    { height: heightOf(subtitle), draw: (x, top) => type.paragraph(subtitle, x, top) },
  ]
}

/** What stands above the puzzles on every page of a worksheet, so that each can be handed out alone. */
function topOf(number: number, shapes: Shapes, { examples, illustrations }: Aids, design: Design) {
  const blocks = [
    ...headingBlocks(number, design),
    blanksBlock(design),
    ...(design.settings.rules ? [ruleBox(shapes, examples, design)] : []),
    ...illustrations.flatMap((lesson) => lessonBlocks(lesson, design)),
  ]
  return { blocks, height: heightOfBlocks(blocks) + design.style.gap * 0.7 }
}

/** Deals `cards` onto worksheets, and gives the way to make a page of each. */
export function dealWorksheets(cards: readonly Card[], shapes: Shapes, aids: Aids, whole: Design) {
  const { perPage, perSheet } = whole.settings
  /** Under a top that has room for the rules of any one of `groups`. */
  function dealt(slots: ConstructorParameters<typeof Dealer>[0], groups: readonly Shapes[]) {
    const room = Math.max(...groups.map((group) => topOf(1, group, aids, whole).height))
    const design = { ...whole, body: { ...whole.sheet, height: whole.sheet.height - room } }
    const dealer = new Dealer(slots, design.style.puzzleCell, design)
    return { room, design, sheets: (perSheet ? inRuns(cards, perSheet) : [cards]).flatMap((own) => dealer.deal(own)) }
  }
  const usual = dealt(perSheet ? (TIDY_SLOTS.find((count) => count >= perSheet) ?? perSheet) : perPage, [shapes])
  // A page with one puzzle has one variety's rules, which leaves much more room in large print or a wordy language.
  const isOneEach = shapes.size > 1 && usual.sheets.length === cards.length
  const { room, design, sheets } = isOneEach
    ? dealt(
        1,
        Array.from(shapes, (own) => new Map([own])),
      )
    : usual
  const pageOf = (sheet: Sheet, number: number): Page => ({
    fillsSheet: true,
    draw(body) {
      // Room is kept for all the rules, but a page gives only those that it needs.
      const top = topOf(number, shapesByVariety(sheet.cards.map(({ grid }) => grid)), aids, whole)
      return [
        ...drawBlocks(top.blocks, body.x, body.y),
        ...drawSheet(sheet, { ...body, y: body.y + (top.height + room) / 2 }, design),
      ]
    },
  })
  return { sheets, pageOf }
}
