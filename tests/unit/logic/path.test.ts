import { expect, test } from 'vitest'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { explain } from '../../../core/logic/driver'
import { lessonFrom } from '../../../core/logic/path'
import { columnsOf, nextHardest, stretchesOf } from '../../../renderer/editor/path/outline'
import { bruteForce } from '../../support/brute-force'
import { starters } from '../../support/starters'
import { grid as binairo, unlimited } from '../binairo/positions'

const pathOf = (grid) => lessonFrom(grid, [explain(grid, unlimited()).marks], unlimited()).path
const WEIGHTS = { '.': 'routine', o: 'plain', '#': 'hardest' }
const drawn = (text) => [...text].map((weight) => ({ weight: WEIGHTS[weight], effort: 0.5, choices: 1 }))

test.each(['hitori', 'binairo', 'signs'])('the path of a %s starter has the steps of explain', (name) => {
  for (const grid of starters(name)) {
    const { steps } = explain(grid, unlimited())
    const path = pathOf(grid)
    expect(path.map(({ technique, cells }) => [technique, cells])).toEqual(
      steps.map(({ technique, decides }) => [technique, decides.map(({ cell }) => cell)]),
    )
    path.forEach(({ effort, choices, weight }, index) => {
      expect([effort > 0, effort < 1, choices >= 1]).toEqual([true, true, true])
      if (weight === 'routine') expect(steps[index].level).toBe('easy')
    })
    if (steps.some(({ level }) => level !== 'easy')) expect(path.map(({ weight }) => weight)).toContain('hardest')
  }
})

test('moves of different easy techniques are open side by side, and one found twice counts once', () => {
  // Pair and Quota both give r1c3; Gap gives r3c2, and Quota the rest of that row.
  const grid = binairo('00.1 .... 1.1. ....', { distinctLines: false })
  const { path } = lessonFrom(grid, [new Int8Array(16), new Int8Array(16)], unlimited())
  expect(path[0]).toMatchObject({ technique: 'Pair', cells: [2], choices: 3 })
})

test('where no technique applies, the path goes on by a search, which takes the most effort', () => {
  const grid = binairo('.... .... .... ....')
  const [solution] = bruteForce(grid, 1)
  const { path } = lessonFrom(grid, [solution], unlimited())
  expect(path[0]).toEqual({ technique: 'Search', cells: [0], effort: 1, choices: 1, weight: 'hardest' })
  expect(path.flatMap(({ cells }) => cells).sort((a, b) => a - b)).toEqual([...solution.keys()])
})

test('running out of budget is never a path', () => {
  const grid = starters('hitori').at(-1)
  const { marks } = explain(grid, unlimited())
  expect(() => lessonFrom(grid, [marks], new Budget({ work: 20 }))).toThrow(OutOfBudget)
})

test('a narrow chart keeps the hardest steps, and a list folds only the routine ones', () => {
  const path = drawn('...#.o..#...')
  expect(columnsOf(path, 4)).toEqual([0, 3, 8, 9])
  expect(columnsOf(path, 100)).toEqual([...path.keys()])
  expect(stretchesOf(path).map(({ first, end }) => end - first)).toEqual([3, 1, 1, 1, 2, 1, 3])
  expect([nextHardest(path, 3, 1), nextHardest(path, 8, 1), nextHardest(path, 7, -1)]).toEqual([8, 8, 3])
})
