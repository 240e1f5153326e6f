import { expect, test } from 'vitest'
import { ALL_SIZES, parseSizeRanges } from '../../../core/bench/sizes'
import { spreadOf } from '../../../core/bench/statistics'
import { effectsOf, rowsOf, summarise } from '../../../core/bench/summary'
import { measured, resultsOf } from './runs'

const near = (spread: object) =>
  Object.fromEntries(Object.entries(spread).map(([key, value]) => [key, expect.closeTo(value, 9)]))

// From Python: statistics.median, and statistics.quantiles(values, n=20, method='inclusive').
test.each([
  [[12, 3, 100, 7, 9, 41, 0.5], { median: 9, p05: 1.25, p95: 82.3, mad: 6 }],
  [[10, 1, 2, 1000], { median: 6, p05: 1.15, p95: 851.5, mad: 4.5 }],
  [
    Array.from({ length: 100 }, (_, index) => (index + 1) ** 2),
    { median: 2550.5, p05: 35.45, p95: 9034.55, mad: 2200 },
  ],
])('the spread of sample %#', (values, expected) => {
  expect(spreadOf(values)).toEqual(near(expected))
})

test('one value has no spread, and none has no statistics', () => {
  expect([spreadOf([4]), spreadOf([])]).toEqual([{ median: 4, p05: 4, p95: 4, mad: 0 }, undefined])
})

test('rate, PAR-2 and SAT calls are over all puzzles, and the rest over solved ones', () => {
  const results = resultsOf([
    measured({ ms: 10, satCalls: 1 }),
    measured({ ms: 30, satCalls: 3 }),
    measured({ ms: 1001, satCalls: 900, status: 'timeout' }),
    measured({ ms: 0, status: 'error' }),
  ])
  expect(summarise(rowsOf(results)[0])).toMatchObject({
    count: 4,
    solvingRate: 0.5,
    par2: (10 + 30 + 2000 + 2000) / 4,
    ms: near({ median: 20, p05: 11, p95: 29, mad: 10 }),
    satCalls: { median: 2 },
    satCallsOverAll: { median: 3 },
    nodes: undefined,
  })
  results.add(measured({ ms: 50 }))
  expect(summarise(rowsOf(results)[0]).ms.median).toBe(30)
})

test('ranges of sizes pool their measurements, and sizes sort by area', () => {
  const results = resultsOf([
    measured({ size: '18x18', ms: 100 }),
    ...[1, 2, 3].map((ms) => measured({ size: '8x8', ms })),
    measured({ size: '16x16', ms: 50 }),
  ])
  const medians = (ranges) => rowsOf(results, { ranges }).map((row) => [row.size, summarise(row).ms.median])
  expect(medians(undefined).flat()).toEqual(['8x8', 2, '16x16', 50, '18x18', 100])
  expect(medians(parseSizeRanges('8-16,18-26,30-40')).flat()).toEqual(['8x8-16x16', 2.5, '18x18-26x26', 100])
  expect(medians([ALL_SIZES])).toEqual([['all', 3]])
})

test('the effect of an optimisation is taken over the pairs that differ in it alone', () => {
  const results = resultsOf([
    measured({ solver: 'backtrack', status: 'timeout' }),
    measured({ solver: 'backtrack+Propagation', ms: 20 }),
    measured({ solver: 'backtrack+CellScore', ms: 1000 }),
    measured({ solver: 'backtrack+Propagation+CellScore', ms: 40 }),
    measured({ solver: 'cadical+block' }),
  ])
  expect(effectsOf(results.solvers, 1000)).toMatchObject([
    { optimisation: 'Propagation', pairs: 2, speedUp: { median: (100 + 25) / 2 }, rateGain: 0.5 },
    { optimisation: 'CellScore', pairs: 2, speedUp: { median: (2 + 0.5) / 2 }, rateGain: 0.5 },
  ])
})
