import * as z from 'zod'
import { FORMAT_NAMES, SUBJECTS } from '../../core/formats/catalogue'
import {
  COORDINATES,
  EMPTY_ROWS,
  LABELS,
  LINE_RULES,
  type Interpretation,
  type Choices,
} from '../../core/formats/choices'
import { LONGEST_DAILY_WORDS, LOOK_LIMITS } from '../../core/formats/picture-look'
import { LIMITS } from '../../core/grid/limits'
import type { Wording } from '../../core/phrases/languages'
import { SYMBOL_SETS } from '../../core/phrases/phrasebook'
import { languageSchema } from '../../core/print/settings'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { ODD_LINES } from '../../core/grid/grid'
import { kindSchema, sideSchema } from '../../core/puzzle/schemas'
import { contract, type FileRef } from '../contract'

export interface Question {
  readonly doubt: string
  /** Each with the first puzzle, and the number of puzzles, that it gives. */
  readonly interpretations: (Interpretation & { readonly first: Puzzle; readonly count: number })[]
}

/** A pack as JSON text, with what the user should know of how it was read; or what must be asked first. */
export type ReadOutcome = { readonly json: string; readonly notes: string[] } | Question

const source = z.union([z.object({ token: z.string().max(64) }), z.object({ text: z.string() })])
export type Source = z.output<typeof source>

const within = ({ min, max }: { min: number; max: number }) => z.number().min(min).max(max).optional()

const exportChoice = z.object({
  /** A pack. */
  json: z.string().max(LIMITS.maxFileBytes, 'is over the limit of 64 MB'),
  /** The pack that its puzzles were picked from, for the solution of the day before. */
  among: z.string().max(LIMITS.maxFileBytes, 'is over the limit of 64 MB').optional(),
  format: z.enum(FORMAT_NAMES),
  subject: z.enum(SUBJECTS).default('puzzles'),
  look: z
    .object({
      ...languageSchema.partial().shape,
      symbols: z.enum(SYMBOL_SETS).optional(),
      tint: z.boolean().optional(),
      hints: z.boolean().optional(),
      pixels: within(LOOK_LIMITS.pixels),
      dpi: within(LOOK_LIMITS.dpi),
      millimetres: within(LOOK_LIMITS.millimetres),
      daily: z
        .object({
          heading: z.string().max(LONGEST_DAILY_WORDS.heading),
          rule: z.boolean().or(z.string().max(LONGEST_DAILY_WORDS.rule)),
          credit: z.string().max(LONGEST_DAILY_WORDS.credit),
        })
        .partial()
        .optional(),
    })
    .default({}),
  /** Suggests the name of the file. */
  title: z.string().optional(),
  /** Which of the format's extensions to suggest. */
  extension: z.string().optional(),
  /** A folder or a zip takes a picture for each puzzle. */
  target: z.enum(['file', 'clipboard', 'folder', 'zip']),
})
export type ExportChoice = z.output<typeof exportChoice>

export interface Exported {
  /** Of the file or the folder, if one was written. */
  readonly name?: string
  /** How many went into a folder or a zip. */
  readonly pictures?: number
  readonly notes: readonly string[]
}

const choicesSchema: z.ZodType<Choices, Choices> = z
  .object({
    kind: kindSchema,
    blank: z.string().min(1).max(20),
    gridSize: z.object({ width: sideSchema, height: sideSchema }),
    emptyRows: z.enum(EMPTY_ROWS),
    labels: z.enum(LABELS),
    coordinates: z.enum(COORDINATES),
    encoding: z.string().max(40),
    lineRule: z.enum(LINE_RULES),
    oddLines: z.enum(ODD_LINES),
  })
  .partial()

export const filesRequests = {
  'files.choose': contract(z.undefined()).gives<FileRef[]>(),
  'files.read': contract(z.object({ source, choices: choicesSchema })).gives<ReadOutcome>(),
  /** The block of the last day of a pack, as a data URL. */
  'files.previewDay': contract(
    exportChoice.pick({ json: true, look: true }).extend({ format: z.enum(['png', 'svg']) }),
  ).gives<string>(),
  /** Asks for a file, and reads it as changes to a language. */
  'files.chooseWording': contract(languageSchema.shape.language).gives<Wording | undefined>(),
  /** Asks where to save all the phrases, and gives the file's name. */
  'files.saveWording': contract(languageSchema).gives<string | undefined>(),
  /** Nothing when the user cancels. */
  'files.export': contract(exportChoice).gives<Exported | undefined, { done: number; total: number }>(),
}
