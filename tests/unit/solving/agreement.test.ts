import { describe, expect, test } from 'vitest'
import { KIND_NAMES, OPEN, openMarks } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { solve } from '../../../core/solving/solve'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'
import { texts } from './grids'

const SAT = ['cadical', 'minisat']
const SOLVERS = {
  hitori: ['auto', ...SAT.flatMap((name) => ['cuts', 'block', 'direct'].map((method) => `${name}+${method}`))],
  binairo: ['auto', ...SAT],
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
