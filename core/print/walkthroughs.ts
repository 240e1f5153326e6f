import { drawGrid, FRAME_ROOM, smallestCell, type GridPlace } from '../drawing/grid'
import type { Operation, TextStyle } from '../drawing/operations'
import type { Grid, KindName, Size } from '../grid/grid'
import { columnWidth, flow, paragraphBlocks, type Block } from './flow'
import type { Entry, PrintedSteps } from './manuscript'
import { gridStyleOf, type Design, type Page } from './page'
import { withSymbols } from './wording'

/** A column narrower than this many times the type size reads badly. */
const LEAST_COLUMN = 24

const ENDINGS = {
  search: 'No further step can be explained this simply: the rest needs trial and error.',
  time: 'The steps of this puzzle could not be worked out in time.',
}

/** The room that row numbers take to the left of `grid`, and column numbers above it. */
export function coordinatesRoom(grid: Grid, { style }: Design): { left: number; top: number } {
  const digits = String(grid.height).length
  return { left: style.smallest * (0.3 + 0.66 * digits) + FRAME_ROOM, top: style.smallest * 1.45 + FRAME_ROOM }
}

export function drawCoordinates(grid: Size, { x, y, cell }: GridPlace, { type, style }: Design): Operation[] {
  const small = { ...style.note, size: style.smallest }
  const clear = FRAME_ROOM + small.size * 0.3
  const along = (count: number, place: (text: string, offset: number) => Operation) =>
    Array.from({ length: count }, (_, index) => place(String(index + 1), (index + 0.5) * cell))
  return [
    ...along(grid.width, (text, offset) => type.place(text, small, x + offset, y - clear - small.size / 2, 'centre')),
    ...along(grid.height, (text, offset) => type.place(text, small, x - clear, y + offset, 'right')),
  ]
}

export function stepBlocks(
  steps: PrintedSteps['steps'],
  kind: KindName,
  style: TextStyle,
  width: number,
  design: Design,
): Block[] {
  const indent = style.size * (1.25 + 0.65 * String(steps.length).length)
  return steps.flatMap(({ technique, text }, index) =>
    paragraphBlocks(withSymbols(text, kind, design.settings.symbols), style, width, design, {
      spaceBefore: style.size * 0.3,
      indent,
      marker: String(index + 1),
      leadIn: `${technique}.`,
    }),
  )
}

/** The solved grid with its rows and columns numbered, unless it would not be legible in a column. */
function diagram({ grid, proof }: Entry, width: number, design: Design): Block[] {
  const { style, body } = design
  const edge = coordinatesRoom(grid, design)
  const least = Math.max(smallestCell(grid, design.style), style.smallest * (grid.width > 9 ? 1.55 : 1.4))
  const room = Math.min((width - edge.left - FRAME_ROOM) / grid.width, (body.height * 0.8 - edge.top) / grid.height)
  if (room < least) return []
  const cell = Math.min(room, Math.max(least, style.solutionCell.most * 0.85))
  const draw = (x: number, top: number) => {
    const place = { x: x + edge.left, y: top + edge.top, cell }
    return [...drawCoordinates(grid, place, design), ...drawGrid(grid, proof.solution, place, gridStyleOf(design))]
  }
  return [{ height: edge.top + grid.height * cell + FRAME_ROOM + style.note.size / 2, keepWithNext: true, draw }]
}

export interface Explained {
  readonly entry: Entry
  readonly heading: string
  readonly walkthrough: PrintedSteps
  /** Told the index of its first page among the walkthroughs. */
  placed(page: number): void
}

export function walkthroughPages(explained: readonly Explained[], design: Design): Page[] {
  const { style } = design
  const text = { ...style.body, size: Math.max(style.smallest, style.body.size - 1.5) }
  const columns = columnWidth(2, design) >= LEAST_COLUMN * text.size ? 2 : 1
  const width = columnWidth(columns, design)
  const blocks = explained.flatMap(({ entry, heading, walkthrough: { steps, unfinished }, placed }) => {
    const [first, ...rest] = paragraphBlocks(heading, style.label, width, design, {
      spaceBefore: style.gap,
      keepWithNext: true,
    })
    return [
      { ...first, placed },
      ...rest,
      ...diagram(entry, width, design),
      ...stepBlocks(steps, entry.grid.kind, text, width, design),
      ...paragraphBlocks(unfinished ? ENDINGS[unfinished] : '', text, width, design, { spaceBefore: text.size / 2 }),
    ]
  })
  return flow(blocks, 'Walkthroughs', design, columns)
}
