// Small grids with labelled rows and columns, for the rules, the techniques and the walkthroughs.
import { drawGrid, FRAME_ROOM, hasSymbols, type GridPlace } from '../drawing/grid'
import { INK, type Operation, type TextStyle } from '../drawing/operations'
import type { Grid, Marks, Size } from '../grid/grid'
import type { Step } from '../logic/driver'
import { BOTH_SYMBOLS, type LinePlace } from '../phrases/phrase'
import type { Phrasebook } from '../phrases/phrasebook'
import { drawBlocks, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import { gridStyleOf, leastCell, type Design } from './page'

/** A column narrower than this many times the type size reads badly. */
const LEAST_COLUMN = 13
const LINKS = { most: 9, first: 5, last: 2 }

/** The room that row numbers take to the left of `grid`, and column numbers above it. */
export function coordinatesRoom(grid: Grid, { style }: Design): { left: number; top: number } {
  const digits = String(grid.height).length
  return { left: style.smallest * (0.3 + 0.66 * digits) + FRAME_ROOM, top: style.smallest * 1.45 + FRAME_ROOM }
}

export function drawCoordinates(
  grid: Size,
  { x, y, cell }: GridPlace,
  { type, style, phrasebook }: Design,
): Operation[] {
  const small = { ...style.note, size: style.smallest }
  const clear = FRAME_ROOM + small.size * 0.3
  const along = (line: LinePlace['line'], count: number, place: (text: string, offset: number) => Operation) =>
    Array.from({ length: count }, (_, index) =>
      place(phrasebook.name({ line, number: index + 1 }, 'label'), (index + 0.5) * cell),
    )
  return [
    ...along('column', grid.width, (text, offset) =>
      type.place(text, small, x + offset, y - clear - small.size / 2, 'centre'),
    ),
    ...along('row', grid.height, (text, offset) => type.place(text, small, x - clear, y + offset, 'right')),
  ]
}

/** The type of the sentences that go with a diagram. */
export function stepStyle({ style }: Design): TextStyle {
  return { ...style.body, size: Math.max(style.smallest, style.body.size - 1) }
}

const SAMPLE_PLACE = {
  cell: { row: 2, column: 3 },
  rowLine: { line: 'row', number: 2 },
  columnLine: { line: 'column', number: 3 },
} as const

/** How to read the diagrams of these grids. Those of a step also show what it decides and rests on. */
export function legendOf(
  grids: readonly Grid[],
  shown: 'positions' | 'steps',
  { phrasebook, settings }: Design,
): string {
  // A step may spell a whole line in the symbols' initials. Saved books keep their pages, and so do without.
  const spells =
    shown === 'steps' &&
    settings.steadyLayout &&
    settings.symbols === 'suns' &&
    grids.some(({ kind }) => hasSymbols(kind))
  return [
    phrasebook.say('book.legend.cell', SAMPLE_PLACE),
    ...(shown === 'steps' ? [phrasebook.say('book.legend.step')] : []),
    ...(grids.some(({ kind }) => !hasSymbols(kind)) ? [phrasebook.say('book.legend.ring')] : []),
    ...(spells ? [phrasebook.say('book.legend.initials', BOTH_SYMBOLS)] : []),
  ].join(' ')
}

/**
 * A chain's own sentence only sums it up; a reader with a pencil needs its links. Of a long one, its start and its end
 * are told, and where each inner assumption begins and ends.
 */
function linksOf({ chain = [] }: Step, whole: boolean, phrasebook: Phrasebook): string[] {
  const links = chain.map(({ phrase }) => phrasebook.word(phrase))
  if (whole || chain.length <= LINKS.most) return links
  const indices = [...chain.keys()]
  const turns = indices.filter((at) => at > 0 && chain[at].depth !== chain[at - 1].depth)
  const outline = [0, ...turns.flatMap((at) => (chain[at].depth ? [at] : [at - 1, at])), chain.length - 1]
  const ends = [...indices.slice(0, LINKS.first), ...indices.slice(-LINKS.last)]
  const told = [...new Set(turns.length > 0 ? outline : ends)]
  return told.flatMap((at, place) => {
    const skipped = place > 0 ? at - told[place - 1] - 1 : 0
    if (skipped > 1) return [phrasebook.say('book.walkthrough.skipped', { count: skipped }), links[at]]
    return skipped === 1 ? [links[at - 1], links[at]] : [links[at]]
  })
}

export interface Diagram {
  readonly grid: Grid
  readonly step: Step
  /** The position after the step, and before it for an example, which is shown and told in full. */
  readonly after: Marks
  readonly before?: Marks
  readonly leadIn?: string
}

function arrow(x: number, middle: number, size: number): Operation {
  const corners = [0, 0.38, 0.5, 0.38, 0.5, 0.1, 1, 0.5, 0.5, 0.9, 0.5, 0.62, 0, 0.62]
  return { type: 'polygon', x, y: middle - size / 2, width: size, height: size, corners, fill: INK.full }
}

/** The step's grid, or its two with an arrow between, no wider than `room`. Nothing if that would not be legible. */
function figureOf({ grid, step, before, after }: Diagram, room: number, design: Design): (Block & Size) | undefined {
  const { style, body } = design
  const edge = coordinatesRoom(grid, design)
  const stages = before ? [before, after] : [after]
  const arrowRoom = style.body.size * 2.2
  const others = edge.left + FRAME_ROOM + (stages.length - 1) * arrowRoom
  const least = Math.max(leastCell(grid, design), style.smallest * (grid.width > 9 ? 1.65 : 1.5))
  const wanted = Math.max(least, style.solutionCell.most * (Math.max(grid.width, grid.height) > 7 ? 0.72 : 0.86))
  const cell = Math.min(
    wanted,
    (room - others) / stages.length / grid.width,
    (body.height * 0.8 - edge.top) / grid.height,
  )
  if (cell < least) return undefined
  return {
    width: others + stages.length * grid.width * cell,
    height: edge.top + grid.height * cell + FRAME_ROOM,
    draw: (x, top) =>
      stages.flatMap((marks, index) => {
        const place = { x: x + edge.left + index * (grid.width * cell + arrowRoom), y: top + edge.top, cell }
        const focus = {
          restsOn: step.restsOn,
          gaps: step.gaps,
          decides: marks === after ? step.decides.map(({ cell }) => cell) : [],
        }
        return [
          // Between two grids, row numbers would seem to belong to either.
          ...drawCoordinates(index === 0 ? grid : { ...grid, height: 0 }, place, design),
          ...drawGrid(grid, marks, place, gridStyleOf(design), focus),
          ...(index > 0
            ? [arrow(place.x - arrowRoom * 0.72, place.y + (grid.height * cell) / 2, arrowRoom * 0.44)]
            : []),
        ]
      }),
  }
}

/** Sentences that name cells cannot be followed once their grid is overleaf. */
function together(blocks: readonly Block[]): Block[] {
  return blocks.map((block, at) => ({ ...block, keepWithNext: at < blocks.length - 1 }))
}

/** A step in a picture, with its sentences beside it or else under it. A grid too large to be legible is left out. */
export function diagramBlocks(diagram: Diagram, design: Design): Block[] {
  const { step, before, leadIn } = diagram
  const { style, body, phrasebook } = design
  const text = stepStyle(design)
  const spaceBefore = text.size * 0.7
  const sentence = phrasebook.word(step.phrase)
  const links = linksOf(step, before !== undefined, phrasebook)
  const chain = (some: readonly string[], width: number) =>
    paragraphBlocks(some.join(' '), { ...text, ink: style.note.ink }, width, design, { spaceBefore: text.size * 0.3 })
  const words = (width: number, linkCount: number) => [
    ...paragraphBlocks(sentence, text, width, design, { leadIn, spaceBefore }),
    ...chain(links.slice(0, linkCount), width),
  ]

  const beside = figureOf(diagram, body.width - LEAST_COLUMN * text.size - style.gap, design)
  const indent = (beside?.width ?? 0) + style.gap * 0.7
  if (beside && heightOfBlocks(words(body.width - indent, 0)) < body.height / 2) {
    // The links that would reach below the grid take the whole width there.
    let count = links.length
    while (count > 0 && heightOfBlocks(words(body.width - indent, count)) > beside.height + text.size) count--
    const lines = words(body.width - indent, count)
    const draw = (x: number, top: number) => [...beside.draw(x, top), ...drawBlocks(lines, x + indent, top)]
    return together([
      { height: Math.max(beside.height, heightOfBlocks(lines)), spaceBefore, draw },
      ...chain(links.slice(count), body.width),
    ])
  }
  const above = figureOf(diagram, body.width, design) ?? figureOf({ ...diagram, before: undefined }, body.width, design)
  const sentences = words(body.width, links.length)
  return above ? together([{ ...above, spaceBefore }, ...sentences]) : sentences
}
