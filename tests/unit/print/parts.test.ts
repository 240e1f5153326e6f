import { describe, expect, test } from 'vitest'
import { smallestCell } from '../../../core/drawing/grid'
import { Budget } from '../../../core/grid/budget'
import { explain, rate } from '../../../core/logic/driver'
import { printedSteps } from '../../../core/print/key-steps'
import { gridOf } from '../../../core/puzzle/puzzle'
import { mixedPuzzles, repeated } from '../../support/books'
import { storedRows, storedSolution } from '../../support/read-pdf'
import { bookOf, openInter, SIGNED } from './support'

const puzzles = await mixedPuzzles()
const typeface = await openInter()
const BOUND = { preset: 'kdp-6x9', perPage: 1 } as const
const textOn = (book, page: number) =>
  book
    .draw(page)
    .flatMap(({ text }) => text ?? [])
    .join(' ')
const dotsOn = (book, page: number) =>
  book
    .draw(page)
    .flatMap(({ type, fill }) => (type === 'circle' ? '●○'[fill] : []))
    .join('')
const startOf = (book, part: string) => book.landmarks.find(({ name }) => name === part).page
const outline = ({ sections }) =>
  sections.map(({ name, entries }) => `${name}: ${entries.map(({ id }) => id).join(' ')}`)

/** Puzzles named after the grades that their proofs are to give. */
const graded = (...grades: number[]) =>
  grades.map((grade, at) => ({ ...puzzles[at], id: String(grade), difficulty: { ...puzzles[at].difficulty, grade } }))

describe('sections', () => {
  const some = graded(5.5, 1.4, 3, 2.9, 1.2)

  test('a bound book goes by grade and rises, and loose sheets keep the pack’s order', async () => {
    const { book } = await bookOf(some, BOUND, typeface)
    expect(outline(book)).toEqual(['Easy: 1.2 1.4 2.9', 'Medium: 3', 'Hard: 5.5'])
    expect(book.landmarks.slice(0, 3).map(({ name }) => name)).toEqual(['Title page', 'Copyright page', 'Contents'])
    expect(textOn(book, book.placements[3].page)).toContain('Medium 3.0')
    expect(outline((await bookOf(some, {}, typeface)).book)).toEqual([': 5.5 1.4 3 2.9 1.2'])
    expect(outline((await bookOf(some, { ...BOUND, order: 'pack' }, typeface)).book)[0]).toBe('Easy: 1.4 2.9 1.2')
  })

  test('the hardest section shows full marks, on its divider and over its puzzles', async () => {
    for (const sections of ['grade', 'level'] as const) {
      const { book } = await bookOf(some, { ...BOUND, sections }, typeface)
      expect(['Easy', 'Medium', 'Hard'].map((name) => dotsOn(book, startOf(book, name)))).toEqual(['●○○', '●●○', '●●●'])
      expect(dotsOn(book, book.placements.at(-1).page)).toBe('●●●')
    }
  })

  test('the pack’s own names come first, in the pack’s order, and the user’s replace any', async () => {
    const named = some.map((puzzle, at) => ({
      ...puzzle,
      section: ['Steep', 'Gentle', 'Steep', 'Gentle', undefined][at],
    }))
    const { book } = await bookOf(named, { ...BOUND, sectionNames: { gentle: 'Solutions' } }, typeface)
    expect(outline(book)).toEqual(['Steep: 3 5.5', 'Solutions: 1.4 2.9', 'More puzzles: 1.2'])
    const [section, answers] = book.landmarks.filter(({ name }) => name === 'Solutions').map(({ page }) => page)
    expect(textOn(book, 3)).toMatch(new RegExp(`Solutions Puzzles 3–4 ${section} .* Solutions ${answers}$`))
  })

  test('by kind, puzzles with signs stand apart', async () => {
    const changes = { sections: 'kind', sectionNames: { binairo: 'Twos' } } as const
    const { book } = await bookOf([SIGNED, ...some], changes, typeface)
    expect(book.sections.map(({ name }) => name)).toEqual(['Hitori', 'Twos', 'Binary with Signs'])
  })
})

test('the user’s own words are printed whole, where the contents say', async () => {
  const introduction = Array.from({ length: 60 }, (_, at) => `Paragraph ${at} has a few words.`).join('\n\n')
  const words = {
    subtitle: 'Second helpings',
    author: 'A. Setter',
    isbn: 'ISBN 978-0-306-40615-7',
    closing: '# Thanks\n- for <all>',
  }
  const { pages } = await (await bookOf(puzzles, { ...BOUND, ...words, introduction })).read()
  expect(pages[0].text).toContain('Weekend\nSecond helpings')
  expect(pages[1].text).toMatch(/Copyright © \d{4} A\. Setter\. All rights reserved\.\nISBN 978-0-306-40615-7$/)
  expect(pages.flatMap(({ text }) => text.match(/^Paragraph.*/gm) ?? []).join('\n\n')).toBe(introduction)
  const pageOf = (name: string) => pages[Number(new RegExp(`^${name} (\\d+)$`, 'm').exec(pages[2].text)[1]) - 1]
  expect([pageOf('Introduction').text.split('\n')[2], pageOf('Thanks').text]).toEqual([
    'Paragraph 0 has a few words.',
    expect.stringMatching(/^\d+\nThanks\n• for <all>$/),
  ])
})

test.each([1, 4, 9] as const)('%i solutions a page', async (solutionsPerPage) => {
  const { book } = await bookOf(repeated([puzzles[6]], 19), { solutionsPerPage }, typeface)
  const first = startOf(book, 'Solutions')
  expect(book.placements.map(({ solutionPage }) => solutionPage - first)).toEqual(
    book.placements.map((_, at) => Math.floor(at / solutionsPerPage)),
  )
})

test('the technique pages show what the puzzles need and no more, each before and after', async () => {
  for (const puzzle of [puzzles[0], puzzles[4]]) {
    const { book, read } = await bookOf([puzzle], { techniques: true })
    const { pages } = await read()
    const own = pages.filter(({ text }) => text.startsWith('Techniques'))
    const needed = Object.keys(rate(gridOf(puzzle), new Budget({})).techniques)
    const leadIns = own.flatMap(({ texts }) =>
      texts.filter(({ font, size }) => font.includes('SemiBold') && size === 10),
    )
    const shown = leadIns
      .map(({ text }) => text)
      .join('')
      .split('.')
      .filter(Boolean)
    expect(shown.sort()).toEqual(needed.sort())
    const arrows = own.flatMap(({ number }) => book.draw(number).filter(({ type }) => type === 'polygon'))
    expect(arrows).toHaveLength(needed.length)
  }
})

test('a walkthrough draws a few steps, the hardest among them, and accounts for all the rest', () => {
  for (const puzzle of puzzles) {
    const grid = gridOf(puzzle)
    const solve = explain(grid, new Budget({}))
    const { passages } = printedSteps(grid, solve)
    const keys = passages.filter((passage) => 'step' in passage)
    expect([2, 3]).toContain(keys.length)
    expect(keys.map(({ step }) => step.level)).toContain(solve.rating.level)
    const told = passages.flatMap(({ number, firstNumber, lastNumber }) => {
      const [first, last = first] = number ? [number] : [firstNumber, lastNumber]
      return Array.from({ length: last - first + 1 }, (_, at) => first + at)
    })
    expect(told).toEqual(solve.steps.map((_, at) => at + 1))
    for (const { number, marks } of keys) {
      const isMarked = ({ decides }) => decides.every(({ cell, value }) => marks[cell] === value)
      expect(solve.steps.map(isMarked)).toEqual(solve.steps.map((_, at) => at < number))
    }
  }
})

test('a worksheet is one page with rules and lines to write on, and its answers have their own', async () => {
  const some = [puzzles[0], puzzles[1], puzzles[6]]
  const { pages } = await (await bookOf(some, { layout: 'worksheet', walkthroughs: 'all', introduction: 'Hi' })).read()
  expect(pages).toHaveLength(2)
  expect(pages[0].text).toMatch(/^Weekend\nName Date\nHitori\. Shade cells[^]*Binairo\. Fill every cell/)
  expect(pages[0].text).not.toContain('Solution')
  expect(pages[0].grids.map((grid, at) => storedRows(grid, some[at].kind))).toEqual(some.map(({ rows }) => rows))
  expect(pages[1].text).toMatch(/^Answers/)
  expect(pages[1].grids.map((grid, at) => storedSolution(grid, some[at].kind))).toEqual(
    some.map(({ solution }) => solution),
  )
})

test('each page of a worksheet has the rules of its own puzzles alone', async () => {
  const { book } = await bookOf([puzzles[0], puzzles[6]], { layout: 'worksheet', perPage: 1 }, typeface)
  const rulesOn = (page: number) => textOn(book, page).match(/\w+\.(?= +(Shade cells|Fill every))/g)
  expect([rulesOn(1), rulesOn(2)]).toEqual([['Hitori.'], ['Binairo.']])
})

test('the introduction and the closing page carry the numbers that the contents give them', async () => {
  const { book } = await bookOf(puzzles, { ...BOUND, introduction: 'Hello', closing: 'Goodbye' }, typeface)
  const pages = book.landmarks.filter(({ name }) => ['Introduction', 'Afterword'].includes(name))
  expect(pages.map(({ page }) => parseInt(textOn(book, page)))).toEqual([5, pages[1].page])
})

test('where the kind has no room beside one number, it stands beside none on that page', async () => {
  const graded = (puzzle, grade: number) => ({ ...puzzle, id: `g${grade}`, difficulty: { grade } })
  const pageOf = async (second) => {
    const changes = { layout: 'booklet', perPage: 4, titlePage: false, rules: false } as const
    const { book } = await bookOf([graded(SIGNED, 1), graded(second, 1.5), graded(SIGNED, 7)], changes, typeface)
    return book.draw(1).filter(({ text }) => /^(Binary with Signs|Hitori)$/.test(text))
  }
  expect(await pageOf(SIGNED)).toEqual([])
  const [first, second] = await pageOf(puzzles[0])
  expect(second.x).toBeGreaterThan(first.x)
  expect(second.style).toEqual(first.style)
  expect(Math.abs(second.y - first.y)).toBeLessThan(2)
})

test('no page break parts a diagram from its sentences', async () => {
  const chained = { ...puzzles[0], difficulty: { techniques: ['Short chain', 'Long chain'] } }
  for (let height = 130; height <= 200; height += 4) {
    const changes = { ...BOUND, pageSize: `150x${height}mm`, techniques: true, rules: false }
    const { book } = await bookOf([chained], changes, typeface)
    const pages = Array.from({ length: book.pageCount }, (_, at) => textOn(book, at + 1))
    const counts = (words: RegExp) => pages.map((text) => text.match(words)?.length ?? 0)
    expect(counts(/ chain\./g).filter(Boolean)).not.toEqual([])
    expect(counts(/breaks the rules/g)).toEqual(counts(/ chain\./g))
  }
})

test('a booklet is padded to a multiple of four, and its pages are in the order for folding', async () => {
  const changes = { layout: 'booklet', perPage: 1, titlePage: false, rules: false, solutions: false } as const
  const { pages } = await (await bookOf(repeated([puzzles[6]], 10), changes)).read()
  const halves = pages.map(({ grids, width }) =>
    [0, 1].map((half) => parseInt(grids.find(({ left }) => Math.floor(left / (width / 2)) === half)?.above ?? '0')),
  )
  expect(halves).toEqual([
    [0, 1],
    [2, 0],
    [10, 3],
    [4, 9],
    [8, 5],
    [6, 7],
  ])
  expect([pages[0].width, pages[0].height]).toEqual([841.89, 595.28])
})

describe('signs', () => {
  test('the rules state them with an example that has some, under nobody’s trademark', async () => {
    const { book, checks } = await bookOf(
      [SIGNED],
      { symbols: 'suns', techniques: true, walkthroughs: 'all' },
      typeface,
    )
    const text = Array.from({ length: book.pageCount }, (_, at) => textOn(book, at + 1)).join(' ')
    expect(text).toMatch(/Binary with Signs .*Fill every cell with a sun or a moon\..* Cells joined by =/)
    expect(text).not.toMatch(/tango|binairo|takuzu|\b[01]s\b| is [01]\b/i)
    expect(checks().fit.status).toBe('pass')
    const { book: digits } = await bookOf([SIGNED], { names: { signs: 'Duet' } }, typeface)
    expect(textOn(digits, 2)).toMatch(/Duet .*Example/)
    expect(digits.draw(2).filter(({ type }) => type === 'polygon').length).toBeGreaterThan(0)
  })

  test('they and shapes need larger cells than digits, and the preflight holds solutions to that', async () => {
    const { signs: _signs, ...plain } = SIGNED
    const least = (puzzle, symbols) => smallestCell(gridOf(puzzle), { smallest: 7.25, symbols })
    expect(least(plain, 'suns')).toBeGreaterThan(least(plain, 'digits'))
    expect(least(SIGNED, 'digits')).toBeGreaterThan(least(plain, 'suns'))
    const fit = async (puzzle, changes) => (await bookOf([puzzle], changes, typeface)).checks().fit.status
    const crowded = { preset: 'kdp-6x9', solutionsPerPage: 20 }
    expect([await fit(plain, crowded), await fit(SIGNED, crowded)]).toEqual(['pass', 'confirm'])
    expect(await fit(SIGNED, { preset: 'large-print' })).toBe('pass')
  })
})
