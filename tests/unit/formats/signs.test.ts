import { describe, expect, test } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'
import { makeTable, makeText } from '../../../core/formats/text/write'
import { gridOf, parseSolution } from '../../../core/puzzle/puzzle'
import { bruteForce } from '../../support/brute-force'

const ROWS = ['0...', '..1.', '....', '1...']
const SIGNS = [
  { row: 1, column: 2, to: 'right', sign: '=' },
  { row: 1, column: 4, to: 'down', sign: 'x' },
  { row: 3, column: 2, to: 'down', sign: '=' },
  { row: 3, column: 3, to: 'right', sign: 'x' },
]
const GRID = ROWS.join('\n')
/** Row and column of both cells from 0, and the sign. */
const PAIRS = SIGNS.map(({ row, column, to, sign }) => [
  row - 1,
  column - 1,
  row - Number(to === 'right'),
  column - Number(to === 'down'),
  sign,
])

const listed = (spell, sign = undefined) =>
  PAIRS.filter((pair) => pair[4] === (sign ?? pair[4])).map((pair) => spell(...pair))
const below = (spell) => `${GRID}\n${listed(spell).join('\n')}`
const json = (fields) => JSON.stringify({ grid: ROWS, ...fields })
const word = (sign) => (sign === '=' ? 'equal' : 'opposite')
const both = (a, b, c, d) => [
  [a, b],
  [c, d],
]
const BOXES = `+---+---+---+---+
| S | . = . | . |
+---+---+---+-x-+
| . | . | M | . |
+---+---+---+---+
| . | . | . x . |
+---+ = +---+---+
| M | . | . | . |
+---+---+---+---+`
const SPACED = '0 .=. .\n      x\n. . 1 .\n\n. . .x.\n  =\n1 . . .'
const LATTICE = ['0,,.,=,.,,.', ',,,,,,x', '.,,.,,1,,.', ',,,,,,', '.,,.,,.,x,.', ',,=,,,,', '1,,.,,.,,.']

test.each([
  ['boxes', BOXES],
  ['boxes with empty cells', BOXES.replaceAll('.', ' ')],
  ['box-drawing characters', BOXES.replaceAll('-', '─').replaceAll('|', '│').replaceAll('+', '┼').replaceAll('x', '×')],
  ['a title and a size', `Tango 12\n4\n${BOXES}`],
  ['spaces', SPACED],
  ['only the lines that have signs', SPACED.replace('\n\n', '\n')],
  ['O and X', SPACED.replaceAll('0', 'O').replaceAll('1', 'X')],
  ['dashes as blanks', SPACED.replaceAll('.', '-')],
  ['emoji', '🌞 ⬜=⬜ ⬜\n         x\n⬜ ⬜ 🌙 ⬜\n\n⬜ ⬜ ⬜x⬜\n   =\n🌙 ⬜ ⬜ ⬜'],
  ['bars and zeros', 'S|0=0|0\n------x\n0|0|M|0\n-------\n0|0|0x0\n--=----\nM|0|0|0'],
  ['a field for each edge', LATTICE.join('\n')],
  ['a JSON list for each edge', JSON.stringify(LATTICE.map((row) => row.split(',')))],
  [
    'strings in a program',
    `board = [\n${SPACED.split('\n')
      .map((row) => `  "${row.padEnd(7)}",`)
      .join('\n')}\n]`,
  ],
  ['cell names', below((a, b, c, d, sign) => `r${a + 1}c${b + 1} ${sign} r${c + 1}c${d + 1}`)],
  ['the sign first', below((a, b, c, d, sign) => `${sign} ${a} ${b} ${c} ${d}`)],
  ['the sign last', below((a, b, c, d, sign) => `${a},${b},${c},${d},${sign.replace('x', '×')}`)],
  ['brackets', below((a, b, c, d, sign) => `(${a}, ${b}) ${sign.replace('x', '!=')} (${c}, ${d})`)],
  ['words', below((a, b, c, d, sign) => `${word(sign)} ${a} ${b} ${c} ${d}`)],
  ['directions', below((a, b, c, _, sign) => `${a} ${b} ${a === c ? 'right' : 'down'} ${sign}`)],
  ['comments', below((a, b, c, d, sign) => `# (${a},${b}) ${sign} (${c},${d})`)],
  ['a list above the grid', `${listed((a, b, c, d, sign) => `${a} ${b} ${sign} ${c} ${d}`).join('\n')}\n\n${GRID}`],
  [
    'headings',
    [
      GRID,
      'Equal:',
      ...listed((...all) => all.slice(0, 4).join(' '), '='),
      '',
      'Opposite pairs',
      ...listed((a, b, c, d) => `(${a},${b})-(${c},${d})`, 'x'),
    ].join('\n'),
  ],
  [
    'Python',
    `grid = ${JSON.stringify(ROWS)}\nequals = ${JSON.stringify(listed(both, '='))}\ncrosses = [\n${listed((a, b, c, d) => `  ((${a}, ${b}), (${c}, ${d})),`, 'x').join('\n')}\n]`,
  ],
  [
    'a Python dictionary',
    `{'grid': ${JSON.stringify(ROWS)},\n 'links': {${listed((a, b, c, d, sign) => `((${a}, ${b}), (${c}, ${d})): '${sign}'`).join(', ')}}}`,
  ],
  [
    'YAML',
    `grid:\n${ROWS.map((row) => `  - "${row}"`).join('\n')}\nconstraints:\n${listed((a, b, c, d, sign) => `  - {a: [${a}, ${b}], b: [${c}, ${d}], type: "${sign}"}`).join('\n')}`,
  ],
  ['our own form', json({ signs: SIGNS })],
  ['a puzzle out of its pack', JSON.stringify({ kind: 'Tango', rows: ROWS, signs: SIGNS })],
  ['pairs of cells', json({ constraints: listed((a, b, c, d, type) => ({ a: [a, b], b: [c, d], type })) })],
  ['named numbers', json({ edges: listed((y1, x1, y2, x2, sign) => ({ x1, x2, y1, y2, relation: word(sign) })) })],
  [
    'cells as objects',
    json({ marks: listed((a, b, c, d, type) => ({ from: { col: b, row: a }, to: { col: d, row: c }, type })) }),
  ],
  ['truth values', json({ constraints: listed((r1, c1, r2, c2, sign) => ({ r1, c1, r2, c2, equal: sign === '=' })) })],
  ['a list for each sign', json({ constraints: { equal: listed(both, '='), notEqual: listed(both, 'x') } })],
  ['a field for each sign', json({ eq: listed(both, '='), diff: listed(both, 'x') })],
  [
    'a table for each direction',
    json({ h: ['.=.', '...', '..x', '...'].map((row) => [...row]), vertical: ['...x', '....', '.=..'] }),
  ],
  ['a task string', '0e1e1c|a1a6e32e'],
])('signs are read from %s', async (_name, text) => {
  const { puzzles } = (await readPuzzles(text, { coordinates: 'row-0' })).pack
  expect(puzzles).toMatchObject([{ rows: ROWS, signs: SIGNS }])
  expect(gridOf(puzzles[0]).rules.distinctLines).toBe(false)
})

test.each([
  ['a sign beside its column', SPACED.replace('  =\n', '   =\n')],
  ['a short row', BOXES.replace('| M | . | . | . |', '| M | . | . |')],
  ['an = in a cell', GRID.replace('..1.', '.=1.')],
  ['cells that are no neighbours', `${GRID}\n= 0 0 2 2`],
  ['a cell outside the grid', `${GRID}\nr4c4 = r4c5`],
  ['numbers for the signs', below((a, b, c, d, sign) => `${a} ${b} ${c} ${d} ${Number(sign === '=')}`)],
  ['numbers for the signs under a heading', `${GRID}\n\nconstraints\n1 2 0\n3 7 1`],
  ['numbers for the cells', json({ constraints: [{ a: 1, b: 2, type: '=' }] })],
  ['numbers for the cells in text', `${GRID}\n1 = 2\n3 x 7`],
  [
    'a table of numbers',
    json({
      horizontal: [
        [0, 1, 0],
        [0, 0, 0],
        [0, 0, 2],
        [0, 0, 0],
      ],
    }),
  ],
  ['signs in the cells', JSON.stringify({ grid: ROWS.map((row) => [...row].map((value) => ({ value, right: '=' }))) })],
  ['a Hitori', '1 2 3\n2 2 1\n3 1 1\nr1c1 = r1c2'],
  ['XML', `<p><row>0.</row><row>..</row><constraint a="1" b="2"/></p>`],
])('signs are named in the refusal of %s', async (_name, text) => {
  await expect(readPuzzles(text)).rejects.toThrow(/sign/)
})

describe('coordinates that can be read in several ways', () => {
  const list = (rows) => `${rows}\n= 0 1 0 2\nx 1 0 2 0`

  test('are read in the only way that gives one solution', async () => {
    const { pack, notes } = await readPuzzles(list('01..\n..0.\n01..\n..1.'))
    expect(pack.puzzles[0].signs[0]).toEqual({ row: 1, column: 2, to: 'right', sign: '=' })
    expect(bruteForce(gridOf(pack.puzzles[0]))).toHaveLength(1)
    expect(notes.join()).toContain('row, then column, counted from 0')
  })

  test('are asked about if the puzzle does not tell', async () => {
    const error = await readPuzzles(list('....\n....\n....\n...1')).catch((thrown) => thrown)
    expect(error.advice).toMatch(/--coordinates row-0 .* --coordinates column-0/)
  })
})

test('pictures follow one another, each with its rules', async () => {
  const { puzzles } = (await readPuzzles(`${BOXES}\n\n${SPACED}\n\n# rules: distinct lines\n${BOXES}`)).pack
  expect(puzzles.map(({ signs, rules }) => [signs, rules.distinctLines])).toEqual([
    [SIGNS, false],
    [SIGNS, false],
    [SIGNS, true],
  ])
})

test.each([
  { kind: 'binairo', rows: ROWS, signs: SIGNS },
  { kind: 'binairo', rows: ROWS },
  {
    kind: 'hitori',
    rows: [
      [2, 2, 1],
      [1, 3, 2],
      [3, 1, 1],
    ],
  },
])('a written solution comes back with its puzzle (%#)', async (puzzle) => {
  const grid = gridOf({ id: 'p', ...puzzle })
  const [solution] = bruteForce(grid)
  for (const text of [
    makeText(grid, {}, solution),
    makeTable(grid, {}, ',', solution),
    makeTable(grid, {}, '\t', solution),
  ]) {
    const { puzzles } = (await readPuzzles(`${text}\n\n${text}`)).pack
    expect(puzzles.map((one) => [gridOf(one), parseSolution(grid, one.solution ?? [])])).toEqual([
      [grid, solution],
      [grid, solution],
    ])
  }
})
