import { expect, test } from 'vitest'
import { bookOrderOf, printingAsItStands } from '../../../core/print/book-order'
import { checkCover } from '../../../core/print/cover/checks'
import { layOutCover } from '../../../core/print/cover/cover'
import { checkExportedCover, coverFitOf } from '../../../core/print/cover/exported'
import { samplesFor } from '../../../core/print/cover/samples'
import { isbnKey } from '../../../core/print/isbn'
import { inPlaceOf, nextVolumeOf, sequelTo } from '../../../core/print/series'
import { DEFAULT_SETTINGS, savedSettings } from '../../../core/print/settings'
import { newPack } from '../../../core/puzzle/pack'
import second from '../../fixtures/print/settings-v2.json'
import { mixedPuzzles } from '../../support/books'
import { bookOf, openInter } from './support'

const puzzle = (id, grade, more = {}) => ({ id, kind: 'binairo', rows: ['..', '..'], difficulty: { grade }, ...more })
const book = (title, print = {}, puzzles = [puzzle('a', 1)]) => ({
  ...newPack(title, puzzles),
  print: { version: 3, ...print },
})

test('the next volume has the look of a released book, without its ISBN and cover', () => {
  const old = { ...newPack('Mine', [puzzle('a', 1)]), print: { ...second, isbn: '0306406152' }, exportedCover: {} }
  const next = nextVolumeOf(old, [old])
  expect(savedSettings(next).settings).toEqual({ ...savedSettings(old).settings, isbn: '', volume: 2 })
  expect(next).not.toHaveProperty('exportedCover')
  expect(() => nextVolumeOf({ ...old, print: { version: 9 } }, [])).toThrow('version 9')
})

test.each([
  ['Hitori Nights', '', 'Hitori Nights, Volume 2', 'Hitori Nights', '', 2],
  ['Nights, Vol. 3', '', 'Nights, Vol. 4', 'Nights, Vol. 4', '', 4],
  ['Nights: Volume IV', '', 'Nights: Volume V', 'Nights: Volume V', '', 5],
  ['Nights', 'Book One: gentle', 'Nights, Volume 2', 'Nights', 'Book Two: gentle', 2],
  ['Puzzle Book 100 Grids', 'Book 2027', 'Puzzle Book 100 Grids, Volume 2', 'Puzzle Book 100 Grids', 'Book 2027', 2],
])('after %s (%s) comes %s', (name, oldSubtitle, nextName, title, subtitle, volume) => {
  const next = nextVolumeOf(book(name, { subtitle: oldSubtitle }), [])
  expect([next.title, next.print]).toMatchObject([nextName, { title, subtitle, volume }])
})

test('a number that the library has already is passed over', () => {
  const first = book('Nights')
  const library = [first, nextVolumeOf(first, []), book('Days', { volume: 7 })]
  expect([0, 1].map((at) => nextVolumeOf(library[at], library).title)).toEqual(Array(2).fill('Nights, Volume 3'))
})

test('a sequel rises where its model did, and goes on by whole weeks', () => {
  const made = new Map([2, 1, 6, 5].map((grade, at) => [at, puzzle(`new${at}`, grade)]))
  const models = [1, 2, 6, 5].map((grade, at) =>
    puzzle(`old${at}`, grade, { section: at < 2 ? 'A' : 'B', title: 'Old' }),
  )
  expect(sequelTo(models, made).map(({ id, section, title }) => [id, section, title].join())).toEqual([
    'new1,A,',
    'new0,A,',
    'new2,B,',
    'new3,B,',
  ])
  const dated = ['2027-01-04', '2027-01-12'].map((date, at) => puzzle(date, at + 1, { date }))
  expect(sequelTo(nextVolumeOf(book('Daily', {}, dated), []).puzzles, made)).toMatchObject([
    { id: 'new0', date: '2027-01-18' },
    { id: 'new1', date: '2027-01-26' },
  ])
})

test('the dates of a next volume follow those of the last one, in its title too', () => {
  const dated = ['2027-01-04', '2027-01-16'].map((date, at) => puzzle(date, at + 1, { date }))
  const first = newPack('2027-01-04 – 2027-01-17', dated)
  const second = nextVolumeOf(first, [first])
  expect([second.title, second.print.title]).toEqual(['2027-01-18 – 2027-01-31, Volume 2', '2027-01-18 – 2027-01-31'])
  const unrelated = book('2030-01-07 – 2030-01-20', { volume: 5 })
  for (const model of [first, second]) {
    const { title, puzzles } = nextVolumeOf(model, [first, second, unrelated])
    expect([title, ...puzzles.map(({ date }) => date)]).toEqual([
      '2027-02-01 – 2027-02-14, Volume 3',
      '2027-02-01',
      '2027-02-13',
    ])
  }
})

test('a replacement takes the place of a puzzle, and not its credit', () => {
  const place = { title: 'Monday', section: 'A', date: '2027-01-04' }
  const old = puzzle('old', 1, { ...place, author: 'A stranger', source: 'a magazine' })
  for (const origin of [undefined, { pattern: ['#?', '??'] }])
    expect(inPlaceOf({ ...old, origin }, puzzle('new', 2))).toEqual(puzzle('new', 2, place))
})

test('a book goes by its sections, and can keep the order of a pack that has each in one piece', () => {
  const [a, b, c] = [
    puzzle('a', 2, { section: 'A' }),
    puzzle('b', 1, { section: 'A' }),
    puzzle('c', 1, { section: 'B' }),
  ]
  expect(bookOrderOf(book('', {}, [a, c, b]))).toEqual(['b', 'a', 'c'])
  expect(printingAsItStands(book('', {}, [a, c, b]))).toBeUndefined()
  expect(bookOrderOf(printingAsItStands(book('', {}, [a, b, c])))).toEqual(['a', 'b', 'c'])
})

test.each([
  ['Nights', '', 2],
  ['Nights', 'Volume 2', 2],
  ['Nights, Volume 2', '', 3],
  ['A very long title that has no end in sight '.repeat(4), '', 2],
])('the volume of %s (%s) stands once on the title page and once on the spine', async (title, subtitle, onCover) => {
  const measure = await openInter(undefined, '800ExtraBold')
  const settings = { preset: 'kdp-6x9', title, subtitle, author: 'The Setter', volume: 2, rules: false }
  const thick = { ...(await bookOf((await mixedPuzzles()).slice(0, 1), settings, measure)).book, pageCount: 224 }
  const cover = layOutCover(thick, await samplesFor(thick), measure)
  const times = (operations) =>
    operations
      .flatMap(({ text }) => text ?? [])
      .join(' ')
      .split('Volume 2').length - 1
  const spine = cover.layers.find(({ turn }) => turn?.degrees === 90).operations
  expect([thick.draw(1), spine, cover.layers.flatMap(({ operations }) => operations)].map(times)).toEqual([
    1,
    1,
    onCover,
  ])
  expect(checkCover(cover, thick, measure).findings).toEqual([])
})

test('an exported cover is told what has changed since', () => {
  const bound = { ...DEFAULT_SETTINGS, preset: 'kdp-6x9' }
  const pack = { exportedCover: { pageCount: 120, puzzleCount: 100, paperType: 'white', width: 432, height: 648 } }
  expect(checkExportedCover(pack, coverFitOf(bound, 120, 100))).toMatchObject([{ status: 'pass' }])
  expect(checkExportedCover(pack, coverFitOf({ ...bound, paperType: 'cream' }, 122, 100))).toMatchObject([
    { status: 'warn', summary: expect.stringMatching(/120 pages and white paper, .* 122 pages and cream paper$/) },
  ])
  expect(checkExportedCover({ exportedCover: 'junk' }, coverFitOf(bound, 120, 100))).toEqual([])
})

test('an ISBN is the same however it is written', () => {
  const keys = ['ISBN 978-0-306-40615-7', '0306406152', '9780804429573'].map(isbnKey)
  expect([keys[0] === keys[1], keys[0] === keys[2]]).toEqual([true, false])
})
