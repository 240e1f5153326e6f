import * as z from 'zod'
import { BLANK, OPEN, type Grid, type Marks } from '../grid/grid'
import { LIMITS } from '../grid/limits'
import { Random } from '../grid/random'
import { keyOf } from '../puzzle/identity'
import { makeMarks, STORED_MARKS } from '../puzzle/play'
import { puzzleSchema } from '../puzzle/schemas'

const marksText = (marksPerCell: number) =>
  z
    .string()
    .max(marksPerCell * LIMITS.maxSide ** 2)
    .regex(STORED_MARKS, 'must hold only 0, 1 and "."')
    .optional()

/** A sketch, and a mark for each place up to the last that is locked. */
const lockingSchema = z.object({ sketch: marksText(1), locks: marksText(3) })
const playSchema = z.object({ entries: marksText(1), pencil: marksText(1), playedMs: z.number().min(0).optional() })
/** A puzzle as it was before it was changed `at` a time, with the play that the change cleared. */
const versionSchema = playSchema.extend({ ...lockingSchema.shape, at: z.iso.datetime(), puzzle: puzzleSchema })

/** What the editor keeps of one puzzle outside its pack. */
export const gameSchema = playSchema.extend({
  key: z.uuid(),
  /** The key of the pack in which the puzzle was last seen, or '' for none, and its id there. */
  pack: z.string(),
  id: z.string(),
  fingerprint: z.string(),
  solved: z.boolean().optional(),
  ...lockingSchema.shape,
  /** Oldest first. */
  versions: z.array(versionSchema).readonly().optional(),
})

export type Play = z.output<typeof playSchema>
export type Locking = z.output<typeof lockingSchema>
export type Version = z.output<typeof versionSchema>
export type Game = z.output<typeof gameSchema>

/** 64 bits that tell one grid from another. Empty grids are all alike, so there the puzzle's id counts too. */
export function fingerprintOf(grid: Grid, id: string): string {
  const random = new Random(keyOf(grid) + (isEmpty(grid) ? id : ''))
  return [random.bits(), random.bits()].map((bits) => (bits >>> 0).toString(16).padStart(8, '0')).join('')
}

export function isEmpty({ clues, signs }: Grid): boolean {
  return !signs && clues.every((clue) => clue === BLANK)
}

export function isBegun({ entries, pencil }: Play): boolean {
  return Boolean(entries ?? pencil)
}

/** A game leaves out marks in which every cell is open. */
export function keptMarks(marks: Marks): string | undefined {
  return marks.some((mark) => mark !== OPEN) ? makeMarks(marks) : undefined
}
