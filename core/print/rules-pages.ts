import { drawGrid, FRAME_ROOM } from '../drawing/grid'
import type { Grid, Marks, Shape } from '../grid/grid'
import { modelOf } from '../models'
import { coordinatesRoom, drawCoordinates, legendOf } from './diagrams'
import { flow, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import type { Example } from './manuscript'
import { gridStyleOf, leastCell, type Design, type Page } from './page'
import { inOneLine, lineHeight } from './text'
import { differingNotes, rulesFor, variantNotes } from './variants'
import { varietyName, varietyOf, type Shapes, type Variety } from './wording'

/** How much an example shows: the size of its cells as a multiple of the type size, and its number of steps. */
interface Extent {
  readonly cell: number
  readonly steps: number
}

/** The first of these that needs the fewest pages is used. */
const EXTENTS: readonly Extent[] = [
  { cell: 2.4, steps: 6 },
  { cell: 2, steps: 4 },
  { cell: 1.6, steps: 3 },
  { cell: 1.4, steps: 2 },
]

interface Stage {
  readonly label: string
  readonly marks?: Marks
}

/** The stages side by side, or one under another on a narrow page. */
function stageBlocks(grid: Grid, stages: readonly Stage[], extent: Extent, design: Design): Block[] {
  const { body, style, type } = design
  const edge = coordinatesRoom(grid, design)
  const least = Math.max(leastCell(grid, design), style.smallest * 1.4)
  const cellFor = (across: number) => (body.width / across - edge.left - FRAME_ROOM - style.gap / 3) / grid.width
  const across = [stages.length, 2].find((count) => cellFor(count) >= least) ?? 1
  const cell = Math.min(cellFor(across), Math.max(least, style.body.size * extent.cell))
  const pitch = (body.width - edge.left - grid.width * cell - FRAME_ROOM) / Math.max(1, across - 1)
  const labelHeight = lineHeight(style.note) * 1.3
  const blocks: Block[] = []
  for (let first = 0; first < stages.length; first += across) {
    blocks.push({
      height: edge.top + grid.height * cell + FRAME_ROOM + labelHeight,
      spaceBefore: style.body.size * 0.6,
      draw: (left, top) =>
        stages.slice(first, first + across).flatMap(({ label, marks }, index) => {
          const place = { x: left + edge.left + index * pitch, y: top + edge.top, cell }
          const under = place.y + grid.height * cell + FRAME_ROOM + labelHeight * 0.6
          return [
            // Between two grids, row numbers would seem to belong to either.
            ...drawCoordinates(index === 0 ? grid : { ...grid, height: 0 }, place, design),
            ...drawGrid(grid, marks, place, gridStyleOf(design)),
            type.place(label, style.note, place.x + (grid.width * cell) / 2, under, 'centre'),
          ]
        }),
    })
  }
  return blocks
}

function exampleBlocks(
  { grid, steps, solution }: Example,
  shapes: readonly Shape[],
  extent: Extent,
  design: Design,
): Block[] {
  const { body, style, phrasebook } = design
  const shown = steps.slice(0, extent.steps)
  const partWay = modelOf(grid).givens(grid)
  for (const { cell, value } of shown.flatMap(({ decides }) => decides)) partWay[cell] = value
  const differing = differingNotes(shapes)
  const notes = variantNotes(grid).filter((note) => differing.has(note))
  const heading = inOneLine([phrasebook.say('book.example'), ...notes.map((note) => phrasebook.word(note))])
  const stages = [
    { label: phrasebook.say('book.example.puzzle') },
    { label: phrasebook.say('book.example.partWay', { number: shown.length }), marks: partWay },
    { label: phrasebook.say('book.example.solution'), marks: solution },
  ]
  const spaceBefore = style.body.size
  return [
    ...paragraphBlocks(heading, style.strong, body.width, design, { spaceBefore, keepWithNext: true }),
    ...stageBlocks(grid, stages, extent, design),
    ...paragraphBlocks(legendOf([grid], 'positions', design), style.note, body.width, design, {
      spaceBefore: spaceBefore / 2,
      keepWithNext: true,
    }),
    ...shown.flatMap(({ title, phrase }, index) =>
      paragraphBlocks(phrasebook.word(phrase), style.body, body.width, design, {
        spaceBefore: style.body.size * 0.3,
        indent: style.body.size * 1.9,
        marker: String(index + 1),
        leadIn: phrasebook.say('book.leadIn', { name: phrasebook.word(title) }),
      }),
    ),
  ]
}

function varietyBlocks(
  variety: Variety,
  shapes: readonly Shape[],
  example: Example | undefined,
  extent: Extent,
  design: Design,
): Block[] {
  const { body, style, settings, phrasebook } = design
  const name = varietyName(variety, settings, phrasebook)
  const { size } = style.body
  // A rule that names sizes must name the example's too.
  const ruled = example && settings.steadyLayout ? [...shapes, example.grid] : shapes
  const blocks = [
    ...paragraphBlocks(name, style.heading, body.width, design, { spaceBefore: 2.2 * size, keepWithNext: true }),
    ...rulesFor(ruled, phrasebook).flatMap((forms) =>
      forms.flatMap((form, index) =>
        paragraphBlocks(form, style.body, body.width, design, {
          spaceBefore: size * 0.3,
          indent: size * 1.9,
          marker: index === 0 ? '•' : undefined,
          keepWithNext: true,
        }),
      ),
    ),
    ...(example ? exampleBlocks(example, shapes, extent, design) : []),
  ]
  // A variety stays on one page where it can.
  const height = heightOfBlocks(blocks) - 2.2 * size
  if (height > body.height) return blocks
  return blocks.map((block, index) => ({ ...block, keepWithNext: index < blocks.length - 1 }))
}

export function rulesPages(shapes: Shapes, examples: readonly Example[], design: Design): Page[] {
  const exampleOf = (variety: Variety) => examples.find(({ grid }) => varietyOf(grid) === variety)
  return EXTENTS.map((extent) => {
    const blocks = [...shapes].flatMap(([variety, own]) =>
      varietyBlocks(variety, own, exampleOf(variety), extent, design),
    )
    return flow(blocks, design.phrasebook.say('book.part.rules'), design)
  }).reduce((fewest, pages) => (pages.length < fewest.length ? pages : fewest))
}
