import type { Measure } from '../../core/drawing/operations'
import type { PictureFormat } from '../../core/formats/catalogue'
import { checkPixels, columnOf, type PictureLook } from '../../core/formats/picture-look'
import { svgOf } from '../../core/formats/svg'
import { InputError, quote } from '../../core/grid/errors'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import { layOutDay, type DailyPuzzle } from '../../core/print/daily'
import { openTypeface } from './pdf/book-fonts'
import type { Typeface } from './pdf/typeface'
import { pdfOf } from './picture-pdf'
import { pngOf } from './png/png'

let held: Typeface | undefined

/** An SVG's viewer finds a font for what ours lacks, so room is left for that. */
function generous(typeface: Typeface): Measure {
  return { width: (text, weight) => typeface.width(text, weight) + typeface.missing(text).length, missing: () => [] }
}

/** One date's block as a file. */
export async function makeBlock(
  day: DailyPuzzle,
  format: PictureFormat,
  look: PictureLook,
  phrasebook: Phrasebook,
): Promise<string | Uint8Array> {
  // A font that has been embedded before has lost track of which glyph is which character.
  const typeface = format === 'pdf' ? await openTypeface() : (held ??= await openTypeface())
  const { width, points, pixels, dpi } = columnOf(look)
  const measure = format === 'svg' ? generous(typeface) : typeface
  const block = layOutDay(
    day,
    look,
    { width, pixel: format === 'png' ? width / pixels : undefined },
    phrasebook,
    measure,
  )
  const missing = block.operations.flatMap((one) => (one.type === 'text' ? measure.missing(one.text) : []))
  if (missing.length > 0) {
    const lacking = quote([...new Set(missing)].join(''))
    throw new InputError(`the font lacks ${lacking}; reword the heading, rule or credit, or export SVG`)
  }
  const naming = { title: block.title, language: phrasebook.tag }
  if (format === 'svg') return svgOf(block, naming, look, points)
  if (format === 'pdf') return pdfOf(block, naming, points, typeface)
  const raster = { width: pixels, height: Math.ceil((block.height * pixels) / width), dpi }
  checkPixels(raster)
  return pngOf(block, { ...raster, scale: pixels / width, left: 0, top: 0 })
}
