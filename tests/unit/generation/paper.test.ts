import { expect, test } from 'vitest'
import { generatePuzzle } from '../../../core/generation/generate'
import { OutOfBudget } from '../../../core/grid/budget'
import { BLANK, DEFAULT_RULES } from '../../../core/grid/grid'
import { ambiguities } from '../../../core/hitori/paper'
import { gridOf, makeSolution } from '../../../core/puzzle/puzzle'
import { bruteForce } from '../../support/brute-force'

const order = (kind, width, height, more = {}) => ({
  kind,
  width,
  height,
  rules: DEFAULT_RULES,
  method: 'paper',
  ...more,
})

test.each([
  order('hitori', 2, 2),
  order('hitori', 5, 5),
  order('hitori', 3, 7),
  order('binairo', 6, 6),
  order('binairo', 5, 5, { rules: { distinctLines: true, oddLines: 'extra-one' } }),
  order('binairo', 4, 7, { rules: { distinctLines: false, oddLines: 'either' } }),
])('brute force finds only the stored solution of a $width×$height $kind', async (wanted) => {
  for (const seed of ['a', 'b', 'c']) {
    const { puzzle } = await generatePuzzle(wanted, seed)
    const grid = gridOf(puzzle)
    expect(grid).toMatchObject({ width: wanted.width, height: wanted.height, rules: wanted.rules })
    expect(bruteForce(grid, 2).map((marks) => makeSolution(grid, marks))).toEqual([puzzle.solution])
  }
})

test('digging stops at the fill ratio, or where every clue is needed', async () => {
  expect((await generatePuzzle(order('binairo', 10, 10, { fill: 0.5 }), 'a')).fill).toBe(0.5)
  const grid = gridOf((await generatePuzzle(order('binairo', 6, 6), 'a')).puzzle)
  const countsWithoutOneClue = grid.clues.flatMap((clue, cell) =>
    clue === BLANK ? [] : bruteForce({ ...grid, clues: grid.clues.with(cell, BLANK) }, 2).length,
  )
  expect(new Set(countsWithoutOneClue)).toEqual(new Set([2]))
})

test('Hitori numbers stay within the longer side', async () => {
  const { clues } = gridOf((await generatePuzzle(order('hitori', 14, 9), 'a')).puzzle)
  expect([Math.min(...clues), Math.max(...clues)]).toEqual([1, 14])
})

test('two separate flip pairs are two ambiguities', () => {
  const rows = [[1, 2, 1, 3], [5, 6, 7, 8], [4, 3, 2, 4]] // prettier-ignore
  const shading = (...cells) => Int8Array.from({ length: 12 }, (_, cell) => Number(cells.includes(cell)))
  const groups = ambiguities(gridOf({ id: 'h', kind: 'hitori', rows }), shading(0, 11), shading(2, 8))
  expect(groups.map(String)).toEqual(['0,2', '8,11'])
})

test.each(['hitori', 'binairo'])('a %s generator without time gives up instead of guessing', async (kind) => {
  await expect(generatePuzzle(order(kind, 30, 30), 'a', 0)).rejects.toThrow(OutOfBudget)
})
