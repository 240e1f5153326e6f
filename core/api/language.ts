import { checkPhrases, languageOf } from '../formats/wording'
import { LANGUAGES, loadPhrasebook, type Language } from '../phrases/languages'
import type { Phrasebook } from '../phrases/phrasebook'
import type { Pack } from '../puzzle/pack'
import { oneOf } from './arguments'

export const LANGUAGE_OPTIONS = { language: oneOf(LANGUAGES), wording: (value: unknown) => checkPhrases(value) }

/** In the language of the options, or else in that of `pack`. */
export function phrasebookFor(
  { language, wording }: { language?: Language; wording?: Readonly<Record<string, string>> },
  pack: Pick<Pack, 'print'> = {},
): Promise<Phrasebook> {
  return loadPhrasebook(languageOf(pack, { language, wording: wording && { name: '', phrases: wording } }))
}
