import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CAP_HEIGHT } from '../../../core/drawing/operations'
import { KIND_NAMES, ODD_LINES } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { SYMBOL_SETS } from '../../../core/phrases/phrasebook'
import { examplesFor } from '../../../core/print/examples'
import { gutterFor } from '../../../core/print/kdp'
import { LAYOUTS, PRESET_NAMES } from '../../../core/print/paper'
import { preflight } from '../../../core/print/preflight'
import { pagesOnShow } from '../../../core/print/preview'
import { PER_PAGE, SECTIONS, SOLUTIONS_PER_PAGE } from '../../../core/print/settings'
import { MIRROR_LEFT_RIGHT, orient, TURN_CLOCKWISE } from '../../../core/puzzle/identity'
import { gridOf, isSolution, withGrid } from '../../../core/puzzle/puzzle'
import { previewOf } from '../../../main/worker/pdf/outline-pages'
import { mixedPuzzles, puzzleFor, repeated } from '../../support/books'
import { bookOf, openInter, SIGNED } from './support'

const puzzles = await mixedPuzzles()
const typeface = await openInter()
const BARE = { titlePage: false, rules: false, solutions: false, sections: 'none' }
const failing = (checks) => Object.keys(checks).filter((name) => checks[name].status !== 'pass')

test('the gutter follows the table of page counts', () => {
  const inches = [24, 150, 151, 300, 301, 500, 501, 700, 701, 828].map((pages) => gutterFor(pages) / 72)
  expect(inches).toEqual([0.375, 0.375, 0.5, 0.5, 0.625, 0.625, 0.75, 0.75, 0.875, 0.875])
})

test('a thicker book gets a wider gutter, on the side of the spine', async () => {
  const insides = async (count: number) => {
    const { book, checks } = await bookOf(
      repeated([puzzles[6]], count),
      { ...BARE, preset: 'kdp-6x9', perPage: 1 },
      typeface,
    )
    const [right, left] = [1, 2].map((page) => book.draw(page).find(({ type }) => type === 'line'))
    expect(432 - left.x - left.width).toBeCloseTo(right.x)
    return {
      inside: right.x,
      pages: book.pageCount,
      failing: failing(checks()).filter((name) => name !== 'duplicates'),
    }
  }
  const [thin, thick, tooThick] = [await insides(150), await insides(151), await insides(829)]
  expect([thin.pages, thick.pages, thick.inside - thin.inside]).toEqual([150, 152, 9])
  expect([thin.failing, thick.failing, tooThick.failing]).toEqual([[], [], ['pages']])
})

test.each([
  ['6x9in', 828, 776],
  ['8.5x11in', 590, 550],
  ['210x297mm', 780, 730],
])('%s binds %i white pages or %i cream ones, and no more', async (pageSize, white, cream) => {
  for (const [paperType, most] of Object.entries({ white, cream })) {
    const { book } = await bookOf([puzzles[6]], { ...BARE, preset: 'kdp-6x9', pageSize, paperType }, typeface)
    const statuses = [22, 24, most, most + 2].map(
      (pageCount) =>
        preflight({ ...book, pageCount, draw: () => [] }, typeface).checks.find(({ check }) => check === 'pages')
          .status,
    )
    expect(statuses).toEqual(['warn', 'pass', 'pass', 'warn'])
  }
})

test('a trim that KDP does not cut is warned of', async () => {
  const sizes = {
    '4x6in': 'pass',
    '210x297mm': 'pass',
    '12x12in': 'warn',
    '11x8.5in': 'warn',
    '5x5.9in': 'warn',
    '8.5x11.8in': 'warn',
  }
  for (const [pageSize, status] of Object.entries(sizes)) {
    const { checks } = await bookOf([puzzles[6]], { ...BARE, preset: 'kdp-6x9', pageSize }, typeface)
    expect([pageSize, checks().trim.status]).toEqual([pageSize, status])
  }
})

test('a puzzle that comes again, turned or mirrored, is named', async () => {
  const again = (puzzle, id, way) => ({ ...withGrid(puzzle, orient(gridOf(puzzle), way)), id, solution: [] })
  const twice = [
    ...puzzles,
    again(puzzles[2], 'turned', TURN_CLOCKWISE),
    again(puzzles[4], 'mirrored', MIRROR_LEFT_RIGHT),
  ]
  expect((await bookOf(puzzles, BARE, typeface)).checks().duplicates.status).toBe('pass')
  expect((await bookOf(twice, BARE, typeface)).checks().duplicates.findings).toMatchObject([
    { id: 'turned', text: expect.stringContaining('repeats puzzle 3') },
    { id: 'mirrored', text: expect.stringContaining('repeats puzzle 5') },
  ])
})

test('as many as fit means more small grids than large ones, and fewer in large print', async () => {
  const onFirstPage = async (puzzle, preset) => {
    const { book } = await bookOf(repeated([puzzle], 40), { ...BARE, preset }, typeface)
    return book.placements.filter(({ page }) => page === 1).length
  }
  const large = await puzzleFor('binairo 12')
  expect([await onFirstPage(puzzles[6], 'a4'), await onFirstPage(large, 'a4')]).toEqual([12, 4])
  expect(await onFirstPage(large, 'large-print')).toBe(1)
})

test('a grid too large for its slot needs confirming, and the small type is measured', async () => {
  const big = await puzzleFor('hitori 18')
  const crowded = (await bookOf([puzzles[0], big], { preset: 'kdp-6x9', perPage: 6 }, typeface)).checks()
  expect(crowded.fit).toMatchObject({ status: 'confirm', findings: [{ id: big.id }] })
  expect(crowded.type.status).toBe('warn')
  expect(failing((await bookOf([big], { preset: 'kdp-6x9', perPage: 1 }, typeface)).checks())).toEqual(['pages'])
  expect((await bookOf([big], { preset: 'large-print', perPage: 2 }, typeface)).checks().fit.status).toBe('confirm')
})

test('the preflight finds a thin line and ink in the margins, wherever they come from', async () => {
  const { book } = await bookOf(repeated(puzzles, 24), { ...BARE, preset: 'kdp-6x9', perPage: 1 }, typeface)
  const withLine = (x: number, width: number) => {
    const line = { type: 'line', x, y: 99, width: 0, height: 9, stroke: { width, ink: 0 } } as const
    const { checks } = preflight(
      { ...book, draw: (page) => [...book.draw(page), ...(page === 4 ? [line] : [])] },
      typeface,
    )
    return checks.flatMap(({ check, findings }) =>
      check === 'duplicates' ? [] : findings.map(({ page }) => `${check} ${page}`),
    )
  }
  expect([withLine(99, 1), withLine(99, 0.7), withLine(17, 1), withLine(432 - 26, 1)]).toEqual([
    [],
    ['lines 4'],
    ['margins 4'],
    ['gutter 4'],
  ])
})

test('whatever the settings, ink keeps to the margins, no words overlap, and small type needs confirming', async () => {
  const words = fc
    .array(fc.constantFrom('Wide', 'ill', 'Ωμέγα', 'Mmmmmmmmmmmmmmmmmmmmmmmm'), { maxLength: 14 })
    .map((some) => some.join(' '))
  const settings = fc.record({
    preset: fc.constantFrom(...PRESET_NAMES),
    pageSize: fc.constantFrom(null, null, '148x210mm', '11x8.5in', '5x8in', '100x100mm'),
    layout: fc.constantFrom('book', 'book', ...LAYOUTS),
    solutionsPerPage: fc.constantFrom('auto', 'auto', 'auto', ...SOLUTIONS_PER_PAGE.slice(0, 4)),
    subtitle: words,
    introduction: words,
    perPage: fc.constantFrom(...PER_PAGE),
    sections: fc.constantFrom(...SECTIONS),
    symbols: fc.constantFrom(...SYMBOL_SETS),
    walkthroughs: fc.constantFrom('none', 'samples'),
    title: words,
    author: words,
    names: words.map((name) => ({ binairo: name.slice(0, 40) })),
    ...Object.fromEntries(
      ['rules', 'techniques', 'numbers', 'difficulty', 'pageNumbers'].map((key) => [key, fc.boolean()]),
    ),
  })
  const property = fc.asyncProperty(
    settings,
    words,
    fc.subarray([...puzzles, SIGNED], { minLength: 1 }),
    async (changes, title, some) => {
      const made = await bookOf([{ ...some[0], title, author: title }, ...some.slice(1)], changes, typeface)
      const { margins, gutter, type, fit } = made.checks()
      if (fit.status === 'confirm') return
      expect([margins, gutter ?? margins, type].filter(({ status }) => status !== 'pass')).toEqual([])
      for (let page = 1; page <= made.book.pageCount; page++) {
        const boxes = made.book.draw(page).flatMap(({ text, x, y, style }) =>
          text
            ? {
                text,
                x,
                y,
                right: x + typeface.width(text, style.weight) * style.size,
                top: y - style.size * CAP_HEIGHT,
              }
            : [],
        )
        const meet = (a, b) => a !== b && a.x < b.right - 0.1 && b.x < a.right - 0.1 && a.top < b.y && b.top < a.y
        expect(boxes.filter((a) => boxes.some((b) => meet(a, b)))).toEqual([])
      }
    },
  )
  await fc.assert(property, { seed: 7, numRuns: Number(process.env.GRIDWRIGHT_RUNS ?? 40) })
}, 600_000)

test('the preview has a glyph for each character of the page, where the PDF has it', async () => {
  const { book, read } = await bookOf([puzzles[0]], BARE, typeface)
  const [{ texts }] = (await read()).pages
  const glyphs = previewOf(book, typeface, 1, false).pages[0].operations.filter(({ type }) => type === 'glyph')
  expect(glyphs).toHaveLength(texts.map(({ text }) => text).join('').length)
  const isAt = ({ left, bottom }) => glyphs.some(({ x, y }) => Math.hypot(x - left, y - bottom) < 0.01)
  expect(texts.filter((text) => !isAt(text))).toEqual([])
})

test('a bound book opens in spreads, and loose sheets in pairs', () => {
  expect([1, 2, 3, 9].map((page) => pagesOnShow(page, true, true, 4))).toEqual([[1], [2, 3], [2, 3], [4]])
  expect([1, 2, 3].map((page) => pagesOnShow(page, true, false, 3))).toEqual([[1, 2], [1, 2], [3]])
})

test('every variant that allows a grid has a worked example, under the very same rules', async () => {
  const variants = [true, false].flatMap((distinctLines) => ODD_LINES.map((oddLines) => ({ distinctLines, oddLines })))
  const varieties = [...KIND_NAMES.map((kind) => ({ kind })), { kind: 'binairo', signs: gridOf(SIGNED).signs }]
  for (const { kind, signs } of varieties) {
    for (const rules of variants) {
      for (const [width, height] of [
        [8, 8],
        [9, 8],
        [8, 9],
        [9, 9],
      ]) {
        const shape = { kind, rules, width, height, signs }
        const examples = await examplesFor([{ grid: shape }])
        const hasNoGrid = kind === 'binairo' && rules.oddLines === 'extra-one' && width !== height
        expect(examples).toHaveLength(hasNoGrid ? 0 : 1)
        if (hasNoGrid) continue
        const [{ grid, solution, steps }] = examples
        expect(kindOf(grid).describeRules(grid)).toEqual(kindOf(shape).describeRules(shape))
        expect([isSolution(grid, solution), steps.length > 0]).toEqual([true, true])
      }
    }
  }
})
