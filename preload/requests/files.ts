import * as z from 'zod'
import { FORMAT_NAMES } from '../../core/formats/catalogue'
import { choicesSchema, type Answer } from '../../core/formats/choices'
import { LIMITS } from '../../core/grid/limits'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { gridSchema } from '../../core/puzzle/schemas'
import { contract, type FileRef } from '../contract'

export interface Question {
  readonly doubt: string
  /** Each with the first puzzle, and the number of puzzles, that it gives. */
  readonly answers: (Answer & { readonly first: Puzzle; readonly count: number })[]
}

/** A pack as JSON text, with what the user should know of how it was read; or what must be asked first. */
export type ReadOutcome = { readonly json: string; readonly notes: string[] } | Question

const source = z.union([z.object({ token: z.string().max(64) }), z.object({ text: z.string() })])
export type Source = z.output<typeof source>

const exportChoice = z.object({
  /** A pack. */
  json: z.string().max(LIMITS.maxFileBytes, 'is over the limit of 64 MB'),
  format: z.enum(FORMAT_NAMES),
  /** For a picture of the solution: the grid to solve. */
  solve: gridSchema.optional(),
  /** Suggests the name of the file. */
  title: z.string().optional(),
  target: z.enum(['file', 'clipboard']),
})

export interface Exported {
  /** Of the file, if one was written. */
  readonly name?: string
  readonly note?: string
}

export const filesRequests = {
  'files.choose': contract(z.undefined()).gives<FileRef[]>(),
  'files.read': contract(z.object({ source, choices: choicesSchema })).gives<ReadOutcome>(),
  /** Nothing when the user cancels. */
  'files.export': contract(exportChoice).gives<Exported | undefined>(),
}
