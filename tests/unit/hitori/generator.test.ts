import { describe, expect, test } from 'vitest'
import { generatePuzzle } from '../../../core/generation/generate'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { blankGrid, type Grid } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { orbitsOf, SYMMETRIES } from '../../../core/grid/order'
import { logic } from '../../../core/hitori/logic'
import { offers } from '../../../core/hitori/offers'
import { levelsAt } from '../../../core/hitori/orders'
import { SHADED, violations } from '../../../core/hitori/rules'
import { stepsWanted } from '../../../core/hitori/generator'
import { explain, rate } from '../../../core/logic/driver'
import { identityOf } from '../../../core/puzzle/identity'
import { gridOf } from '../../../core/puzzle/puzzle'
import { bruteForce } from '../../support/brute-force'
import { generated, orderOf, unlimited } from './grids'

const solutionOf = (grid: Grid) => explain(grid, unlimited()).marks

describe.each(LOGIC_LEVELS)('%s puzzles', (level) => {
  test.each([
    [8, 8],
    [9, 14],
    [20, 20],
    [40, 8],
  ])('%i×%i are unique, and take enough steps of their level', async (width, height) => {
    const order = orderOf(width, height, level)
    const grid = gridOf((await generatePuzzle(order, 'steps')).puzzle)
    const rating = rate(grid, unlimited())
    const own = logic.techniques.filter((technique) => technique.level === level)
    expect(rating.level).toBe(level)
    expect(own.reduce((sum, { name }) => sum + (rating.techniques[name] ?? 0), 0)).toBeGreaterThanOrEqual(
      stepsWanted(order, level),
    )
    expect(grid.clues.every((clue) => clue >= 1 && clue <= Math.max(width, height))).toBe(true)
  })

  test('have one solution by brute force, at every small size that has the level', async () => {
    for (let width = 2; width <= 6; width++) {
      for (let height = 2; width * height <= 20; height++) {
        const order = orderOf(width, height, level)
        if (offers.methods.studio.refusal(order)) continue
        const grid = await generated(order, 'small')
        expect([bruteForce(grid, 2).length, rate(grid, unlimited()).level]).toEqual([1, level])
      }
    }
  })

  test('repeat for a seed, and differ between seeds', async () => {
    const grids = await Promise.all([1, 2, 3, 1].map((seed) => generated(orderOf(8, 8, level), seed)))
    expect(grids[3]).toEqual(grids[0])
    expect(new Set(grids.map(identityOf)).size).toBe(3)
  })
})

test.each(SYMMETRIES.filter((symmetry) => symmetry !== 'none'))('the shading has %s symmetry', async (symmetry) => {
  for (const side of [6, 9, 12, 21]) {
    const grid = await generated(orderOf(side, side, 'hard', symmetry), side)
    const { marks, rating } = explain(grid, unlimited())
    expect([rating.level, violations(grid, marks)]).toEqual(['hard', []])
    expect(orbitsOf(grid, symmetry).filter((orbit) => orbit.some((cell) => marks[cell] !== marks[orbit[0]]))).toEqual(
      [],
    )
  }
})

test('numbers are spread evenly, over shaded and unshaded cells alike', async () => {
  const side = 10
  const share = (cells: { shaded: boolean }[]) => cells.filter(({ shaded }) => shaded).length / cells.length
  const cells = []
  for (let seed = 0; seed < 150; seed++) {
    const grid = await generated(orderOf(side, side, seed % 3 ? 'medium' : 'hard'), seed)
    solutionOf(grid).forEach((mark, cell) => {
      const rise = (grid.clues[(cell + 1) % side ** 2] - grid.clues[cell] + side) % side
      cells.push({ shaded: mark === SHADED, number: grid.clues[cell], rise })
    })
  }
  expect(share(cells)).toBeCloseTo(0.31, 1)
  for (let index = 1; index < side; index++) {
    expect(share(cells.filter(({ number }) => number === index))).toBeCloseTo(share(cells), 1)
    // A shifted Latin square would have the same rise from each cell to the next.
    expect(cells.filter(({ rise }) => rise === index).length / cells.length).toBeLessThan(1.2 / side)
  }
})

describe('impossible orders', () => {
  /** Every grid of the size with numbers within its longer side, up to renumbering. */
  function* allGrids(grid: Grid, clues: number[] = []): Generator<Grid> {
    if (clues.length === grid.clues.length) return yield { ...grid, clues }
    const highest = Math.min(grid.width, Math.max(0, ...clues) + 1)
    for (let number = 1; number <= highest; number++) yield* allGrids(grid, [...clues, number])
  }

  test.each([
    [2, 2],
    [3, 2],
    [4, 2],
    [3, 3],
  ])('%i×%i offers just the levels that exist', (width, height) => {
    const found = new Set<string>()
    for (const grid of allGrids(blankGrid(orderOf(width, height)))) {
      const { level } = rate(grid, unlimited())
      if (!found.has(level) && bruteForce(grid, 2).length === 1) found.add(level)
    }
    expect(levelsAt({ width, height })).toEqual(LOGIC_LEVELS.filter((level) => found.has(level)))
  })

  test('are refused with the reason', () => {
    expect(offers.methods.studio.refusal(orderOf(3, 3, 'expert'))).toMatch(
      /^no 3×3 Hitori is expert; that size has only easy/,
    )
    expect(offers.methods.studio.refusal(orderOf(2, 9, 'easy', 'mirror'))).toMatch(/mirror symmetry/)
    expect(offers.methods.studio.refusal(orderOf(2, 2, 'easy', 'half-turn'))).toMatch(/one shaded cell/)
    expect(offers.methods.studio.refusal(orderOf(8, 9, 'easy', 'diagonal'))).toMatch(/square/)
  })

  test('end with the reason when only trying can tell', async () => {
    await expect(generated(orderOf(3, 3, 'hard', 'quarter-turn'), 1)).rejects.toThrow(
      /no hard 3×3 Hitori with quarter-turn symmetry/,
    )
    await expect(generated(orderOf(30, 30, 'expert'), 1, new Budget({ work: 1000 }))).rejects.toThrow(OutOfBudget)
  })
})

test('with no level ordered, the puzzle is medium, or easy where there is no medium one', async () => {
  const orders = [orderOf(9, 9), orderOf(2, 2), orderOf(3, 3, undefined, 'quarter-turn')]
  const grids = await Promise.all(orders.map((order) => generated(order, 1)))
  expect(grids.map((grid) => rate(grid, unlimited()).level)).toEqual(['medium', 'easy', 'easy'])
})
