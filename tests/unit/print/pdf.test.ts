import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { graphemesOf, Typesetter } from '../../../core/print/text'
import { gridOf, isSolution } from '../../../core/puzzle/puzzle'
import { mixedPuzzles, puzzleFor, repeated } from '../../support/books'
import { storedRows, storedSolution } from '../../support/read-pdf'
import { bookOf, interFile, openInter } from './support'

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf'
const puzzles = await mixedPuzzles()
const pageIn = (text: string, pattern: RegExp) => Number(pattern.exec(text)[1])
const squeezed = (text: string) => text.replace(/\s/g, '')

describe.each([
  ['a4', null, [595.28, 841.89], 7],
  ['letter', null, [612, 792], 7],
  ['kdp-6x9', null, [432, 648], 7],
  ['kdp-8.5x11', null, [612, 792], 7],
  ['large-print', null, [612, 792], 16],
  ['kdp-6x9', '8.25x6in', [594, 432], 7],
] as const)('%s, page size %s', async (preset, pageSize, size, leastType) => {
  const { book, read } = await bookOf(puzzles, {
    preset,
    pageSize,
    sections: 'none',
    scale: 'level',
    author: 'The Setter',
  })
  const pdf = await read()

  test('has its page size, embedded fonts, and nothing that print on demand refuses', () => {
    expect(pdf.pages.map(({ width, height }) => [width, height])).toEqual(new Array(book.pageCount).fill(size))
    expect(pdf.fonts.map(({ embedded }) => embedded)).toEqual([true, true])
    expect(pdf.features).toEqual([])
    expect(pdf.info).toMatchObject({ Title: 'Weekend', Author: 'The Setter' })
  })

  test('keeps to the margins, the least type and the thinnest line', () => {
    for (const { number, width, height, texts, shapes } of pdf.pages) {
      const [left, right] = number % 2 === 1 ? [27, 18] : [18, 27]
      const outside = [...texts, ...shapes].filter(
        (ink) => ink.left < left || ink.right > width - right || ink.top < 18 || ink.bottom > height - 18,
      )
      expect(outside).toEqual([])
      expect(texts.filter((text) => text.size < leastType)).toEqual([])
      expect(shapes.filter(({ lineWidth }) => lineWidth < 0.75)).toEqual([])
    }
  })

  test('prints the grids and solutions of the pack, each pointing to the other', () => {
    expect(pdf.puzzles.map((grid, at) => storedRows(grid, puzzles[at].kind))).toEqual(puzzles.map(({ rows }) => rows))
    expect(pdf.solutions.map((grid, at) => storedSolution(grid, puzzles[at].kind))).toEqual(
      puzzles.map(({ solution }) => solution),
    )
    pdf.puzzles.forEach((puzzle, index) => {
      const solution = pdf.solutions[index]
      expect(puzzle.above).toMatch(new RegExp(`^${index + 1} `))
      expect(pageIn(puzzle.below, /Solution p\.\s(\d+)/)).toBe(solution.page)
      expect(solution.above).toContain(`${index + 1} from p. ${puzzle.page}`)
    })
  })
})

test.each([1, 2, 4, 6] as const)('%i a page', async (perPage) => {
  const bare = { titlePage: false, rules: false, solutions: false }
  const { pages } = await (await bookOf(repeated(puzzles, 13), { perPage, ...bare })).read()
  expect(pages.map(({ grids }) => grids.length)).toEqual([...new Array(Math.floor(12 / perPage)).fill(perPage), 1])
})

test('numbers sit in the middle of their cells', async () => {
  const {
    pages,
    puzzles: [grid],
  } = await (await bookOf([puzzles[2]], { titlePage: false, rules: false })).read()
  const lines = pages[0].shapes.filter(({ type, top }) => type === 'line' && top >= grid.top)
  const cell = lines[1].left - lines[0].left
  const numbers = pages[0].texts.filter(({ top, bottom }) => top > grid.top && bottom < grid.bottom)
  expect(numbers).toHaveLength(77)
  numbers.forEach(({ left, right, top, bottom }, index) => {
    expect((left + right) / 2).toBeCloseTo(lines[0].left + ((index % 11) - 0.5) * cell, 1)
    expect((top + bottom) / 2).toBeCloseTo(lines[0].top + (Math.floor(index / 11) + 0.5) * cell, 1)
  })
})

test('the contents give the page on which each section starts', async () => {
  const { pages, puzzles: printed } = await (
    await bookOf(puzzles, { preset: 'kdp-6x9', sections: 'level', order: 'pack', walkthroughs: 'samples' })
  ).read()
  const contents = pages.find(({ text }) => text.startsWith('Contents')).text
  for (const name of ['How to play', 'Easy', 'Medium', 'Hard', 'Solutions', 'Walkthroughs']) {
    const start = pages.find(({ text }) => text.startsWith(name)).number
    expect(pageIn(contents, new RegExp(`^${name}.* (\\d+)$`, 'm'))).toBe(start)
  }
  expect(contents).toContain('Medium Puzzles 5–6')
  const order = [1, 2, 5, 6, 0, 3, 4].map((index) => puzzles[index])
  expect(printed.map((grid, at) => storedRows(grid, order[at].kind))).toEqual(order.map(({ rows }) => rows))
})

test('a walkthrough is on the page that its puzzle names', async () => {
  const { pages, puzzles: printed } = await (await bookOf(puzzles.slice(0, 3), { walkthroughs: 'all' })).read()
  printed.forEach(({ below, page }, index) => {
    expect(pages[pageIn(below, /Steps p\.\s(\d+)/) - 1].text).toContain(` ${index + 1}, from p. ${page}\n`)
  })
  expect(pages.at(-1).text).toMatch(/r\d+c\d+/)
})

test.each([
  ['xo', 'OX'],
  ['circles', '○●'],
] as const)('symbols %s replace 0 and 1 in grids, rules and steps', async (symbols, [zero, one]) => {
  const puzzle = puzzles[1]
  const pdf = await (await bookOf([puzzle], { symbols, titlePage: false, names: { binairo: 'Twos' } })).read()
  const translated = (rows) => rows.map((row) => row.replaceAll('0', zero).replaceAll('1', one))
  expect(storedRows(pdf.puzzles[0], 'binairo')).toEqual(translated(puzzle.rows))
  expect(storedSolution(pdf.solutions[0], 'binairo')).toEqual(translated(puzzle.solution))
  expect(pdf.pages[0].text).toContain(`Fill every cell with ${zero} or ${one}.`)
  expect(pdf.pages[0].text).not.toMatch(/ is [01]\b|\b[01]s\b/)
  expect(pdf.pages.map(({ text }) => text).join()).not.toContain('Binairo')
  expect(pdf.puzzles[0].above).toContain('Twos')
})

test.each([
  ['binairo 8', { distinctLines: true }, 'No two rows are the same'],
  ['binairo 8', { distinctLines: false }, 'Rows and columns may repeat'],
  ['binairo 7', { oddLines: 'extra-one' }, 'one more 1 than it has 0s'],
  ['binairo 7x6', { oddLines: 'either' }, 'one more of either symbol'],
  ['hitori 7', {}, 'Shaded cells never share a side'],
])('the rules page for %s %o states the variant, and its example obeys it', async (words, rules, sentence) => {
  const puzzle = await puzzleFor(words, 'rules', rules)
  const [page] = (await (await bookOf([puzzle], { titlePage: false })).read()).pages
  expect(page.text).toContain(sentence)
  const example = gridOf({ ...puzzle, rows: storedRows(page.grids[0], puzzle.kind) })
  const solution = storedSolution(page.grids[2], puzzle.kind).join('')
  expect(
    isSolution(
      example,
      Int8Array.from(solution, (cell) => Number('1#'.includes(cell))),
    ),
  ).toBe(true)
})

test('in a book of mixed variants, each grid says which is its own', async () => {
  const mixed = [puzzles[1], await puzzleFor('binairo 8', 'repeat', { distinctLines: false })]
  const pdf = await (await bookOf(mixed, { titlePage: false })).read()
  expect(pdf.pages[0].text).toContain('Where marked “Lines may repeat”: rows and columns may repeat.')
  expect(pdf.puzzles.map(({ below }) => below.replace(/ Solution.*/, ''))).toEqual([
    'No two lines alike',
    'Lines may repeat',
  ])
})

test('what is switched off is not printed', async () => {
  const off = {
    titlePage: false,
    rules: false,
    numbers: false,
    difficulty: false,
    pageNumbers: false,
    solutions: false,
  }
  const { pages } = await (await bookOf([puzzles[0]], off)).read()
  expect(pages.map(({ text }) => text)).toEqual(['Puzzles Weekend\nHitori'])
})

describe('users’ text', () => {
  const titlePage = async (title: string, typeface?) => {
    const made = await bookOf([puzzles[0]], { title, rules: false, preset: 'kdp-6x9' }, typeface)
    const pdf = await made.read()
    return { ...pdf, text: pdf.pages[0].text, checks: made.checks() }
  }

  test.each([
    'Épreuves Łódź Tiếng Việt',
    'Γρίφοι λογικής',
    'Головоломки ґєї',
    '<b>&amp;</b> \\par $x$ ) Tj ET (-> 2x3',
  ])('%s is printed as it is', async (title) => {
    const { text, features, checks, info } = await titlePage(title)
    expect(squeezed(text)).toContain(squeezed(title))
    expect([features, checks.glyphs.status, info.Title]).toEqual([[], 'pass', title])
  })

  test('control characters and overrides are not printed', async () => {
    const { text, features } = await titlePage('A\x1b[1m\0\u202eB\r\nC\ud800')
    expect([text.split('\n')[0], features]).toEqual(['A [1m B C', []])
  })

  test.each(['Logic '.repeat(60).trim(), 'W'.repeat(200)])(
    'a long title stays whole and on the page',
    async (title) => {
      const { text, checks } = await titlePage(title)
      expect(squeezed(text)).toContain(squeezed(title))
      expect([checks.margins.status, checks.gutter.status, checks.type.status]).toEqual(['pass', 'pass', 'pass'])
    },
  )

  test('a missing glyph is reported and left out', async () => {
    const { text, features, checks } = await titlePage('Go 数独')
    expect(checks.glyphs.findings).toEqual([
      { text: 'No glyph for 数 (U+6570)', page: 1 },
      { text: 'No glyph for 独 (U+72EC)', page: 1 },
    ])
    expect([text.split('\n')[0].trim(), features]).toEqual(['Go', []])
  })

  test.skipIf(!existsSync(DEJAVU))('a font of the user’s supplies other scripts, in their own direction', async () => {
    const typeface = await openInter({ name: 'DejaVu', bytes: readFileSync(DEJAVU) })
    const { text, fonts, checks } = await titlePage('אב גד Բար', typeface)
    expect(text.split('\n')[0]).toBe('Բար דג בא')
    expect(fonts).toContainEqual({ name: expect.stringContaining('DejaVuSans'), embedded: true })
    expect(checks.glyphs.status).toBe('pass')
  })

  test.skipIf(!existsSync(DEJAVU)).each([
    ['كتاب ١٢٣', '١٢٣ باتك'],
    ['جدول ۱۴۰۵', '۱۴۰۵ لودج'],
    ['١٢٣', '١٢٣'],
    ['אב (12.5%) Go 2', 'Go 2 (12.5%) בא'],
    ['Go אב 1-2 גד!', 'Go דג 1-2 בא!'],
  ])('%s reads %s from the left', async (title, fromTheLeft) => {
    const { text } = await titlePage(title, await openInter({ name: 'DejaVu', bytes: readFileSync(DEJAVU) }))
    expect(text.split('\n')[0]).toBe(fromTheLeft)
  })

  test('a script without spaces breaks between its words, and keeps its punctuation', () => {
    const type = new Typesetter({ width: (text) => graphemesOf(text).length, missing: () => [] })
    const lines = (text: string, width: number) => type.wrap(text, { size: 1, weight: 'regular', ink: 0 }, width)
    expect(lines('หนังสือปริศนาภาษาไทย', 7)).toEqual(['หนังสือ', 'ปริศนา', 'ภาษา', 'ไทย'])
    expect(lines('日本の「問題」です。', 5)).toEqual(['日本の', '「問題」', 'です。'])
  })

  test.each([
    [Buffer.from('plain words'), 'it is not a TrueType or OpenType font'],
    [Buffer.alloc(0), 'it is not a TrueType or OpenType font'],
    [Buffer.from('wOF2....'), 'it is a web font'],
    [interFile('700Bold').bytes.subarray(0, 3000), 'it is damaged or cut short'],
    [interFile('700Bold').bytes.subarray(0, 300_000), 'it is damaged or cut short'],
  ])('bad font file %# is refused', async (bytes, reason) => {
    await expect(openInter({ name: 'bad.ttf', bytes })).rejects.toThrow(`Cannot use the font bad.ttf: ${reason}`)
  })
})
