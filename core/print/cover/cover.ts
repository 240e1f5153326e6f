import { WHITE } from '../../drawing/colour'
import { CAP_HEIGHT, DESCENT, INK, type Box, type Measure, type TextStyle } from '../../drawing/operations'
import { quote } from '../../grid/errors'
import { sizeLabel, type Size } from '../../grid/grid'
import type { Book } from '../book'
import { drawBlocks, heightOfBlocks } from '../flow'
import { summaryOf } from '../front-matter'
import { COVER_LIMITS, INCH, PRINT_LIMITS } from '../kdp'
import { proseBlocks } from '../own-words'
import { inOneLine, isCut, lineHeight, plainText, Typesetter } from '../text'
import { volumeLine } from '../volume'
import { Artwork, type Layer } from './artwork'
import { DESIGNS, pictureWindow, unitOf, type Copy, type Ground } from './designs'
import { paletteOf } from './palette'
import { fullFront, partOf, planCover, type CoverPlan } from './plan'
import type { Samples } from './samples'
import { drawCard } from './specimens'

export interface Cover {
  readonly plan: CoverPlan
  readonly language: string
  /** The user's picture lies under the layers, and what overhangs its window is covered or cut off. */
  readonly picture?: Box & { readonly window: Box; readonly dpi: number }
  readonly layers: readonly Layer[]
  readonly hasSpineText: boolean
  /** The texts that had to be cut short, as a message names them. */
  readonly cut: readonly string[]
}

/** The height of a line that is centred on its capitals, descenders included, as a share of the type size. */
const LINE_REACH = CAP_HEIGHT + 2 * DESCENT
const MOST_SIZES_NAMED = 4
const LEAST_BACK_TYPE = 8
/** A smaller sample on the back would have numbers under the least type. */
const LEAST_SAMPLE = 1.9 * INCH

/** Only what is true of this very book. */
function usualBackText(
  { placements, settings, phrasebook, paper, rankNames }: Book,
  [count, range]: readonly string[],
): string {
  const entries = placements.map(({ entry }) => entry)
  const grids = entries.map(({ grid }) => grid).sort((a, b) => a.width * a.height - b.width * b.height)
  const sizes = [...new Set(grids.map(sizeLabel))]
  const points = [
    count,
    range &&
      phrasebook.say(rankNames.size > 0 ? 'cover.back.difficulty.named' : 'cover.back.difficulty', {
        difficulties: range,
      }),
    sizes.length > MOST_SIZES_NAMED
      ? phrasebook.say('cover.back.sizeRange', { smallest: sizes[0], largest: sizes[sizes.length - 1] })
      : phrasebook.say('cover.back.sizes', { sizeNames: sizes }),
    paper.largePrint && phrasebook.say('cover.back.largePrint'),
    entries.every(({ proof }) => proof.status === 'unique') && phrasebook.say('cover.back.unique'),
    settings.rules && phrasebook.say('cover.back.rules'),
    settings.techniques && phrasebook.say('cover.back.techniques'),
    settings.solutions && phrasebook.say('cover.back.solutions'),
  ]
  return points.flatMap((point) => (point ? `- ${point}` : [])).join('\n')
}

/** The title, the back text as large as it fits, and a sample puzzle if there is room left. */
function drawBack(art: Artwork, plan: CoverPlan, copy: Copy, text: string, ground: Ground): void {
  const unit = unitOf(plan)
  const whole = partOf(plan.back, 0.11, ground.top + 0.055, 0.89, ground.bottom - 0.03)
  const bottom = Math.min(whole.y + whole.height, plan.barcode.y - unit * 0.04)
  const head = { ...whole, height: (bottom - whole.y) * 0.17 }
  const { base, deep } = art.palette
  art.letter([{ text: copy.title, weight: 'bold', largest: unit * 0.075, wish: base }], head, ground.colour, 'left')
  const top = head.y + head.height + unit * 0.03
  const blocksAt = (size: number) => proseBlocks(text, { size, weight: 'regular', ink: INK.full }, whole.width, art)
  let size = Math.max(LEAST_BACK_TYPE, unit * 0.035)
  while (size > LEAST_BACK_TYPE && heightOfBlocks(blocksAt(size)) > bottom - top)
    size = Math.max(LEAST_BACK_TYPE, size * 0.95)
  const all = blocksAt(size)
  const overflow = all.findIndex((_, at) => heightOfBlocks(all.slice(0, at + 1)) > bottom - top)
  const blocks = overflow < 0 ? all : all.slice(0, overflow)
  if (overflow >= 0) art.cut.push(quote(plainText(text)))
  art.add({ ...art.tonesOn(ground.colour), operations: drawBlocks(blocks, whole.x, top) })

  const foot = plan.barcode.y + plan.barcode.height
  const side = Math.min(
    foot - top - heightOfBlocks(blocks) - unit * 0.06,
    plan.barcode.x - whole.x - unit * 0.045,
    unit * 0.5,
  )
  const sample = { x: whole.x, y: foot - side, width: side, height: side }
  if (side >= LEAST_SAMPLE) drawCard(art, copy.spares[1], sample, { rim: deep })
  art.fill(WHITE, [plan.barcode])
}

/** Reads from top to bottom. The author is left out sooner than the title is cut, and the volume never. Says whether there was room. */
function drawSpine(art: Artwork, plan: CoverPlan, { title, volume, author }: Copy, ground: Ground): boolean {
  const { type } = art
  const largest = Math.min(plan.safe.spine.width / LINE_REACH, plan.spine.width * 0.5 + 2, 26)
  if (largest < PRINT_LIMITS.type) return false
  const whole = partOf(plan.spine, 0.5, ground.top + 0.055, 0.5, ground.bottom - 0.055)
  const bold: TextStyle = { size: largest, weight: 'bold', ink: INK.full }
  const regular: TextStyle = { ...bold, size: Math.max(PRINT_LIMITS.type, largest * 0.8), weight: 'regular' }
  // At the foot, where the numbers of a series line up on a shelf.
  const numbering = { ...bold, size: regular.size }
  const run = {
    ...whole,
    height: whole.height - (volume.spine ? type.width(volume.spine, numbering) + 2 * largest : 0),
  }
  const credit = type.width(author, regular) + 2 * largest
  const hasAuthor = author !== '' && type.width(title, regular) * 1.1 + credit < run.height
  const length = run.height - (hasAuthor ? credit : 0)
  const single = type.fit(title, bold, length, 1, PRINT_LIMITS.type)
  // Two lines may hold more, or in larger type, where the spine is thick enough for them.
  const size = Math.min(largest, plan.safe.spine.width / (LINE_REACH + lineHeight({ ...bold, size: 1 })))
  const isCramped = single.lines[0] !== title || single.style.size < 0.6 * size
  const { lines, style } =
    isCramped && size >= PRINT_LIMITS.type ? type.fit(title, { ...bold, size }, length, 2, PRINT_LIMITS.type) : single
  if (isCut({ lines, style }, title)) art.cut.push(`On the spine, ${quote(title)}`)
  const middleOf = (line: number) => run.y + (line - (lines.length - 1) / 2) * lineHeight(style)
  const operations = hasAuthor
    ? [
        ...lines.map((line, at) => type.place(line, style, run.x, middleOf(at))),
        type.place(author, regular, run.x + run.height, run.y, 'right'),
      ]
    : lines.map((line, at) => type.place(line, style, run.x + run.height / 2, middleOf(at), 'centre'))
  if (volume.spine) operations.push(type.place(volume.spine, numbering, run.x + whole.height, run.y, 'right'))
  art.add({ ...art.tonesOn(ground.colour), operations, turn: { degrees: 90, x: run.x, y: run.y } })
  return true
}

/** As small as it can be and still fill `window`, about whose middle it is cropped. */
function placePicture(pixels: Size, window: Box): Cover['picture'] {
  const scale = Math.max(window.width / pixels.width, window.height / pixels.height)
  const [width, height] = [pixels.width * scale, pixels.height * scale]
  const corner = { x: window.x + (window.width - width) / 2, y: window.y + (window.height - height) / 2 }
  return { ...corner, width, height, window, dpi: INCH / scale }
}

/** `pixels` is the size of the user's picture, if there is one. */
export function layOutCover(book: Book, samples: Samples, measure: Measure, pixels?: Size): Cover {
  const entries = book.placements.map(({ entry }) => entry)
  const summary = summaryOf(entries, book)
  const cover = coverWith(summary, book, samples, measure, pixels)
  if (cover.cut.length === 0) return cover
  // The names of several varieties can be too long for a small cover, which then only counts its puzzles.
  const counted = book.phrasebook.say('book.section.count', { count: entries.length })
  const brief = coverWith([counted, summary[1]], book, samples, measure, pixels)
  return brief.cut.length < cover.cut.length ? brief : cover
}

function coverWith(
  summary: ReturnType<typeof summaryOf>,
  book: Book,
  samples: Samples,
  measure: Measure,
  pixels?: Size,
): Cover {
  const { settings, phrasebook, paper, pageCount } = book
  const plan = planCover(paper, pageCount, settings.paperType)
  const art = new Artwork(new Typesetter(measure), paletteOf(settings.coverColour))
  const count = book.placements.length
  const copy: Copy = {
    title: plainText(settings.title) || phrasebook.say('book.title.plain'),
    subtitle: plainText(settings.subtitle),
    volume: { front: volumeLine(settings, phrasebook), spine: volumeLine(settings, phrasebook, [settings.title]) },
    author: plainText(settings.author),
    tagline: inOneLine([...summary, paper.largePrint && phrasebook.say('cover.largePrint')]),
    badge: [phrasebook.say('cover.badge.upper', { count }), phrasebook.say('cover.badge.lower', { count })],
    ...samples,
    titleOnPicture: settings.titleOnPicture,
  }
  const picture =
    settings.coverDesign === 'picture' && pixels ? placePicture(pixels, pictureWindow(plan, copy)) : undefined
  if (settings.coverDesign === 'picture' && !picture) art.fill(art.palette.soft, [fullFront(plan)])
  const ground = DESIGNS[settings.coverDesign](art, plan, copy)
  drawBack(art, plan, copy, settings.backText.trim() || usualBackText(book, summary), ground)
  const hasSpineText = pageCount >= COVER_LIMITS.spineTextPages && drawSpine(art, plan, copy, ground)
  return { plan, language: book.language, picture, layers: art.layers, hasSpineText, cut: [...new Set(art.cut)] }
}
