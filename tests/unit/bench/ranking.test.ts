import { expect, test } from 'vitest'
import { conclusionsOf } from '../../../core/bench/conclusion'
import { twinsIn } from '../../../core/bench/ranking'
import { shareInterval } from '../../../core/bench/statistics'
import { headerOf, measured, resultsOf } from './runs'

/** The times of each solver, puzzle by puzzle. A negative one is a timeout. */
function conclusionOn(times: Record<string, number[]>, header = headerOf()) {
  const measurements = Object.entries(times).flatMap(([solver, all]) =>
    all.map((ms, index) =>
      measured({ puzzle: `h${index}`, solver, ms: Math.abs(ms), status: ms < 0 ? 'timeout' : 'solved' }),
    ),
  )
  return conclusionsOf(resultsOf(measurements, header)).join()
}

const each = (ms: number, count = 20) => new Array(count).fill(ms)

test('the conclusion names the winner, its lead and the optimisation that mattered most', () => {
  expect(
    conclusionOn({
      backtrack: each(80),
      'backtrack+Propagation': each(2),
      'backtrack+FastDup': each(40),
      auto: each(0.5),
    }),
  ).toBe(
    'On 20 Hitori puzzles, auto wins. By PAR-2, it is 4 times as fast as the next, backtrack+Propagation. ' +
      'Propagation mattered most: it made backtracking 40 times as fast by PAR-2.',
  )
})

test('with work as the only limit, the conclusion counts puzzles and not times', () => {
  const limited = headerOf({ timeoutMs: undefined, nodeLimit: 40 })
  expect(conclusionOn({ backtrack: each(-1), 'backtrack+Propagation': each(0.1) }, limited)).toBe(
    'On 20 Hitori puzzles, backtrack+Propagation wins. It solved 20, against 0 for the next, backtrack. ' +
      "Propagation raised backtracking's solving rate by 100 percentage points.",
  )
})

test('a lead that rests on one puzzle, or on a few per cent, is too close to call', () => {
  expect(conclusionOn({ auto: [14.9, ...each(0.016, 19)], cadical: each(0.3) })).toContain('too close to call')
  expect(conclusionOn({ auto: each(1, 500), cadical: each(1.03, 500) })).toContain('too close to call')
  expect(conclusionOn({ auto: each(1, 500), cadical: each(1.2, 500) })).toContain('auto wins')
  expect(conclusionOn({ auto: [1, 1], cadical: [1.5, 1.5] })).toContain('too close to call')
})

test('solvers are ranked on the puzzles that all of them tried', () => {
  expect(conclusionOn({ auto: [...each(1, 6), ...each(900, 6)], cadical: each(3, 6) })).toContain(
    'On the 6 Hitori puzzles that every solver tried, auto wins',
  )
})

test('under a node limit, failing quickly does not win', () => {
  const header = headerOf({ timeoutMs: undefined, nodeLimit: 10 })
  expect(conclusionOn({ backtrack: each(-0.01), cadical: each(5) }, header)).toMatch(
    /cadical wins.*solved 20, against 0/,
  )
})

test('two runs share a puzzle by its grid and signs, not by its id', () => {
  const signs = [{ row: 1, column: 1, to: 'right', sign: 'x' }]
  const run = (...grids) =>
    resultsOf(
      grids.map((grid, index) =>
        measured({ puzzle: `b${index}`, kind: 'binairo', size: '2x2', grid: { id: 'b', kind: 'binairo', ...grid } }),
      ),
    ).kinds.get('binairo')
  const own = run({ rows: ['0.', '..'] }, { rows: ['1.', '..'] })
  const other = run({ rows: ['1.', '..'] }, { rows: ['0.', '..'], signs, rules: { distinctLines: true } })
  expect([...twinsIn(own, other)].map((pair) => pair.map(({ id }) => id))).toEqual([['b0', 'b1']])
})

test("Wilson's interval has its textbook values", () => {
  expect(shareInterval(81, 263)).toEqual({ low: expect.closeTo(0.2553, 4), high: expect.closeTo(0.3662, 4) })
  expect(shareInterval(0, 20)).toEqual({ low: 0, high: expect.closeTo(0.1611, 4) })
})

test('optimisations that differ by a few per cent are too close to call', () => {
  const times = { backtrack: each(80), 'backtrack+Propagation': each(8), 'backtrack+FastDup': each(8.2) }
  expect(conclusionOn(times)).toContain('Among the optimisations, Propagation and FastDup are too close to call')
})

test('a speed rests only on the puzzles that both solvers answered', () => {
  expect(conclusionOn({ auto: each(1), cadical: each(-1000) })).not.toContain('as fast')
  expect(conclusionOn({ auto: each(1), cadical: [...each(3, 5), ...each(-1000, 15)] })).toContain(
    'It solved 20, against 5 for the next, cadical, and was 3 times as fast on the 5 that both solved.',
  )
})

test('a solver with a wrong answer is ranked apart, however fast', () => {
  const lines = Object.entries({ auto: 0.1, cadical: 300, minisat: 900 }).flatMap(([solver, ms]) =>
    each(ms).map((_, index) => measured({ puzzle: `h${index}`, solver, ms, status: 'unsolvable' })),
  )
  lines[0] = { ...lines[0], status: 'error', wrong: true }
  expect(conclusionsOf(resultsOf(lines)).join()).toBe(
    'On 20 Hitori puzzles, cadical wins. By PAR-2, it is 3 times as fast as the next, minisat. ' +
      'For wrong answers on Hitori, auto is ranked apart.',
  )
})
