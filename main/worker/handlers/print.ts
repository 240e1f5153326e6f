import { layOutBook, type Book } from '../../../core/print/book'
import { examplesFor } from '../../../core/print/examples'
import type { Entry } from '../../../core/print/manuscript'
import { needsConfirmation, preflight, type Preflight } from '../../../core/print/preflight'
import type { Preview, PrintProgress } from '../../../core/print/preview'
import type { BookSettings } from '../../../core/print/settings'
import { openTypeface, type FontSource } from '../pdf/book-fonts'
import { previewOf } from '../pdf/outline-pages'
import { writePdf } from '../pdf/pdf'
import type { Typeface } from '../pdf/typeface'
import type { JobContext } from '../protocol'

interface BookInput {
  readonly settings: BookSettings
  readonly font?: FontSource
}

/** A worker keeps the last entries that it was sent. A job without them answers nothing unless `key` names those. */
export interface RepeatInput extends BookInput {
  readonly key: string
  readonly entries?: readonly Entry[]
}

let held: { key: string; entries: readonly Entry[] } | undefined
let heldFonts: { path: string | undefined; typeface: Typeface } | undefined
let heldBook: { key: string; book: Book } | undefined

async function layOut(entries: readonly Entry[], settings: BookSettings, typeface: Typeface): Promise<Book> {
  const examples = await examplesFor(entries, settings)
  return layOutBook({ settings, entries, examples }, typeface)
}

/** Turning a page costs no layout, and changing an option costs no transfer of the pack. */
async function withHeldBook<T>(
  { key, entries, settings, font }: RepeatInput,
  use: (book: Book, typeface: Typeface) => T,
) {
  if (entries) held = { key, entries }
  if (held?.key !== key) return undefined
  if (!heldFonts || heldFonts.path !== font?.path) heldFonts = { path: font?.path, typeface: await openTypeface(font) }
  const bookKey = JSON.stringify([key, settings, font])
  if (heldBook?.key !== bookKey)
    heldBook = { key: bookKey, book: await layOut(held.entries, settings, heldFonts.typeface) }
  return use(heldBook.book, heldFonts.typeface)
}

export function preview(order: RepeatInput & { page: number; pair: boolean }): Promise<Preview | undefined> {
  return withHeldBook(order, (book, typeface) => previewOf(book, typeface, order.page, order.pair))
}

export function inspect(order: RepeatInput): Promise<Preflight | undefined> {
  return withHeldBook(order, preflight)
}

/** Throws unless the font can be used. */
export async function tryFont(font: FontSource): Promise<void> {
  await openTypeface(font)
}

/** There is no PDF when the preflight needs a confirmation that has not been given. */
export async function write(
  { entries, settings, font, confirmed }: BookInput & { entries: readonly Entry[]; confirmed: boolean },
  { report }: JobContext<PrintProgress>,
): Promise<{ preflight: Preflight; pdf?: Uint8Array }> {
  // Fresh fonts: one that has been outlined or embedded before has lost track of which glyph is which character.
  const typeface = await openTypeface(font)
  const book = await layOut(entries, settings, typeface)
  const checked = preflight(book, typeface)
  if (needsConfirmation(checked) && !confirmed) return { preflight: checked }
  const onPage = (done: number) => report({ stage: 'writing', done, total: book.pageCount })
  return { preflight: checked, pdf: await writePdf(book, settings, typeface, onPage) }
}
