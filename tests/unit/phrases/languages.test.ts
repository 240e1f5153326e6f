import { describe, expect, test } from 'vitest'
import { pagePhrases } from '../../../core/formats/playable'
import { en } from '../../../core/phrases/en/templates'
import { faultsIn } from '../../../core/phrases/faults'
import { LANGUAGES, loadTemplates } from '../../../core/phrases/languages'
import { Phrasebook, SYMBOL_SETS } from '../../../core/phrases/phrasebook'
import { samplesOf } from '../../support/phrases'

const KEYS = Object.keys(en).filter((key) => !/^(?:term|language)\./.test(key))
const wordsIn = (text) => text.toLowerCase().match(/\p{L}{3,}/gu) ?? []

/** Each phrase with every symbol set, both symbols, rows and columns, and counts of none, one and several. */
function sentencesOf(templates, keys = KEYS) {
  const books = SYMBOL_SETS.map((symbols) => new Phrasebook(templates, symbols))
  return keys.flatMap((key) => samplesOf(key).flatMap((phrase) => books.map((book) => [key, book.word(phrase)])))
}

const ENGLISH_WORDS = new Set([...sentencesOf(en), ...termsOf(en)].flatMap(([, text]) => wordsIn(text)))

/** Words of our English that are as much at home in another language. */
const SHARED_WORDS = {
  all: 'hitori isbn copyright sandwich expert oxox oxxo',
  de: 'also april august browser javascript links name november rest ring september symbol smsm smms',
  fr: 'cases ctrl date introduction javascript page place score six solution solutions technique techniques unique volume',
  nl: 'april browser ctrl december delete even extra hint hints javascript links november open rest score september shift was',
}

describe.each(LANGUAGES)('%s', async (language) => {
  const templates = await loadTemplates(language)
  const sentences = sentencesOf(templates)

  test('has the keys and the placeholders of English, and its own tag', () => {
    expect(faultsIn(templates, templates)).toEqual([])
    expect(templates['language.tag']).toBe(language)
  })

  test('names cells and lines as its diagrams label them', () => {
    const words = new Phrasebook(templates)
    for (const line of [
      { line: 'row', number: 4 },
      { line: 'column', number: 28 },
    ]) {
      const label = words.name(line, 'label')
      for (const place of [line, { row: 4, column: 28 }]) expect(words.name(place)).toContain(label)
    }
  })

  test('words every phrase without a gap', () => {
    const page = pagePhrases(new Phrasebook(templates))
    const onPage = sentencesOf(
      page,
      KEYS.filter((key) => key in page),
    )
    const gap = /^$|^ | $|[{}|]|undefined|NaN|\[object| {2}| [,.)]|\( |\(\)|,,/
    expect([...sentences, ...onPage].filter(([key, text]) => key !== 'book.noun' && gap.test(text))).toEqual([])
  })

  test.skipIf(language === 'en')('holds no English', () => {
    const shared = wordsIn(`${SHARED_WORDS.all} ${SHARED_WORDS[language]}`)
    const used = new Set([...sentences, ...termsOf(templates)].flatMap(([, text]) => wordsIn(text)))
    expect([...used].filter((word) => ENGLISH_WORDS.has(word) && !shared.includes(word))).toEqual([])
  })
})

function termsOf(templates) {
  return Object.entries(templates).flatMap(([key, text]) =>
    key.startsWith('term.') ? [[key, text.replace(/\{[\w.]+/g, '')]] : [],
  )
}
