import * as z from 'zod'
import { LIMITS } from '../../core/grid/limits'
import type { Preflight } from '../../core/print/preflight'
import type { Preview, PrintProgress } from '../../core/print/preview'
import { settingsSchema, type FontChoice } from '../../core/print/settings'
import { puzzleSchema } from '../../core/puzzle/pack'
import { contract } from '../contract'

const book = z.object({ book: z.uuid(), settings: settingsSchema })

export const printRequests = {
  /** Hands the puzzles over once, and gives the id by which the other requests name them. */
  'print.open': contract(z.array(puzzleSchema).min(1).max(LIMITS.maxPuzzlesPerPack).readonly()).gives<string>(),
  /** Proves and explains. Until it has finished, a preview lacks levels, solutions and walkthroughs. */
  'print.prepare': contract(book).gives<void, PrintProgress>(),
  'print.preview': contract(book.extend({ page: z.int().min(1), pair: z.boolean() })).gives<
    Preview & { fontFound: boolean }
  >(),
  'print.preflight': contract(book).gives<Preflight>(),
  /** Asks where to save. Gives the name of the file, or nothing if the user chose none. */
  'print.export': contract(book.extend({ confirmed: z.boolean() })).gives<string | undefined, PrintProgress>(),
  'print.chooseFont': contract(z.undefined()).gives<FontChoice | undefined>(),
}
