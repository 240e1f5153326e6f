import { en } from './en/templates'
import type { Templates } from './phrase'
import { Phrasebook, type SymbolSet } from './phrasebook'

/** All but English are loaded only when they are asked for. */
const LOADERS = {
  en: () => Promise.resolve(en),
  de: async () => (await import('./de/templates')).de,
  fr: async () => (await import('./fr/templates')).fr,
  nl: async () => (await import('./nl/templates')).nl,
} satisfies Record<string, () => Promise<Templates>>

export type Language = keyof typeof LOADERS
export const LANGUAGES = Object.keys(LOADERS) as Language[]

/** A user's templates in place of some of ours, and the name of the file that they came from. */
export interface Wording {
  readonly name: string
  readonly phrases: Readonly<Record<string, string>>
}

export interface LanguageChoice {
  readonly language?: Language
  readonly wording?: Wording | null
}

/** In English. */
export function languageName(language: Language): string {
  return new Intl.DisplayNames('en', { type: 'language' }).of(language) ?? language
}

export function loadTemplates(language: Language): Promise<Templates> {
  return LOADERS[language]()
}

export async function loadPhrasebook(choice: LanguageChoice & { readonly symbols?: SymbolSet }): Promise<Phrasebook> {
  const { language = 'en', wording, symbols } = choice
  return new Phrasebook({ ...(await loadTemplates(language)), ...wording?.phrases }, symbols)
}
