import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { openSat } from '../../../core/engine/sat/back-ends'
import { parseSolverOutput } from '../../../core/engine/sat/dimacs'
import { Budget } from '../../../core/grid/budget'
import { Random } from '../../../core/grid/random'
import { solve } from '../../../core/solving/solve'
import { checkSolverApplies, parseSolver, solverFor } from '../../../core/solving/solver-name'
import { blank, planted } from './grids'

const ONCE = { limit: 1, timeoutMs: Infinity }

test('a solver string has one canonical form', () => {
  expect(parseSolver('Backtrack+cellscore+Propagation+CellScore')).toBe('backtrack+Propagation+CellScore')
  expect(parseSolver('cadical+CUTS')).toBe('cadical+cuts')
})

test.each([
  ['glucose', /auto, backtrack, minisat, cadical, external/],
  ['backtrack+Magic', /"Magic".*FastDup.*IncrementalCheck/],
  ['cadical+Propagation', /cuts, block, direct/],
  ['cadical+cuts+block', /takes one of/],
  ['auto+cuts', /takes none/],
  ['external+/bin/true', /unknown option/],
])('%s is refused with the valid names', (solver, message) => expect(() => parseSolver(solver)).toThrow(message))

test('options of another kind are left out, and an optimisation of no kind present is refused', () => {
  expect(solverFor('cadical+block', 'binairo')).toBe('cadical')
  expect(solverFor('backtrack+Propagation+WhiteFirst', 'binairo')).toBe('backtrack+Propagation')
  expect(() => checkSolverApplies('backtrack+WhiteFirst', ['binairo', 'hitori'])).not.toThrow()
  expect(() => checkSolverApplies('backtrack+WhiteFirst', ['binairo'])).toThrow(/WhiteFirst.*BalancedValueOrder/)
})

test.each(['auto', 'backtrack', 'minisat', 'cadical'])('%s reports an endless count as a timeout', async (solver) => {
  const { status } = await solve(blank('hitori', 12), { solver, limit: Infinity, timeoutMs: 30 })
  expect(status).toBe('timeout')
})

test('CaDiCaL is stopped in the middle of a call', async () => {
  const solver = await openSat('cadical')
  const holes = Array.from({ length: 20 }, (_, hole) => hole + 1)
  for (let pigeon = 0; pigeon <= 20; pigeon++) {
    solver.addClause(holes.map((hole) => 20 * pigeon + hole))
    for (let other = 0; other < pigeon; other++) {
      for (const hole of holes) solver.addClause([-20 * pigeon - hole, -20 * other - hole])
    }
  }
  expect(solver.solve(new Budget({ ms: 30 }))).toBe('unknown')
  solver.dispose()
})

test.each(['minisat', 'cadical'] as const)('assumptions hold for one call of %s', async (backEnd) => {
  const solver = await openSat(backEnd)
  solver.addClause([1, 2, 3])
  expect(solver.solve(new Budget({}), [-1, -2, -3])).toBe('unsat')
  expect(solver.solve(new Budget({}), [-1, -3])).toBe('sat')
  expect([1, 2, 3].map(solver.isTrue)).toEqual([false, true, false])
  solver.dispose()
})

test('direct needs one call where cuts needs a few and block needs more', async () => {
  const random = new Random('calls')
  const calls = { direct: 0, cuts: 0, block: 0 }
  for (let round = 0; round < 20; round++) {
    const grid = await planted(blank('hitori', 5), 1, random)
    for (const method of Object.keys(calls)) {
      const { solutions, metrics } = await solve(grid, { ...ONCE, limit: Infinity, solver: `cadical+${method}` })
      calls[method] += metrics.satCalls - solutions.length
      expect(metrics.nonSatShare > 0 && metrics.nonSatShare < 1).toBe(true)
    }
  }
  expect(calls.direct).toBe(20)
  expect(calls.cuts).toBeGreaterThan(calls.direct)
  expect(calls.block).toBeGreaterThan(calls.cuts)
})

test('an answer that breaks the rules is an error', async () => {
  const liar = { addClause() {}, solve: () => 'sat' as const, isTrue: () => true, dispose() {} }
  const result = await solve(blank('binairo', 4), { ...ONCE, solver: 'external', openExternal: () => liar })
  expect(result).toMatchObject({ status: 'error', wrong: true, solutions: [] })
})

test('only a whole answer is read from a program', () => {
  expect(parseSolverOutput('c hello\r\ns SATISFIABLE\r\nv 1 -2\r\nv 3 0\r\n')).toEqual(new Set([1, 3]))
  expect(parseSolverOutput('s UNSATISFIABLE\n')).toBe('unsat')
  for (const output of ['', 's UNKNOWN\n', 's SATISFIABLE\nv 1 -2']) expect(parseSolverOutput(output)).toBeUndefined()
})

test('2,000 solves leave memory as it was', async () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  const grid = await planted(blank('binairo', 6), 0.6, new Random('memory'))
  async function megabytesAfter(solves: number) {
    for (let round = 1; round <= solves; round++) {
      await solve(grid, { ...ONCE, solver: round % 20 === 0 ? 'minisat' : 'cadical' })
    }
    for (let pass = 0; pass < 3; pass++) {
      await new Promise((resolve) => setTimeout(resolve, 10))
      collectGarbage()
    }
    const { heapUsed, external } = process.memoryUsage()
    return (heapUsed + external) / 2 ** 20
  }
  const before = await megabytesAfter(200)
  expect((await megabytesAfter(2000)) - before).toBeLessThan(4)
})
