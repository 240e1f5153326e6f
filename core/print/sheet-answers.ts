// The answers to a class set: those of each sheet stand together, under its number.
import { FRAME_ROOM } from '../drawing/grid'
import { THIN_LINE, type Operation } from '../drawing/operations'
import { captionedAlike } from './caption'
import { hasSolution, solutionCard, type Placement } from './cards'
import { flow, type Block } from './flow'
import { leastCell, type Design, type Page } from './page'
import { drawSheet, type Sheet } from './sheets'
import { lineHeight } from './text'

/** `items` in runs of `length`. The last may be shorter. */
export function inRuns<Item>(items: readonly Item[], length: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / length) }, (_, at) =>
    items.slice(at * length, (at + 1) * length),
  )
}

/** How many solutions of one sheet share a row, and how many sheets do. */
function spreadOf(placements: readonly Placement[], perSheet: number, design: Design) {
  const { body, style } = design
  const widest = placements.reduce((most, { entry: { grid } }) => {
    return Math.max(most, grid.width * Math.max(style.solutionCell.least, leastCell(grid, design)))
  }, 0)
  const fitting = Math.max(1, Math.floor((body.width + style.gap) / (widest + 2 * FRAME_ROOM + style.gap)))
  const columns = Math.ceil(perSheet / Math.ceil(perSheet / fitting))
  return { columns, sheetsAcross: Math.max(1, Math.floor(fitting / perSheet)) }
}

function rowOf(row: readonly Placement[], columns: number, width: number, design: Design): Sheet {
  const { body, style } = design
  const slotWidth = (width - style.gap * (columns - 1)) / columns
  const solutions = row.map((placement) => solutionCard(placement, design))
  const { cards, captions } = captionedAlike(solutions, slotWidth, design)
  const [above, below] = (['above', 'below'] as const).map((side) =>
    Math.max(0, ...captions.map((caption) => caption[side].height)),
  )
  const around = above + below + 2 * FRAME_ROOM
  const tallest = body.height - around - 2 * lineHeight(style.label)
  const cells = cards.map(({ grid }) => {
    const most = Math.max((style.solutionCell.least + style.solutionCell.most) / 2, leastCell(grid, design))
    return Math.min(most, (slotWidth - 2 * FRAME_ROOM) / grid.width, tallest / grid.height)
  })
  const height = around + Math.max(0, ...cards.map(({ grid }, at) => grid.height * cells[at]))
  return { columns, rows: 1, slot: { width: slotWidth, height }, cards, cells, above, below, whole: true }
}

/** The pages are numbered from `firstPage`. */
export function sheetAnswerPages(
  placements: readonly Placement[],
  perSheet: number,
  { head, firstPage }: { head: string; firstPage: number },
  design: Design,
): Page[] {
  const { body, style, type, phrasebook } = design
  const { columns, sheetsAcross } = spreadOf(placements, perSheet, design)
  const pitch = (body.width + style.gap) / sheetsAcross
  const width = pitch - style.gap
  const sheets = inRuns(placements, perSheet).map((own, at) => ({
    name: phrasebook.say('book.worksheet.sheet', { number: at + 1 }),
    rows: inRuns(
      own.filter(({ entry }) => hasSolution(entry)),
      columns,
    ),
  }))

  function headingBlock(names: readonly string[]): Block {
    const height = lineHeight(style.label)
    const draw = (left: number, top: number) =>
      names.flatMap((name, at): Operation[] => {
        const [x, middle] = [left + at * pitch, top + height / 2]
        const taken = Math.min(width, type.width(`${name}  `, style.label))
        const rule = { x: x + taken, y: middle, width: width - taken, height: 0, stroke: THIN_LINE }
        return [type.place(name, style.label, x, middle), { type: 'line', ...rule }]
      })
    return { height, spaceBefore: style.gap * 0.6, keepWithNext: true, draw }
  }

  function rowBlock(rows: readonly Placement[][], keepWithNext: boolean): Block {
    const set = rows.map((row) => rowOf(row, columns, width, design))
    return {
      height: Math.max(...set.map(({ slot }) => slot.height)),
      spaceBefore: style.gap * 0.1,
      keepWithNext,
      placed: (page) =>
        rows.forEach((row, across) =>
          row.forEach((placement, at) => {
            placement.solutionPage = firstPage + page
            if (set[across].cells[at] < leastCell(placement.entry.grid, design)) placement.cramped ??= 'solution'
          }),
        ),
      draw: (x, y) => set.flatMap((row, at) => drawSheet(row, { ...body, x: x + at * pitch, y }, design)),
    }
  }

  const blocks = inRuns(sheets, sheetsAcross).flatMap((beside) => {
    const length = Math.max(1, ...beside.map(({ rows }) => rows.length))
    const rowsAt = (at: number) => beside.map(({ rows }) => rows[at] ?? [])
    return [
      headingBlock(beside.map(({ name }) => name)),
      ...Array.from({ length }, (_, at) => rowBlock(rowsAt(at), at < length - 1)),
    ]
  })
  return flow(blocks, head, design)
}
