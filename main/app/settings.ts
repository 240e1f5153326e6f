import { readFileSync, renameSync } from 'node:fs'
import * as z from 'zod'
import { messageOf } from '../../core/grid/errors'
import { parseJson } from '../../core/puzzle/json'
import { parseWith } from '../../core/puzzle/schemas'
import { errorCode, writeAtomically } from '../files/disk'

const FORMAT = 'gridwright-settings'
const VERSION = 1

const headerSchema = z.looseObject({ format: z.literal(FORMAT), version: z.int().positive() })
const fileSchema = headerSchema.extend({
  /** The window's own; it may read and write any of them. */
  preferences: z.record(z.string(), z.unknown()).default({}),
  /** The main process's own, such as paths, which the window must never set. */
  app: z.record(z.string(), z.unknown()).default({}),
})

type Section = 'preferences' | 'app'

/** `settings.json` in the user's data folder. Keys that we don't know survive. */
export class Settings {
  /** Why the stored settings are not in use, if they are not. */
  readonly warning: string | undefined
  private readonly stored: z.output<typeof fileSchema> = { format: FORMAT, version: VERSION, preferences: {}, app: {} }
  private readonly writable: boolean = true

  constructor(private readonly path: string) {
    try {
      const json = parseJson(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
      const { version } = parseWith(headerSchema, json)
      if (version === VERSION) this.stored = parseWith(fileSchema, json)
      else {
        this.writable = false
        this.warning = `Your settings are version ${version}, from a newer Gridwright. They are left untouched, and changes to settings will not be saved.`
      }
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return
      const aside = `${path}.damaged-${Date.now()}`
      this.warning = `Your settings could not be read (${messageOf(error)}), so the defaults are in use.`
      try {
        renameSync(path, aside)
        this.warning += ` The file is kept as ${aside}.`
      } catch {
        this.writable = false
      }
    }
  }

  get preferences(): Record<string, unknown> {
    return this.stored.preferences
  }

  get<T>(section: Section, key: string, schema: z.ZodType<T>): T | undefined {
    return schema.safeParse(this.stored[section][key]).data
  }

  async set(section: Section, key: string, value: unknown): Promise<void> {
    this.stored[section][key] = value
    if (this.writable) await writeAtomically(this.path, `${JSON.stringify(this.stored, null, 2)}\n`)
  }
}
