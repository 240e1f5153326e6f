import { buffer } from 'node:stream/consumers'
import type { Duotone } from '../../../core/drawing/colour'
import type { Operation } from '../../../core/drawing/operations'
import type { Printable } from '../../../core/print/book'
import { matrixOf } from '../../../core/print/cover/artwork'
import type { Cover } from '../../../core/print/cover/cover'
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

type Heading = Partial<Pick<BookSettings, 'title' | 'author'>>

export async function newDocument({ title, author }: Heading): Promise<PDFKit.PDFDocument> {
  // Its CommonJS build requires an ES module, which the Node of older Electrons cannot do.
  const { default: PDFDocument } = await import('pdfkit')
  const info = {
    Creator: 'Gridwright',
    ...(title && { Title: plainText(title) }),
    ...(author && { Author: plainText(author) }),
  }
  // An empty `font` keeps pdfkit from starting on Helvetica, which it does not embed.
  return new PDFDocument({ autoFirstPage: false, font: '', info })
}

/** Gives the function that draws on the document's latest page. */
function painterOf(document: PDFKit.PDFDocument, typeface: Typeface) {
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

  return (operations: readonly Operation[], tones?: Duotone) => {
    const content = `${pageContent(operations, typeface, encode, tones)}\n`
    document.addContent(Buffer.from(content, 'latin1') as unknown as string)
  }
}

/** The whole file, in memory, so that a worker that dies half-way has left nothing on the disk. */
function finish(document: PDFKit.PDFDocument, typeface: Typeface): Promise<Uint8Array> {
  typeface.guard(() => document.end())
  return buffer(document)
}

export async function writePdf(
  pages: Printable,
  heading: Heading,
  typeface: Typeface,
  onPage: (page: number) => void,
): Promise<Uint8Array> {
  const document = await newDocument(heading)
  const paint = painterOf(document, typeface)
  for (let page = 1; page <= pages.pageCount; page++) {
    document.addPage({ size: [pages.paper.width, pages.paper.height], margin: 0 })
    paint(pages.draw(page))
    onPage(page)
  }
  return finish(document, typeface)
}

/** `image` is the user's picture, as pdfkit has opened it. */
export async function writeCoverPdf(
  { plan, picture, layers }: Cover,
  heading: Heading,
  typeface: Typeface,
  image?: unknown,
): Promise<Uint8Array> {
  const document = await newDocument(heading)
  const paint = painterOf(document, typeface)
  document.addPage({ size: [plan.width, plan.height], margin: 0 })
  if (picture) document.image(image as Buffer, picture.x, picture.y, { width: picture.width, height: picture.height })
  for (const layer of layers) {
    document.save().transform(...matrixOf(layer.turn))
    paint(layer.operations, layer)
    document.restore()
  }
  return finish(document, typeface)
}
