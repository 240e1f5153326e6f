import * as z from 'zod'
import { SYMBOL_SETS } from '../drawing/grid'
import { InputError, messageOf } from '../grid/errors'
import { isRecord } from '../puzzle/json'
import type { Pack } from '../puzzle/pack'
import { parseWith } from '../puzzle/schemas'
import { parsePageSize, PRESET_NAMES, PRESETS, type Preset } from './paper'

const SETTINGS_VERSION = 1

export const PER_PAGE = ['auto', 1, 2, 4, 6] as const
export const SECTIONS = ['none', 'level', 'size'] as const
export const WALKTHROUGHS = ['none', 'samples', 'all'] as const
export const LONGEST_NAME = 40
export const LONGEST_TITLE = 400

const pageSize = z.string().superRefine((text, context) => {
  try {
    parsePageSize(text)
  } catch (error) {
    context.addIssue(`is wrong: ${messageOf(error)}`)
  }
})
const textUpTo = (length: number) => z.string().max(length, `must have at most ${length} characters`)

export const settingsSchema = z.object({
  preset: z.enum(PRESET_NAMES),
  /** Replaces the preset's page size and keeps the rest of it. */
  pageSize: pageSize.nullable(),
  perPage: z.literal(PER_PAGE),
  /** Empty for the pack's own. */
  title: textUpTo(LONGEST_TITLE),
  author: textUpTo(LONGEST_TITLE),
  titlePage: z.boolean(),
  rules: z.boolean(),
  sections: z.enum(SECTIONS),
  contents: z.boolean(),
  numbers: z.boolean(),
  difficulty: z.boolean(),
  pageNumbers: z.boolean(),
  solutions: z.boolean(),
  walkthroughs: z.enum(WALKTHROUGHS),
  symbols: z.enum(SYMBOL_SETS),
  /** By kind. A kind without a name keeps its own. */
  names: z.record(z.string(), textUpTo(LONGEST_NAME)),
  /** Never a path: packs come from strangers. The digest finds the copy that was kept when the user chose the file. */
  font: z
    .object({ name: textUpTo(255), sha256: z.string().regex(/^[\da-f]{64}$/, 'must be 64 hex digits') })
    .nullable(),
})

export type BookSettings = Readonly<z.output<typeof settingsSchema>>
export type FontChoice = NonNullable<BookSettings['font']>

export const DEFAULT_SETTINGS: BookSettings = {
  preset: 'a4',
  pageSize: null,
  perPage: 'auto',
  title: '',
  author: '',
  titlePage: true,
  rules: true,
  sections: 'none',
  contents: true,
  numbers: true,
  difficulty: true,
  pageNumbers: true,
  solutions: true,
  walkthroughs: 'none',
  symbols: 'digits',
  names: {},
  font: null,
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
  const settings = { ...DEFAULT_SETTINGS }
  const problems: string[] = []
  for (const [key, schema] of Object.entries(settingsSchema.shape)) {
    if (print[key] === undefined) continue
    try {
      Object.assign(settings, parseWith(z.object({ [key]: schema }), print))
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
  return { ...pack, print: { ...(isRecord(pack.print) && pack.print), version: SETTINGS_VERSION, ...changes } }
}

/** `settings` with the pack's title and author where they name none. */
export function withPackHeading(settings: BookSettings, pack: Pick<Pack, 'title' | 'author'>): BookSettings {
  const either = (own: string, packs = '') => own.trim() || packs.trim().replace(/^(.{399}).{2,}$/s, '$1…')
  return { ...settings, title: either(settings.title, pack.title), author: either(settings.author, pack.author) }
}

export function paperOf({ preset, pageSize }: BookSettings): Preset {
  return { ...PRESETS[preset], ...(pageSize !== null && parsePageSize(pageSize)) }
}
