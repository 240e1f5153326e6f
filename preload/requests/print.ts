import * as z from 'zod'
import { LIMITS } from '../../core/grid/limits'
import type { CoverFit } from '../../core/print/cover/exported'
import type { Preflight } from '../../core/print/preflight'
import type { CoverPreview, Preview, PrintProgress } from '../../core/print/preview'
import { BOOK_PARTS, fileChoiceSchema, settingsSchema, type FileChoice } from '../../core/print/settings'
import { puzzleSchema } from '../../core/puzzle/schemas'
import { contract } from '../contract'

const book = z.object({ book: z.uuid(), settings: settingsSchema })
const comparison = z.object({
  packCount: z.int(),
  shared: z.array(z.tuple([z.string(), z.string()]).readonly()).readonly(),
})

export const printRequests = {
  /** Hands the puzzles over once, and gives the id by which the other requests name them. */
  'print.open': contract(z.array(puzzleSchema).min(1).max(LIMITS.maxPuzzlesPerPack).readonly()).gives<string>(),
  /** Proves and explains. Until it has finished, a preview lacks grades, solutions and walkthroughs. */
  'print.prepare': contract(book).gives<void, PrintProgress>(),
  'print.preview': contract(book.extend({ page: z.int().min(1), pair: z.boolean() })).gives<
    Preview & { found: Record<'font' | 'boldFont', boolean> }
  >(),
  'print.previewCover': contract(book).gives<CoverPreview>(),
  /** `order` has the ids of the puzzles as the book numbers them. */
  'print.preflight': contract(book.extend({ comparison })).gives<Preflight & { order: string[] }>(),
  /** Asks where to save. Gives the file's name and what a cover must fit, or nothing if the user chose no file. */
  'print.export': contract(book.extend({ confirmed: z.boolean(), part: z.enum(BOOK_PARTS) })).gives<
    { name: string; fit?: CoverFit } | undefined,
    PrintProgress
  >(),
  /** Asks for a file, tries it, and keeps a copy. */
  'print.chooseFile': contract(z.enum(['font', 'picture'])).gives<FileChoice | undefined>(),
  /** The kept copy, for the preview. Nothing if the picture was chosen on another computer. */
  'print.picture': contract(fileChoiceSchema).gives<Uint8Array | undefined>(),
}
