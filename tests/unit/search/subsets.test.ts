import { describe, expect, test } from 'vitest'
import { Budget } from '../../../core/grid/budget'
import { blankGrid, DEFAULT_RULES, KIND_NAMES, OPEN, openMarks } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'

const texts = (solutions) => solutions.map((marks) => marks.join('')).sort()
const unlimited = () => new Budget({})

describe.each(KIND_NAMES)('%s backtracking', (kind) => {
  const { backtracking } = kindOf({ kind })
  const names = kindOf({ kind }).offers.optimisations.map(({ name }) => name)
  const subsets = Array.from({ length: 2 ** names.length }, (_, bits) => names.filter((_, at) => bits & (1 << at)))
  const random = new Random(`subsets ${kind}`)
  const cases = Array.from({ length: 120 }, () => randomSmallGrid(kind, random, kind === 'hitori' ? 4 : 5))
    .map((grid) => ({ grid, expected: texts(bruteForce(grid, 61)) }))
    .filter(({ expected }) => expected.length <= 60)

  test('the cases hold unsolvable, unique and ambiguous grids', () => {
    expect(new Set(cases.map(({ expected }) => Math.min(expected.length, 2)))).toEqual(new Set([0, 1, 2]))
  })

  test(`all ${subsets.length} subsets find exactly the solutions of brute force`, () => {
    expect(subsets).toHaveLength(kind === 'hitori' ? 128 : 32)
    for (const subset of subsets) {
      const search = (grid, limit) => texts(backtracking.search({ grid, limit, budget: unlimited() }, subset).solutions)
      const all = cases.map(({ grid }) => search(grid, Infinity))
      expect(all, subset.join('+')).toEqual(cases.map(({ expected }) => expected))
      const first = cases.map(({ grid, expected }) => search(grid, 1).map((found) => expected.includes(found)))
      expect(first, subset.join('+')).toEqual(cases.map(({ expected }) => (expected.length > 0 ? [true] : [])))
    }
  })

  test('assumed values narrow the solutions', () => {
    for (const { grid, expected } of cases) {
      const assumed = openMarks(grid).fill(1, 1, 2)
      const { solutions } = backtracking.search({ grid, assumed, limit: Infinity, budget: unlimited() }, names)
      expect(texts(solutions)).toEqual(expected.filter((solution) => solution[1] === '1'))
    }
  })

  test('running out of budget is not "no solution"', () => {
    const grid = blankGrid({ kind, width: 100, height: 100, rules: DEFAULT_RULES })
    const outcome = backtracking.search({ grid, limit: 1, budget: new Budget({ work: 2000 }) }, [])
    expect(outcome).toMatchObject({ solutions: [], complete: false })
  })

  test('playing the events back passes through each solution', () => {
    for (const { grid, expected } of cases) {
      const boards = [kindOf({ kind }).givens(grid)]
      const seen = []
      backtracking.search({ grid, limit: Infinity, budget: unlimited() }, ['Propagation'], (event) => {
        if (event.type === 'guess') boards.push(boards.at(-1).slice())
        if (event.type === 'undo') boards.pop()
        if (event.type === 'solution') seen.push(boards.at(-1).slice())
        if (!('cell' in event)) return
        expect(boards.at(-1)[event.cell]).toBe(OPEN)
        boards.at(-1)[event.cell] = event.value
      })
      expect(texts(seen)).toEqual(expected)
    }
  })
})

test('the metrics of a tree worked out on paper', () => {
  // 0 .   The root, then r1c2 = 0 (fails) and 1; under that, r2c1 = 0 (fails) and 1; under that, r2c2 = 0.
  // . .
  const grid = { kind: 'binairo', width: 2, height: 2, rules: DEFAULT_RULES, clues: [0, -1, -1, -1] }
  const { metrics } = kindOf({ kind: 'binairo' }).backtracking.search({ grid, limit: 1, budget: unlimited() }, [])
  expect(metrics).toEqual({ nodes: 6, branching: 5 / 3, depth: 3, depthSum: 1 + 1 + 2 + 2 + 3 })
})
