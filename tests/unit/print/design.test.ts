import { describe, expect, test } from 'vitest'
import { INK } from '../../../core/drawing/operations'
import { bandOf } from '../../../core/grid/grade'
import { english } from '../../../core/phrases/english'
import { quoting } from '../../../core/print/quotes'
import { DEFAULT_SETTINGS } from '../../../core/print/settings'
import { Typeface } from '../../../main/worker/pdf/typeface'
import { puzzles } from '../../fixtures/print/mixed-book.json'
import { puzzleFor, repeated } from '../../support/books'
import { bookOf, interFile, openInter } from './support'

const typeface = await openInter()
const laidOut = async (changes, some = puzzles) =>
  (await bookOf(some, { preset: 'kdp-6x9', rules: false, ...changes }, typeface)).book
const textOn = (book, page: number) =>
  book
    .draw(page)
    .flatMap(({ text }) => text ?? [])
    .join(' ')
const captionsOf = (book) => book.placements.map(({ page }) => textOn(book, page)).join('\n')
const pageOf = (book, part: string) => book.landmarks.find(({ name }) => name === part).page

/** The places and sizes of the grids on each page, as from its running head's left end. */
function framesOn(book, pages: number[]): string[][] {
  return [...new Set(pages)].map((page) => {
    const drawn = book.draw(page)
    const left = drawn.find(({ type }) => type === 'line').x
    return drawn
      .filter(({ type, stroke }) => type === 'rectangle' && stroke)
      .map(({ x, y, width, stroke }) =>
        [x + width / 2 - left, y + width / 2, width - stroke.width].map((length) => length.toFixed(1)).join(),
      )
  })
}

describe('a steady layout', () => {
  test.each(['kdp-6x9', 'kdp-8.5x11', 'a4'])('on %s has the same frames on every page of a part', async (preset) => {
    const book = await laidOut({ preset })
    const pagesOf = ({ entries }) => book.placements.flatMap(({ entry, page }) => (entries.includes(entry) ? page : []))
    for (const pages of [...book.sections.map(pagesOf), book.placements.map(({ solutionPage }) => solutionPage)]) {
      const frames = framesOn(book, pages)
      const [first] = frames
      expect(first.length).toBeGreaterThan(1)
      expect(frames).toEqual([...frames.slice(1).fill(first), first.slice(0, frames.at(-1).length)])
    }
  })

  test('gives a rare large grid its own page, instead of a page to every grid', async () => {
    const some = repeated([puzzles[0]], 25).with(12, await puzzleFor('hitori 20'))
    const book = await laidOut({ preset: 'a4', solutions: false }, some)
    expect(
      framesOn(
        book,
        book.placements.map(({ page }) => page),
      ).map(({ length }) => length),
    ).toEqual([12, 1, 12])
  })

  test('opens the introduction on the right', async () => {
    const opening = async (steadyLayout) => pageOf(await laidOut({ introduction: 'Hi', steadyLayout }), 'Introduction')
    expect([await opening(true), await opening(false)]).toEqual([5, 4])
  })
})

describe('captions', () => {
  const inSections = (nameOf) => puzzles.map((puzzle) => ({ ...puzzle, section: nameOf(puzzle) }))
  const band = ({ difficulty }) => bandOf(difficulty.grade).name

  test.each([
    ['in the book', { sectionNames: { easy: 'Warm-up' } }, puzzles],
    ['in a graded book', { sectionNames: { easy: 'Warm-up' } }, inSections(band)],
    ['in the pack', {}, inSections((puzzle) => band(puzzle).replace('Easy', 'Warm-up'))],
  ])('name a band after its section, renamed %s', async (_, changes, some) => {
    const book = await laidOut(changes, some)
    expect(captionsOf(book)).toMatch(/Warm-up 1\.0[^]*Medium \d\.\d/)
    expect(captionsOf(book)).not.toContain('Easy')
    expect(textOn(book, 1)).toContain('Warm-up to Very hard')
  })

  test('keep the band where sections have nothing to do with it', async () => {
    const book = await laidOut(
      {},
      inSections(({ rows }) => `Size ${rows.length}`),
    )
    expect([book.rankNames.size, captionsOf(book)]).toEqual([0, expect.stringContaining('Easy 1.0')])
  })

  test('can do without decimals, and the title page without its summary', async () => {
    const book = await laidOut({ decimals: false, titleSummary: false })
    const all = Array.from({ length: book.pageCount }, (_, at) => textOn(book, at + 1))
    expect([all[0], all.filter((text) => /\d\.\d/.test(text))]).toEqual(['Weekend', []])
    expect(textOn(book, book.placements[0].page)).toContain('1 Hitori Easy')
  })
})

test.each([
  [`"It's 'easy'," she said.`, '“It’s ‘easy’,” she said.'],
  [`'Don't stop' ("Volume 2")`, '‘Don’t stop’ (“Volume 2”)'],
  [`The '90s solvers' rock 'n' roll`, 'The ’90s solvers’ rock ’n’ roll'],
  [`6" x 9", 5'11", 2027's best`, `6" x 9", 5'11", 2027’s best`],
  [`"One,\ntwo.\n\n"Three."`, '“One,\ntwo.\n\n“Three.”'],
  [`"$& $1"`, '“$& $1”'],
])('%j is printed as %j', (typed, printed) => {
  expect(quoting(DEFAULT_SETTINGS, english)(typed)).toBe(printed)
})

test('quotes are curled wherever the user’s words stand, unless that is switched off', async () => {
  const typed = `Jo's "Own"`
  const some = [{ ...puzzles[0], title: typed, author: `O'Neil`, section: typed }]
  const changes = { title: typed, subtitle: typed, introduction: typed, closing: typed, names: { hitori: typed } }
  const textWith = async (curlyQuotes) => {
    const book = await laidOut({ ...changes, curlyQuotes }, some)
    return Array.from({ length: book.pageCount }, (_, at) => textOn(book, at + 1)).join()
  }
  expect(await textWith(true)).toMatch(/^Jo’s “Own”[^"']*$/)
  expect(await textWith(false)).toMatch(/^Jo's "Own"[^“’]*$/)
})

test('grey solutions have no black cells, and dark numbers', async () => {
  const book = await laidOut({ greySolutions: true }, [puzzles[0]])
  const drawn = book.draw(pageOf(book, 'Solutions'))
  const shaded = puzzles[0].solution.join('').replaceAll('.', '')
  expect(drawn.flatMap(({ fill }) => fill ?? [])).toEqual(Array.from(shaded, () => INK.shade))
  expect(drawn.filter(({ style }) => style?.ink === INK.paper)).toEqual([])
})

test('a beginner’s walkthrough shows its first moves, and a page within one says whose it is', async () => {
  const book = await laidOut({ walkthroughs: 'all' }, [puzzles[0], puzzles[1], puzzles.at(-1)])
  const [first, , hard] = book.placements.map(({ walkthroughPage }) => walkthroughPage)
  expect(textOn(book, first)).toMatch(/Step 1: .*Step 2: .*Step 3: /)
  expect(textOn(book, first + 1)).toMatch(/^Walkthroughs: puzzle 1, continued/)
  expect(textOn(book, hard)).toMatch(/Hitori 3, from p\. \d+ Steps 1–/)
})

test('a user’s font can set the whole book, with a bold weight of its own', async () => {
  const fontsWith = async (files) => {
    const mine = await Typeface.open({ regular: interFile('400Regular'), bold: interFile('600SemiBold'), ...files })
    const { fonts } = await (await bookOf([puzzles[0]], { rules: false }, mine)).read()
    return fonts.map(({ name }) => name.split('-').at(-1)).sort()
  }
  const [extra, extraBold] = [interFile('300Light'), interFile('900Black')]
  expect(await fontsWith({ extra })).toEqual(['Regular', 'SemiBold'])
  expect(await fontsWith({ extra, throughout: true })).toEqual(['Light'])
  expect(await fontsWith({ extra, extraBold, throughout: true })).toEqual(['Black', 'Light'])
})
