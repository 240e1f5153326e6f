import fc from 'fast-check'
import { expect, test } from 'vitest'
import { languageOf, makeWording, readWording } from '../../../core/formats/wording'
import { InputError } from '../../../core/grid/errors'
import { LANGUAGES, loadPhrasebook } from '../../../core/phrases/languages'
import { savedSettings, withSettings } from '../../../core/print/settings'
import { newPack } from '../../../core/puzzle/pack'
import { samplesOf } from '../../support/phrases'

const read = (phrases) =>
  readWording(Buffer.from(typeof phrases === 'string' ? phrases : JSON.stringify(phrases)), 'house.json', 'en')

test.each(LANGUAGES)('%s, written out, is a wording that needs no language under it', async (language) => {
  const phrasebook = await loadPhrasebook({ language })
  const wording = await read(makeWording(phrasebook))
  expect((await loadPhrasebook({ wording })).templates).toEqual(phrasebook.templates)
})

test.each([
  [{ 'band.eazy': 'Gentle' }, '"band.eazy" is not the key of a phrase'],
  ['{ "__proto__": "x" }', '"__proto__" is not the key of a phrase'],
  [{ 'term.stars.0': 'star' }, '"term.stars.0" is not the key of a phrase'],
  [{ 'book.caption.solutionPage': 'See the back' }, '"book.caption.solutionPage" lacks the placeholder {page}'],
  [{ 'book.section.count': '{count: one|many}' }, 'lacks the placeholder {count}'],
  [{ 'term.column.label': 'A' }, 'lacks the placeholder {number}'],
  [{ 'book.isbn': '{isbn} {title}' }, 'has the unknown placeholder {title}; it takes {isbn}'],
  [{ 'book.isbn': '{isbn' }, '"book.isbn" is broken: "{isbn" does not begin a placeholder'],
  [{ 'book.isbn': '{isbn}}' }, 'has a } that closes nothing'],
  [{ 'book.noun': '{count: a|b' }, 'lacks its closing }'],
  [{ 'book.noun': '{count: a}' }, 'needs two choices'],
  [{ 'page.keys.enter': '{symbol.plurl}' }, 'asks for {symbol.plurl}, and no term has that form'],
  [{ 'band.easy': 3 }, '"band.easy" must be text'],
  [{ 'band.easy': ' ' }, '"band.easy" is empty'],
  [{ 'band.easy': 'a\u001b[2J' }, 'control character'],
  [{ 'band.easy': 'a'.repeat(1001) }, 'more than 1000 characters'],
  [{ 'language.tag': 'es"><b>' }, '"language.tag" must be a language tag'],
  [{ 'term.suns.0.gender': 'f' }, 'must be the number of a choice'],
  [{ a: '', b: '', c: '', d: '', e: '', f: '', g: '' }, '"e" is not the key of a phrase; and 2 more'],
  [[], 'it must be an object'],
  ['{\n"band.easy" "Gentle" }', 'house.json: line 2, column 13'],
])('%j is refused by name', (phrases, cause) => expect(read(phrases)).rejects.toThrow(cause))

test('a comma after the last phrase is let pass', async () => {
  expect((await read('{\n  "band.easy": "Gentle,",\n}\n')).phrases).toEqual({ 'band.easy': 'Gentle,' })
})

test('a template that is accepted can be worded', async () => {
  const pieces = [
    '{cells}',
    '{Cells.or}',
    '{cells: ',
    '{cells.forms: ',
    '{cells.vowel: ',
    '{cells.gender}',
    '|',
    '}',
    '{',
    'a',
  ]
  const property = fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), async (parts) => {
    const phrases = { 'hint.look': `{cells}${parts.join('')}`, 'term.cell.gender': '9' }
    const wording = await read(phrases).catch((error) => void expect(error).toBeInstanceOf(InputError))
    const phrasebook = await loadPhrasebook({ wording })
    for (const phrase of samplesOf('hint.look')) expect(phrasebook.word(phrase)).not.toMatch(/[{}]|undefined/)
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

test("a pack's wording goes with its language, and is checked again when it is read", () => {
  const wording = { name: 'haus.json', phrases: { 'band.easy': 'Sanft' } }
  const pack = withSettings(newPack('A'), { language: 'de', wording })
  expect([pack.print.version, savedSettings(pack).settings.wording]).toEqual([3, wording])
  expect(languageOf(pack)).toEqual({ language: 'de', wording })
  expect(languageOf(pack, { language: 'en' })).toEqual({ language: 'en', wording: null })
  const damaged = withSettings(pack, { wording: { ...wording, phrases: { 'band.easy': '{x}' } } })
  expect(() => languageOf(damaged)).toThrow(/pack's wording: "band.easy" has the unknown/)
  expect(savedSettings(damaged)).toMatchObject({
    settings: { wording: null },
    problems: [expect.stringContaining('band.easy')],
  })
})
