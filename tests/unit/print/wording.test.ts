import { expect, test } from 'vitest'
import { DEFAULT_RULES } from '../../../core/grid/grid'
import { en } from '../../../core/phrases/en/templates'
import { english } from '../../../core/phrases/english'
import { loadPhrasebook } from '../../../core/phrases/languages'
import { layOutCover } from '../../../core/print/cover/cover'
import { samplesFor } from '../../../core/print/cover/samples'
import { withHeading } from '../../../core/print/heading'
import { DEFAULT_SETTINGS } from '../../../core/print/settings'
import { rulesFor } from '../../../core/print/variants'
import { mixedPuzzles, puzzleFor } from '../../support/books'
import { bookOf, openInter, SIGNED } from './support'

const extraOne = await puzzleFor('binairo 5', 'print', { oddLines: 'extra-one' })
const puzzles = [...(await mixedPuzzles()), SIGNED, { ...extraOne, author: 'Ж' }]
const typeface = await openInter()

const foreign = (template) => template.replace(/\{[\w.]+|[a-z]/gi, (part) => (part.length > 1 ? part : 'ω'))
const phrases = Object.fromEntries(Object.entries(en).map(([key, template]) => [key, foreign(template)]))
/** A language with no Latin letter outside its placeholders, and a decimal comma. */
const wording = { name: 'omega', phrases: { ...phrases, 'language.tag': 'el', 'term.decimalMark': ',' } }

test.each([
  { preset: 'kdp-6x9', techniques: true, walkthroughs: 'all', introduction: 'Ж', closing: 'Ж', isbn: '0306406152' },
  { preset: 'large-print', sections: 'level', numbers: false, author: 'Я' },
  { sections: 'pack', rules: false },
  { layout: 'worksheet' },
])('every word of a book and its cover comes from one phrasebook: %j', async (changes) => {
  const { book } = await bookOf(puzzles, { title: '', wording, ...changes }, typeface)
  const drawn = [
    ...Array.from({ length: book.pageCount }, (_, at) => book.draw(at + 1)),
    ...layOutCover(book, await samplesFor(book), typeface).layers.map(({ operations }) => operations),
  ]
  const texts = [...drawn.flat().flatMap(({ text }) => text ?? []), ...book.landmarks.map(({ name }) => name)]
  expect(texts.filter((text) => text.includes('ω')).length).toBeGreaterThan(20)
  expect(texts.filter((text) => /[a-z]|\d\.\d/i.test(text))).toEqual([])
})

test('a section keeps its key, and so the name that the user gave it, in another language', async () => {
  const sectionsOf = async (wording = null) =>
    (await bookOf(puzzles, { sections: 'level', rules: false, wording, sectionNames: { easy: 'Warm-up' } }, typeface))
      .book.sections
  expect((await sectionsOf()).map(({ name }) => name)).toEqual(['Warm-up', 'Medium', 'Hard'])
  expect(await sectionsOf(wording)).toMatchObject([
    { key: 'easy', name: 'Warm-up' },
    { key: 'medium', name: 'ωωωωωω' },
    { key: 'hard', name: 'ωωωω' },
  ])
})

test('a title that the generator made up is worded afresh, and a user’s is not', async () => {
  const blank = [7.2, 8].map((grade) => ({
    kind: 'binairo',
    rows: Array(4).fill('....'),
    difficulty: { grade },
    origin: { technique: 'Quota' },
  }))
  let words = english
  const titleOf = (title, names = {}) =>
    withHeading({ ...DEFAULT_SETTINGS, names }, [{ title, puzzles: blank }], words).title
  const madeUp = [
    '4×4 Binairo',
    'Very hard 4×4 Binairo',
    '4×4 Binairo, grade 7–8',
    '4×4 Binairo: Quota',
    'Mixed puzzles',
    'Graded puzzles',
  ]
  expect(madeUp.map((title) => titleOf(title))).toEqual(madeUp)
  expect(titleOf('', { binairo: 'Binary Puzzle' })).toBe('Binary Puzzles')
  words = await loadPhrasebook({ wording })
  expect(
    [...madeUp, '', 'Extreme 4×4 Binairo', 'Binairo Puzzles']
      .map((title) => titleOf(title))
      .filter((title) => /[a-z]/i.test(title)),
  ).toEqual([])
  expect(titleOf('Binairo for Ann')).toBe('Binairo for Ann')
})

const shape = (width, height, rules = {}) => ({ kind: 'binairo', width, height, rules: { ...DEFAULT_RULES, ...rules } })

test.each([
  ['xo', 'In 10×10 grids: each row and column has as many Os as Xs.', 'extra X”: each row and column has one more X'],
  [
    'suns',
    'In 10×10 grids: each row and column has as many suns as moons.',
    'extra moon”: each row and column has one',
  ],
])('symbols replace values, not sizes: %s', (symbols, even, odd) => {
  const shapes = [shape(10, 10), shape(11, 11, { oddLines: 'extra-one' })]
  expect(rulesFor(shapes, english.withSymbols(symbols))[2]).toEqual([even, expect.stringContaining(odd)])
})

test('too many sizes to name are told apart by their sides', () => {
  const sides = [4, 6, 8, 10, 12, 14, 16, 18, 20]
  const shapes = sides.flatMap((side) => [shape(side, side), shape(side + 1, side)])
  expect(rulesFor(shapes, english)[2].map((form) => form.split(':')[0])).toEqual([
    'In grids with even sides',
    'In grids of odd width and even height',
  ])
})
