import fc from 'fast-check'
import { expect, test } from 'vitest'
import { measurementCount, plannedPuzzles } from '../../../core/bench/plan'
import { planDifference } from '../../../core/bench/plan-words'
import { DEFAULT_DRAFT, PRESETS } from '../../../core/bench/presets'
import { makePlan } from '../../../core/bench/draft'
import { missingShards, parseShard } from '../../../core/bench/shard'
import { parseSizes } from '../../../core/bench/sizes'
import { labelsFor, looksOf } from '../../../renderer/analytics/charts/solver-look'

const puzzle = (id: string) => ({ id, kind: 'binairo' as const, rows: ['0.', '..'] })

test('paper-full has every subset on 100 puzzles of each size of the paper', () => {
  const plan = makePlan(PRESETS['paper-full'].draft)
  expect(measurementCount(plan)).toBe(24 * 100 * (128 + 2) + 10 * 100 * (32 + 2))
  const { solvers } = plan.suites[0]
  expect(new Set(solvers.map(labelsFor(solvers))).size).toBe(130)
  expect(labelsFor(solvers)('backtrack+Propagation')).toBe('backtrack+Pr')
  const lookOf = looksOf(solvers)
  const marks = solvers.slice(0, 60).map((solver) => JSON.stringify([lookOf(solver).token, lookOf(solver).shape]))
  expect(new Set(marks).size).toBe(60)
})

test.each(['quick', 'paper-tables', 'paper-nodes'] as const)(
  'the solvers of %s each have a colour of their own, and a shape while they last',
  (name) => {
    for (const { solvers } of makePlan(PRESETS[name].draft).suites) {
      const looks = solvers.map(looksOf(solvers))
      expect(new Set(looks.map(({ token }) => token)).size).toBe(solvers.length)
      expect(new Set(looks.map(({ shape }) => shape)).size).toBe(Math.min(7, solvers.length))
    }
  },
)

test('shards hold each puzzle once, as many as they say, and an even share of each size', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: 1, max: 12 }),
    fc.boolean(),
    (count, shards, isPack) => {
      const pack = isPack ? Array.from({ length: count }, (_, index) => puzzle(`b${index}`)) : undefined
      const plan = makePlan({ ...PRESETS['paper-nodes'].draft, count }, pack)
      const ids = Array.from({ length: shards }, (_, index) => {
        const shard = { index: index + 1, count: shards }
        const own = [...plannedPuzzles(plan, shard)]
        expect(own.flatMap(({ solvers }) => solvers).length).toBe(measurementCount(plan, shard))
        const ofOneSize = own.filter(({ kind, size }) => kind === 'hitori' && size === '12x12')
        expect(ofOneSize.length).toBeLessThanOrEqual(Math.ceil(count / shards))
        return own.map(({ id }) => id)
      })
      expect(ids.flat().sort()).toEqual([...plannedPuzzles(plan)].map(({ id }) => id).sort())
    },
  )
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test('generators are measured on other seeds than those of the puzzles for solvers', () => {
  const seeds = (measures) =>
    [...plannedPuzzles(makePlan({ ...DEFAULT_DRAFT, measures }))].map(({ source }) => source['seed'])
  expect(new Set([...seeds('solvers'), ...seeds('generators')]).size).toBe(2 * seeds('solvers').length)
})

test('a plan is the same after a pack is rated, and another after a grid or a seed changes', () => {
  const of = (...puzzles) => makePlan(DEFAULT_DRAFT, puzzles)
  expect(planDifference(of(puzzle('a')), of({ ...puzzle('a'), difficulty: { level: 'easy' } }))).toBeUndefined()
  expect(planDifference(of(puzzle('a')), of({ ...puzzle('a'), rows: ['1.', '..'] }))).toBe('the binairo puzzles')
  expect(planDifference(makePlan(DEFAULT_DRAFT), makePlan({ ...DEFAULT_DRAFT, seed: 'x' }))).toBe(
    'the seed (1 against x)',
  )
})

test('plans that cannot be run are refused', () => {
  const kinds = { binairo: { sizes: '6x16', solvers: ['auto'], powerSet: [] } }
  expect(() => makePlan({ ...DEFAULT_DRAFT, kinds })).toThrow('cannot generate 6×16 Binairo')
  expect(() => makePlan({ ...PRESETS['paper-full'].draft, count: 20_000 })).toThrow('limit of 3,000,000')
  expect(() => makePlan(DEFAULT_DRAFT, [])).toThrow('no puzzles')
})

test('sizes and shards are read as people write them', () => {
  expect(parseSizes('20, 8 - 12 12×8,8-16:8')).toEqual(['8x8', '12x8', '10x10', '12x12', '16x16', '20x20'])
  for (const text of ['', '12-8', '8-12:0', '8-200', 'big']) expect(() => parseSizes(text)).toThrow(/size|sides/)
  for (const text of ['0/4', '5/4', '1', '1/0']) expect(() => parseShard(text)).toThrow('not a shard')
  expect(missingShards([1, 4, 9].map((index) => ({ index, count: 9 })))).toBe('2/9, 3/9, 5/9 to 8/9')
})
