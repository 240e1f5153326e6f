// To add a setting:
// 1. Give it a line in `settingsSchema`, and its value for a new book in `DEFAULT_SETTINGS`.
// 2. In `AS_IN_VERSION_2`, give the value that prints as if the setting did not exist. Saved books then keep their pages,
//    and a book that uses it is saved as version 3, which an older Gridwright refuses instead of misprinting.
// 3. Name its flag after it in `main/cli/commands/print.ts`, and bind its control with `useSetting`.
// Once version 3 is released, a further setting needs a version 4 and a table like that one.
import * as z from 'zod'
import { checkPhrases } from '../formats/wording'
import { InputError, messageOf } from '../grid/errors'
import { LIMITS } from '../grid/limits'
import { LANGUAGES } from '../phrases/languages'
import { SYMBOL_SETS } from '../phrases/phrasebook'
import { isRecord } from '../puzzle/json'
import type { Pack } from '../puzzle/pack'
import { parseWith } from '../puzzle/schemas'
import { isbnFault } from './isbn'
import { PAPER_TYPES } from './kdp'
import { LAYOUTS, parsePageSize, PRESET_NAMES } from './paper'

const SETTINGS_VERSION = 3

export const PER_PAGE = ['auto', 1, 2, 4, 6] as const
export const USUAL_PER_SHEET = 4
export const SOLUTIONS_PER_PAGE = [...PER_PAGE, 8, 9, 12, 16, 20] as const
/** `pack` is by the names that the puzzles carry. */
export const SECTIONS = ['auto', 'none', 'grade', 'technique', 'level', 'kind', 'size', 'pack'] as const
export const ORDERS = ['auto', 'rising', 'pack'] as const
export const SCALES = ['auto', 'grade', 'technique', 'level'] as const
export const WALKTHROUGHS = ['none', 'samples', 'all'] as const
export const COVER_DESIGNS = ['showcase', 'mosaic', 'classic', 'picture'] as const
/** Each is a PDF of its own. */
export const BOOK_PARTS = ['pages', 'cover'] as const
export type BookPart = (typeof BOOK_PARTS)[number]
export const LONGEST_NAME = 40
export const LONGEST_TITLE = 400
export const LONGEST_RULE = 600
export const LONGEST_TEXT = 20_000
export const MOST_VOLUMES = 999

const textUpTo = (length: number) => z.string().max(length, `must have at most ${length} characters`)
const passing =
  <Value>(check: (value: Value) => unknown) =>
  (value: Value, context: z.RefinementCtx) => {
    try {
      check(value)
    } catch (error) {
      context.addIssue(`is wrong: ${messageOf(error)}`)
    }
  }
const pageSize = z.string().superRefine(passing(parsePageSize))
const isbn = textUpTo(LONGEST_NAME).superRefine((text, context) => {
  const fault = text === '' ? undefined : isbnFault(text)
  if (fault) context.addIssue(`is wrong: ${fault}`)
})
/** Never a path: packs come from strangers. The digest finds the copy that was kept when the user chose the file. */
export const fileChoiceSchema = z.object({
  name: textUpTo(255),
  sha256: z.string().regex(/^[\da-f]{64}$/, 'must be 64 hex digits'),
})

/** The phrases themselves, unlike a font, so that the pack prints the same on any computer. */
const wording = z.object({
  name: textUpTo(255),
  phrases: z.record(z.string(), z.string()).superRefine(passing(checkPhrases)),
})
export const languageSchema = z.object({ language: z.enum(LANGUAGES), wording: wording.nullable() })

export const settingsSchema = z.object({
  ...languageSchema.shape,
  layout: z.enum(LAYOUTS),
  preset: z.enum(PRESET_NAMES),
  /** Replaces the preset's page size and keeps the rest of it. */
  pageSize: pageSize.nullable(),
  paperType: z.enum(PAPER_TYPES),
  perPage: z.literal(PER_PAGE),
  /** Makes worksheets a class set: numbered sheets of so many puzzles. */
  perSheet: z.int().min(1).max(LIMITS.maxPuzzlesPerSheet).nullable(),
  /** One layout for each section, and all else that moves pages from where version 2 put them. */
  steadyLayout: z.boolean(),
  /** Empty for the pack's own. */
  title: textUpTo(LONGEST_TITLE),
  author: textUpTo(LONGEST_TITLE),
  subtitle: textUpTo(LONGEST_TITLE),
  /** The book's number in its series. */
  volume: z.int().min(1).max(MOST_VOLUMES).nullable(),
  titlePage: z.boolean(),
  /** The title page's line of what the book holds. */
  titleSummary: z.boolean(),
  copyrightPage: z.literal(['auto', true, false]),
  /** Empty for the usual notice. */
  copyright: textUpTo(LONGEST_TEXT),
  isbn,
  introduction: textUpTo(LONGEST_TEXT),
  closing: textUpTo(LONGEST_TEXT),
  rules: z.boolean(),
  /** For a worksheet's rule box: a small solved puzzle, and the user's words in place of our rules. */
  ruleExample: z.boolean(),
  ruleText: textUpTo(LONGEST_RULE),
  techniques: z.boolean(),
  sections: z.enum(SECTIONS),
  /** By a section's key. A section without a name keeps its own. */
  sectionNames: z.record(z.string(), textUpTo(LONGEST_NAME)),
  order: z.enum(ORDERS),
  contents: z.boolean(),
  numbers: z.boolean(),
  difficulty: z.boolean(),
  scale: z.enum(SCALES),
  /** False for the band without the grade. */
  decimals: z.boolean(),
  pageNumbers: z.boolean(),
  solutions: z.boolean(),
  solutionsPerPage: z.literal(SOLUTIONS_PER_PAGE),
  greySolutions: z.boolean(),
  tint: z.boolean(),
  walkthroughs: z.enum(WALKTHROUGHS),
  symbols: z.enum(SYMBOL_SETS),
  /** By variety. A variety without a name keeps its own. */
  names: z.record(z.string(), textUpTo(LONGEST_NAME)),
  curlyQuotes: z.boolean(),
  font: fileChoiceSchema.nullable(),
  /** Goes with `font`, which otherwise serves for both weights. */
  boldFont: fileChoiceSchema.nullable(),
  /** False to use `font` only for the characters that ours lacks. */
  fontThroughout: z.boolean(),
  coverDesign: z.enum(COVER_DESIGNS),
  coverColour: z.string().regex(/^#[\da-f]{6}$/i, 'must be a colour such as #1d5fa8'),
  coverPicture: fileChoiceSchema.nullable(),
  /** False for a picture that has its own lettering. */
  titleOnPicture: z.boolean(),
  /** Empty for a list of what the book holds. */
  backText: textUpTo(LONGEST_TEXT),
})

export type BookSettings = Readonly<z.output<typeof settingsSchema>>
export type FileChoice = z.output<typeof fileChoiceSchema>

export const DEFAULT_SETTINGS: BookSettings = {
  language: 'en',
  wording: null,
  layout: 'book',
  preset: 'a4',
  pageSize: null,
  paperType: 'white',
  perPage: 'auto',
  perSheet: null,
  steadyLayout: true,
  title: '',
  author: '',
  subtitle: '',
  volume: null,
  titlePage: true,
  titleSummary: true,
  copyrightPage: 'auto',
  copyright: '',
  isbn: '',
  introduction: '',
  closing: '',
  rules: true,
  ruleExample: false,
  ruleText: '',
  techniques: false,
  sections: 'auto',
  sectionNames: {},
  order: 'auto',
  contents: true,
  numbers: true,
  difficulty: true,
  scale: 'auto',
  decimals: true,
  pageNumbers: true,
  solutions: true,
  solutionsPerPage: 'auto',
  greySolutions: false,
  tint: false,
  walkthroughs: 'none',
  symbols: 'digits',
  names: {},
  curlyQuotes: true,
  font: null,
  boldFont: null,
  fontThroughout: false,
  coverDesign: 'showcase',
  coverColour: '#1d5fa8',
  coverPicture: null,
  titleOnPicture: true,
  backText: '',
}

// A pack stores only what was changed, so these say what earlier versions meant by their silence.
const AS_IN_VERSION_1: Partial<BookSettings> = { sections: 'none', order: 'pack', scale: 'level', copyrightPage: false }
const AS_IN_VERSION_2: Partial<BookSettings> = {
  language: 'en',
  wording: null,
  steadyLayout: false,
  volume: null,
  perSheet: null,
  ruleExample: false,
  ruleText: '',
  titleSummary: true,
  decimals: true,
  greySolutions: false,
  tint: false,
  curlyQuotes: false,
  boldFont: null,
  fontThroughout: false,
}

type Stored = Record<string, unknown>

function migrated(print: Stored): Stored {
  if (print.version === SETTINGS_VERSION) return print
  return { ...(print.version !== 2 && AS_IN_VERSION_1), ...AS_IN_VERSION_2, ...print }
}

/** As version 2 where that says the same, so that an older Gridwright still prints the book. */
function inLowestVersion(print: Stored): Stored {
  const settings: Stored = { ...DEFAULT_SETTINGS, ...print }
  const goesByTechnique = settings.sections === 'technique' || settings.scale === 'technique'
  if (goesByTechnique || Object.entries(AS_IN_VERSION_2).some(([key, value]) => settings[key] !== value))
    return { ...print, version: SETTINGS_VERSION }
  const older = Object.entries(print).filter(([key]) => !Object.hasOwn(AS_IN_VERSION_2, key))
  return { ...Object.fromEntries(older), version: 2 }
}

export interface SavedSettings {
  /** With the default in place of each value that cannot be used. */
  readonly settings: BookSettings
  readonly problems: readonly string[]
  /** False for settings of a later version, which must be left as they are. */
  readonly writable: boolean
}

export function savedSettings({ print }: Pick<Pack, 'print'>): SavedSettings {
  const defaults = (writable: boolean, ...problems: string[]) => ({ settings: DEFAULT_SETTINGS, problems, writable })
  if (print === undefined || print === null) return defaults(true)
  if (!isRecord(print)) return defaults(true, '"print" must be an object')
  if (typeof print.version === 'number' && print.version > SETTINGS_VERSION) {
    return defaults(false, `they are version ${print.version}, and this Gridwright reads version ${SETTINGS_VERSION}`)
  }
  const stored = migrated(print)
  const settings = { ...DEFAULT_SETTINGS }
  const problems: string[] = []
  for (const [key, schema] of Object.entries(settingsSchema.shape)) {
    if (stored[key] === undefined) continue
    try {
      Object.assign(settings, parseWith(z.object({ [key]: schema }), stored))
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      problems.push(error.message)
    }
  }
  return { settings, problems, writable: true }
}

/** `pack` with `changes` remembered. Keys that we don't know survive. */
export function withSettings(pack: Pack, changes: Partial<BookSettings>): Pack {
  if (!savedSettings(pack).writable) return pack
  return { ...pack, print: inLowestVersion({ ...(isRecord(pack.print) && migrated(pack.print)), ...changes }) }
}
