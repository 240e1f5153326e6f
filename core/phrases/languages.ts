import type { Templates } from './phrase'

/** Each is loaded only when it is asked for. */
const LOADERS = {
  en: async () => (await import('./en/templates')).en,
} satisfies Record<string, () => Promise<Templates>>

export type Language = keyof typeof LOADERS
export const LANGUAGES = Object.keys(LOADERS) as Language[]

export function loadTemplates(language: Language): Promise<Templates> {
  return LOADERS[language]()
}
