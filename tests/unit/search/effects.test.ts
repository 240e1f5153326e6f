// Each optimisation has an effect of its own: fewer nodes, another order, or the same tree with fewer checks.
import { beforeAll, expect, test } from 'vitest'
import { generatePuzzle } from '../../../core/generation/generate'
import { Budget } from '../../../core/grid/budget'
import { DEFAULT_RULES } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { gridOf } from '../../../core/puzzle/puzzle'

const grids = { hitori: [], binairo: [] }

beforeAll(async () => {
  for (const kind of ['hitori', 'binairo'] as const) {
    const order = { kind, width: 8, height: kind === 'hitori' ? 8 : 6, rules: DEFAULT_RULES, method: 'paper' as const }
    for (const seed of 'abcdef') grids[kind].push(gridOf((await generatePuzzle(order, seed)).puzzle))
  }
})

function totals(kind, solver: string) {
  const sum = { nodes: 0, reads: 0, guesses: [] }
  for (const grid of grids[kind]) {
    const record = (event) => event.type === 'guess' && sum.guesses.push(event)
    const outcome = kindOf({ kind }).backtracking.search(
      { grid, limit: 1, budget: new Budget({}) },
      solver.split('+'),
      record,
    )
    sum.nodes += outcome.metrics.nodes
    sum.reads += outcome.reads
  }
  return sum
}

test.each([
  ['hitori', 'Propagation'],
  ['hitori', 'CellScore'],
  ['binairo', 'Propagation'],
  ['binairo', 'EfficientPropagation'],
  ['binairo', 'CellScore'],
])('%s %s visits fewer nodes', (kind, name) => {
  expect(totals(kind, name).nodes).toBeLessThan(totals(kind, '').nodes)
})

test.each([
  ['hitori', 'FastDup', ''],
  ['hitori', 'SkipConnected', ''],
  ['hitori', 'SufficientConnected', ''],
  ['hitori', 'FastSufficientConnected', 'SufficientConnected'],
  ['binairo', 'IncrementalCheck', ''],
  ['binairo', 'EfficientPropagation', 'Propagation'],
])('%s %s searches the same tree as "%s", reading fewer cells', (kind, name, baseline) => {
  const [optimised, plain] = [totals(kind, name), totals(kind, baseline)]
  expect(optimised.guesses).toEqual(plain.guesses)
  expect(optimised.reads).toBeLessThan(plain.reads)
})

test.each([
  ['hitori', 'FastSufficientConnected', 'SufficientConnected'],
  ['binairo', 'EfficientPropagation', 'Propagation'],
])('%s %s wins over %s', (kind, winner, loser) => {
  expect(totals(kind, `${winner}+${loser}`)).toEqual(totals(kind, winner))
})

test('WhiteFirst tries unshaded where plain backtracking tries shaded', () => {
  expect(['', 'WhiteFirst'].map((name) => totals('hitori', name).guesses[0].value)).toEqual([1, 0])
})

test('BalancedValueOrder tries the rarer symbol where plain backtracking tries 0', () => {
  const grid = gridOf({ id: 'b', kind: 'binairo', rows: ['..0.', '....', '0...', '....'] })
  const firstGuess = (names) => {
    const events = []
    kindOf({ kind: 'binairo' }).backtracking.search({ grid, limit: 1, budget: new Budget({}) }, names, (event) =>
      events.push(event),
    )
    return events[0].value
  }
  expect([[], ['BalancedValueOrder']].map(firstGuess)).toEqual([0, 1])
})
