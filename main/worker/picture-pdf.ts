import type { Measure, Operation } from '../../core/drawing/operations'
import { pictureOf, type Composition, type Label } from '../../core/drawing/picture'
import { printedWidth, type PictureLook } from '../../core/formats/picture-look'
import type { Naming } from '../../core/formats/svg'
import type { Grid, Marks } from '../../core/grid/grid'
import { openTypeface } from './pdf/book-fonts'
import { writePdf } from './pdf/pdf'
import type { Typeface } from './pdf/typeface'

const CHARACTERS = '0123456789OX'

let held: Typeface | undefined

/** A font keeps track only of the characters that it set before it was first embedded, so it sets them all at once. */
async function openForPictures(): Promise<Typeface> {
  const typeface = await openTypeface()
  for (const weight of ['regular', 'bold'] as const) for (const one of CHARACTERS) typeface.width(one, weight)
  return typeface
}

function scaled(operation: Operation | Label, scale: number, measure: Measure): Operation {
  const [x, y] = [operation.x * scale, operation.y * scale]
  if (operation.type === 'label' || operation.type === 'text') {
    const { text } = operation
    const style = { ...operation.style, size: operation.style.size * scale }
    const back = operation.type === 'label' ? (measure.width(text, style.weight) * style.size) / 2 : 0
    return { type: 'text', text, style, x: x - back, y }
  }
  const stroke = operation.stroke && { ...operation.stroke, width: operation.stroke.width * scale }
  return { ...operation, x, y, width: operation.width * scale, height: operation.height * scale, stroke }
}

/** One page, cut to `composition`, and so many `points` wide. */
export function pdfOf(
  { width, height, operations }: Composition,
  { title, language }: Naming,
  points: number,
  typeface: Typeface,
): Promise<Uint8Array> {
  const scale = points / width
  const page = {
    paper: { width: width * scale, height: height * scale },
    pageCount: 1,
    language,
    draw: () => operations.map((operation) => scaled(operation, scale, typeface)),
  }
  return writePdf(page, { title, author: '' }, typeface, () => undefined)
}

/** The picture of the puzzle, or with `marks` of its solution. */
export async function makePdf(
  grid: Grid,
  marks: Marks | undefined,
  naming: Naming,
  look: PictureLook,
): Promise<Uint8Array> {
  return pdfOf(pictureOf(grid, marks, look), naming, printedWidth(grid, look), (held ??= await openForPictures()))
}
