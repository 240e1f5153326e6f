// A newspaper's ready block for one date: heading and band, the puzzle, and under it the words beside the last solution.
import { drawGrid, FRAME_ROOM, frameReach, smallestCell } from '../drawing/grid'
import type { DrawnGrid } from '../drawing/motif'
import { INK, type Measure, type Operation, type TextStyle } from '../drawing/operations'
import { label, type Composition, type Label } from '../drawing/picture'
import { LONGEST_DAILY_WORDS, type PictureLook } from '../formats/picture-look'
import { InputError } from '../grid/errors'
import { bandOf, BANDS } from '../grid/grade'
import { sizeWithArticle, type Marks } from '../grid/grid'
import type { Phrasebook } from '../phrases/phrasebook'
import { dateValue, type Day } from '../puzzle/dates'
import { dotsWidth, drawDots } from './caption'
import { drawBlocks, heightOfBlocks, paragraphBlocks, type Block } from './flow'
import { proseBlocks } from './own-words'
import { curled } from './quotes'
import { heightOf, inOneLine, lineHeight, plainText, Typesetter } from './text'
import { rulesFor, variantNotes } from './variants'
import { varietyOf } from './wording'

/** Labels keep a grid's numbers in the middle of their cells, whatever font shows an SVG. */
type Part = Block<Operation | Label>

/** What one block shows. */
export interface DailyPuzzle {
  readonly date: Day
  readonly grid: DrawnGrid
  readonly grade?: number
  readonly author?: string
  readonly before?: { readonly date: Day; readonly grid: DrawnGrid; readonly solution: Marks }
}

/** In points. */
export interface Column {
  readonly width: number
  /** The width of a pixel, if there are any. Cells are then a whole number of them wide, so that they are all alike. */
  readonly pixel?: number
}

const HEADING: TextStyle = { size: 13, weight: 'bold', ink: INK.full }
const LINE: TextStyle = { size: 8, weight: 'regular', ink: INK.full }
const NOTE: TextStyle = { ...LINE, size: 7 }
/** The type size that a solution's numbers keep to while there is room. */
const SMALLEST = 5
const [MARGIN, GAP] = [1, 7]
/** The solution's share of the width, and the least width that words need beside it. */
const SOLUTION_SHARE = { usual: 0.42, alone: 0.6, most: 0.8 }
const LEAST_WORDS = 90
const LEAST_PIXELS_A_CELL = 4

class DailyLayout {
  private readonly type: Typesetter
  private readonly width: number

  constructor(
    private readonly day: DailyPuzzle,
    private readonly look: PictureLook,
    private readonly column: Column,
    private readonly phrasebook: Phrasebook,
    measure: Measure,
  ) {
    this.type = new Typesetter(measure)
    this.width = column.width - 2 * MARGIN
  }

  get heading(): string {
    const { day, look, phrasebook } = this
    return this.printed(look.daily?.heading) || phrasebook.say(`kind.${varietyOf(day.grid)}`)
  }

  blocks(): Part[] {
    const { day, width, phrasebook } = this
    const date = phrasebook.say('daily.date', { date: dateValue(day.date) })
    return [
      ...this.headingBlocks(),
      this.datedBlock(date, LINE, width),
      { ...this.gridBlock(day.grid, undefined, width), spaceBefore: GAP / 2 },
      ...this.footBlocks(),
    ]
  }

  private printed(text = ''): string {
    return plainText(curled(text, this.phrasebook))
  }

  /** Shrunk to one line, so that a long date does not deepen the block. */
  private datedBlock(text: string, style: TextStyle, width: number): Part {
    const size = style.size * Math.min(1, (0.97 * width) / this.type.width(text, style))
    const height = lineHeight(style)
    return { height, draw: (x, top) => [this.type.place(text, { ...style, size }, x, top + height / 2)] }
  }

  /** The band stands at the right of the heading, or under it if some band would not fit there: all days look alike. */
  private headingBlocks(): Part[] {
    const { day, width, type, phrasebook } = this
    const heading = type.fit(this.heading, HEADING, width, 3, LINE.size)
    const words: Part = { height: heightOf(heading), draw: (x, top) => type.paragraph(heading, x, top) }
    if (day.grade === undefined) return [words]
    const band = bandOf(day.grade)
    const bold: TextStyle = { ...LINE, weight: 'bold' }
    const dots = { filled: BANDS.indexOf(band) + 1, of: BANDS.length }
    const widthOf = ({ key }: typeof band) => type.width(`${phrasebook.say(key)}  `, bold) + dotsWidth(dots, LINE.size)
    const drawBand = (x: number, middle: number): Operation[] => [
      type.place(phrasebook.say(band.key), bold, x, middle),
      ...drawDots(dots, LINE.size, x + widthOf(band) - dotsWidth(dots, LINE.size), middle),
    ]
    if (type.width(this.heading, HEADING) + GAP + Math.max(...BANDS.map(widthOf)) > width)
      return [words, { height: lineHeight(LINE), draw: (x, top) => drawBand(x, top + lineHeight(LINE) / 2) }]
    const drop = type.place('', HEADING, 0, words.height / 2).y - type.place('', LINE, 0, 0).y
    return [{ ...words, draw: (x, top) => [...words.draw(x, top), ...drawBand(x + width - widthOf(band), top + drop)] }]
  }

  /** As wide as `width`, frame included. */
  private gridBlock(grid: DrawnGrid, marks: Marks | undefined, width: number): Part {
    const { pixel } = this.column
    const { symbols = 'digits', tint } = this.look
    const snapped = (length: number, round = Math.round) => (pixel ? round(length / pixel) * pixel : length)
    const cell = snapped((width - 2 * frameReach(width / grid.width)) / grid.width, Math.floor)
    if (pixel && cell < (LEAST_PIXELS_A_CELL - 0.5) * pixel) {
      const what = marks ? 'solution' : 'grid'
      throw new InputError(`${sizeWithArticle(grid)} ${what} needs more pixels than this width gives it`)
    }
    const reach = frameReach(cell)
    return {
      height: grid.height * cell + 2 * reach,
      draw: (x, top) => {
        const place = { x: snapped(x + (width - grid.width * cell) / 2), y: snapped(top + reach), cell }
        return drawGrid(grid, marks, place, { symbols, tint, smallest: SMALLEST, clueWeight: 'regular', label })
      },
    }
  }

  /** Without our rules, a note says which variant the puzzle is. */
  private wordBlocks(width: number): Part[] {
    const { day, type, phrasebook } = this
    const { rule, credit } = this.look.daily ?? {}
    const own = typeof rule === 'string' ? curled(rule.trim(), phrasebook) : ''
    const ours = rule && !own ? rulesFor([day.grid], phrasebook).flat() : undefined
    const notes = variantNotes(day.grid).map((note) => phrasebook.word(note))
    const author = this.printed(day.author?.slice(0, LONGEST_DAILY_WORDS.credit))
    const byline = credit === undefined ? author && phrasebook.say('book.caption.author', { author }) : credit
    const parts = [
      proseBlocks(own, NOTE, width, { type }),
      paragraphBlocks(ours?.join(' ') ?? inOneLine(notes), NOTE, width, { type }),
      paragraphBlocks(this.printed(byline), { ...NOTE, ink: INK.muted }, width, { type }),
    ].filter((lines) => lines.length > 0)
    return parts.flatMap((lines, at) => lines.with(0, { ...lines[0], spaceBefore: at > 0 ? NOTE.size / 2 : 0 }))
  }

  private footBlocks(): Part[] {
    const { width, phrasebook } = this
    const { before } = this.day
    const stacked = (blocks: Part[], left = 0): Part[] => {
      const draw: Part['draw'] = (x, top) => drawBlocks(blocks, x + left, top)
      return blocks.length > 0 ? [{ height: heightOfBlocks(blocks), spaceBefore: GAP / 2, draw }] : []
    }
    if (!before) return stacked(this.wordBlocks(width))
    const { grid, solution, date } = before
    const least = grid.width * smallestCell(grid, { smallest: SMALLEST, symbols: this.look.symbols ?? 'digits' })
    const widthAt = (share: number) =>
      Math.min(Math.max(width * share, least + 2 * FRAME_ROOM), width * SOLUTION_SHARE.most)
    const wordsWidth = width - widthAt(SOLUTION_SHARE.usual) - GAP
    const isBeside = wordsWidth >= LEAST_WORDS
    const own = widthAt(isBeside ? SOLUTION_SHARE.usual : SOLUTION_SHARE.alone)
    const caption = phrasebook.say('daily.solution', { date: dateValue(date) })
    const solved = [
      this.datedBlock(caption, NOTE, isBeside ? own : width),
      { ...this.gridBlock(grid, solution, own), spaceBefore: 1 },
    ]
    if (!isBeside) return [...stacked(this.wordBlocks(width)), ...stacked(solved)]
    const sides = [...stacked(this.wordBlocks(wordsWidth)), ...stacked(solved, width - own)]
    const draw: Part['draw'] = (x, top) => sides.flatMap((side) => side.draw(x, top))
    return [{ height: Math.max(...sides.map(({ height }) => height)), spaceBefore: GAP / 2, draw }]
  }
}

/** Throws an `InputError` if the column has too few pixels. */
export function layOutDay(
  day: DailyPuzzle,
  look: PictureLook,
  column: Column,
  phrasebook: Phrasebook,
  measure: Measure,
): Composition & { readonly title: string } {
  const layout = new DailyLayout(day, look, column, phrasebook, measure)
  const blocks = layout.blocks()
  return {
    title: phrasebook.say('daily.title', { heading: layout.heading, date: dateValue(day.date) }),
    width: column.width,
    height: heightOfBlocks(blocks) + 2 * MARGIN,
    operations: drawBlocks(blocks, MARGIN, MARGIN),
  }
}
