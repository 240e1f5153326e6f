import { expect, test } from 'vitest'
import { generatePuzzle } from '../../../core/generation/generate'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { orbitsOf, SYMMETRIES, type Symmetry } from '../../../core/grid/order'
import { offers } from '../../../core/hitori/offers'
import { explain, rate } from '../../../core/logic/driver'
import { identityOf } from '../../../core/puzzle/identity'
import { bruteForce } from '../../support/brute-force'
import { generated, orderOf, unlimited } from './grids'

const gradedOrder = (width: number, height: number, grade: number, symmetry?: Symmetry) => ({
  ...orderOf(width, height, undefined, symmetry),
  grade,
})

test.each([
  [6, 6],
  [10, 10],
  [7, 15],
])('%i×%i meets every grade closely and without bias', async (width, height) => {
  const misses: number[] = []
  for (let grade = 1; grade <= 10; grade += 0.75) {
    const { difficulty } = (await generatePuzzle(gradedOrder(width, height, grade), 'ramp')).puzzle
    expect(difficulty.level).not.toBe('extreme')
    misses.push(difficulty.grade - grade)
  }
  expect(misses.filter((miss) => Math.abs(miss) > 0.3).length).toBeLessThanOrEqual(1)
  expect(Math.abs(misses.reduce((sum, miss) => sum + miss) / misses.length)).toBeLessThan(0.12)
})

test.each([1, 5, 9])('a large grid meets grade %i', async (grade) => {
  const rating = rate(await generated(gradedOrder(36, 36, grade), 1), unlimited())
  expect(Math.abs(rating.grade - grade)).toBeLessThan(0.3)
})

test('grade 1 needs only the rules and Sandwich', async () => {
  for (const side of [5, 6, 10, 12, 20]) {
    const { techniques } = rate(await generated(gradedOrder(side, side, 1), side), unlimited())
    expect(['Neighbours', 'Copies', 'Sandwich', 'Loose ends']).toEqual(expect.arrayContaining(Object.keys(techniques)))
  }
})

test.each(SYMMETRIES.filter((symmetry) => symmetry !== 'none'))('a grade goes with %s symmetry', async (symmetry) => {
  for (const grade of [1, 4, 10]) {
    const grid = await generated(gradedOrder(10, 10, grade, symmetry), 1)
    const { marks, rating } = explain(grid, unlimited())
    expect(Math.abs(rating.grade - grade)).toBeLessThanOrEqual(0.5)
    expect(orbitsOf(grid, symmetry).every((orbit) => orbit.every((cell) => marks[cell] === marks[orbit[0]]))).toBe(true)
  }
})

test('small grids reach both ends of their range, with one solution by brute force', async () => {
  for (let width = 2; width <= 5; width++) {
    for (let height = 2; height <= Math.min(width, 4); height++) {
      for (const grade of offers.gradeRange(orderOf(width, height))) {
        const grid = await generated(gradedOrder(width, height, grade), 'small')
        expect(bruteForce(grid, 2)).toHaveLength(1)
        expect(Math.abs(rate(grid, unlimited()).grade - grade)).toBeLessThanOrEqual(0.5)
      }
    }
  }
})

test('repeats for a seed, and differs between seeds', async () => {
  const grids = await Promise.all([1, 2, 3, 1].map((seed) => generated(gradedOrder(8, 8, 6), seed)))
  expect(grids[3]).toEqual(grids[0])
  expect(new Set(grids.map(identityOf)).size).toBe(3)
})

test('an order that cannot be met ends with the reason', async () => {
  await expect(generatePuzzle(gradedOrder(4, 4, 10), '1')).rejects.toThrow(/from 1\.0 to 8\.5/)
  await expect(generatePuzzle({ ...gradedOrder(9, 9, 3), level: 'easy' }, '1')).rejects.toThrow(/not both/)
  await expect(generated(gradedOrder(2, 2, 5), 1)).rejects.toThrow(/no 2×2 Hitori at grade 5 turned up/)
  await expect(generated(gradedOrder(30, 30, 10), 1, new Budget({ work: 1000 }))).rejects.toThrow(OutOfBudget)
})
