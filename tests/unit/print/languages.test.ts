import { describe, expect, test } from 'vitest'
import { CAP_HEIGHT } from '../../../core/drawing/operations'
import { LANGUAGES, loadPhrasebook } from '../../../core/phrases/languages'
import { checkCover } from '../../../core/print/cover/checks'
import { layOutCover } from '../../../core/print/cover/cover'
import { samplesFor } from '../../../core/print/cover/samples'
import { withHeading } from '../../../core/print/heading'
import { DEFAULT_SETTINGS } from '../../../core/print/settings'
import { plainText } from '../../../core/print/text'
import pack from '../../fixtures/print/mixed-book.json'
import { puzzleFor } from '../../support/books'
import { bookOf, openInter, SIGNED } from './support'

const [typeface, lettering] = [await openInter(), await openInter(undefined, '800ExtraBold')]
const WHOLE = { techniques: true, walkthroughs: 'samples', author: 'Ada Marsh' }

/** The texts of a page that are cut short, or that run into another. */
function misfitsOn(operations) {
  const texts = operations
    .filter(({ type, text }) => type === 'text' && /\p{L}{2}/u.test(text))
    .map(({ text, x, y, style: { size, weight } }) => {
      return { text, left: x, right: x + typeface.width(text, weight) * size, top: y - CAP_HEIGHT * size, bottom: y }
    })
  const meet = (a, b) =>
    a !== b && a.left < b.right - 0.1 && b.left < a.right - 0.1 && a.top < b.bottom && b.top < a.bottom
  return texts
    .filter((one) => one.text.endsWith('…') || texts.some((other) => meet(one, other)))
    .map(({ text }) => text)
}

describe.each(LANGUAGES.filter((language) => language !== 'en'))('%s', (language) => {
  test.each([
    { preset: 'kdp-6x9', symbols: 'suns', scale: 'technique', sections: 'kind' },
    { preset: 'large-print', symbols: 'xo' },
  ])('a whole book passes the preflight, and all its words fit: %j', async (changes) => {
    const chosen = { ...DEFAULT_SETTINGS, ...WHOLE, ...changes, language }
    const settings = withHeading(chosen, [{ ...pack, title: 'Graded puzzles' }], await loadPhrasebook(chosen))
    const { book, checks } = await bookOf(pack.puzzles, settings, typeface)
    const cover = layOutCover(book, await samplesFor(book), lettering)
    const all = [...Object.values(checks()), checkCover(cover, book, lettering)]
    expect(all.filter(({ status }) => status !== 'pass')).toEqual([])
    expect(Array.from({ length: book.pageCount }, (_, at) => misfitsOn(book.draw(at + 1))).flat()).toEqual([])
    expect([book.language, cover.language]).toEqual([language, language])
  })
})

test('long names and rules give way on a small cover and on a worksheet in large print', async () => {
  const puzzles = pack.puzzles.filter(({ rows }) => rows.length <= 8).slice(0, 12)
  const small = { language: 'de', preset: 'kdp-6x9', pageSize: '4x6in', rules: false }
  const { book } = await bookOf([...puzzles, SIGNED], small, typeface)
  expect(layOutCover(book, await samplesFor(book), lettering).cut).toEqual([])
  const sheets = await bookOf(
    [...puzzles, SIGNED],
    { language: 'de', preset: 'large-print', layout: 'worksheet' },
    typeface,
  )
  expect(sheets.checks().fit.status).toBe('pass')
})

test('a book explains its initials, has a rule for its example, and names its kinds once', async () => {
  const puzzles = [
    pack.puzzles[0],
    ...(await Promise.all(['binairo 8', 'binairo 8', 'binairo 7'].map((words, at) => puzzleFor(words, `${at}`)))),
  ]
  const { book } = await bookOf(
    puzzles,
    { title: 'Hitori and Binairo Puzzles', symbols: 'suns', techniques: true },
    typeface,
  )
  const text = Array.from({ length: book.pageCount }, (_, at) => book.draw(at + 1).flatMap(({ text }) => text ?? []))
    .flat()
    .join(' ')
  expect(text).toMatch(
    /^Hitori and Binairo Puzzles 4 puzzles .*In 6×6 and 8×8 grids: .*S stands for a sun, and M for a moon/,
  )
})

test('sections that a graded book named after their bands are translated, and others are not', async () => {
  const puzzles = ['Easy', 'Very hard', 'Encore'].map((section, at) => ({ ...pack.puzzles[at], section }))
  const { book } = await bookOf(puzzles, { language: 'de', rules: false }, typeface)
  expect(book.sections.map(({ name }) => name)).toEqual(['Leicht', 'Sehr schwer', 'Encore'])
})

test('French punctuation keeps its no-break spaces', () => {
  expect(plainText('«\u00a0Oui\u202f!\u00a0» a\u00a0b')).toBe('«\u00a0Oui\u00a0!\u00a0» a b')
})
