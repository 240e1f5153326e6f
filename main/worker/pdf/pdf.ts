import { buffer } from 'node:stream/consumers'
import type { Book } from '../../../core/print/book'
import type { BookSettings } from '../../../core/print/settings'
import { plainText } from '../../../core/print/text'
import { pageContent, type Encoded } from './pdf-content'
import type { Face, Piece, Typeface } from './typeface'

/** What we use of pdfkit's embedded font, which it does not publish. Lengths are in thousandths of the type size. */
interface EmbeddedFont {
  readonly id: string
  ref(): unknown
  encode(
    text: string,
    features: Record<string, boolean>,
  ): [codes: string[], positions: Record<'xAdvance' | 'advanceWidth' | 'xOffset' | 'yOffset', number>[]]
}

function encodeRuns(font: EmbeddedFont, { face, text }: Piece): Encoded['runs'] {
  const [codes, positions] = face.guard(() => font.encode(text, face.features()))
  const runs: { x: number; y: number; items: string }[] = []
  let pen = 0
  let joins = false
  positions.forEach(({ xAdvance, advanceWidth, xOffset, yOffset }, index) => {
    const onBaseline = xOffset === 0 && yOffset === 0
    if (!joins || !onBaseline) runs.push({ x: (pen + xOffset) / 1000, y: yOffset / 1000, items: '' })
    const kerning = Math.round((advanceWidth - xAdvance) * 10) / 10
    runs[runs.length - 1].items += `<${codes[index]}>${kerning || ''}`
    pen += xAdvance
    joins = onBaseline
  })
  return runs.map(({ x, y, items }) => ({ x, y, array: `[${items.replaceAll('><', '')}]` }))
}

/** The whole file, in memory, so that a worker that dies half-way has left nothing on the disk. */
export async function writePdf(
  book: Book,
  { title, author }: BookSettings,
  typeface: Typeface,
  onPage: (page: number) => void,
): Promise<Uint8Array> {
  // Its CommonJS build requires an ES module, which the Node of older Electrons cannot do.
  const { default: PDFDocument } = await import('pdfkit')
  const info = {
    Creator: 'Gridwright',
    ...(title && { Title: plainText(title) }),
    ...(author && { Author: plainText(author) }),
  }
  // An empty `font` keeps pdfkit from starting on Helvetica, which it does not embed.
  const document = new PDFDocument({ autoFirstPage: false, font: '', info })
  const fonts = new Map<Face, EmbeddedFont>()
  const encoded = new Map<Piece, Encoded>()

  function embed(face: Face): EmbeddedFont {
    face.guard(() => document.font(face.font as unknown as string))
    const { _font: font } = document as unknown as { _font: EmbeddedFont }
    fonts.set(face, font)
    return font
  }

  function encode(piece: Piece): Encoded {
    const font = fonts.get(piece.face) ?? embed(piece.face)
    ;(document.page.fonts as Record<string, unknown>)[font.id] ??= font.ref()
    if (!encoded.has(piece)) encoded.set(piece, { font: font.id, runs: encodeRuns(font, piece) })
    return encoded.get(piece) as Encoded
  }

  for (let page = 1; page <= book.pageCount; page++) {
    document.addPage({ size: [book.paper.width, book.paper.height], margin: 0 })
    document.addContent(
      Buffer.from(`${pageContent(book.draw(page), typeface, encode)}\n`, 'latin1') as unknown as string,
    )
    onPage(page)
  }
  typeface.guard(() => document.end())
  return buffer(document)
}
