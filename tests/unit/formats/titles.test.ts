// A long run: GRIDWRIGHT_FUZZ_RUNS=100000 npx vitest run tests/unit/formats/titles.test.ts
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Ambiguity } from '../../../core/formats/choices'
import { readPuzzles } from '../../../core/formats/read'
import { Random } from '../../../core/grid/random'

const RUNS = Number(process.env.GRIDWRIGHT_FUZZ_RUNS ?? 700)
const WORDS = [
  'Oxo',
  'OXO',
  'Abba',
  'Sun & Moon',
  'Zero',
  'Cross',
  'Equal',
  "Ann's",
  'no limits',
  'Day 1',
  '数独',
  '🌙',
]
const NUMERALS = ['I', 'II', 'IV', 'X', 'XX', 'XXX', 'xi', 'MMXXVII']

function titleBy(random: Random) {
  const [day, month, number] = [28, 12, 120].map((most) => 1 + random.below(random.pick([1, 11, most])))
  const [dd, mm] = [day, month].map((part) => String(part).padStart(2, '0'))
  const year = random.pick(['27', '11', '2027', '2011'])
  const word = random.pick([...WORDS, ...NUMERALS])
  return random.pick([
    [day, month, year].join(random.pick([...'./-'])),
    [dd, mm, year].join(random.pick([...'./-'])),
    ['2027', mm, dd].join(random.pick(['-', '/', ''])),
    random
      .pick(['#$', 'No. $', '$.', '$)', '[$]', '$ of 200', '$/200', 'Level 1-$', '$,000'])
      .replace('$', `${number}`),
    word,
    random.pick(['[$]', '($)', '{$}', '<$ 2>', '-- $ --', '** $ **', '== $ ==', '# $', '"$"']).replace('$', word),
    random.pick(['★', '★★☆', '★ ★ ★', '*', '**', '***', '* * *', '⭐⭐⭐⭐']),
  ])
}

function gridBy(random: Random, kind: string) {
  const [width, height] = random.pick([
    [6, 6],
    [6, 6],
    [8, 8],
    [8, 8],
    [10, 10],
    [8, 6],
    [6, 10],
  ])
  const cellAt = (row: number, column: number) =>
    kind === 'hitori'
      ? 1 + ((row + column + random.below(2)) % Math.min(width, 9))
      : random.below(3)
        ? '.'
        : (row + column) % 2
  const rows = Array.from({ length: height }, (_, row) => Array.from({ length: width }, (_, at) => cellAt(row, at)))
  return kind === 'hitori' ? rows : rows.map((row) => row.join(''))
}

test('no everyday title changes the grid that is read, and none is lost without a note', async () => {
  const random = new Random('titles')
  const faults = []
  for (let run = 0; run < RUNS; run++) {
    const [kind, separator] = [random.pick(['hitori', 'binairo']), random.pick(['', '', ' ', ',', '\t'])]
    const grids = Array.from({ length: 1 + random.below(2) }, () => gridBy(random, kind))
    const blocks = grids.map((rows) =>
      [titleBy(random) + random.pick(['', '', '\n']), ...rows.map((row) => [...row].join(separator))].join('\n'),
    )
    const read = await readPuzzles(blocks.join('\n\n')).catch((error) => error)
    // Two grids of one width may be in doubt with nothing but a comment between them, as they are without it.
    if (read instanceof Ambiguity && /\n\n(?:# |\[?\d+[\])]$)/m.test(blocks.join('\n\n'))) continue
    const puzzles = read.pack?.puzzles ?? []
    const isRight = JSON.stringify(puzzles.map(({ rows }) => rows)) === JSON.stringify(grids)
    const isTold = puzzles.every(({ title }) => title) || /left out|skipped "/.test(read.notes.join())
    if (!isRight || !isTold) faults.push(`${read.message ?? `${isRight} ${read.notes.join()}`}\n${blocks.join('\n\n')}`)
  }
  expect(faults.slice(0, 9)).toEqual([])
}, 3_600_000)

const FOLDER = join(import.meta.dirname, '../../fixtures/misread')
const PUZZLES = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'))

test.each(Object.keys(PUZZLES))('%s gives its puzzles, titles and signs', async (name) => {
  const reading = readPuzzles(readFileSync(join(FOLDER, name)))
  if (name.startsWith('coordinates')) return expect(reading).rejects.toThrow('line 3: this is a list of coordinates')
  const { pack, notes } = await reading
  expect(pack.puzzles).toMatchObject(PUZZLES[name])
  expect(pack.puzzles[0].solution !== undefined).toBe(/check|solution/.test(name))
  if (/^(?:penpa|title)/.test(name)) expect(notes).toEqual([])
})

test('a solution settles a doubt, and without one the doubt stays', async () => {
  const puzzle = '0.....\n......\n......\n......\n......\n.....1'
  const [solution, signs] = [
    '001011\n110100\n010011\n101100\n110010\n001101',
    '0 3 0 4 x\n0 4 0 5 =\n2 1 3 1 x\n1 0 1 1 =\n1 3 2 3 x\n2 2 2 3 =',
  ]
  for (const parts of [
    [puzzle, signs, solution],
    [puzzle, solution, signs],
  ]) {
    const [read] = (await readPuzzles(parts.join('\n\n'))).pack.puzzles
    expect([read.signs[0], read.solution]).toEqual([
      { row: 1, column: 4, to: 'right', sign: 'x' },
      solution.split('\n'),
    ])
  }
  await expect(readPuzzles(`${puzzle}\n\n${signs}`)).rejects.toThrow('how it numbers')
})

const BOXES = '*-*-*-*-*\n|0| | |1|\n*-*=*-*-*\n| |1x | |\n*-*-*-*-*\n| = |0| |\n*-*-*-*x*\n|1| | | |\n*-*-*-*-*'

test.each([
  ['5.1.27', '4\n0..1\n.1..\n..0.\n1...'],
  ['5.1.27', '0..1.1....0.1...'],
  ['Oxo', '0  1\n 1  \n  0 \n1   '],
  ['10.10.10', BOXES],
])('%s is the title of %j', async (title, text) => {
  const { puzzles } = (await readPuzzles(`${title}\n${text}`)).pack
  expect(puzzles).toMatchObject([{ title, rows: ['0..1', '.1..', '..0.', '1...'] }])
})

test('a fault in JSON is named before a doubt about its rows', async () => {
  const text = '{"grid": [["a", "b", "c", "a"], ["c", "a", "b", "b"], ["b", "c", "a", "c"], ["a", "a", "c", "b"]],}'
  await expect(readPuzzles(text)).rejects.toThrow('not valid JSON')
})
