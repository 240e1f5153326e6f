import { describe, expect, test } from 'vitest'
import { gradesAt } from '../../../core/binairo/orders'
import { openSat } from '../../../core/engine/sat/back-ends'
import { generatePuzzle } from '../../../core/generation/generate'
import { orderRefusal } from '../../../core/generation/orders'
import { BLANK, fillOf, withSigns, type Grid, type Shape } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { orbitsOf, SYMMETRIES, type Order } from '../../../core/grid/order'
import { kindOf } from '../../../core/kinds'
import { rate } from '../../../core/logic/driver'
import { gridOf } from '../../../core/puzzle/puzzle'
import { generate, shape, unlimited } from './positions'

const REPEATS = { distinctLines: false }
const WHOLE_GRADES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]

const ratingOf = (grid: Grid) => rate(grid, unlimited())
const givensOf = ({ clues }: Grid) => clues.filter((clue) => clue !== BLANK).length
const refusal = (of: Shape, wishes: Partial<Order>) => orderRefusal({ ...of, method: 'studio', ...wishes })

function expectGrade(grid: Grid, grade: number) {
  const rating = ratingOf(grid)
  expect(rating.level).not.toBe('extreme')
  expect(Math.abs(rating.grade - grade), `grade ${grade}`).toBeLessThanOrEqual(0.5)
}

async function expectToNeedSigns(grid: Grid) {
  const count = async (of: Grid) =>
    (await kindOf(of).solving.auto({ grid: of, limit: 2, budget: unlimited() }, openSat)).solutions.length
  expect([await count(grid), await count(withSigns(grid, []))]).toEqual([1, 2])
}

function expectSymmetric(grid: Grid, symmetry: Order['symmetry']) {
  const image: number[] = []
  for (const orbit of orbitsOf(grid, symmetry))
    orbit.forEach((cell, at) => (image[cell] = orbit[(at + 1) % orbit.length]))
  expect(image.map((cell) => grid.clues[cell] === BLANK)).toEqual(grid.clues.map((clue) => clue === BLANK))
  const edges = (map: (cell: number) => number) =>
    new Set(grid.signs?.map(({ cell, other }) => [map(cell), map(other)].sort().join()))
  expect(edges((cell) => image[cell])).toEqual(edges((cell) => cell))
}

describe('grades', () => {
  test.each([shape(10), shape(12, 10, REPEATS), shape(11, 11, { oddLines: 'extra-one' })])(
    'the whole scale is met at $width×$height',
    (of) => WHOLE_GRADES.forEach((grade) => expectGrade(generate(of, { grade }), grade)),
  )

  test('puzzles centre on the grade', () => {
    for (const grade of [2, 4, 5.5, 7.3]) {
      const grades = Array.from({ length: 10 }, (_, seed) => ratingOf(generate(shape(10), { grade }, seed)).grade)
      expect(Math.abs(grades.reduce((sum, met) => sum + met) / grades.length - grade)).toBeLessThan(0.15)
    }
  })

  test('grade 1 takes only Pair and Gap, and leaves plenty to do', () => {
    const puzzle = generate(shape(10), { grade: 1 })
    expect(Object.keys(ratingOf(puzzle).techniques).sort()).toEqual(['Gap', 'Pair'])
    expect(fillOf(puzzle)).toBeLessThan(0.6)
  })

  test.each(SYMMETRIES)('a grade is met in %s symmetry', (symmetry) => {
    const puzzle = generate(shape(10), { grade: 5, symmetry })
    expectGrade(puzzle, 5)
    expectSymmetric(puzzle, symmetry)
  })

  test.each([shape(2), shape(3), shape(4, 4, REPEATS), shape(5), shape(6), shape(2, 12, REPEATS)])(
    'a $width×$height has the grades that it offers',
    (of) =>
      gradesAt(of)
        .flat()
        .forEach((grade) => expectGrade(generate(of, { grade }), grade)),
  )

  test('what a small grid lacks is refused, with the grades that it has', () => {
    expect(refusal(shape(6, 6, REPEATS), { grade: 8 })).toBe(
      'the grades of a 6×6 Binairo with these rules run from 1.0 to 6.8 and from 8.7 to 10.0',
    )
    expect(refusal(shape(6, 6, REPEATS), { grade: 9 })).toBeUndefined()
    expect(refusal(shape(10), { grade: 3, fill: 0.4 })).toMatch(/a fill ratio or a grade, not both/)
  })
})

describe('signs', () => {
  const small = shape(6, 6, REPEATS)

  test.each(['few', 'many'] as const)('every level and grade has %s signs, and needs them', async (signs) => {
    for (const of of [small, shape(10, 8)]) {
      for (const level of LOGIC_LEVELS) {
        const puzzle = generate(of, { signs, level })
        expect(ratingOf(puzzle).level).toBe(level)
        await expectToNeedSigns(puzzle)
      }
      for (const grade of WHOLE_GRADES) {
        const puzzle = generate(of, { signs, grade })
        expectGrade(puzzle, grade)
        await expectToNeedSigns(puzzle)
        const share = puzzle.signs!.length / puzzle.clues.length
        expect(signs === 'few' ? share < 0.15 : share > 0.2).toBe(true)
      }
    }
  })

  test.each(SYMMETRIES)('givens and signs stand in %s symmetry', (symmetry) => {
    expectSymmetric(generate(shape(8, 8, REPEATS), { signs: 'many', symmetry }), symmetry)
  })

  test('the daily style has eight symmetric givens, six signs and no chains', async () => {
    for (const wishes of [{}, { level: 'easy' }, { level: 'hard' }, { grade: 4 }, { grade: 6 }] as const) {
      const puzzle = generate(small, { signs: 'daily', ...wishes })
      expect([givensOf(puzzle), puzzle.signs!.length]).toEqual([8, 6])
      expect(['easy', 'medium', 'hard']).toContain(ratingOf(puzzle).level)
      expectSymmetric(puzzle, 'half-turn')
      await expectToNeedSigns(puzzle)
    }
    expect(refusal(small, { signs: 'daily', level: 'expert' })).toMatch(/but not expert/)
    expect(refusal(small, { signs: 'daily', grade: 9.5 })).toMatch(/from 1.0 to 8.5/)
  })

  test('a fill counts the givens', async () => {
    const puzzle = generate(shape(10, 10, REPEATS), { signs: 'few', level: 'medium', fill: 0.35 })
    expect(givensOf(puzzle)).toBe(35)
    await expectToNeedSigns(puzzle)
  })

  test('the paper method takes signs', async () => {
    for (const wishes of [{ signs: 'few' }, { signs: 'many', fill: 0.7 }] as const) {
      await expectToNeedSigns(gridOf((await generatePuzzle({ ...small, method: 'paper', ...wishes }, '1')).puzzle))
    }
  })

  test('a grid too narrow for signs is refused', () => {
    expect(refusal(shape(3, 6), { signs: 'few' })).toBe('signs need sides of at least 4')
  })
})
