import { INK, THIN_LINE, type Box, type Operation } from '../drawing/operations'
import type { Illustration } from '../logic/driver'
import { legendOf } from './diagrams'
import { drawBlocks, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import type { Design } from './page'
import { techniqueBlocks } from './technique-pages'
import { lineHeight, plainText } from './text'
import { rulesFor } from './variants'
import { varietyName, type Shapes } from './wording'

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

function ruleBox(shapes: Shapes, design: Design): Block {
  const { style, body, settings, phrasebook } = design
  const text = { ...style.body, size: Math.max(style.smallest, style.body.size - 1) }
  const padding = text.size * 0.8
  const lines = [...shapes].flatMap(([variety, own], index) => {
    const rules = rulesFor(own, phrasebook).flat().join(' ')
    return paragraphBlocks(rules, text, body.width - 2 * padding, design, {
      spaceBefore: index > 0 ? text.size * 0.4 : 0,
      leadIn: phrasebook.say('book.leadIn', { name: varietyName(variety, settings, phrasebook) }),
    })
  })
  const height = heightOfBlocks(lines) + 1.5 * padding
  return {
    height,
    spaceBefore: style.gap * 0.7,
    draw: (x, y) => [
      { type: 'rectangle', x, y, width: body.width, height, fill: INK.paper, stroke: THIN_LINE },
      ...drawBlocks(lines, x + padding, y + 0.75 * padding),
    ],
  }
}

function lessonBlocks(lesson: Illustration, design: Design): Block[] {
  const { style, body, phrasebook } = design
  const legend = legendOf([lesson.grid], 'steps', phrasebook)
  return [
    ...techniqueBlocks(lesson, design),
    ...paragraphBlocks(legend, style.note, body.width, design, { spaceBefore: style.note.size * 0.5 }),
  ]
}

/** What stands above the puzzles on every page of a worksheet, so that each can be handed out alone. */
export function worksheetTop(
  shapes: Shapes,
  lessons: readonly Illustration[],
  design: Design,
): { height: number; draw(body: Box): Operation[] } {
  const { type, style, body, settings } = design
  const heading = (text: string, textStyle: typeof style.body): Block[] => {
    const paragraph = type.fit(plainText(text), textStyle, body.width, 2, style.smallest)
    const height = paragraph.lines.length * lineHeight(paragraph.style)
    return [{ height, draw: (x, top) => type.paragraph(paragraph, x, top) }]
  }
  const blocks = [
    ...heading(settings.title, style.heading),
    ...heading(settings.subtitle, style.body),
    blanksBlock(design),
    ...(settings.rules ? [ruleBox(shapes, design)] : []),
    ...lessons.flatMap((lesson) => lessonBlocks(lesson, design)),
  ]
  return { height: heightOfBlocks(blocks) + style.gap * 0.7, draw: ({ x, y }) => drawBlocks(blocks, x, y) }
}
