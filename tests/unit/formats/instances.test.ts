import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'
import { writePuzzles } from '../../../core/formats/write'
import { orient, orientCells, ORIENTATIONS } from '../../../core/puzzle/identity'
import { newPack } from '../../../core/puzzle/pack'
import { gridOf, parseSolution, puzzleOf } from '../../../core/puzzle/puzzle'
import { anyGrid, anySignedGrid } from './grids'

const SIGNED = { id: 's', kind: 'binairo', rows: ['0.', '..'], signs: [{ row: 1, column: 1, to: 'down', sign: 'x' }] }
const write = (format, puzzle, solution?) => writePuzzles(newPack('', [puzzle]), format, [solution])

test.each(['lp', 'dzn', 'jsonl'])('%s files, joined end to end, give back their puzzles', async (format) => {
  const words = fc.oneof(
    fc.constant('*% a\nkind(hitori). width(2). "; %*'),
    fc.string({ unit: 'binary', minLength: 1 }),
  )
  const grid = fc.oneof(anyGrid('hitori'), anyGrid('binairo'), anySignedGrid())
  const entries = fc.array(fc.record({ grid, id: words, title: words }), { minLength: 1, maxLength: 3 })
  const property = fc.asyncProperty(entries, async (written) => {
    const puzzles = written.map(({ grid, id, title }) => ({ ...puzzleOf(grid, id), title }))
    const { pack } = await readPuzzles(puzzles.map((puzzle) => write(format, puzzle)).join(''))
    expect(pack.puzzles.map(gridOf)).toEqual(puzzles.map(gridOf))
    expect(pack.puzzles).toMatchObject(written.map(({ id, title }) => ({ id, title })))
  })
  await fc.assert(property, { seed: 5, numRuns: 40 })
})

test.each([
  ['lp', 'clue(1,1,0)', 'clue(3,1,0)', 'line 4: r3c1 lies outside the grid'],
  ['lp', 'clue(1,1,0)', 'clue(1,1,0). clue(1,1,1)', 'r1c1 has two clues'],
  ['lp', 'opposite(1,1,2,1)', 'opposite(1,1,2,2)', 'no neighbours'],
  ['lp', 'opposite(1', 'unlike(1', 'is no fact of ours'],
  ['lp', '2,1).', '2', 'cut short'],
  ['dzn', 'height = 2', 'height = 3', '"clues": has 2 rows, but the height is 3'],
  ['dzn', '[|  0', '[| 7', 'row 1 holds "7"'],
  ['dzn', 'extra_one = false', 'extra_one = 0', 'true or false'],
  ['dzn', 'sign_down', 'signs_down', '"signs_down" is none of'],
  ['jsonl', '\n', '\n{"id":', 'line 2'],
])('%s with %s changed to %s is refused', async (format, from, to, cause) => {
  await expect(readPuzzles(write(format, SIGNED).replace(from, to))).rejects.toThrow(cause)
})

test('twins share both keys, and other clues for one solution share its key alone', () => {
  const keysOf = (grid, marks) => {
    const { puzzleKey, solutionKey } = JSON.parse(write('jsonl', puzzleOf(grid, 'p'), Int8Array.from(marks)))
    return [puzzleKey, solutionKey]
  }
  // prettier-ignore
  const cases = [
    [{ kind: 'binairo', rows: ['00..', '.110', '.00.', '1...'] }, ['0011', '0110', '1001', '1100'], (clue) => (clue < 0 ? clue : 1 - clue)],
    [{ kind: 'hitori', rows: [[1, 1, 2], [2, 3, 1]] }, ['#..', '...'], (clue) => clue + 5],
  ]
  const all = cases.flatMap(([puzzle, rows, rename]) => {
    const grid = gridOf(puzzle)
    const marks = parseSolution(grid, rows)
    const keys = keysOf(grid, marks)
    for (const orientation of ORIENTATIONS) {
      const twin = orient({ ...grid, clues: grid.clues.map(rename) }, orientation)
      const turned = orientCells(marks, grid, orientation)
      expect(keysOf(twin, grid.kind === 'binairo' ? turned.map(rename) : turned)).toEqual(keys)
    }
    const other = keysOf({ ...grid, clues: grid.clues.with(5, -1) }, marks)
    expect([other[0] === keys[0], other[1] === keys[1]]).toEqual([false, true])
    return [...keys, keysOf(grid, marks.with(1, 1))[1]]
  })
  expect(new Set(all).size).toBe(6)
})
