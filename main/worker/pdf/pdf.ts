import { buffer } from 'node:stream/consumers'
import type { Duotone } from '../../../core/drawing/colour'
import type { Operation } from '../../../core/drawing/operations'
import type { Printable } from '../../../core/print/book'
import { matrixOf } from '../../../core/print/cover/artwork'
import type { Cover } from '../../../core/print/cover/cover'
import type { BookSettings } from '../../../core/print/settings'
import { plainText } from '../../../core/print/text'
import { EmbeddedFont } from './embedded-font'
import { pageContent, type Encoded } from './pdf-content'
import type { Face, Piece, Typeface } from './typeface'

/** What a PDF says of itself. */
type Metadata = Pick<BookSettings, 'title' | 'author'>

async function newDocument(lang: string, metadata?: Metadata): Promise<PDFKit.PDFDocument> {
  // Its CommonJS build requires an ES module, which the Node of older Electrons cannot do.
  const { default: PDFDocument } = await import('pdfkit')
  const info = {
    Creator: 'Gridwright',
    ...(metadata?.title && { Title: plainText(metadata.title) }),
    ...(metadata?.author && { Author: plainText(metadata.author) }),
  }
  // An empty `font` keeps pdfkit from starting on Helvetica, which it does not embed.
  const document = new PDFDocument({ autoFirstPage: false, font: '', info, lang })
  // pdfkit fails without its own entries, but writes only those that it can list.
  if (!metadata) for (const key in document.info) Object.defineProperty(document.info, key, { enumerable: false })
  return document
}

function painterOf(document: PDFKit.PDFDocument, typeface: Typeface) {
  const fonts = new Map<Face, EmbeddedFont>()
  const encoded = new Map<Piece, Encoded>()

  function encode(piece: Piece): Encoded {
    const { face } = piece
    const font = fonts.get(face) ?? face.guard(() => new EmbeddedFont(document, face, `F${fonts.size + 1}`))
    fonts.set(face, font)
    ;(document.page.fonts as Record<string, unknown>)[font.name] = font.reference
    if (!encoded.has(piece))
      encoded.set(
        piece,
        face.guard(() => font.encode(piece)),
      )
    return encoded.get(piece) as Encoded
  }

  return {
    /** Draws on the document's latest page. */
    paint(operations: readonly Operation[], tones?: Duotone): void {
      document.addContent(Buffer.from(`${pageContent(operations, typeface, encode, tones)}\n`, 'latin1'))
    },
    /** The whole file, in memory, so that a worker that dies half-way has left nothing on the disk. */
    finish(): Promise<Uint8Array> {
      for (const [face, font] of fonts) face.guard(() => font.end())
      document.end()
      return buffer(document)
    },
  }
}

/** Print on demand asks for no `metadata`. */
export async function writePdf(
  pages: Printable,
  metadata: Metadata | undefined,
  typeface: Typeface,
  onPage: (page: number) => void,
): Promise<Uint8Array> {
  const document = await newDocument(pages.language, metadata)
  const { paint, finish } = painterOf(document, typeface)
  for (let page = 1; page <= pages.pageCount; page++) {
    document.addPage({ size: [pages.paper.width, pages.paper.height], margin: 0 })
    paint(pages.draw(page))
    onPage(page)
  }
  return finish()
}

/** `image` is the user's picture, as a JPEG or an opaque PNG. */
export async function writeCoverPdf(
  { plan, language, picture, layers }: Cover,
  typeface: Typeface,
  image?: Buffer,
): Promise<Uint8Array> {
  const document = await newDocument(language)
  const { paint, finish } = painterOf(document, typeface)
  document.addPage({ size: [plan.width, plan.height], margin: 0 })
  if (picture && image) document.image(image, picture.x, picture.y, { width: picture.width, height: picture.height })
  for (const layer of layers) {
    document.save().transform(...matrixOf(layer.turn))
    paint(layer.operations, layer)
    document.restore()
  }
  return finish()
}
