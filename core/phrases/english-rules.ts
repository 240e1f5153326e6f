import { rules } from './en/rules'
import { terms } from './en/terms'
import { Phrasebook } from './phrasebook'

/** Enough to word a broken rule, for code that must stay small. */
export const englishRules = new Phrasebook({ ...terms, ...rules })
