import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import fc from 'fast-check'
import Papa from 'papaparse'
import { describe, expect, test } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'
import { plainWords } from '../../../core/formats/text/write'
import { writePuzzles } from '../../../core/formats/write'
import { newPack } from '../../../core/puzzle/pack'
import { gridOf, puzzleOf } from '../../../core/puzzle/puzzle'
import { anyGrid, anySignedGrid } from './grids'

const RUNS = { seed: 5, numRuns: Number(process.env.GRIDWRIGHT_FUZZ_RUNS ?? 60) }
const HOSTILE = [
  '=cmd|"/c calc"!A1',
  'a;=1+1,@SUM(A1)\t-2',
  '</title><script>alert(1)</script>',
  '\x1b[2J\x9b31m\r\n1 2 3',
  '../../etc/passwd',
  'pzprv3 info: }pzprv3 6x6:zl',
  "var task = 'a1b0c1'; ,,",
]

const words = fc.option(fc.oneof(fc.constantFrom(...HOSTILE), fc.string({ unit: 'binary' }), fc.string()), {
  nil: undefined,
})
const singles = anyGrid('hitori', { clue: (side) => fc.integer({ min: 1, max: side }) })
const unruly = anyGrid('binairo', {
  side: fc.constantFrom(6, 8, 10, 14),
  rules: fc.record({ distinctLines: fc.boolean(), oddLines: fc.constant('either') }),
})
const either = fc.oneof(anyGrid('hitori'), anyGrid('binairo'), anySignedGrid())

const write = (format, ...puzzles) => writePuzzles(newPack('Pack', puzzles), format)
const hitori = (...rows) => ({ id: 'h', kind: 'hitori', rows })
const binairo = (...rows) => ({ id: 'b', kind: 'binairo', rows })

test.each([
  ['pack', either, 4, (text) => text],
  ['text', either, 4, plainWords],
  ['csv', either, 4, plainWords],
  ['tsv', either, 4, plainWords],
  ['pzprv3', anyGrid('hitori'), 1, (text) => text],
  ['puzzlink', anyGrid('hitori'), 4, () => ''],
  ['tatham', fc.oneof(singles, unruly), 4, () => ''],
])(
  '%s gives back what was written',
  async (format, grid, maxLength, kept) => {
    const entries = fc.array(fc.record({ grid, title: words, author: words }), { minLength: 1, maxLength })
    const property = fc.asyncProperty(entries, async (written) => {
      const puzzles = written.map(({ grid, ...credits }, index) => ({ ...puzzleOf(grid, `p${index}`), ...credits }))
      const { pack, notes } = await readPuzzles(Buffer.from(write(format, ...puzzles)))
      expect(pack.puzzles.map(gridOf)).toEqual(written.map(({ grid }) => grid))
      expect(pack.puzzles.map(({ title = '', author = '' }) => [title, author])).toEqual(
        written.map(({ title = '', author = '' }) => [kept(title), kept(author)]),
      )
      expect(notes.filter((note) => !note.includes('twice'))).toEqual([])
    })
    await fc.assert(property, RUNS)
  },
  600_000,
)

test.each([
  ['text', { ...binairo('0000', '1101'), signs: [{ row: 2, column: 3, to: 'right', sign: '=' }] }],
  ['csv', hitori([0, 0], [2, 1], [1, 2])],
  ['tatham', binairo('......', '.0....', ...Array(4).fill('......'))],
])('rows that resemble a list come back from %s', async (format, puzzle) => {
  const { pack } = await readPuzzles(write(format, puzzle, hitori([1, 2], [2, 1])))
  expect(pack.puzzles).toMatchObject([{ rows: puzzle.rows }, {}])
})

test.each([
  ['tatham', [hitori([1, 2], [2, 3])], /numbers up to 2 .* has 3/],
  ['tatham', [hitori([1, 0], [2, 1])], /a number in every cell/],
  ['tatham', [hitori(Array(63).fill(1), Array(63).fill(2))], /sides up to 62/],
  ['tatham', [binairo(...Array(7).fill('.......'))], /even sides/],
  ['tatham', [binairo(...Array(16).fill('......'))], /only 14 of length 6/],
  ['puzzlink', [hitori([1, 2], [2, 1]), binairo('0.', '..')], /puzzle "b": puzz.link has no Binairo/],
  ['pzprv3', [binairo('0.', '..')], /no Binairo/],
  ['pzprv3', [hitori([1, 2], [2, 1]), hitori([1, 2], [2, 1])], /holds one puzzle/],
  ['svg', [], /no puzzles/],
])('%s says why it cannot hold something (%#)', (format, puzzles, cause) => {
  expect(() => write(format, ...puzzles)).toThrow(cause)
})

test.each(HOSTILE)('the title %j stays text', (title) => {
  const puzzle = { ...hitori([1, 2], [2, 1]), title, author: title }
  for (const format of ['text', 'csv', 'tsv', 'svg']) expect(write(format, puzzle)).not.toMatch(/(?![\n\t])\p{Cc}/u)
  for (const delimiter of [',', ';', '\t']) {
    const cells = Papa.parse(write('csv', puzzle), { delimiter }).data.flat()
    expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([])
  }
  const tags = new Set(write('svg', puzzle).match(/(?<=<)\w+/g))
  expect([...tags]).toEqual(['svg', 'title', 'rect', 'g', 'text'])
})

describe.skipIf(!existsSync('/usr/games/sgt-singles'))("Tatham's own games", () => {
  const run = (game, ...args) => spawnSync(`/usr/games/sgt-${game}`, args, { encoding: 'utf8' }).stdout

  test.each([
    ['singles', singles],
    ['singles', anyGrid('hitori', { side: fc.constant(40), clue: (side) => fc.integer({ min: 1, max: side }) })],
    ['unruly', unruly],
  ])('%s accepts our IDs (%#)', (game, grids) => {
    for (const grid of fc.sample(grids, { seed: 1, numRuns: 6 })) {
      const id = write('tatham', puzzleOf(grid, 'p'))
      expect(run(game, '--generate', '1', id.trim())).toBe(id)
    }
  })

  test.each([
    ['singles', '12x7de'],
    ['unruly', '8x6u'],
    ['unruly', '14x14dn'],
  ])('we read the IDs of %s %s, and write them alike', async (game, parameters) => {
    const ids = run(game, '--generate', '3', `${parameters}#1`)
    const { pack } = await readPuzzles(ids)
    expect(pack.puzzles).toHaveLength(3)
    expect(write('tatham', ...pack.puzzles)).toBe(ids)
  })
})
