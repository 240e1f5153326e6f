import { FAINT_LINE, INK, THIN_LINE, type Box, type Operation, type TextStyle } from '../drawing/operations'
import { dotsWidth, drawDots } from './caption'
import { rankRange, type Dots } from './difficulty'
import { drawBlocks, flow, heightOfBlocks, type Block } from './flow'
import type { Entry } from './manuscript'
import type { Design, Page } from './page'
import { heightOf, lineHeight, plainText } from './text'
import { volumeLine } from './volume'
import { namesBeforeNoun, varietiesAmong } from './wording'

/** A strip of cells, as an ornament; `#` is shaded. */
const ORNAMENT = '.#..#.#'

function centred(text: string, style: TextStyle, share: number, spaceBefore: number, design: Design): Block {
  const { type, body } = design
  const width = body.width * 0.92
  const room = body.height * share
  let paragraph = type.fit(text, style, width, Math.max(1, Math.floor(room / lineHeight(style))), style.size)
  for (let size = style.size; size >= design.style.smallest; size *= 0.92) {
    const lines = Math.max(1, Math.floor(room / lineHeight({ ...style, size })))
    paragraph = type.fit(text, { ...style, size }, width, lines, Math.max(design.style.smallest, size / 2))
    if (!paragraph.lines.at(-1)?.endsWith('…') && paragraph.style.size > size * 0.9) break
  }
  const balanced = type.balance(paragraph, width)
  return { height: heightOf(balanced), spaceBefore, draw: (x, top) => type.paragraph(balanced, x, top, 'centre') }
}

function ornament(cell: number, spaceBefore: number): Block {
  const stroke = { width: THIN_LINE.width * 1.5, ink: INK.full }
  return {
    height: cell,
    spaceBefore,
    draw: (centre, y) =>
      Array.from(ORNAMENT, (symbol, index) => {
        const box = { x: centre + (index - ORNAMENT.length / 2) * cell, y, width: cell, height: cell }
        return { type: 'rectangle', ...box, fill: symbol === '#' ? INK.full : undefined, stroke }
      }),
  }
}

/** One block under another, a little above the middle of the page, where the eye takes the middle to be. */
function stacked(blocks: readonly Block[], body: Box): Operation[] {
  const shown = blocks.filter(({ height }) => height > 0)
  return drawBlocks(shown, body.x + body.width / 2, body.y + (body.height - heightOfBlocks(shown)) * 0.4)
}

/** `120 Hitori and Binairo puzzles`, then `Easy to hard`. A list of names that the title has is not repeated. */
export function summaryOf(
  entries: readonly Entry[],
  { settings, phrasebook, rankNames }: Pick<Design, 'settings' | 'phrasebook' | 'rankNames'>,
): [count: string, range: string] {
  const names = namesBeforeNoun(varietiesAmong(entries.map(({ grid }) => grid)), settings, phrasebook)
  const count = entries.length
  const areInTitle = names.length > 1 && names.every((name) => plainText(settings.title).includes(plainText(name)))
  return [
    areInTitle && settings.steadyLayout
      ? phrasebook.say('book.section.count', { count })
      : phrasebook.say('book.summary', { count, names }),
    settings.difficulty ? rankRange(entries, settings.scale, rankNames, phrasebook) : '',
  ]
}

export function titlePage(entries: readonly Entry[], design: Design): Page {
  const { settings, phrasebook, style, body } = design
  const step = body.height / 22
  const summary = { ...style.note, size: style.label.size * 1.1 }
  const large = { ...style.body, size: style.heading.size * 0.8 }
  const volume = volumeLine(settings, phrasebook)
  const hasSubtitle = plainText(settings.subtitle) !== '' || volume !== ''
  const [count, range] = settings.titleSummary ? summaryOf(entries, design) : ['', '']
  const title = plainText(settings.title) || phrasebook.say('book.title.plain')
  return {
    draw: (box) =>
      stacked(
        [
          centred(title, style.display, hasSubtitle ? 0.3 : 0.36, 0, design),
          centred(plainText(settings.subtitle), large, 0.14, step / 3, design),
          centred(volume, { ...large, weight: 'bold' }, 0.06, step / 2, design),
          ornament(Math.min(step * 0.7, 20), step),
          centred(count, summary, 0.12, step, design),
          centred(range, summary, 0.06, 0, design),
          centred(plainText(settings.author), large, 0.16, (hasSubtitle ? 2 : 3) * step, design),
        ],
        box,
      ),
  }
}

/** What a section holds: `Puzzles 11–20`, or `10 puzzles` where they have no numbers. */
export function numberRange(count: number, firstNumber: number, { settings, phrasebook }: Design): string {
  if (!settings.numbers) return phrasebook.say('book.section.count', { count })
  if (count === 1) return phrasebook.say('book.section.puzzle', { number: firstNumber })
  return phrasebook.say('book.section.puzzles', { firstNumber, lastNumber: firstNumber + count - 1 })
}

/** The page that opens a section of a bound book. */
export function dividerPage(name: string, dots: Dots | undefined, details: readonly string[], design: Design): Page {
  const { style, body } = design
  const step = body.height / 30
  const size = style.heading.size
  const marks = (shown: Dots): Block => ({
    height: size,
    spaceBefore: step,
    draw: (centre, top) => drawDots(shown, size, centre - dotsWidth(shown, size) / 2, top + size / 2),
  })
  return {
    draw: (box) =>
      stacked(
        [
          centred(name, style.display, 0.3, 0, design),
          dots ? marks(dots) : ornament(Math.min(step, 20), step),
          ...details.map((detail, at) =>
            centred(detail, { ...style.note, size: style.label.size }, 0.15, at === 0 ? step : 0, design),
          ),
        ],
        box,
      ),
  }
}

export interface ContentsLine {
  readonly name: string
  readonly detail?: string
  page(): number
}

export function contentsPages(lines: readonly ContentsLine[], design: Design): Page[] {
  const { type, style, body } = design
  const height = lineHeight(style.label) * 1.8
  const numberStyle = { ...style.label, weight: 'regular' } as const
  const blocks = lines.map(({ name, detail = '', page }): Block => ({
    height,
    draw(x, top) {
      const room = body.width - type.width(' 00000', numberStyle)
      const [title] = type.paragraph(type.fit(name, style.label, room, 1, style.smallest), x, top + height / 4.5)
      const indent = Math.max(room * 0.4, type.width(`${title.text}  `, title.style))
      const hasDetail = detail !== '' && indent + type.width(detail, style.body) <= room
      return [
        title,
        ...(hasDetail
          ? [{ ...title, text: detail, x: x + indent, style: { ...style.body, ink: style.note.ink } }]
          : []),
        ...(design.settings.pageNumbers
          ? [{ ...type.place(String(page()), numberStyle, x + body.width, 0, 'right'), y: title.y }]
          : []),
        { type: 'line', x, y: top + height - 1, width: body.width, height: 0, stroke: FAINT_LINE },
      ]
    },
  }))
  return flow(blocks, design.phrasebook.say('book.part.contents'), design)
}
