import type { Operation, Text } from '../../../core/drawing/operations'
import type { Book } from '../../../core/print/book'
import type { Cover } from '../../../core/print/cover/cover'
import {
  OUTLINE_SIZE,
  pagesOnShow,
  type CoverPreview,
  type Outlined,
  type PlacedGlyph,
  type Preview,
} from '../../../core/print/preview'
import { shape, type Piece, type Typeface } from './typeface'

/** Turns text into glyphs, and collects the outlines that they share. */
function outliner(typeface: Typeface) {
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

  function outline({ text, x, y, style }: Text): PlacedGlyph[] {
    const { weight, ink } = style
    return typeface.pieces(text, weight).flatMap((piece) => {
      const [left, size] = [x, style.size * piece.face.zoom]
      x += piece.width * style.size
      return (shaped.get(piece) ?? glyphsOf(piece)).map(
        (glyph) => ({ ...glyph, type: 'glyph', x: left + glyph.x * size, y: y + glyph.y * size, size, ink }) as const,
      )
    })
  }

  return {
    outlined: (drawn: readonly Operation[]) =>
      drawn.flatMap<Outlined>((one) => (one.type === 'text' ? outline(one) : one)),
    outlines: () => [...outlines.keys()],
  }
}

function wordsOf(drawn: readonly Operation[]): string {
  return drawn.flatMap((one) => (one.type === 'text' && !/^(\d+|.)$/u.test(one.text) ? one.text : [])).join(' ')
}

/** The page, or the pair of pages, on show with `page`. */
export function previewOf(book: Book, typeface: Typeface, page: number, pair: boolean): Preview {
  const { outlined, outlines } = outliner(typeface)
  const { paper, pageCount, landmarks } = book
  const pages = pagesOnShow(page, pair, paper.facing, pageCount).map((number) => {
    const drawn = book.draw(number)
    return { number, operations: outlined(drawn), words: wordsOf(drawn) }
  })
  const sections = book.sections.flatMap(({ key, ownName }) => (ownName ? { key, ownName } : []))
  return { paper, pageCount, landmarks, sections, pages, outlines: outlines() }
}

export function coverPreviewOf({ plan, picture, layers }: Cover, typeface: Typeface): CoverPreview {
  const { outlined, outlines } = outliner(typeface)
  return {
    plan,
    picture,
    layers: layers.map((layer) => ({ ...layer, operations: outlined(layer.operations) })),
    words: wordsOf(layers.flatMap(({ operations }) => operations)),
    outlines: outlines(),
  }
}
