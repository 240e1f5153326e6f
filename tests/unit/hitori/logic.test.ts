import { beforeAll, describe, expect, test } from 'vitest'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { neighboursOf } from '../../../core/grid/geometry'
import { BLANK, OPEN, openMarks, type Grid, type Marks } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { Random } from '../../../core/grid/random'
import { logic } from '../../../core/hitori/logic'
import { layoutOf } from '../../../core/hitori/logic/layout'
import { Walls } from '../../../core/hitori/logic/walls'
import { regionsOf, SHADED, violations } from '../../../core/hitori/rules'
import { explain, hint, rate, type Step } from '../../../core/logic/driver'
import { orient, ORIENTATIONS } from '../../../core/puzzle/identity'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'
import { generated, orderOf, unlimited } from './grids'

const puzzles: Grid[] = []
const smallGrids: { grid: Grid; solutions: Marks[] }[] = []

beforeAll(async () => {
  for (const level of LOGIC_LEVELS) {
    for (let seed = 0; seed < 10; seed++) puzzles.push(await generated(orderOf(5 + (seed % 5), 7, level), seed))
  }
  const random = new Random('small grids')
  const grids = Array.from({ length: 500 }, () => randomSmallGrid('hitori', random))
  // Taking a number from a good puzzle gives ambiguous grids in which the harder techniques still have work.
  for (let seed = 0; seed < 40; seed++) {
    const grid = await generated(orderOf(6, 3, LOGIC_LEVELS[2 + (seed % 2)]), seed)
    grids.push(grid, { ...grid, clues: grid.clues.with(random.below(grid.clues.length), BLANK) })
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
  /** Whether the marks of `cells` alone break a rule. */
  function breaksRule(grid: Grid, marks: Marks, cells: readonly number[]) {
    return (
      violations(
        grid,
        marks.map((mark, cell) => (cells.includes(cell) ? mark : OPEN)),
      ).length > 0
    )
  }

  function checkChain(grid: Grid, before: Marks, { chain, decides }: Step) {
    const marks = before.slice()
    expect(chain[0].decides).toEqual([{ cell: decides[0].cell, value: 1 - decides[0].value }])
    chain.forEach((link, index) => {
      for (const { cell, value } of link.decides) {
        expect(marks[cell]).toBe(OPEN)
        if (index > 0) expect(breaksRule(grid, marks.with(cell, 1 - value), [cell, ...link.restsOn])).toBe(true)
        expect(chain.slice(index + 1).some(({ restsOn }) => restsOn.includes(cell))).toBe(true)
        marks[cell] = value
      }
    })
    expect(chain.at(-1).decides).toEqual([])
    expect(breaksRule(grid, marks, chain.at(-1).restsOn)).toBe(true)
  }

  test('steps are sentences, and each link of a chain follows from what it rests on and is needed', () => {
    let chains = 0
    for (const grid of puzzles) {
      const marks = openMarks(grid)
      for (const step of explain(grid, unlimited()).steps) {
        expect(step.text).toMatch(/^[A-Z][^.]+\.$/)
        expect(step.text).not.toMatch(/undefined|NaN|-1/)
        expect(step.restsOn.length).toBeGreaterThan(0)
        if (step.chain) chains++
        for (const { cell, value } of step.decides) marks[cell] = value
      }
      expect([marks.includes(OPEN), violations(grid, marks)]).toEqual([false, []])

      marks.fill(OPEN)
      for (let step; (step = hint(grid, marks, unlimited()));) {
        if (step.chain) checkChain(grid, marks, step)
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

  test('stops when the budget is used up', () => {
    expect(() => rate(puzzles.at(-1), new Budget({ work: 100 }))).toThrow(OutOfBudget)
  })

  test('copes with the largest grid', async () => {
    expect(rate(await generated(orderOf(100, 100, 'medium'), 1), unlimited()).level).toBe('medium')
  })
})
