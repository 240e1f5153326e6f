import { describe, expect, it } from 'vitest'
import { blankGrid, DEFAULT_RULES, KIND_NAMES, OPEN } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { isSolution } from '../../../core/puzzle/puzzle'
import { advise, lessonOn } from '../../../core/setting/advice'
import { recordSearch } from '../../../core/setting/recording'
import { MOST_RECORDED_EVENTS, positionAfter } from '../../../core/setting/replay'
import { bruteForce } from '../../support/brute-force'
import { finder, smallGrids } from './support'

describe.each(KIND_NAMES)('help with %s', (kind) => {
  const { givens } = kindOf({ kind })
  const cases = smallGrids(kind, 60).map((grid) => ({ grid, solutions: bruteForce(grid) }))
  const withCount = (holds) => {
    const chosen = cases.filter(({ solutions }) => holds(solutions.length))
    expect(chosen).not.toEqual([])
    return chosen
  }

  it('hints all the way to a solution, however many there are', async () => {
    for (const { grid } of withCount((count) => count > 0)) {
      const marks = givens(grid)
      while (marks.includes(OPEN)) {
        const advice = await advise(grid, marks, finder())
        for (const { cell, value } of advice.move.decides) marks[cell] = value
      }
      expect(isSolution(grid, marks)).toBe(true)
    }
  })

  it('points out a wrong entry first, and only that one', async () => {
    for (const { grid, solutions } of withCount((count) => count > 0)) {
      const [solution] = solutions
      const isForced = (cell) => solutions.every((other) => other[cell] === solution[cell])
      const cell = givens(grid).findIndex((given, cell) => given === OPEN && isForced(cell))
      if (cell < 0) continue
      const marks = (solutions.length === 1 ? solution : givens(grid)).with(cell, 1 - solution[cell])
      expect(await advise(grid, marks, finder())).toMatchObject({ type: 'mistake', cells: [cell], together: false })
    }
  })

  it('gives no hint and no lesson without a solution', async () => {
    const [{ grid }] = withCount((count) => count === 0)
    await expect(advise(grid, givens(grid), finder())).rejects.toThrow('no solution')
    await expect(lessonOn(grid, finder())).rejects.toThrow('no solution')
  })

  it('walks from the clues to the one solution', async () => {
    for (const { grid, solutions } of withCount((count) => count === 1)) {
      const marks = givens(grid)
      for (const { decides } of (await lessonOn(grid, finder())).moves) {
        for (const { cell, value } of decides) marks[cell] = value
      }
      expect(marks).toEqual(solutions[0])
    }
  })

  it('replays a search to the position in which it ended', () => {
    for (const optimisations of [[], ['Propagation'], kindOf({ kind }).offers.optimisations.map(({ name }) => name)]) {
      for (const { grid, solutions } of cases) {
        const { events, ending } = recordSearch(grid, optimisations, Infinity)
        expect(ending).toBe(solutions.length > 0 ? 'solved' : 'unsolvable')
        if (ending === 'solved') expect(solutions).toContainEqual(positionAfter(grid, events, events.length).marks)
      }
    }
  })
})

it('ends a recording at its cap', () => {
  const grid = blankGrid({ kind: 'binairo', width: 30, height: 30, rules: DEFAULT_RULES })
  const { events, ending } = recordSearch(grid, ['IncrementalCheck'], Infinity)
  expect([events.length, ending]).toEqual([MOST_RECORDED_EVENTS, 'cut'])
})
