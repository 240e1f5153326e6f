import { describe, expect, it } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'

const grid = { kind: 'binairo', rows: ['0..0', '.1..', '..1.', '1...'] }
const read = (puzzle, fields = {}) =>
  readPuzzles(JSON.stringify({ format: 'gridwright-pack', version: 1, ...fields, puzzles: [{ ...grid, ...puzzle }] }))
const rowsIn = async (text) => (await readPuzzles(text)).pack.puzzles.map(({ rows }) => rows)

describe('a pack from another program', () => {
  it('may number its puzzles and write null for what is absent', async () => {
    const puzzle = { id: 7, title: null, solution: null, rules: { oddLines: null }, theirs: null }
    const { pack, notes } = await read(puzzle, { author: null })
    expect(pack).toStrictEqual({
      format: 'gridwright-pack',
      version: 1,
      puzzles: [{ ...grid, id: '7', rules: {}, theirs: null }],
    })
    expect(notes).toEqual([])
  })

  it('loses a cache in other terms, with a note', async () => {
    const { pack, notes } = await read({ id: 'a', difficulty: { level: 'tricky' }, solution: [[0, 1]] })
    expect(pack.puzzles).toStrictEqual([{ ...grid, id: 'a' }])
    expect(notes).toEqual([expect.stringContaining('"solution"'), expect.stringContaining('"difficulty"')])
  })

  it('is still refused for a rule that makes no sense', async () => {
    await expect(read({ id: 'a', rules: { distinctLines: 'no' } })).rejects.toThrow('rules.distinctLines')
  })
})

describe('typed grids', () => {
  it('keep the empty row and column of a sheet with one clue a row', async () => {
    expect(await rowsIn('0,,,,,\n,,1,,,\n,,,,,\n,0,,,,\n,,,,1,\n,,,0,,\n')).toEqual([
      ['0.....', '..1...', '......', '.0....', '....1.', '...0..'],
    ])
  })

  it('take the size header of a 2×2 among other puzzles', async () => {
    const found = await rowsIn('2 2\n2 2\n2 1\n\n3 3\n2 2 1\n1 3 2\n3 1 1\n')
    expect(found.map((rows) => rows.join('/'))).toEqual(['2,2/2,1', '2,2,1/1,3,2/3,1,1'])
  })

  it.each([
    ['decimal commas', '0,0;;;0,0\n;1,0;;\n;;1,0;\n1,0;;;'],
    ['NaN for a blank', '0,NaN,NaN,0\nNaN,1,NaN,NaN\nNaN,NaN,1,NaN\n1,NaN,NaN,NaN'],
    ['a zero for the letter O', '0..0\n.X..\n..X.\nX...'],
  ])('may have %s', async (_what, text) => {
    expect(await rowsIn(text)).toEqual([grid.rows])
  })

  it('may leave out the empty fields that end a line', async () => {
    expect(await rowsIn('0,,,0\n,1\n,,1\n1,,0')).toEqual([['0..0', '.1..', '..1.', '1.0.']])
    await expect(rowsIn('0,,,0\n,1,,\n,,1\n1,,0')).rejects.toThrow('has 3 cells')
  })

  it.each([
    ['wide spaces', '0..0   .0.0\n.1..   1...\n..1.   ..1.\n1...   ...1'],
    ['an empty column', '0,,,0,,,0,,0\n,1,,,,1,,,\n,,1,,,,,1,\n1,,,,,,,,1'],
  ])('may stand side by side, with %s between', async (_what, text) => {
    expect(await rowsIn(text)).toEqual([grid.rows, ['.0.0', '1...', '..1.', '...1']])
  })

  it('gain no row or column from empty lines where a space is the blank', async () => {
    const second = ['.0.0', '....', '..1.', '...1']
    expect(await rowsIn('0  0\n 1\n  1\n1\n\n\n 0 0\n\n  1\n   1\n\n')).toEqual([grid.rows, second])
  })

  it('are no list of cells under their size, where a space is the blank', async () => {
    expect(await rowsIn('4,4\n0  0\n 1  \n  1 \n1   \n\n4,4\n 0 0\n1  1\n  1 \n   1')).toEqual([
      grid.rows,
      ['.0.0', '1..1', '..1.', '...1'],
    ])
  })

  it('are parted by dashes where a space is the blank', async () => {
    expect(await rowsIn('0  0\n 1  \n  1 \n1   \n---\n 0 0\n1   \n  1 \n   1\n')).toEqual([
      grid.rows,
      ['.0.0', '1...', '..1.', '...1'],
    ])
  })
})
