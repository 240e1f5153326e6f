import { describe, expect, test } from 'vitest'
import { openSat } from '../../../core/engine/sat/back-ends'
import { hybridSearch } from '../../../core/engine/search/hybrid'
import { Budget } from '../../../core/grid/budget'
import { KIND_NAMES, OPEN, openMarks } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { solve } from '../../../core/solving/solve'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'
import { texts } from './grids'

const SAT = ['cadical', 'minisat']
const SOLVERS = {
  hitori: [
    'auto',
    'hybrid',
    ...SAT.flatMap((name) => ['cuts', 'block', 'direct'].map((method) => `${name}+${method}`)),
  ],
  binairo: ['auto', 'hybrid', ...SAT],
}

describe.each(KIND_NAMES)('%s', (kind) => {
  const random = new Random(`agreement ${kind}`)
  const cases = Array.from({ length: 150 }, (_, index) => {
    const grid = randomSmallGrid(kind, random)
    const assumed = index % 3 === 0 ? openMarks(grid).map(() => (random.below(8) ? OPEN : random.below(2))) : undefined
    const fits = (marks) => !assumed || assumed.every((mark, cell) => mark === OPEN || mark === marks[cell])
    return { grid, assumed, expected: texts(bruteForce(grid).filter(fits)) }
  }).filter(({ expected }) => expected.length <= 300)

  test('the cases hold unsolvable, unique and ambiguous grids', () => {
    expect(new Set(cases.map(({ expected }) => Math.min(expected.length, 2)))).toEqual(new Set([0, 1, 2]))
  })

  test('hybrid agrees with brute force when it hands over after one guess, counting or not', async () => {
    const { backtracking, solving } = kindOf({ kind })
    let handedOver = 0
    for (const { grid, assumed, expected } of cases) {
      for (const limit of [1, Infinity]) {
        const query = { grid, assumed, limit, budget: new Budget({}) }
        const { solutions, complete, metrics } = await hybridSearch(
          query,
          { backtracking, encode: solving.encodeLazily, openSat },
          1,
        )
        expect([complete, new Set(texts(solutions)).size, solutions.length]).toEqual([
          true,
          solutions.length,
          Math.min(limit, expected.length),
        ])
        expect(expected).toEqual(expect.arrayContaining(texts(solutions)))
        if (metrics.satCalls > 0 && metrics.nodes > 1) handedOver++
      }
    }
    expect(handedOver).toBeGreaterThan(20)
  })

  test.each(SOLVERS[kind])(
    '%s finds exactly the solutions that brute force does',
    { timeout: 60_000 },
    async (solver) => {
      for (const { grid, assumed, expected } of solver.startsWith('minisat') ? cases.slice(0, 30) : cases) {
        const result = await solve(grid, { solver, assumed, limit: Infinity, timeoutMs: Infinity })
        expect(result.error).toBeUndefined()
        expect(result.status).toBe(expected.length > 0 ? 'solved' : 'unsolvable')
        expect(texts(result.solutions)).toEqual(expected)
      }
    },
  )
})
