// The box at the top of a worksheet: our rules or the teacher's own words, and a small example of each variety.
import { drawGrid, FRAME_ROOM } from '../drawing/grid'
import { INK, THIN_LINE, type TextStyle } from '../drawing/operations'
import { drawBlocks, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import type { Example } from './manuscript'
import { proseBlocks } from './own-words'
import { gridStyleOf, leastCell, type Design } from './page'
import { lineHeight, plainText } from './text'
import { rulesFor } from './variants'
import { varietyName, varietyOf, type Shapes } from './wording'

/** As a multiple of the type size. */
const EXAMPLE_CELL = 1.2
/** The words keep this share of the box's width, or else the examples go under them. */
const LEAST_SHARE_OF_WORDS = 0.3

function wordBlocks(shapes: Shapes, text: TextStyle, width: number, design: Design): Block[] {
  const { settings, phrasebook } = design
  if (plainText(settings.ruleText)) return proseBlocks(settings.ruleText.trim(), text, width, design)
  return [...shapes].flatMap(([variety, own], index) =>
    paragraphBlocks(rulesFor(own, phrasebook).flat().join(' '), text, width, design, {
      spaceBefore: index > 0 ? text.size * 0.4 : 0,
      leadIn: phrasebook.say('book.leadIn', { name: varietyName(variety, settings, phrasebook) }),
    }),
  )
}

/** A puzzle beside its solution. */
function exampleBlock({ grid, solution }: Example, gap: number, design: Design): Block & { width: number } {
  const { style, type, phrasebook, settings } = design
  const cell = Math.max(leastCell(grid, design), style.note.size * EXAMPLE_CELL)
  const stages = [
    { label: phrasebook.say('book.example'), marks: undefined },
    { label: phrasebook.say('book.example.solution'), marks: solution },
  ]
  const slot = Math.max(grid.width * cell + 2 * FRAME_ROOM, ...stages.map(({ label }) => type.width(label, style.note)))
  const gridHeight = grid.height * cell + 2 * FRAME_ROOM
  const look = { ...gridStyleOf(design), greyShading: settings.greySolutions }
  return {
    width: 2 * slot + gap,
    height: gridHeight + lineHeight(style.note),
    draw: (left, top) =>
      stages.flatMap(({ label, marks }, at) => {
        const centre = left + at * (slot + gap) + slot / 2
        return [
          ...drawGrid(grid, marks, { x: centre - (grid.width * cell) / 2, y: top + FRAME_ROOM, cell }, look),
          ...type.paragraph({ lines: [label], style: style.note }, centre, top + gridHeight, 'centre'),
        ]
      }),
  }
}

/** The words with the examples at their right, or under them where the page is too narrow. */
function contentBlocks(shapes: Shapes, examples: readonly Example[], text: TextStyle, width: number, design: Design) {
  const gap = text.size
  const shown = [...shapes.keys()]
    .flatMap((variety) => examples.filter(({ grid }) => varietyOf(grid) === variety))
    .map((example) => exampleBlock(example, gap / 2, design))
  const wordsWidth = shown.reduce((left, example) => left - example.width - 1.5 * gap, width)
  if (shown.length === 0 || wordsWidth < width * LEAST_SHARE_OF_WORDS) {
    const fitting = shown.filter((example) => example.width <= width)
    return [...wordBlocks(shapes, text, width, design), ...fitting.map((one) => ({ ...one, spaceBefore: gap / 2 }))]
  }
  const words = wordBlocks(shapes, text, wordsWidth, design)
  const draw: Block['draw'] = (x, top) => {
    let right = x + wordsWidth
    const drawn = shown.flatMap((example) => example.draw((right += 1.5 * gap + example.width) - example.width, top))
    return [...drawBlocks(words, x, top), ...drawn]
  }
  return [{ height: Math.max(heightOfBlocks(words), ...shown.map(({ height }) => height)), draw }]
}

export function ruleBox(shapes: Shapes, examples: readonly Example[], design: Design): Block {
  const { style, body } = design
  const text = { ...style.body, size: Math.max(style.smallest, style.body.size - 1) }
  const padding = text.size * 0.8
  const blocks = contentBlocks(shapes, examples, text, body.width - 2 * padding, design)
  const height = heightOfBlocks(blocks) + 1.5 * padding
  return {
    height,
    spaceBefore: style.gap * 0.7,
    draw: (x, y) => [
      { type: 'rectangle', x, y, width: body.width, height, fill: INK.paper, stroke: THIN_LINE },
      ...drawBlocks(blocks, x + padding, y + 0.75 * padding),
    ],
  }
}
