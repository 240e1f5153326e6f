import { parse } from 'node:path'
import { decodeText } from '../../../core/formats/decode'
import { InputError } from '../../../core/grid/errors'
import { loadPhrasebook } from '../../../core/phrases/languages'
import { withHeading } from '../../../core/print/heading'
import { LAYOUTS } from '../../../core/print/paper'
import { sectionKey } from '../../../core/print/sections'
import { savedSettings, settingsSchema, type BookSettings } from '../../../core/print/settings'
import type { Pack } from '../../../core/puzzle/pack'
import { parseWith } from '../../../core/puzzle/schemas'
import { fileStem, readBytes } from '../../files/disk'
import { languageFor, type LanguageFlags } from '../language'

/** The settings whose text may come from a file. */
export const LONG_TEXTS = ['introduction', 'closing', 'backText'] as const

/** Most flags are named after their setting. These are the others. */
export type SettingFlags = LanguageFlags &
  Partial<Omit<BookSettings, 'font' | 'boldFont' | 'coverPicture' | 'names' | 'sectionNames' | 'layout' | 'wording'>> &
  Partial<Record<`${(typeof LONG_TEXTS)[number]}File` | 'font' | 'boldFont' | 'coverPicture', string>> &
  Partial<Record<BookSettings['layout'] | 'ignoreSaved', boolean>> & {
    readonly name?: Record<string, string>
    readonly sectionName?: Record<string, string>
  }

async function textsFromFiles(flags: SettingFlags): Promise<Partial<BookSettings>> {
  const texts: Record<string, string> = {}
  for (const key of LONG_TEXTS) {
    const path = flags[`${key}File`]
    if (path !== undefined) texts[key] = decodeText(await readBytes(path)).text
  }
  return texts
}

/** The settings saved with the first pack, under those of the flags. `files` are the packs' own. */
export async function settingsFor(
  packs: readonly Pack[],
  files: readonly string[],
  options: SettingFlags,
): Promise<BookSettings> {
  const { name, sectionName = {}, font: _font, boldFont: _boldFont, coverPicture, ...flags } = options
  const { settings, problems } = savedSettings(flags.ignoreSaved ? {} : packs[0])
  if (problems.length > 0) {
    throw new InputError(`the pack's print settings cannot be used: ${problems[0]}; add --ignore-saved to do without`)
  }
  const renamed = Object.entries(sectionName).map(([key, text]) => [sectionKey(key), text] as const)
  const merged = parseWith(settingsSchema, {
    ...settings,
    // What is given is meant to be printed, whatever was saved.
    ...((flags.isbn || flags.copyright) && { copyrightPage: true }),
    ...(coverPicture !== undefined && { coverDesign: 'picture' }),
    ...((flags.ruleExample || flags.ruleText) && { rules: true }),
    ...((flags.perPage ?? flags.solutionsPerPage) && { perSheet: null }),
    ...flags,
    ...(await textsFromFiles(options)),
    ...(await languageFor(flags.ignoreSaved ? {} : packs[0], flags)),
    layout: LAYOUTS.find((layout) => flags[layout]) ?? (flags.perSheet ? 'worksheet' : settings.layout),
    // A preset that is asked for by name means its own page size too.
    pageSize: flags.pageSize ?? (flags.preset ? null : settings.pageSize),
    names: { ...settings.names, ...name },
    sectionNames: { ...settings.sectionNames, ...Object.fromEntries(renamed) },
  })
  if ((flags.ruleExample || flags.ruleText) && merged.layout !== 'worksheet') {
    throw new InputError("--rule-example and --rule-text are for a worksheet's rule box; add --worksheet")
  }
  // A file that holds no title is given its own name, which says nothing of the other files.
  const isFileName = packs.length > 1 && packs[0].title === fileStem(parse(files[0]).name, 'puzzle')
  const titled = isFileName ? [{ ...packs[0], title: '' }, ...packs.slice(1)] : packs
  return withHeading(merged, titled, await loadPhrasebook(merged))
}
