import { layOutBook, type Book } from '../../../core/print/book'
import { imposed } from '../../../core/print/booklet'
import { checkCover } from '../../../core/print/cover/checks'
import { layOutCover } from '../../../core/print/cover/cover'
import { samplesFor } from '../../../core/print/cover/samples'
import { manuscriptOf } from '../../../core/print/examples'
import type { Entry } from '../../../core/print/manuscript'
import { needsConfirmation, preflight, type Comparison, type Preflight } from '../../../core/print/preflight'
import type { CoverPreview, Preview, PrintProgress } from '../../../core/print/preview'
import type { BookPart, BookSettings } from '../../../core/print/settings'
import { openTypeface, type FileSource, type FontSources } from '../pdf/book-fonts'
import { openPicture } from '../pdf/cover-picture'
import { coverPreviewOf, previewOf } from '../pdf/outline-pages'
import { writeCoverPdf, writePdf } from '../pdf/pdf'
import type { Typeface } from '../pdf/typeface'
import type { JobContext } from '../protocol'

interface Sources {
  readonly font?: FileSource
  readonly boldFont?: FileSource
  readonly picture?: FileSource
}

interface BookInput extends Sources {
  readonly settings: BookSettings
  readonly comparison?: Comparison
}

/** A worker keeps the last entries that it was sent. A job without them answers nothing unless `key` names those. */
export interface RepeatInput extends BookInput {
  readonly key: string
  readonly entries?: readonly Entry[]
}

/** Gives what it made last time, for as long as it is asked with the same key. */
function latest<Made>(): (key: unknown, make: () => Promise<Made>) => Promise<Made> {
  let last: { key: string; made: Made } | undefined
  return async (parts, make) => {
    const key = JSON.stringify([parts])
    if (last?.key !== key) last = { key, made: await make() }
    return last.made
  }
}

function fontsOf({ font, boldFont, settings }: BookInput): FontSources {
  return { font, boldFont, fontThroughout: settings.fontThroughout }
}

let held: { key: string; entries: readonly Entry[] } | undefined
const heldFonts = { pages: latest<Typeface>(), cover: latest<Typeface>() }
const heldBook = latest<Book>()
const heldPixels = latest<{ width: number; height: number }>()

/** Turning a page costs no layout, and changing an option costs no transfer of the pack. */
async function withHeldBook<T>(order: RepeatInput, use: (book: Book, typeface: Typeface) => T | Promise<T>) {
  const { key, entries, settings } = order
  const fonts = fontsOf(order)
  if (entries) held = { key, entries }
  if (held?.key !== key) return undefined
  const { entries: all } = held
  const typeface = await heldFonts.pages(fonts, () => openTypeface(fonts))
  const book = await heldBook([key, settings, fonts], async () =>
    layOutBook(await manuscriptOf(all, settings), typeface),
  )
  return use(book, typeface)
}

async function heldCover(book: Book, order: BookInput) {
  const [fonts, picture] = [fontsOf(order), order.picture]
  const typeface = await heldFonts.cover(fonts, () => openTypeface(fonts, 'cover'))
  const pixels =
    picture && (await heldPixels(picture, () => openPicture(picture).then(({ width, height }) => ({ width, height }))))
  return { cover: layOutCover(book, await samplesFor(book), typeface, pixels), typeface }
}

/** Only a bound book has a cover to check. */
async function checked(book: Book, typeface: Typeface, order: BookInput, withCover: boolean): Promise<Preflight> {
  const { pageCount, checks } = preflight(book, typeface, order.comparison)
  if (!withCover || !book.paper.bound) return { pageCount, checks }
  const made = await heldCover(book, order)
  return { pageCount, checks: [...checks, checkCover(made.cover, book, made.typeface)] }
}

export function preview(order: RepeatInput & { page: number; pair: boolean }): Promise<Preview | undefined> {
  return withHeldBook(order, (book, typeface) => previewOf(book, typeface, order.page, order.pair))
}

export function previewCover(order: RepeatInput): Promise<CoverPreview | undefined> {
  return withHeldBook(order, async (book) => {
    const { cover, typeface } = await heldCover(book, order)
    return coverPreviewOf(cover, typeface)
  })
}

export function inspect(order: RepeatInput): Promise<Preflight | undefined> {
  return withHeldBook(order, (book, typeface) => checked(book, typeface, order, true))
}

/** Throws unless the files can be used. */
export async function tryFiles({ font, boldFont, picture }: Sources): Promise<void> {
  if (font) await openTypeface({ font, boldFont })
  if (picture) await openPicture(picture)
}

/** There are no PDFs when the preflight needs a confirmation that has not been given. */
export async function write(
  order: BookInput & { entries: readonly Entry[]; parts: readonly BookPart[]; confirmed: boolean },
  { report }: JobContext<PrintProgress>,
): Promise<{ preflight: Preflight; pdfs: Partial<Record<BookPart, Uint8Array>> }> {
  const { entries, settings, parts } = order
  // Fresh fonts: one that has been outlined or embedded before has lost track of which glyph is which character.
  const typeface = await openTypeface(fontsOf(order))
  const book = layOutBook(await manuscriptOf(entries, settings), typeface)
  const preflight = await checked(book, typeface, order, parts.includes('cover'))
  const pdfs: Partial<Record<BookPart, Uint8Array>> = {}
  if (needsConfirmation(preflight) && !order.confirmed) return { preflight, pdfs }
  if (parts.includes('pages')) {
    const pages = imposed(book)
    pdfs.pages = await writePdf(pages, book.paper.bound ? undefined : book.settings, typeface, (done) =>
      report({ stage: 'writing', done, total: pages.pageCount }),
    )
  }
  if (parts.includes('cover')) {
    const [lettering, picture] = [
      await openTypeface(fontsOf(order), 'cover'),
      order.picture && (await openPicture(order.picture)),
    ]
    const cover = layOutCover(book, await samplesFor(book), lettering, picture)
    pdfs.cover = await writeCoverPdf(cover, lettering, picture?.printable())
  }
  return { preflight, pdfs }
}
