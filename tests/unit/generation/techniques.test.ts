import { describe, expect, test } from 'vitest'
import { RoundSolver } from '../../../core/engine/rounds'
import { generatePuzzle } from '../../../core/generation/generate'
import { orderRefusal } from '../../../core/generation/orders'
import { practiceOf } from '../../../core/generation/practice'
import { nameKeyOf, parseTechnique, techniquesOf, techniquesToOrder } from '../../../core/generation/techniques'
import { Budget } from '../../../core/grid/budget'
import { DEFAULT_RULES, KIND_NAMES, OPEN } from '../../../core/grid/grid'
import { explain } from '../../../core/logic/driver'
import { logicOf } from '../../../core/logics'
import { modelOf } from '../../../core/models'
import { gridOf, parseSolution } from '../../../core/puzzle/puzzle'

const orderFor = (kind, technique: string, side = 8, signs?) => ({
  ...{ kind, width: side, height: side, method: 'studio', technique, signs },
  rules: { ...DEFAULT_RULES, distinctLines: !signs || technique === 'Twin line' },
})

/** How many cells the first `known` techniques leave open. */
function openAfter(grid, known: number): number {
  const solver = new RoundSolver(logicOf(grid), grid, modelOf(grid).givens(grid), new Budget({}), known)
  for (let found = solver.find(); found; found = solver.find()) solver.play(...found)
  return solver.open
}

test.each(KIND_NAMES)('the offers of %s list the techniques of its table, with their levels and keys', (kind) => {
  const { techniques, levelNames } = modelOf({ kind }).offers
  const offered = Object.entries(techniques).flatMap(([level, names]) =>
    names.map((name) => [name, level, nameKeyOf(kind, name)]),
  )
  const rows = logicOf({ kind }).techniques.filter(({ name }) => !['Neighbours', 'Copies', 'Loose ends'].includes(name))
  expect(offered).toEqual(rows.map(({ name, level, key }) => [name, level, `${key}.name`]))
  for (const [level, name] of Object.entries(levelNames)) expect(techniques[level]).toContain(name)
})

describe('an order by technique', () => {
  const orders = [
    ...techniquesToOrder('hitori').map((name) => orderFor('hitori', name)),
    ...techniquesOf('binairo').map((name) => orderFor('binairo', name, 8, 'many')),
    ...techniquesOf('binairo')
      .map((name) => orderFor('binairo', name))
      .filter((order) => !orderRefusal(order)),
  ]

  test.each(orders)('needs $technique and nothing harder: $kind, signs $signs', async (order) => {
    const { grid } = await generatePuzzle(order, 'property')
    const names = logicOf(grid).techniques.map(({ name }) => name)
    const row = names.indexOf(order.technique)
    expect(openAfter(grid, row)).toBeGreaterThan(0)
    expect(openAfter(grid, row + 1)).toBe(0)
    const told = explain(grid, new Budget({})).steps.map(({ technique }) => names.indexOf(technique))
    expect(Math.max(...told)).toBe(row)
  })

  test.each([orderFor('hitori', 'Cases'), orderFor('binairo', 'One left')])('repeats by seed: $kind', async (order) => {
    const rowsFor = async (seed: string) => (await generatePuzzle(order, seed)).puzzle.rows
    expect(await rowsFor('1')).toEqual(await rowsFor('1'))
    expect(await rowsFor('1')).not.toEqual(await rowsFor('2'))
  })

  test.each([
    [orderFor('hitori', 'Copies'), /no technique that can be a Hitori's hardest; choose Sandwich/],
    [orderFor('hitori', 'Nested chain'), /makes no puzzles that need Nested chain/],
    [orderFor('hitori', 'Flanked pair', 4), /4×4/],
    [orderFor('binairo', 'Equal pair'), /only a puzzle with signs/],
    [orderFor('binairo', 'Gap counting', 6), /6×6/],
    [orderFor('binairo', 'Line elimination', 4), /4×4/],
    [{ ...orderFor('binairo', 'Twin line'), rules: { ...DEFAULT_RULES, distinctLines: false } }, /no two lines/],
    [{ ...orderFor('binairo', 'Quota'), grade: 4 }, /a technique or a grade, not both/],
  ])('is refused if it cannot be met: %#', (order, reason) => expect(orderRefusal(order)).toMatch(reason))

  test('takes its name in any case', () => {
    expect(['LAST EXIT', 'last-exit'].map((text) => parseTechnique('hitori', text))).toEqual(['Last exit', 'Last exit'])
    expect(() => parseTechnique('binairo', 'Last exit')).toThrow(/choose Sign, Pair/)
  })
})

test.each([
  ['hitori', 'Copies'],
  ['hitori', 'Loose ends'],
  ['hitori', 'No split'],
  ['binairo', 'One left'],
  ['binairo', 'Cross counting'],
])('practice of %s opens where %s is the easiest move', async (kind, name) => {
  const { puzzle, marks, decides } = await practiceOf(kind, name, '1', 60_000)
  const grid = gridOf(puzzle)
  const solution = parseSolution(grid, puzzle.solution)
  expect(marks.every((mark, cell) => mark === OPEN || mark === solution[cell])).toBe(true)
  const [first] = explain(grid, new Budget({}), marks).steps
  expect(first.technique).toBe(name)
  expect(decides).toEqual(expect.arrayContaining([...first.decides]))
})
