import { basename } from 'node:path'
import { Option, type Command } from 'commander'
import { languageOf, readWording } from '../../core/formats/wording'
import { LANGUAGES, type Language, type LanguageChoice } from '../../core/phrases/languages'
import type { Pack } from '../../core/puzzle/pack'
import { readBytes } from '../files/disk'

export interface LanguageFlags {
  readonly language?: Language
  /** A file, or false to do without the pack's. */
  readonly wording?: string | false
}

export function languageOption(
  description = "of all that a puzzle's solver reads (default: the pack's, or en)",
): Option {
  return new Option('--language <code>', description).choices(LANGUAGES)
}

export function addLanguageOptions(command: Command): Command {
  return command
    .addOption(languageOption())
    .option('--wording <file>', 'replace any of its phrases; the command "wording" writes a file to start from')
    .option('--no-wording', 'do without the wording that is kept with the pack')
}

/** The language and the wording of `pack`, under those of the flags. */
export async function languageFor(pack: Pick<Pack, 'print'>, flags: LanguageFlags): Promise<Required<LanguageChoice>> {
  const path = flags.wording
  const choice = languageOf(pack, { language: flags.language, wording: path === undefined ? undefined : null })
  if (path === undefined || path === false) return choice
  return { ...choice, wording: await readWording(await readBytes(path), basename(path), choice.language) }
}
