import type { Text } from '../../../core/drawing/operations'
import type { Book } from '../../../core/print/book'
import {
  OUTLINE_SIZE,
  pagesOnShow,
  type PlacedGlyph,
  type Preview,
  type PreviewPage,
} from '../../../core/print/preview'
import { shape, type Piece, type Typeface } from './typeface'

/** The page, or the pair of pages, on show with `page`. */
export function previewOf(book: Book, typeface: Typeface, page: number, pair: boolean): Preview {
  const outlines = new Map<string, number>()
  const shaped = new Map<Piece, Pick<PlacedGlyph, 'outline' | 'x' | 'y'>[]>()

  function glyphsOf(piece: Piece) {
    const { glyphs, positions } = shape(piece)
    const unit = 1 / piece.face.font.unitsPerEm
    let pen = 0
    const placed = glyphs.map((glyph, index) => {
      const { xAdvance, xOffset, yOffset } = positions[index]
      const path = piece.face.guard(() => glyph.path.scale(OUTLINE_SIZE * unit, -OUTLINE_SIZE * unit).toSVG())
      if (!outlines.has(path)) outlines.set(path, outlines.size)
      pen += xAdvance
      return { outline: outlines.get(path) ?? 0, x: (pen - xAdvance + xOffset) * unit, y: -yOffset * unit }
    })
    shaped.set(piece, placed)
    return placed
  }

  function outline({ text, x, y, style: { size, weight, ink } }: Text): PlacedGlyph[] {
    return typeface.pieces(text, weight).flatMap((piece) => {
      const left = x
      x += piece.width * size
      return (shaped.get(piece) ?? glyphsOf(piece)).map(
        (glyph) => ({ ...glyph, type: 'glyph', x: left + glyph.x * size, y: y + glyph.y * size, size, ink }) as const,
      )
    })
  }

  const { paper, pageCount, landmarks } = book
  const pages = pagesOnShow(page, pair, paper.bound, pageCount).map((number): PreviewPage => {
    const drawn = book.draw(number)
    return {
      number,
      operations: drawn.flatMap<PreviewPage['operations'][number]>((one) => (one.type === 'text' ? outline(one) : one)),
      words: drawn.flatMap((one) => (one.type === 'text' && !/^(\d+|.)$/u.test(one.text) ? one.text : [])).join(' '),
    }
  })
  return { paper, pageCount, landmarks, pages, outlines: [...outlines.keys()] }
}
