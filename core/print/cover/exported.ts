// A cover is made for one thickness, trim and number of puzzles. The pack remembers those, to say when they have changed.
import * as z from 'zod'
import { counted, listed } from '../../grid/words'
import type { Pack } from '../../puzzle/pack'
import { PAPER_TYPES } from '../kdp'
import { inches, paperOf } from '../paper'
import type { PreflightCheck } from '../preflight'
import type { BookSettings } from '../settings'

const fitSchema = z.object({
  pageCount: z.int(),
  puzzleCount: z.int(),
  paperType: z.enum(PAPER_TYPES),
  /** The trim, in points. */
  width: z.number(),
  height: z.number(),
})

export type CoverFit = z.output<typeof fitSchema>

/** Nothing unless the book is bound. */
export function coverFitOf(settings: BookSettings, pageCount: number, puzzleCount: number): CoverFit | undefined {
  const { bound, width, height } = paperOf(settings)
  return bound ? { pageCount, puzzleCount, paperType: settings.paperType, width, height } : undefined
}

const ASPECTS: ((fit: CoverFit) => string)[] = [
  ({ pageCount }) => counted(pageCount, 'page'),
  ({ width, height }) => `a trim of ${inches(width)} × ${inches(height)} in`,
  ({ paperType }) => `${paperType} paper`,
  ({ puzzleCount }) => counted(puzzleCount, 'puzzle'),
]

/** Only for a bound book whose cover has been exported. */
export function checkExportedCover({ exportedCover }: Pick<Pack, 'exportedCover'>, now?: CoverFit): PreflightCheck[] {
  const then = fitSchema.safeParse(exportedCover).data
  if (!then || !now) return []
  const changed = ASPECTS.filter((aspect) => aspect(then) !== aspect(now))
  const [was, is] = [then, now].map((fit) => listed(changed.map((aspect) => aspect(fit))))
  const summary =
    changed.length > 0
      ? `The exported cover no longer fits: it was made for ${was}, and the book now has ${is}`
      : 'The exported cover still fits the pages'
  return [{ check: 'exportedCover', status: changed.length > 0 ? 'warn' : 'pass', summary, findings: [] }]
}
