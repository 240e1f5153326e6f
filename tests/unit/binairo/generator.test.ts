import { describe, expect, test } from 'vitest'
import { levelsAt } from '../../../core/binairo/orders'
import { shapeRefusal } from '../../../core/binairo/rules'
import { solutionsOf } from '../../../core/binairo/generator/solution'
import { generatePuzzle } from '../../../core/generation/generate'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { BLANK, blankGrid, ODD_LINES, type Grid, type Shape } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { orbitsOf, SYMMETRIES, type Order } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { explain, rate } from '../../../core/logic/driver'
import { isSolution } from '../../../core/puzzle/puzzle'
import { bruteForce } from '../../support/brute-force'
import { generate, shape, unlimited } from './positions'

const REPEATS = { distinctLines: false }
const EXTRA_ONE = { oddLines: 'extra-one' } as const

const clueCount = ({ clues }: Grid) => clues.filter((clue) => clue !== BLANK).length
const levelOf = (grid: Grid) => rate(grid, unlimited()).level
const refusal = (of: Shape, wishes: Partial<Order>) =>
  kindOf(of).offers.methods.studio.refusal({ ...of, method: 'studio', ...wishes })

function smallShapes(longest: number): Shape[] {
  const sides = Array.from({ length: longest - 1 }, (_, index) => index + 2)
  const variants = ODD_LINES.flatMap((oddLines) => [true, false].map((distinctLines) => ({ oddLines, distinctLines })))
  return sides.flatMap((width) => sides.flatMap((height) => variants.map((rules) => shape(width, height, rules))))
}

describe('full grids', () => {
  test('a small shape is refused exactly when it has none', () => {
    for (const of of smallShapes(5))
      expect(!shapeRefusal(of), JSON.stringify(of)).toBe(bruteForce(blankGrid(of), 1).length > 0)
  })

  test('a refusal gives the reason', () => {
    expect(shapeRefusal(shape(6, 16))).toBe(
      'a 6×16 grid needs 16 different rows, but only 14 legal lines of length 6 exist',
    )
    expect(shapeRefusal(shape(7, 8, EXTRA_ONE))).toMatch(/rows of a 7×8 grid hold 32 1s but its columns 28/)
  })

  test.each([
    shape(6, 14),
    shape(34, 8),
    shape(7, 36),
    shape(10, 84),
    shape(90, 9),
    shape(100),
    shape(100, 2, REPEATS),
  ])('$width×$height is found', (of) =>
    expect(isSolution(blankGrid(of), solutionsOf(of)(new Random(1), unlimited()))).toBe(true),
  )

  test('cells some way apart agree half the time, so there are no stripes or blocks', () => {
    const side = 20
    const [next, random] = [solutionsOf(shape(side)), new Random('patterns')]
    const solutions = Array.from({ length: 40 }, () => next(random, unlimited()))
    for (const [down, across] of [
      [0, 4],
      [0, 6],
      [0, 10],
      [4, 0],
      [6, 0],
      [10, 0],
      [3, 3],
      [4, 4],
    ]) {
      const cells = [...solutions[0].keys()].filter(
        (cell) => cell % side < side - across && cell < side * (side - down),
      )
      const equal = solutions.flatMap((marks) =>
        cells.filter((cell) => marks[cell] === marks[cell + down * side + across]),
      )
      expect(Math.abs(equal.length / cells.length / solutions.length - 0.5)).toBeLessThan(0.06)
    }
  })
})

describe('levels', () => {
  const shapes = [shape(8), shape(12, 9), shape(11, 11, EXTRA_ONE), shape(10, 10, REPEATS), shape(6, 14), shape(34, 8)]

  test.each(LOGIC_LEVELS)('%s puzzles are unique and rated as ordered, in every variant', async (level) => {
    for (const of of shapes) {
      const { puzzle } = await generatePuzzle({ ...of, method: 'studio', level }, 'variants')
      expect(puzzle.difficulty?.level).toBe(level)
    }
  })

  test.each(['medium', 'hard', 'expert'] as const)('%s is needed again and again', (level) => {
    const { steps } = explain(generate(shape(16), { level }), unlimited())
    const stalls = steps.filter((step, index) => step.level === level && steps[index - 1]?.level !== level)
    expect(stalls.length).toBeGreaterThanOrEqual(3)
  })

  test('small grids have the levels that they offer', () => {
    for (const of of smallShapes(6).filter((of) => of.width <= of.height && !shapeRefusal(of))) {
      for (const level of levelsAt(of)) expect(levelOf(generate(of, { level }))).toBe(level)
    }
  })

  test('the smallest grids have no others', () => {
    for (const of of [shape(2), shape(3), shape(3, 3, EXTRA_ONE), shape(3, 3, REPEATS), shape(2, 5, REPEATS)]) {
      const levels = bruteForce(blankGrid(of)).flatMap((solution) =>
        Array.from({ length: 2 ** solution.length }, (_, shown) =>
          levelOf({ ...of, clues: Array.from(solution, (value, cell) => ((shown >> cell) & 1 ? value : BLANK)) }),
        ),
      )
      expect(LOGIC_LEVELS.filter((level) => levels.includes(level))).toEqual(levelsAt(of))
    }
    expect(refusal(shape(4), { level: 'hard' })).toBe(
      'a 4×4 Binairo with these rules can be easy, medium or expert, but not hard',
    )
  })

  test('with no level, the puzzle is medium where that exists', () => {
    expect(levelOf(generate(shape(8)))).toBe('medium')
    expect(levelOf(generate(shape(4, 4, REPEATS)))).toBe('easy')
  })

  test.each([shape(10), shape(33, 8)])('no clue of a medium $width×$height can go', (of) => {
    const puzzle = generate(of, { level: 'medium' })
    puzzle.clues.forEach((clue, cell) => {
      if (clue !== BLANK)
        expect(['easy', 'medium']).not.toContain(levelOf({ ...puzzle, clues: puzzle.clues.with(cell, BLANK) }))
    })
  })
})

describe('fill and symmetry', () => {
  test.each(LOGIC_LEVELS)('%s keeps its level at any fill within reach', (level) => {
    for (const fill of [0.23, 0.4, 0.7]) {
      const puzzle = generate(shape(10), { level, fill })
      expect([clueCount(puzzle), levelOf(puzzle)]).toEqual([Math.round(100 * fill), level])
    }
  })

  test('a fill alone takes whatever level meets it', () => {
    for (const fill of [0.19, 0.5, 0.99]) {
      const puzzle = generate(shape(10), { fill })
      expect(clueCount(puzzle)).toBe(Math.round(100 * fill))
      expect(LOGIC_LEVELS).toContain(levelOf(puzzle))
    }
  })

  test.each(SYMMETRIES)('clues stand in %s symmetry', (symmetry) => {
    for (const [side, fill] of [
      [10, undefined],
      [11, 0.41],
    ] as const) {
      const puzzle = generate(shape(side), { level: 'hard', symmetry, fill })
      expect(levelOf(puzzle)).toBe('hard')
      for (const orbit of orbitsOf(puzzle, symmetry))
        expect(new Set(orbit.map((cell) => puzzle.clues[cell] === BLANK)).size).toBe(1)
      if (fill) expect(Math.abs(clueCount(puzzle) - fill * side * side)).toBeLessThanOrEqual(2)
    }
  })

  test('a fill out of reach ends with the fill that was reached', () => {
    const attempt = (fill: number) => () =>
      generate(shape(10), { level: 'medium', fill }, 1, new Budget({ work: 50_000 }))
    expect(attempt(0.1)).toThrow(OutOfBudget)
    expect(attempt(0.1)).toThrow(/no medium 10×10 puzzle with a fill of 10% was found .*nearest fill reached was 1\d%/)
    expect(attempt(0.98)).toThrow(/nearest fill reached was 9\d%/)
  })

  test('an order that leaves no clue or no blank is refused', () => {
    expect(refusal(shape(6), { fill: 0.999 })).toMatch(/no cell blank/)
    expect(refusal(shape(6), { fill: 0.001 })).toMatch(/no clue/)
    expect(refusal(shape(2), { symmetry: 'quarter-turn' })).toMatch(/every cell or none/)
  })
})

test('a seed gives the same puzzle again, and another seed another', () => {
  const [first, again, other] = [7, 7, 8].map((seed) => generate(shape(12), { level: 'hard' }, seed))
  expect(again).toEqual(first)
  expect(other).not.toEqual(first)
})
