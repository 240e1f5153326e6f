import { binairo } from '../phrases/en/binairo'
import { hints } from '../phrases/en/hints'
import { hitori } from '../phrases/en/hitori'
import { englishRules } from '../phrases/english-rules'
import { Phrasebook } from '../phrases/phrasebook'
import { isRecord } from '../puzzle/json'
import type { Pack } from '../puzzle/pack'
import { accepting, oneOf, parseOptions, text } from './arguments'

/** They are checked in full once the languages have been loaded. */
export const LANGUAGE_OPTIONS = { language: text, wording: accepting<object>('an object of phrases', isRecord) }

interface Choice {
  readonly language?: string
  readonly wording?: object
}

/** In the language of the options, or else in that of `pack`. */
export async function phrasebookFor(choice: Choice, pack: Pick<Pack, 'print'> = {}): Promise<Phrasebook> {
  const { checkPhrases, languageOf } = await import('../formats/wording')
  const { LANGUAGES, loadPhrasebook } = await import('../phrases/languages')
  const { language, wording } = parseOptions({ language: oneOf(LANGUAGES), wording: checkPhrases }, choice)
  return loadPhrasebook(languageOf(pack, { language, wording: wording && { name: '', phrases: wording } }))
}

const englishSteps = new Phrasebook({ ...englishRules.templates, ...hitori, ...binairo, ...hints })

/** For steps and hints, which in English need not load the words of books and pages. */
export async function stepWordsFor(choice: Choice): Promise<Phrasebook> {
  return (choice.language ?? choice.wording) === undefined ? englishSteps : phrasebookFor(choice)
}
