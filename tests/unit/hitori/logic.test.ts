import { beforeAll, describe, expect, test } from 'vitest'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { neighboursOf } from '../../../core/grid/geometry'
import { BLANK, OPEN, openMarks, type Grid, type Marks } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { Random } from '../../../core/grid/random'
import { logic } from '../../../core/hitori/logic'
import { layoutOf } from '../../../core/hitori/logic/layout'
import { parsePicture } from '../../../core/hitori/logic/lessons'
import { Walls } from '../../../core/hitori/logic/walls'
import { regionsOf, SHADED, violations } from '../../../core/hitori/rules'
import { explain, hint, rate } from '../../../core/logic/driver'
import { english } from '../../../core/phrases/english'
import { orient, ORIENTATIONS } from '../../../core/puzzle/identity'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'
import { checkChain, checkNames } from './chains'
import { generated, orderOf, unlimited } from './grids'

/** Puzzles that need nested chains. */
const NESTED = [
  '7 5 1 2 3 6 4 / 6 1 5 6 2 1 3 / 4 3 1 7 6 5 6 / 1 3 4 6 5 1 7 / 1 6 3 5 3 2 1 / 3 7 2 1 4 1 5 / 5 2 7 4 3 3 2',
  '2 4 2 6 9 5 9 1 3 / 3 6 7 7 5 2 8 2 6 / 1 9 6 4 8 8 7 3 2 / 9 1 8 5 6 2 3 2 1 / 1 2 1 3 9 4 3 7 5 / 8 7 5 7 3 9 1 9 4 / 2 3 1 9 4 6 4 5 7 / 7 8 9 2 1 2 6 2 8 / 7 5 3 1 4 7 4 6 3',
  '8 3 9 9 2 4 5 1 8 / 1 2 3 5 8 6 7 2 9 / 7 9 5 6 3 2 1 8 6 / 8 6 3 1 8 7 5 5 8 / 9 1 7 2 6 2 4 2 3 / 6 1 2 8 9 3 5 7 4 / 8 5 9 4 8 2 3 2 1 / 2 4 8 7 4 1 5 9 5 / 9 2 6 9 1 9 8 6 7',
]

const puzzles: Grid[] = []
const smallGrids: { grid: Grid; solutions: Marks[] }[] = []

beforeAll(async () => {
  for (const level of LOGIC_LEVELS) {
    for (let seed = 0; seed < 10; seed++) puzzles.push(await generated(orderOf(5 + (seed % 5), 7, level), seed))
  }
  for (let seed = 0; seed < 6; seed++) puzzles.push(await generated({ ...orderOf(8, 8), grade: 10 }, seed))
  puzzles.push(...NESTED.map((picture) => parsePicture(picture).grid))
  const random = new Random('small grids')
  const grids = Array.from({ length: 500 }, () => randomSmallGrid('hitori', random))
  // Taking a number from a good puzzle gives ambiguous grids in which the harder techniques still have work.
  for (let seed = 0; seed < 40; seed++) {
    const grid = await generated(orderOf(6, 3, LOGIC_LEVELS[2 + (seed % 2)]), seed)
    grids.push(grid, { ...grid, clues: grid.clues.with(random.below(grid.clues.length), BLANK) })
  }
  for (const { example } of logic.techniques.filter(({ level }) => level === 'expert')) {
    const { grid } = example()
    grids.push(grid, ...[3, 11, 14].map((cell) => ({ ...grid, clues: grid.clues.with(cell, BLANK) })))
  }
  for (const grid of grids) {
    const solutions = bruteForce(grid)
    if (solutions.length > 0) smallGrids.push({ grid, solutions })
  }
}, 60_000)

const agrees = (marks: Marks, solution: Marks) => marks.every((mark, cell) => mark === OPEN || mark === solution[cell])

describe('soundness', () => {
  test('no step contradicts any solution, so only a grid with one is finished', () => {
    expect(smallGrids.filter(({ solutions }) => solutions.length > 1).length).toBeGreaterThan(100)
    for (const { grid, solutions } of smallGrids) {
      const { marks, rating } = explain(grid, unlimited())
      expect(solutions.every((solution) => agrees(marks, solution))).toBe(true)
      if (solutions.length > 1) expect(rating.level).toBe('extreme')
    }
  })

  test('every technique holds from any part of a solution, whether or not an easier one applies', () => {
    const random = new Random('positions')
    const used = new Set<string>()
    for (const { grid, solutions } of smallGrids) {
      for (const known of [0, 0.15, 0.4, 0.8]) {
        const marks = random.pick(solutions).map((mark) => (random.fraction() < known ? mark : OPEN))
        const left = solutions.filter((solution) => agrees(marks, solution))
        logic.techniques.forEach(({ name }, index) => {
          const decisions = logic
            .open(grid, marks)
            .find(index, unlimited())
            .flatMap(({ decides }) => decides)
          const wrong = decisions.filter(
            ({ cell, value }) => marks[cell] !== OPEN || left.some((one) => one[cell] !== value),
          )
          if (wrong.length > 0) expect.fail(`${name} is wrong in ${JSON.stringify({ grid, marks: [...marks] })}`)
          if (decisions.length > 0) used.add(name)
        })
      }
    }
    expect(used.size).toBe(logic.techniques.length)
  })

  test('walls agree with a flood fill as cells come and go', () => {
    const random = new Random('walls')
    for (let round = 0; round < 40; round++) {
      const size = { width: 2 + random.below(7), height: 2 + random.below(7) }
      const [walls, marks, added] = [new Walls(layoutOf(size)), openMarks(size), [] as number[]]
      for (let move = 0; move < 80; move++) {
        if (added.length > 0 && random.below(8) === 0) {
          walls.removeLatest()
          marks[added.pop()] = OPEN
        }
        const cell = random.below(marks.length)
        if ([cell, ...neighboursOf(size, cell)].some((near) => marks[near] === SHADED)) continue
        const splits = regionsOf(size, marks.with(cell, SHADED)).length > 1
        expect(walls.wouldClose(cell)).toBe(splits)
        if (splits) continue
        walls.add(cell)
        marks[cell] = SHADED
        added.push(cell)
      }
    }
  })
})

describe('explanations', () => {
  test('steps are sentences, and each link of a chain follows from what it rests on and is needed', () => {
    let chains = 0
    for (const grid of puzzles) {
      const marks = openMarks(grid)
      for (const step of explain(grid, unlimited()).steps) {
        expect(english.word(step.phrase)).toMatch(/^[A-Z][^.]+\.$/)
        checkNames(grid, step)
        expect(step.restsOn.length).toBeGreaterThan(0)
        if (step.chain) chains++
        for (const { cell, value } of step.decides) marks[cell] = value
      }
      expect([marks.includes(OPEN), violations(grid, marks)]).toEqual([false, []])

      marks.fill(OPEN)
      for (let step; (step = hint(grid, marks, unlimited()));) {
        if (step.chain) checkChain(grid, marks, step.chain, step.decides[0])
        for (const { cell, value } of step.decides) marks[cell] = value
      }
      expect(marks.includes(OPEN)).toBe(false)
    }
    expect(chains).toBeGreaterThan(40)
  })

  test('are the same every time', () => {
    for (const grid of puzzles) expect(explain(grid, unlimited())).toEqual(explain(grid, unlimited()))
  })
})

describe('rating', () => {
  test('level and score stay when a grid is turned, mirrored or renumbered', () => {
    const random = new Random('renumber')
    for (const grid of [...puzzles, ...smallGrids.map(({ grid }) => grid)]) {
      const { level, score } = rate(grid, unlimited())
      const numbers = random.permutation(999)
      const renumbered = { ...grid, clues: grid.clues.map((clue) => (clue === BLANK ? BLANK : numbers[clue - 1] + 1)) }
      const ratings = ORIENTATIONS.map((orientation) => rate(orient(renumbered, orientation), unlimited()))
      expect(ratings).toMatchObject(ORIENTATIONS.map(() => ({ level, score })))
    }
  })

  test('at one size, the typical score rises with the level', () => {
    const medians = LOGIC_LEVELS.map((_, index) => {
      const scores = puzzles.slice(10 * index, 10 * index + 10).map((grid) => rate(grid, unlimited()).score)
      return scores.sort((a, b) => a - b)[5]
    })
    expect(medians).toEqual([...new Set(medians)].sort((a, b) => a - b))
  })

  test('the grade rises with the score at every size, and spans the scale', () => {
    for (const side of [2, 4, 10, 64, 100]) {
      const grades = Array.from({ length: 60 }, (_, step) => logic.grade(1.25 ** step, { width: side, height: side }))
      expect(grades).toEqual([...new Set(grades)].sort((a, b) => a - b))
      expect([grades[0] < 1, grades.at(-1) > 10]).toEqual([true, true])
    }
  })

  test('a shape finds nothing that the chain after it would miss, so it changes no level', () => {
    const names = logic.techniques.map(({ name }) => name)
    const shapes = ['Closing copies', 'Touch or wall', 'Exit or wall', 'Offset wall', 'Either way']
    const met = new Set<string>()
    for (const grid of [...puzzles, ...logic.techniques.map(({ example }) => example().grid)]) {
      const marks = openMarks(grid)
      for (let step; (step = hint(grid, marks, unlimited()));) {
        if (shapes.includes(step.technique)) {
          const chain = names.indexOf(step.level === 'hard' ? 'Short chain' : 'Long chain')
          expect(logic.open(grid, marks).find(chain, unlimited()), english.word(step.phrase)).not.toEqual([])
          met.add(step.technique)
        }
        for (const { cell, value } of step.decides) marks[cell] = value
      }
    }
    expect([...met].sort()).toEqual(shapes.sort())
  })

  test('nested chains finish what single ones cannot', () => {
    const found = NESTED.map((picture) => explain(parsePicture(picture).grid, unlimited()))
    for (const { rating } of found)
      expect([rating.level, rating.techniques['Nested chain'] > 0]).toEqual(['expert', true])
  })

  test('stops when the budget is used up', () => {
    expect(() => rate(puzzles.at(-1), new Budget({ work: 100 }))).toThrow(OutOfBudget)
  })

  test('copes with the largest grid', async () => {
    expect(rate(await generated(orderOf(100, 100, 'medium'), 1), unlimited()).level).toBe('medium')
  })
})
