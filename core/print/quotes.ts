import type { Phrasebook } from '../phrases/phrasebook'
import type { BookSettings } from './settings'

/** What may stand before an opening quote. */
const START = String.raw`(?<=^|[\s\p{Ps}\p{Pi}\p{Pd}/"'])`
const DOUBLE_PAIR = new RegExp(String.raw`${START}"(?!\s)((?:[^"\n]|\n(?!\s*\n))*)"`, 'gu')
/** An apostrophe within a word closes nothing, and one for letters left out, as in '90s and rock 'n' roll, opens nothing. */
const SINGLE_PAIR = new RegExp(
  String.raw`${START}'(?!\s|\d0s|(?:n|t|s|em|til|tis|twas)\b)((?:[^'\n]|(?<=\p{L})'(?=\p{L}))*)'(?!\p{L})`,
  'giu',
)
const LONE_OPENING = new RegExp(String.raw`${START}"(?=\p{L})`, 'gu')

/** Typed quotes and apostrophes as a printer sets them. The marks for feet and inches stay straight. */
export function curled(text: string, phrasebook: Phrasebook): string {
  const open = phrasebook.say('book.quote.open')
  const close = phrasebook.say('book.quote.close')
  const inner = (words: string) => phrasebook.say('book.quote.inner', { words })
  return text
    .replace(SINGLE_PAIR, (_, words: string) => inner(words))
    .replace(DOUBLE_PAIR, (_, words: string) => open + words + close)
    .replace(LONE_OPENING, () => open)
    .replace(/(?<![\d\s])"(?![\p{L}\d])/gu, () => close)
    .replace(/(?<!\d)'|'(?=\p{L})/gu, '’')
}

/** Gives a user's text as this book prints it. */
export function quoting({ curlyQuotes }: BookSettings, phrasebook: Phrasebook): (text: string) => string {
  return (text) => (curlyQuotes && /["']/.test(text) ? curled(text, phrasebook) : text)
}

const TEXTS = ['title', 'subtitle', 'author', 'copyright', 'introduction', 'closing', 'backText', 'ruleText'] as const

export function withPrintedQuotes(settings: BookSettings, phrasebook: Phrasebook): BookSettings {
  const printed = quoting(settings, phrasebook)
  return {
    ...settings,
    ...Object.fromEntries(TEXTS.map((key) => [key, printed(settings[key])])),
    names: Object.fromEntries(Object.entries(settings.names).map(([variety, name]) => [variety, printed(name)])),
  }
}
