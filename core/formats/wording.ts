// A wording file is JSON: one object, with a template for each phrase that it replaces.
import { at, InputError, quote } from '../grid/errors'
import { listed } from '../grid/words'
import { faultsIn } from '../phrases/faults'
import { LANGUAGES, loadTemplates, type Language, type LanguageChoice, type Wording } from '../phrases/languages'
import type { Phrasebook } from '../phrases/phrasebook'
import { isRecord, parseJson } from '../puzzle/json'
import type { Pack } from '../puzzle/pack'
import { decodeText } from './decode'

/** Several times a whole language. */
const LARGEST_FILE = 500_000
const MOST_FAULTS_TOLD = 5

/** Without the `language` that they change, the forms that they ask for are not checked: a term does without those it lacks. */
export function checkPhrases(value: unknown, language?: Phrasebook['templates']): Wording['phrases'] {
  if (!isRecord(value)) throw new InputError(`it must be an object of keys and phrases, not ${quote(value)}`)
  const faults = faultsIn(value, language)
  if (faults.length === 0) return value as Wording['phrases']
  const untold = faults.length - MOST_FAULTS_TOLD
  throw new InputError([...faults.slice(0, MOST_FAULTS_TOLD), ...(untold > 0 ? [`and ${untold} more`] : [])].join('; '))
}

/** The file called `name`, as changes to `language`. */
export async function readWording(bytes: Uint8Array, name: string, language: Language): Promise<Wording> {
  const templates = await loadTemplates(language)
  return at(name, () => {
    if (bytes.length > LARGEST_FILE) throw new InputError('over the limit of 500 kB for a wording file')
    const { text, isGuess } = decodeText(bytes)
    if (isGuess) throw new InputError('its letters cannot be read for certain; save it as UTF-8')
    // Deleting the last lines of a file that was written out leaves a comma behind.
    return { name, phrases: checkPhrases(parseJson(text.replace(/,(?=\s*\}\s*$)/, '')), templates) }
  })
}

/** A no-break space is spelt out, as it would otherwise pass for a usual one. */
export function makeWording({ templates }: Phrasebook): string {
  return `${JSON.stringify(templates, null, 2).replaceAll('\u00a0', '\\u00a0')}\n`
}

/**
 * What `pack` is worded in, unless some of it is `given`. Its wording is for its own language, and is dropped for another.
 * Read by hand, because the schema of all book settings would slow the start of `explain`.
 */
export function languageOf({ print }: Pick<Pack, 'print'>, given: LanguageChoice = {}): Required<LanguageChoice> {
  const { language: own = 'en', wording: saved } = isRecord(print) ? print : {}
  const language = given.language ?? LANGUAGES.find((known) => known === own)
  if (!language) throw new InputError(`the pack's language is ${quote(own)}; choose ${listed(LANGUAGES, 'or')}`)
  if (given.wording !== undefined) return { language, wording: given.wording }
  if (language !== own || !isRecord(saved)) return { language, wording: null }
  const phrases = at("the pack's wording", () => checkPhrases(saved.phrases))
  return { language, wording: { name: typeof saved.name === 'string' ? saved.name : '', phrases } }
}
