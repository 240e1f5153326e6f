import * as z from 'zod'
import type { Metrics } from '../../core/engine/query'
import { gridSchema, marksSchema } from '../../core/puzzle/schemas'
import type { LoopRecording } from '../../core/setting/loop'
import type { SolveResult } from '../../core/solving/result'
import { contract, type FileRef } from '../contract'

const LONGEST_SOLVE_MS = 24 * 3600 * 1000

const solveInput = z
  .object({
    grid: gridSchema,
    solver: z.string().max(200),
    limit: z.int().min(1).max(1000),
    timeoutMs: z.number().positive().max(LONGEST_SOLVE_MS),
    assumed: marksSchema.optional(),
    /** The token from `solving.chooseProgram`, for the solver `external`. */
    program: z.string().max(100).optional(),
  })
  .refine(({ grid, assumed }) => !assumed || assumed.length === grid.clues.length, 'needs one mark for each cell')

export const solvingRequests = {
  /** Reports the metrics so far while it runs. */
  'solving.solve': contract(solveInput).gives<SolveResult, Metrics>(),
  'solving.recordLoop': contract(
    z.object({ grid: gridSchema, method: z.enum(['block', 'cuts']), timeoutMs: z.number().positive().max(60_000) }),
  ).gives<LoopRecording>(),
  /** `solver` is named in the dialog's title. Nothing when the user cancels. */
  'solving.chooseProgram': contract(z.object({ solver: z.string().max(200) }).optional()).gives<FileRef | undefined>(),
  /** The name of the saved file, or nothing when the user cancels. */
  'solving.saveDimacs': contract(
    z.object({ grid: gridSchema, solver: z.string().max(200).optional(), title: z.string().optional() }),
  ).gives<string | undefined>(),
}
