// Spellings in which a row, an answer or a sign is easily taken for something else.
import { expect, test } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'

const HITORI = ['5 2 5 4 5', '4 3 4 2 5', '5 4 3 4 2', '3 2 2 1 5', '4 1 4 5 3']
const SHADING = ['#...#', '..#..', '...#.', '.#..#', '#....']
const BINAIRO = ['1.....', '..1.1.', '......', '.1....', '.1.00.', '...00.']
const FILLED = ['100110', '011010', '100101', '010110', '011001', '101001']
const NUMBERS = HITORI.map((row) => row.split(' ').map(Number))
const SHADED_CELLS = SHADING.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === '#' ? [[y, x]] : [])))

const lines = (rows: string[]) => rows.join('\n')
const wrapped = (before: string, between: string, after: string) =>
  HITORI.map((row) => before + row.replaceAll(' ', between) + after)
const shaded = (mark: string, open?: string) =>
  NUMBERS.map((row, y) => row.map((clue, x) => (SHADING[y][x] === '#' ? mark : (open ?? clue))).join(' '))
const beside = (left: string[], right: string[], arrow: string) =>
  lines(left.map((row, y) => row + (y === 2 ? ` ${arrow} ` : ' '.repeat(arrow.length + 2)) + right[y]))
const puzzlesIn = async (text: string) => (await readPuzzles(text)).pack.puzzles

test.each([
  ['as NumPy prints it', `[${wrapped('[', ' ', ']').join('\n ')}]`],
  ['as NumPy prints floats', `array([${wrapped('[', '., ', '.]').join(',\n       ')}])`],
  ['in JSON with a comment', `[${wrapped('[', ',', ']').join(',\n ')}] # Monday`],
  ['as R prints it', lines(['     [,1] [,2] [,3] [,4] [,5]', ...HITORI.map((row, y) => `[${y + 1},] ${row}`)])],
  ['in a Lisp array', `#2A(${lines(wrapped('(', ' ', ')'))})`],
  ['in a Scheme vector', `#(${lines(wrapped('#(', ' ', ')'))})`],
  ['in a string that is continued', `let grid = "${HITORI.join('\\n\\\n    ')}";`],
  ['in a centred Markdown table', lines(wrapped('| ', ' | ', ' |').toSpliced(1, 0, '|:-:|:-:|:-:|:-:|:-:|'))],
  ['in a Fortran array', `g = reshape((/ &\n${wrapped('', ', ', '').join(', &\n')} /), (/5,5/))`],
  ['in BASIC', lines(wrapped('DATA ', ',', '').map((row, y) => `${10 * y + 10} ${row}`))],
  ['between double bars', lines(wrapped('‖', ' ', '‖'))],
  ['with an object for each cell', JSON.stringify(NUMBERS.map((row) => row.map((number) => ({ number }))))],
  ['in a terse Markdown table', lines(wrapped('|', '|', '|').toSpliced(1, 0, '|-|-|-|-|-|'))],
])('reads a grid %s', async (_, text) => {
  expect(await puzzlesIn(text)).toMatchObject([{ rows: NUMBERS }])
})

test.each([
  ['with % for a shaded cell', lines([...HITORI, '', ...shaded('%')])],
  ['in dashes below a divider', lines([...HITORI, '-----', ...shaded('x', '-')])],
  ['as cells with a dash in each', lines([...HITORI, '1-1 1-5 2-3 3-4 4-2 4-5 5-1'])],
  ['on one line', lines([...HITORI, `answer: ${SHADING.join('/')}`])],
  ['as the columns of each row', lines([...HITORI, 'row 1: 1, 5', 'row 2: 3', 'row 3: 4', 'row 4: 2, 5', 'row 5: 1'])],
  ['as on a chessboard', lines([...HITORI, 'Shaded: a5 e5 c4 d3 b2 e2 a1'])],
  ['as objects', lines([...HITORI, '', JSON.stringify(SHADED_CELLS.map(([row, col]) => ({ row, col })))])],
  ['after an arrow', beside(HITORI, shaded('#'), '→')],
])('reads an answer %s', async (_, text) => {
  expect(await puzzlesIn(text)).toMatchObject([{ rows: NUMBERS, solution: SHADING }])
})

test('keeps the row that has the arrow to the answer', async () => {
  expect(await puzzlesIn(beside(BINAIRO, FILLED, '->'))).toMatchObject([{ rows: BINAIRO, solution: FILLED }])
})

test('takes a full grid above its puzzle for the answer, and keeps its title', async () => {
  const puzzles = await puzzlesIn(lines(['Monday', ...FILLED, '', ...BINAIRO]))
  expect(puzzles).toMatchObject([{ title: 'Monday', rows: BINAIRO, solution: FILLED }])
})

test('takes a number of two digits above a list of cells for its length', async () => {
  const rows = ['3 6 1 6 5 3', '5 2 4 1 3 6']
  const text = lines([...rows, ...rows, ...rows, '10', ...Array.from({ length: 10 }, (_, at) => `${at % 6} 2`)])
  const { pack, notes } = await readPuzzles(text)
  expect(pack.puzzles.map(({ rows }) => rows.length)).toEqual([6])
  expect(notes.join()).toContain('a list of cells that does not solve')
})

test.each([
  ['6×6', BINAIRO, '\n'],
  ['4×4, with nothing between them', ['1..0', '1001', '.1..', '...1'], ''],
])('reads over a thousand numbered puzzles of %s', async (_, rows, between) => {
  const text = Array.from({ length: 1012 }, (_, index) => `${index + 1}\n${lines(rows)}\n`).join(between)
  expect((await puzzlesIn(text)).map((puzzle) => puzzle.rows)).toEqual(Array(1012).fill(rows))
})

test('keeps a first row that happens to be the number of its puzzle', async () => {
  const rows = [
    [1, 2, 3],
    [2, 2, 1],
    [3, 1, 1],
  ]
  const text = Array(125).fill('123\n221\n311\n').join('\n')
  expect((await puzzlesIn(text)).map((puzzle) => puzzle.rows)).toEqual(Array(125).fill(rows))
})

test.each(['110', '007', '--- 100 ---', '1/130'])('takes %s above a grid for no row', async (heading) => {
  expect(await puzzlesIn(lines([heading, ...BINAIRO]))).toMatchObject([{ rows: BINAIRO }])
})

test('says so when a first row may be the number of the puzzle', async () => {
  expect((await readPuzzles(lines(['101101', ...BINAIRO]))).notes.join()).toContain("if it is the puzzle's number")
})

test('reads only the givens among cells that are objects, and refuses their signs by name', async () => {
  const cellsWith = (more) =>
    JSON.stringify({
      grid: FILLED.map((row, y) => [...row].map((value, x) => ({ value, fixed: BINAIRO[y][x] !== '.', ...more }))),
    })
  expect(await puzzlesIn(cellsWith({}))).toMatchObject([{ rows: BINAIRO }])
  await expect(puzzlesIn(cellsWith({ right: '=' }))).rejects.toThrow(/signs/)
})

test('says so when a Hitori may count from 0, or when the rows are in comments', async () => {
  const { notes } = await readPuzzles(lines(NUMBERS.map((row) => row.map((clue) => 5 - clue).join(' '))))
  expect(notes.join()).toContain('if the numbers start at 0')
  await expect(puzzlesIn(lines(BINAIRO.map((row) => `// ${row}`)))).rejects.toThrow('are in comments')
})

test('takes a title in angle brackets for no XML', async () => {
  expect(await puzzlesIn(lines(['<Level 1>', ...BINAIRO]))).toMatchObject([{ title: 'Level 1', rows: BINAIRO }])
})

test.each([
  [lines(HITORI.with(0, '% 2 5 4 5')), /line 1: .*"%"/],
  [lines(HITORI.with(0, '5 2 " 4 5')), /line 1: /],
  [lines(BINAIRO.with(5, '..;00.')), /line 6: .*";"/],
  [beside(BINAIRO, FILLED, '>>'), /line 3: .*">"/],
])('refuses a row with a stray mark, and does not drop it: %j', async (text, message) => {
  await expect(readPuzzles(text)).rejects.toThrow(message)
})

test('finds tables of signs in JSON under the shortest names', async () => {
  const v = ['.....=', '......', '......', '......', '...x..']
  const [{ signs }] = await puzzlesIn(JSON.stringify({ board: BINAIRO, v, h: Array(6).fill('.....') }))
  expect(signs).toEqual([
    { row: 1, column: 6, to: 'down', sign: '=' },
    { row: 5, column: 4, to: 'down', sign: 'x' },
  ])
})

const zeros = (width: number, height: number) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => (x === y && x < 3 ? x : 0)))

test.each([
  ['tables below the grid', [BINAIRO, zeros(5, 6), zeros(6, 5)].map((rows) => rows.join('\n')).join('\n\n')],
  ['tables in JSON', JSON.stringify({ grid: BINAIRO, h: zeros(5, 6), v: zeros(6, 5) })],
  ['a list in JSON', JSON.stringify({ grid: BINAIRO, links: [[0, 0, 0, 1, 2]] })],
])('names signs that are written as numbers, in %s', async (_, text) => {
  await expect(readPuzzles(text)).rejects.toThrow(/signs between cells/)
})

test.each(['marks', 'clues'])('knows a list of signs in the field %s by its neighbours', async (name) => {
  const text = JSON.stringify({ grid: BINAIRO, [name]: [{ a: [0, 0], b: [0, 1], t: 'x' }] })
  const { pack } = await readPuzzles(text, { coordinates: 'row-0' })
  expect(pack.puzzles).toMatchObject([{ signs: [{ row: 1, column: 1, to: 'right', sign: 'x' }] }])
})

test('takes a mask in JSON for no list of signs', async () => {
  const mask = ['1000', '0010', '1000', '0001'].map((row) => Array.from(row, Number))
  const grid = NUMBERS.slice(1).map((row) => row.slice(1))
  expect(await puzzlesIn(JSON.stringify({ grid, mask }))).toMatchObject([{ rows: grid }])
})

test('keeps a last row of digits alone above a grid of another size', async () => {
  const packed = HITORI.map((row) => row.replaceAll(' ', ''))
  const puzzles = await puzzlesIn(lines(['// two', ...packed, '', ...Array(8).fill('1.0.0.1.')]))
  expect(puzzles).toMatchObject([{ rows: NUMBERS }, {}])
})

test('takes a title in brackets for no JSON, whatever it says', async () => {
  expect(await puzzlesIn(lines(['[limited edition]', ...BINAIRO]))).toMatchObject([{ title: 'limited edition' }])
})
