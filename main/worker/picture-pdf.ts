import type { Figure, Measure, Operation } from '../../core/drawing/operations'
import { pictureOf, type Label } from '../../core/drawing/picture'
import { printedWidth, type PictureLook } from '../../core/formats/picture-look'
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

function scaled(operation: Figure | Label, scale: number, measure: Measure): Operation {
  const [x, y] = [operation.x * scale, operation.y * scale]
  if (operation.type === 'label') {
    const { text } = operation
    const style = { ...operation.style, size: operation.style.size * scale }
    return { type: 'text', text, style, x: x - (measure.width(text, style.weight) * style.size) / 2, y }
  }
  const stroke = operation.stroke && { ...operation.stroke, width: operation.stroke.width * scale }
  return { ...operation, x, y, width: operation.width * scale, height: operation.height * scale, stroke }
}

/** One page, cut to the picture of the puzzle, or with `marks` of its solution. */
export async function makePdf(
  grid: Grid,
  marks: Marks | undefined,
  title: string | undefined,
  look: PictureLook,
): Promise<Uint8Array> {
  const typeface = (held ??= await openForPictures())
  const { width, height, operations } = pictureOf(grid, marks, look)
  const scale = printedWidth(grid, look) / width
  const page = {
    paper: { width: width * scale, height: height * scale },
    pageCount: 1,
    draw: () => operations.map((operation) => scaled(operation, scale, typeface)),
  }
  return writePdf(page, { title: title ?? '', author: '' }, typeface, () => undefined)
}
