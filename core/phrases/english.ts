import { en } from './en/templates'
import { Phrasebook } from './phrasebook'

/** Gridwright's own language. Code that only makes phrases does not import it, and so carries no words. */
export const english = new Phrasebook(en)
