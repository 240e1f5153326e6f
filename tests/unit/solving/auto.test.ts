import { describe, expect, test } from 'vitest'
import { encodeLazily } from '../../../core/binairo/solving/encoding'
import { BinairoPropagator } from '../../../core/binairo/solving/propagator'
import { openSat } from '../../../core/engine/sat/back-ends'
import { autoWith } from '../../../core/engine/solving'
import { Budget } from '../../../core/grid/budget'
import { KIND_NAMES } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { withCuts } from '../../../core/hitori/solving/encoding'
import { HitoriPropagator } from '../../../core/hitori/solving/propagator'
import { solve } from '../../../core/solving/solve'
import { blank, planted, texts } from './grids'

const run = (grid, limit, solver = 'auto') => solve(grid, { solver, limit, timeoutMs: Infinity, listFew: true })
const IMPATIENT = {
  hitori: autoWith((trail) => new HitoriPropagator(trail), withCuts, 1),
  binairo: autoWith((trail) => new BinairoPropagator(trail), encodeLazily, 1),
}

describe.each(KIND_NAMES)('%s past the reach of brute force', (kind) => {
  test('has the solutions that CaDiCaL finds, with or without a hand-over', async () => {
    const random = new Random(`middle ${kind}`)
    const seen = { counted: 0, handedOver: 0 }
    for (let round = 0; round < 100; round++) {
      const side = () => (kind === 'hitori' ? 6 + random.below(5) : 8 + random.below(7))
      const rules = { distinctLines: round % 3 > 0, oddLines: 'either' as const }
      const grid = await planted(blank(kind, side(), side(), rules), kind === 'hitori' ? 1 : 0.45, random)
      const expected = await run(grid, 60, 'cadical')
      const own = await run(grid, 60)
      expect(own.solutions).toHaveLength(expected.solutions.length)
      if (own.solutions.length === 60) continue
      const handed = await IMPATIENT[kind]({ grid, limit: 60, budget: new Budget({}) }, openSat)
      expect(texts(own.solutions)).toEqual(texts(expected.solutions))
      expect(texts(handed.solutions)).toEqual(texts(expected.solutions))
      seen.counted++
      seen.handedOver += Number(handed.metrics.satCalls > 0)
    }
    expect(seen.counted).toBeGreaterThan(20)
    expect(seen.handedOver).toBeGreaterThan(5)
  })

  test('gives the same answer and tree whatever it solved before', async () => {
    const random = new Random('again')
    const [grid, other] = [await planted(blank(kind, 12), 0.3, random), await planted(blank(kind, 9, 14), 0.3, random)]
    const first = await run(grid, 50)
    await run(other, 500)
    expect({ ...(await run(grid, 50)), ms: 0 }).toEqual({ ...first, ms: 0 })
  })

  test.each([
    [2, 2],
    [99, 100],
    [100, 100],
  ])('finds two ways to fill a blank %i×%i', async (width, height) => {
    expect(new Set(texts((await run(blank(kind, width, height), 2)).solutions)).size).toBe(2)
  })
})

test.each([
  [4, true, 72],
  [4, false, 90],
  [6, true, 4140],
  [6, false, 11_222],
])('counts the full Binairo grids of side %i (distinct lines: %s)', async (side, distinctLines, count) => {
  const grid = blank('binairo', side, side, { distinctLines, oddLines: 'either' })
  const { status, solutions, unlisted = 0 } = await run(grid, Infinity)
  expect([status, solutions.length + unlisted]).toEqual(['solved', count])
  expect(solutions.length).toBeLessThanOrEqual(1000)
})

test('a long count, in which learned clauses are forgotten, is the same for a grid and its transpose', async () => {
  const count = async (width, height) => (await run(blank('binairo', width, height), Infinity)).unlisted
  const upright = await count(6, 8)
  expect(upright).toBeGreaterThan(20_000)
  expect(await count(8, 6)).toBe(upright)
})

test.each(['auto', 'cadical', 'minisat'])('%s sees at once that a 6×16 cannot have distinct lines', async (solver) => {
  expect((await run(blank('binairo', 6, 16), 1, solver)).status).toBe('unsolvable')
})
