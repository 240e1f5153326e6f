import { INK, THIN_LINE, type Box, type Operation, type TextStyle } from '../drawing/operations'
import { KIND_NAMES } from '../grid/grid'
import { LEVELS, type Level } from '../grid/level'
import { capitalise, listed } from '../grid/words'
import { drawLevelMarks, marksWidth } from './caption'
import { flow, type Block } from './flow'
import type { Entry } from './manuscript'
import type { Design, Page } from './page'
import { FAINT_LINE } from './style'
import { heightOf, lineHeight, plainText } from './text'
import { kindName } from './wording'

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
  const total = shown.reduce((sum, { height, spaceBefore = 0 }) => sum + height + spaceBefore, 0)
  let top = body.y + (body.height - total) * 0.4
  return shown.flatMap(({ height, spaceBefore = 0, draw }) => {
    top += spaceBefore + height
    return draw(body.x + body.width / 2, top - height)
  })
}

/** `120 Hitori and Binairo puzzles`, then `Easy to hard`. */
function summaryOf(entries: readonly Entry[], { settings }: Design): string[] {
  const kinds = KIND_NAMES.filter((kind) => entries.some(({ grid }) => grid.kind === kind))
  const names = listed(kinds.map((kind) => kindName(kind, settings)))
  const levels = LEVELS.filter((level) => settings.difficulty && entries.some(({ proof }) => proof.level === level))
  return [
    `${entries.length.toLocaleString('en')} ${names} ${entries.length === 1 ? 'puzzle' : 'puzzles'}`,
    capitalise(levels.length > 1 ? `${levels[0]} to ${levels.at(-1)}` : (levels[0] ?? '')),
  ]
}

export function titlePage(entries: readonly Entry[], design: Design): Page {
  const { settings, style, body } = design
  const step = body.height / 22
  const subtitle = { ...style.note, size: style.label.size * 1.1 }
  const [count, levels] = summaryOf(entries, design)
  return {
    draw: (box) =>
      stacked(
        [
          centred(plainText(settings.title) || 'Puzzles', style.display, 0.36, 0, design),
          ornament(Math.min(step * 0.7, 20), step),
          centred(count, subtitle, 0.12, step, design),
          centred(levels, subtitle, 0.06, 0, design),
          centred(
            plainText(settings.author),
            { ...style.body, size: style.heading.size * 0.8 },
            0.16,
            3 * step,
            design,
          ),
        ],
        box,
      ),
  }
}

/** The page that opens a section of a bound book. */
export function dividerPage(name: string, level: Level | undefined, detail: string, design: Design): Page {
  const { style, body } = design
  const step = body.height / 30
  const size = style.heading.size
  const marks = (shown: Level): Block => ({
    height: size,
    spaceBefore: step,
    draw: (centre, top) => drawLevelMarks(shown, size, centre - marksWidth(size) / 2, top + size / 2),
  })
  return {
    draw: (box) =>
      stacked(
        [
          centred(name, style.display, 0.3, 0, design),
          level ? marks(level) : ornament(Math.min(step, 20), step),
          centred(detail, { ...style.note, size: style.label.size }, 0.2, step, design),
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
        { ...type.place(String(page()), numberStyle, x + body.width, 0, 'right'), y: title.y },
        { type: 'line', x, y: top + height - 1, width: body.width, height: 0, stroke: FAINT_LINE },
      ]
    },
  }))
  return flow(blocks, 'Contents', design)
}
