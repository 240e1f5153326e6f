// A long run: GRIDWRIGHT_FUZZ_RUNS=100000 npx vitest run tests/unit/formats/wrapping.test.ts
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'
import { BLANK, DEFAULT_RULES, toRows } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { isSolution, makeSolution, puzzleOf } from '../../../core/puzzle/puzzle'
import { solve } from '../../../core/solving/solve'
import { answerFor, spelled, wrapped } from '../../support/wrappings'

const RUNS = Number(process.env.GRIDWRIGHT_FUZZ_RUNS ?? 800)

/** A Latin square, with other numbers in the cells of a legal shading. */
function hitoriWithAnswer(random: Random) {
  const side = random.pick([5, 5, 6, 7, 9, 12])
  const [rows, columns] = [random.permutation(side), random.permutation(side)]
  const clues = Array.from(
    { length: side * side },
    (_, cell) => ((rows[Math.floor(cell / side)] + columns[cell % side]) % side) + 1,
  )
  const grid = { kind: 'hitori' as const, width: side, height: side, rules: DEFAULT_RULES, clues }
  const marks = new Int8Array(side * side)
  for (const cell of random.permutation(side * side).slice(0, 2 * side)) {
    marks[cell] = 1
    if (isSolution(grid, marks)) clues[cell] = ((clues[cell] + random.below(side - 1)) % side) + 1
    else marks[cell] = 0
  }
  return { grid, marks }
}

async function binairoWithAnswer(random: Random) {
  const side = random.pick([6, 6, 8, 10])
  const seeds = Array.from({ length: side * side }, (_, cell) => (cell % (side + 1) === 0 ? random.below(2) : BLANK))
  const grid = { kind: 'binairo' as const, width: side, height: side, rules: DEFAULT_RULES, clues: seeds }
  const [marks] = (await solve(grid, { solver: 'auto', limit: 1, timeoutMs: 60_000 })).solutions as (
    Int8Array | undefined
  )[]
  if (!marks) return binairoWithAnswer(random)
  return { grid: { ...grid, clues: Array.from(marks, (mark) => (random.below(5) < 2 ? mark : BLANK)) }, marks }
}

test('no wrapping, alphabet or style of answer leads to a misread', async () => {
  const random = new Random('wrapping')
  const samples = []
  for (let count = 0; count < 30; count++) samples.push(hitoriWithAnswer(random), await binairoWithAnswer(random))
  const [misread, refused] = [[], []]
  for (let run = 0; run < RUNS; run++) {
    const { grid, marks } = random.pick(samples)
    const cells = spelled(grid, random)
    const puzzle = wrapped(toRows(cells, grid.width), random)
    const answer = random.below(2) && !puzzle.startsWith('<') ? answerFor(grid, cells, marks, random) : ''
    const read = await readPuzzles(puzzle + answer).catch((error) => error)
    const found = read.pack?.puzzles.map(({ rows, solution }) => [rows, solution])
    const wanted = [[puzzleOf(grid, '').rows, answer ? makeSolution(grid, marks) : undefined]]
    if (!found) refused.push(`${read.message}\n${puzzle}${answer}`)
    else if (JSON.stringify(found) !== JSON.stringify(wanted))
      misread.push(`${JSON.stringify([found, read.notes])}\n${puzzle}${answer}`)
  }
  expect(misread.slice(0, 3)).toEqual([])
  expect(refused.slice(0, 3)).toEqual([])
}, 3_600_000)

const FOLDER = join(import.meta.dirname, '../../fixtures/awkward')
const GRIDS = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'))
const REFUSED = {
  'binairo-bordeaux.txt': /header has "0 0" after the size/,
  'binairo-starred-cells.txt': /the \* beside a digit/,
  'binairo-plus-signs.json': /list of signs does not say how it numbers/,
  'binairo-plus-sign-list.txt': /list of signs does not say how it numbers/,
}

test.each(Object.keys(GRIDS))('the awkward file %s', async (name) => {
  const reading = readPuzzles(readFileSync(join(FOLDER, name)))
  if (name in REFUSED) return expect(reading).rejects.toThrow(REFUSED[name])
  const { pack, notes } = await reading
  expect(pack.puzzles.map(({ rows }) => rows)).toEqual(GRIDS[name])
  expect(pack.puzzles[0].solution !== undefined).toBe(name.includes('answer'))
  expect(notes.join().includes('twice')).toBe(name.includes('twice'))
  for (const { title = 'none' } of pack.puzzles) expect(title).toMatch(/^[\w ,]+$/)
})

const HITORI = '5 2 5 4 5\n4 3 4 2 5\n5 4 3 4 2\n3 2 2 1 5\n4 1 4 5 3'
const MASK = '1 0 0 0 1\n0 0 1 0 0\n0 0 0 1 0\n0 1 0 0 1\n1 0 0 0 0'
const BINAIRO = '1.....\n..1.1.\n......\n.1....\n.1.00.\n...00.'
const FLAT = BINAIRO.replaceAll('\n', '')
const [[HITORI_ROWS], [BINAIRO_ROWS]] = [GRIDS['hitori-letters.txt'], GRIDS['binairo-e-w-b.txt']]
const inSymbols = (symbols) => BINAIRO.replace(/./g, (cell) => symbols['01.'.indexOf(cell)])
const shadedAs = (mark) => HITORI.replace(/\d/g, (cell, at) => (MASK[at] === '1' ? mark : cell))

test.each([
  ...['6 ', '6:', '6;', '6 6 ', '6x6: '].map((size) => size + FLAT),
  ...[
    '1234567\n',
    '3645301\n\n',
    '1.\n',
    '1 234 567\n',
    '[6x6]\n',
    'kind: Takuzu\n',
    'grid = ',
    '---\nname: A\n',
    'Sad :[ title\n',
  ].map((head) => head + BINAIRO),
  ...['o#.', '-+.', '□■.', 'AB ', ['🟥', '🟦', '⬜'], 'RB0', ['-1 ', '1 ', '0 '], ['Sun,', 'Moon,', ',']].map(
    inSymbols,
  ),
  inSymbols('01 ').replace(/.+/g, '|$&|'),
  inSymbols(['0 ', '1 ', '  ']).replace(/.+/g, '| $&|'),
  inSymbols(['[0]', '[1]', '[ ]']),
  `${BINAIRO} <- the last row`,
])('%j is the Binairo', async (text) => {
  expect((await readPuzzles(text)).pack.puzzles).toMatchObject([{ rows: BINAIRO_ROWS }])
})

test.each([
  `${HITORI}\n\n${shadedAs(' ')}`,
  `${HITORI}\n${shadedAs('##')}`,
  `${HITORI}\n${shadedAs('x')}`.replaceAll(' ', ''),
  `${HITORI}\nBlack: A1 E1 C2 D3 B4 E4 A5`,
  `${HITORI}\n7\n0 0\n0 4\n1 2\n2 3\n3 1\n3 4\n4 0`,
  `${HITORI}\n\n1,1.0\n1,5.0\n2,3.0\n3,4.0\n4,2.0\n4,5.0\n5,1.0`,
  `${HITORI}\n\n0 4 7 13 16 19 20`,
  [HITORI, MASK].map((grid) => grid.replace(/\s/g, '')).join(' '),
  HITORI.replace(/.+/g, (row, at) => `${row} | ${MASK.slice(at, at + row.length)}`),
])('%j is the Hitori and its answer', async (text) => {
  expect((await readPuzzles(text)).pack.puzzles).toMatchObject([{ rows: HITORI_ROWS, solution: expect.any(Array) }])
})

test('a grid in letters keeps the rows that make it taller than wide, and not its title', async () => {
  const tall = await readPuzzles(`${inSymbols('SM.')}\nS....M\n..M.S.`)
  expect(tall.pack.puzzles).toMatchObject([{ rows: [...BINAIRO_ROWS, '0....1', '..1.0.'] }])
  const titled = await readPuzzles('Faced\nebede\ndcdbe\nedcdb\ncbbae\ndadec')
  expect(titled.pack.puzzles).toMatchObject([{ title: 'Faced', rows: HITORI_ROWS }])
})

test('a wide row may start with what could be the size of the rest', async () => {
  const rows = Array.from({ length: 17 }, (_, row) =>
    Array.from({ length: 17 }, (_, column) => ((row + column * column) % 4) + 1),
  )
  expect((await readPuzzles(rows.map((row) => `${row.join(' ')} # checked`).join('\n'))).pack.puzzles).toMatchObject([
    { rows },
  ])
})

test('answers may stand at the end, and a wrong one is named', async () => {
  const { pack } = await readPuzzles(`${HITORI}\n\n${BINAIRO}\n\nSolutions\n${MASK}`)
  expect(pack.puzzles.map(({ solution }) => solution?.[0])).toEqual(['#...#', undefined])
  for (const wrong of [MASK.replace('1', '0'), '1,1\n1,5\n2,2']) {
    const read = await readPuzzles(`${HITORI}\n\n${wrong}`)
    expect(read).toMatchObject({ pack: { puzzles: [{}] }, notes: [expect.stringContaining('does not solve')] })
  }
})

test.each([
  ['rows = ["1..q",\n"..1.",\n"....",\n".1.0"]', /line 1: cell 4 holds "q"/],
  ['rows = ["1...",\n"..1.",\n"....",\n".10"]', /line 4: has 3 cells/],
  ['g = [[5,2,5],\n[4,3,4],', /line 1: the \[ is never closed/],
  [`/* note\n${BINAIRO}`, /line 1: the comment is never closed/],
  [`Row: ${BINAIRO.slice(0, -7)}`, /line 1: .* may be a row or a title/],
])('%j is refused with its cause', async (text, cause) => {
  await expect(readPuzzles(text)).rejects.toThrow(cause)
})
