import { expect, test } from 'vitest'
import { effectsOf } from '../../../core/bench/effects'
import { ALL_SIZES, parseSizeRanges } from '../../../core/bench/sizes'
import { spreadOf } from '../../../core/bench/statistics'
import { rowsOf, summarise } from '../../../core/bench/summary'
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

test('the effect of an optimisation is the geometric mean over the pairs that differ in it alone', () => {
  const times = {
    backtrack: 2000,
    'backtrack+Propagation': 20,
    'backtrack+CellScore': 1000,
    'backtrack+Propagation+CellScore': 40,
    'cadical+block': 1,
  }
  const results = resultsOf(Object.entries(times).map(([solver, ms]) => measured({ puzzle: 'a', solver, ms })))
  expect(effectsOf(results.solvers, 5000)).toMatchObject([
    { optimisation: 'Propagation', pairs: 2, speedUp: near({ mean: Math.sqrt(100 * 25) }), rateGain: 0 },
    { optimisation: 'CellScore', pairs: 2, speedUp: near({ mean: Math.sqrt(2 * 0.5) }), rateGain: 0 },
  ])
})

test('a timeout changes the rate of an effect, and gives it no speed', () => {
  const results = resultsOf([
    measured({ puzzle: 'a', solver: 'backtrack', status: 'timeout' }),
    measured({ puzzle: 'a', solver: 'backtrack+Propagation' }),
  ])
  expect(effectsOf(results.solvers, 1000)).toMatchObject([{ speedUp: undefined, rateGain: 1 }])
})

test('"no solution" is an answer until a solution disproves it', () => {
  const results = resultsOf([measured({ ms: 10 }), measured({ puzzle: 'a', ms: 30, status: 'unsolvable' })])
  const summary = () => rowsOf(results, { solvers: ['auto'] }).map((row) => summarise(row))[0]
  expect(summary()).toMatchObject({ solvingRate: 0.5, answerRate: 1, par2: 20, ms: { median: 20 }, wrongAnswers: 0 })
  results.add(measured({ puzzle: 'a', solver: 'cadical' }))
  expect(summary()).toMatchObject({
    solvingRate: 0.5,
    answerRate: 0.5,
    par2: 1005,
    ms: { median: 10 },
    wrongAnswers: 1,
  })
})

test('rows from elsewhere are unchecked, and do not overrule a proof', () => {
  const results = resultsOf([
    measured({ puzzle: 'a', solver: 'mine' }),
    measured({ puzzle: 'a', status: 'unsolvable' }),
  ])
  expect(rowsOf(results).map((row) => summarise(row))).toMatchObject([
    { solver: 'auto', answerRate: 1, unchecked: false },
    { solver: 'mine', answerRate: 0, unchecked: true, wrongAnswers: 1 },
  ])
  expect(results.cautions.join()).toContain('The rows of mine came from elsewhere')
})
