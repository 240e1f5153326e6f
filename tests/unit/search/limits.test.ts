import { describe, expect, test } from 'vitest'
import { generatePuzzle } from '../../../core/generation/generate'
import { Budget } from '../../../core/grid/budget'
import { DEFAULT_RULES, KIND_NAMES } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { gridOf } from '../../../core/puzzle/puzzle'
import { solve } from '../../../core/solving/solve'
import { parseSolver } from '../../../core/solving/solver-name'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'

async function generated(kind, side: number, seed: string) {
  const order = { kind, width: side, height: side, rules: DEFAULT_RULES, method: 'paper' as const }
  return gridOf((await generatePuzzle(order, seed)).puzzle)
}

const measure = (grid, solver: string, nodeLimit?: number) =>
  solve(grid, { solver, limit: 1, timeoutMs: Infinity, nodeLimit })

test.each([
  ['binairo', 8, 'backtrack', 'nodes'],
  ['binairo', 8, 'backtrack+Propagation+OneSweep+ValidNodes', 'nodes'],
  ['binairo', 14, 'auto', 'nodes'],
  ['hitori', 10, 'backtrack+DuplicatesOnly+ValidNodes', 'nodes'],
  ['hitori', 11, 'cadical+block', 'satCalls'],
])(
  'on %s of side %i, %s solves within its own count of %s, and times out short of it',
  async (kind, side, solver, metric) => {
    const grid = await generated(kind, side, 'limit')
    const needed = (await measure(grid, solver)).metrics[metric]
    expect(needed).toBeGreaterThan(2)
    expect(await measure(grid, solver, needed)).toMatchObject({ status: 'solved', metrics: { [metric]: needed } })
    for (const limit of [1, needed - 1]) {
      expect(await measure(grid, solver, limit)).toMatchObject({ status: 'timeout', metrics: { [metric]: limit } })
    }
  },
)

describe.each(KIND_NAMES)('on small %s grids', (kind) => {
  const random = new Random(`readings ${kind}`)
  const cases = Array.from({ length: 80 }, () => randomSmallGrid(kind, random, 4))
    .map((grid) => ({ grid, expected: bruteForce(grid, 41).map(String).sort() }))
    .filter(({ expected }) => expected.length <= 40)

  test('the readings find the solutions of brute force, beside any optimisation', () => {
    const { backtracking, offers } = kindOf({ kind })
    const readings = offers.readings.flatMap(({ name, of }) => (of ? [of, name] : name))
    for (const options of [readings, ...offers.optimisations.map(({ name }) => [name, ...readings])]) {
      for (const { grid, expected } of cases) {
        const search = (limit) =>
          backtracking.search({ grid, limit, budget: new Budget({}) }, options).solutions.map(String)
        expect(search(Infinity).sort()).toEqual(expected)
        expect(search(1).map((found) => expected.includes(found))).toEqual(expected.length > 0 ? [true] : [])
      }
    }
  })

  test('a node limit never makes a count wrong', async () => {
    for (const { grid, expected } of cases) {
      for (const solver of ['auto', 'backtrack']) {
        const nodeLimit = 1 + random.below(12)
        const { status, solutions, metrics } = await solve(grid, { solver, limit: 99, timeoutMs: Infinity, nodeLimit })
        if (status === 'timeout') expect(metrics.nodes).toBe(nodeLimit)
        else expect(solutions.map(String).sort()).toEqual(expected)
      }
    }
  })
})

test('each reading moves the node count as its name says', async () => {
  const nodes = async (grid, options: string) => (await measure(grid, `backtrack${options}`)).metrics.nodes
  const [binairo, hitori] = [await generated('binairo', 8, 'limit'), await generated('hitori', 8, 'limit')]
  expect(await nodes(binairo, '+Propagation+OneSweep')).toBeGreaterThan(await nodes(binairo, '+Propagation'))
  expect(await nodes(hitori, '+DuplicatesOnly')).toBeLessThan(await nodes(hitori, ''))
  expect(await nodes(hitori, '+ValidNodes')).toBeLessThan(await nodes(hitori, ''))
})

test('readings are named last, and not without what they are a reading of', () => {
  expect(parseSolver('backtrack+validnodes+onesweep+incrementalcheck+propagation')).toBe(
    'backtrack+Propagation+IncrementalCheck+OneSweep+ValidNodes',
  )
  expect(() => parseSolver('backtrack+OneSweep')).toThrow('write backtrack+Propagation+OneSweep')
})
