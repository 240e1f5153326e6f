import { describe, expect, test } from 'vitest'
import { Ambiguity } from '../../../core/formats/choices'
import { readPuzzles } from '../../../core/formats/read'
import { readOrAsk } from '../../../main/worker/questions'
import { spell, spellingOf } from '../../support/spellings'
import { rowsIn } from './grids'

const HITORI = [
  [2, 2, 3, 4],
  [4, 3, 3, 1],
  [1, 4, 2, 2],
  [3, 1, 4, 1],
]
const BINAIRO = ['011..0', '..11.0', '....1.', '......', '1.1.10', '.0....']
const SOLVED = ['011010', '101100', '010011', '010101', '101010', '100101']
const WIDE = ['011..01.', '..11.0..', '....1..1', '0.......', '1.1.10..', '.0....0.']
const LARGE = Array.from({ length: 12 }, (_, row) =>
  Array.from({ length: 12 }, (_, column) => ((row * 5 + column * column + (column >> 1)) % 12) + 1),
)

const lines = (rows, separator = '') => rows.map((row) => [...row].join(separator)).join('\n')
const [H, B] = [lines(HITORI, ' '), lines(BINAIRO)]
const CSV = lines(BINAIRO, ',').replaceAll('.', '')
const save = (...records) =>
  records.map(([key, value]) => `${key.padEnd(8)}:${Buffer.byteLength(value)}:${value}\r\n`).join('')
const SAVE = save(
  ['SAVEFILE', 'x'],
  ['GAME', 'Singles'],
  ['PARAMS', '9x9'],
  ['CPARAMS', '4x4de'],
  ['SEED', 'é\n€'],
  ['DESC', '2234433114223141'],
  ['MOVE', 'B0,0'],
)

test.each([
  ['hitori', [HITORI]],
  ['hitori', [LARGE, HITORI, HITORI]],
  ['binairo', [BINAIRO]],
  ['binairo', [WIDE]],
  ['binairo', [BINAIRO, BINAIRO]],
])('%s reads the same however it is typed or saved (%#)', async (kind, grids) => {
  for (let seed = 0; seed < 150; seed++) {
    const spelling = spellingOf(seed, kind)
    const file = spell(
      grids.map((rows) => ({ rows })),
      spelling,
    )
    // Where spaces are blanks, a stray empty line is truly in doubt. It may be asked about, but never misread.
    const mayAsk = (spelling.blank === ' ' || grids[0] === WIDE) && spelling.stray
    const found = await rowsIn(file).catch((error) => (mayAsk && error instanceof Ambiguity ? grids : error))
    expect(found, JSON.stringify(spelling)).toEqual(grids)
  }
})

test.each([
  ['a puzz.link URL', 'https://puzz.link/p?hitori/4/4/2234433114223141', [HITORI]],
  [
    'a URL with extras',
    'see <http://pzv.jp/p.html?a=b&hitori_edit/v:x/f/3/2/a.-10-0gz1/>',
    [
      [
        [10, 0, 36],
        [16, 35, 1],
      ],
    ],
  ],
  [
    'a URL with "?" and a short body',
    'https://puzz.link/p?hitori/2/2/%2@',
    [
      [
        [0, 2],
        [0, 0],
      ],
    ],
  ],
  [
    'a URL from the old writer',
    'https://puzz.link/p?hitori/2/2/-g123',
    [
      [
        [16, 1],
        [2, 3],
      ],
    ],
  ],
  [
    'a Kanpen URL',
    'http://www.kanpen.net/hitori.html?problem=2/3/2_1_1/0_3_2/',
    [
      [
        [2, 1, 1],
        [0, 3, 2],
      ],
    ],
  ],
  [
    'pzprv3 on one line',
    'pzprv3.1/hitori/2/3/2 1 1 /. - 2 /# + . /. . . /',
    [
      [
        [2, 1, 1],
        [0, 0, 2],
      ],
    ],
  ],
  [
    'pzprv3 in a URL',
    'https://puzz.link/p?pzprv3/hitori/2/2/1%202/2%202',
    [
      [
        [1, 2],
        [2, 2],
      ],
    ],
  ],
  ['PencilBox text', `4\n4\n${H}\n# . . .\n. . # .\n+ . . .\n. . . #`, [HITORI]],
  ['a Singles ID', '4dk:2234433114223141', [HITORI]],
  ['an Unruly link', 'https://example.org/js/unruly.html#6x6:Bzj', [['.1....', ...Array(5).fill('......')]]],
  ['a save file', SAVE, [HITORI]],
  ['a Binairo task string', '011b0b11a0d1g1a1a10a0d', [BINAIRO]],
  ['a task in a page', "<script>var task = '011b0b11a0d1g1a1a10a0d'; puzzleWidth: 6, puzzleHeight: 6", [BINAIRO]],
  ['Hitori task strings', '2234433114223141\n2234433114223141', [HITORI, HITORI]],
  ['a line with its solution', `${BINAIRO.join('')},${SOLVED.join('')}`, [BINAIRO]],
  ['a grid with its solution', `${B}\n\nSolution\n${lines(SOLVED)}`, [BINAIRO]],
  ['rows parted by slashes', BINAIRO.join('/'), [BINAIRO]],
  ['2 as the blank', B.replaceAll('.', '2'), [BINAIRO]],
  ['0 as the blank', B.replace(/./g, (cell) => ({ '.': 0, 0: 1, 1: 2 })[cell]), [BINAIRO]],
  ['trimmed spaces as blanks', B.replaceAll('.', ' ').replace(/ +$/gm, ''), [BINAIRO]],
  [
    'the smallest grid under its size',
    '2 2\n1 1\n2 1',
    [
      [
        [1, 1],
        [2, 1],
      ],
    ],
  ],
  ['rows of text on each line', `${JSON.stringify(BINAIRO)}\n${JSON.stringify(WIDE)}`, [BINAIRO, WIDE]],
  ['JSON under a comment', `// mine\n${JSON.stringify({ grid: HITORI })}`, [HITORI]],
  ['double spacing', H.replaceAll('\n', '\n\n'), [HITORI]],
  ['a drawn table', HITORI.map((row) => `+---+---+---+---+\n| ${row.join(' | ')} |`).join('\n'), [HITORI]],
  [
    'a Markdown table',
    `|a|b|c|d|\n|---|---|---|---|\n${HITORI.map((row) => `|${row.join('|')}|`).join('\n')}`,
    [HITORI],
  ],
  ['dividers', `${B}\n------\n${B}\n======`, [BINAIRO, BINAIRO]],
  ['numbered grids', `2\n1\n${H}\n2\n${H}`, [HITORI, HITORI]],
  ['labels', `,A,B,C,D\n${HITORI.map((row, index) => `${index + 1},${row}`).join('\n')}`, [HITORI]],
  ['column names', `c1,c2,c3,c4\n${lines(HITORI, ',')}`, [HITORI]],
  ['a padded spreadsheet', `sep=,\nMine,,,,,,\n,,,,,,\n${CSV.replace(/$/gm, ',')}\n,,,,,,\n,,,,,,`, [BINAIRO]],
  ['spreadsheet rows between grids', `${CSV}\n,,,,,\n${CSV}`, [BINAIRO, BINAIRO]],
  ['quoted decimals', HITORI.map((row) => row.map((cell) => `"${cell}.0"`).join('; ')).join('\n'), [HITORI]],
  ['full-width digits', H.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit))), [HITORI]],
  ['a date above', `2031-04-05\n${B}`, [BINAIRO]],
  ['a code fence', `\`\`\`json\n${JSON.stringify(HITORI)}\n\`\`\``, [HITORI]],
  ['JSON lines', `${JSON.stringify(HITORI)}\n${JSON.stringify({ grid: BINAIRO })}`, [HITORI, BINAIRO]],
  ['JSON objects', JSON.stringify({ list: [{ board: HITORI, solution: [[1]] }, { puzzle: B }] }), [HITORI, BINAIRO]],
  [
    'Python lists',
    JSON.stringify(BINAIRO.map((row) => [...row]))
      .replaceAll('"', '')
      .replaceAll('.', 'None'),
    [BINAIRO],
  ],
  ['an HTML table', `<table>${HITORI.map((row) => `<tr><td><b>${row.join('</b><td>')}`).join('')}</table>`, [HITORI]],
  ['a mixture', `${H}\n\n4x4:2234433114223141\n${B}`, [HITORI, HITORI, BINAIRO]],
])('reads %s', async (_name, text, grids) => {
  expect(await rowsIn(text)).toEqual(grids)
})

test.each([
  ['', /nothing in it/],
  ['Dear reader', /no puzzle found; line 1/],
  [H.replace('4 3 3 1', '4 3 1'), /line 2: has 3 cells, but line 1 has 4/],
  [H.replace('2 2 3 4', 'NaN 2 3 4'), /line 1: cell 1 holds "nan"/],
  [lines(HITORI, ',').replace('2,2,3', '#N/A,2,3'), /line 1: cell 1 holds "#n\/a"/],
  [H.replace('4 3 3 1', '4 3.5 3 1'), /line 2: cell 2 holds "3.5"/],
  [H.replace('4 3 3 1', '4 1000 3 1'), /line 2: .* from 1 to 999/],
  [B.replace(/0(?=\.{4}$)/, 'l'), /line 6: cell 2 holds "l"/],
  [`${lines(BINAIRO.slice(0, 3))}\nturn over\n${lines(BINAIRO.slice(3))}`, /line 4: "turn over" stands in the middle/],
  [`6\n${lines(BINAIRO.slice(0, 5))}`, /5 rows of 6 cells, but line 1 says 6×6/],
  [`5 5\n${H}`, /line 1 says 5×5/],
  [B.replace('1.1.10', '1.2.10'), /line 5: cell 3 holds "2"/],
  [lines(LARGE, ' ').replace('1 ', 'b '), /line 1: cell 1 holds "b"/],
  ['6x6dk#12345', /random seed/],
  ['4x4:223443311422314', /needs 16 cells, but this has 15/],
  ['6x6:zk', /needs 36 cells, but this has 35/],
  ['https://puzz.link/p?nurikabe/4/4/g2', /"nurikabe"; only Hitori/],
  ['https://puzz.link/p?hitori/2/2/1021', /row 1, column 2 holds the number 0/],
  ['pzprv3\nhitori\n3\n2\n1 2\n2 1', /2 of its 3 rows/],
  [SAVE.slice(0, -25), /cut short/],
  [SAVE.replace('7:Singles', '4:Solo'), /"Solo"/],
  ['[[1,2],[2,', /cut short/],
  ['[{"grid":[[1,2],[2,1]]},{"name":"x"}]', /item 2: no grid found/],
  ['{"format":"gridwright-pack","version":3,"puzzles":[]}', /version 3 pack/],
  [Buffer.from('PK\x03\x04'), /save the grid as CSV/],
])('refuses %j', async (content, cause) => {
  await expect(readPuzzles(content)).rejects.toThrow(cause)
})

describe.each([
  ['.1..\n..2.\n2...\n...1', '--kind binairo', ['.0..', '..1.', '1...', '...0']],
  ['0002\n1222\n2222\n2222', '--kind binairo --blank 2', ['000.', '1...', '....', '....']],
  [WIDE.join(''), '--grid-size 8x6', WIDE],
  [`1 2 3 4\n${H}`, '--labels yes', HITORI],
  [`${lines(WIDE.slice(0, 5))}\n\n${lines(WIDE)}`, '--empty-rows split', WIDE.slice(0, 5)],
])('%j is in doubt', (text, flags, rows) => {
  test(`until ${flags} settles it`, async () => {
    const error = await readPuzzles(text).catch((thrown) => thrown)
    expect(error.advice).toContain(flags)
    const { interpretations } = await readOrAsk(text, {})
    const interpretation = interpretations.find((one) => new Ambiguity('', [one]).advice.includes(flags))
    expect(interpretation.first.rows).toEqual(rows)
    expect((await rowsIn(text, interpretation.choices))[0]).toEqual(rows)
  })
})

test('titles are kept, and whatever is left out is named', async () => {
  const { pack, notes } = await readPuzzles(`Sunday\nauthor: Setter\nfor the club\n${H}\nthe end`)
  expect(pack.puzzles).toMatchObject([{ title: 'Sunday', author: 'Setter' }])
  expect(notes).toEqual([expect.stringMatching(/line 3: skipped "for the club"/), expect.stringMatching(/line 8: /)])
  expect((await readPuzzles(SAVE)).notes).toEqual(["the player's moves were left out"])
})

test('a code page is never guessed silently', async () => {
  const file = Buffer.concat([Buffer.from([0xc8, 0xe3, 0xf0, 0xe0]), Buffer.from(`\n${H}`)])
  expect((await readPuzzles(file)).notes.join()).toContain('--encoding')
  expect(await readPuzzles(file, { encoding: 'windows-1251' })).toMatchObject({
    pack: { puzzles: [{ title: 'Игра' }] },
    notes: [],
  })
})

test("the user's rules count only where the file has none", async () => {
  const distinct = async (text, choices) => (await readPuzzles(text, choices)).pack.puzzles[0].rules.distinctLines
  expect([await distinct(B), await distinct(B, { lineRule: 'repeat' })]).toEqual([true, false])
  expect([await distinct('6x6:zl'), await distinct('6x6u:zl', { lineRule: 'repeat' })]).toEqual([false, true])
})

test('a flag that the file overrides gets a note', async () => {
  const notesOn = async (text, choices) => (await readPuzzles(text, choices)).notes.join()
  expect(await notesOn('6x6:zl', { lineRule: 'distinct' })).toMatch(
    /ID says that lines may repeat, which overrides --line-rule distinct/,
  )
  expect(await notesOn(`# rules: extra-one\n${B}`, { oddLines: 'either' })).toContain('overrides --odd-lines')
  expect(await notesOn('6x6:zl', { kind: 'hitori', gridSize: { width: 4, height: 4 } })).toMatch(
    /overrides --kind.*overrides --grid-size/,
  )
  expect(await notesOn(Buffer.from(`\uFEFF${B}`), { encoding: 'windows-1251' })).toContain('overrides --encoding')
  expect(await notesOn('6x6:zl', { lineRule: 'repeat' })).toBe('')
})

test("the user's rules apply to a pack's puzzles that state none", async () => {
  const puzzles = [
    { id: 'a', kind: 'Takuzu', rows: BINAIRO, difficulty: { level: 'easy' } },
    { id: 'b', kind: 'BINARY', rows: BINAIRO, rules: { distinctLines: true }, difficulty: { level: 'Hard' } },
  ]
  const { pack, notes } = await readPuzzles(JSON.stringify({ format: 'gridwright-pack', version: 1, puzzles }), {
    lineRule: 'repeat',
  })
  expect(pack.puzzles.map(({ kind, rules, difficulty }) => [kind, rules, difficulty])).toEqual([
    ['binairo', { distinctLines: false }, undefined],
    ['binairo', { distinctLines: true }, { level: 'hard' }],
  ])
  expect(notes).toEqual([expect.stringContaining('overrides --line-rule repeat')])
})

test.each(['type=editor&', 'type=player&', 'v:/'])('a duplicated puzz.link board with %s is read', async (start) => {
  const link = `https://puzz.link/p?${start}pzprv3/hitori/2/2/1%202%20/2%202%20/.%20%23%20/.%20.%20/`
  expect((await rowsIn(link)).join('/')).toBe('1,2,2,2')
})
