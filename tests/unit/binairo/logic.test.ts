import { describe, expect, test } from 'vitest'
import { Propagator } from '../../../core/binairo/logic/propagator'
import { TECHNIQUES } from '../../../core/binairo/logic/table'
import type { Decision } from '../../../core/engine/technique'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { BLANK, blankGrid, OPEN, type Grid, type Marks } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { explain, hint, rate, type Step } from '../../../core/logic/driver'
import { orient, ORIENTATIONS } from '../../../core/puzzle/identity'
import { makeSolution } from '../../../core/puzzle/puzzle'
import { bruteForce, randomSmallGrid } from '../../support/brute-force'
import { generate, grid, partOfSolution, randomShape, shape, unlimited } from './positions'

const givens = (of: Grid) => kindOf(of).givens(of)

describe('each technique', () => {
  test.each([
    [
      'Pair',
      '.00... ......',
      '1001.. ......',
      'A third 0 may not join the pair at r1c2 and r1c3, so r1c1 and r1c4 are 1s.',
    ],
    ['Gap', '0.0... ......', '010... ......', 'A 0 between r1c1 and r1c3 would make three 0s together, so r1c2 is 1.'],
    ['Quota', '010..0 ......', '010110 ......', 'Row 1 already has its three 0s, so the rest are 1s.'],
    [
      'One left',
      '110... ......',
      '110..0 ......',
      'Row 1 has only one 1 left, which must prevent three 0s together in r1c3–r1c6, so r1c6 is 0.',
    ],
    [
      'Twin line',
      '011010 0110..',
      '011010 011001',
      'Row 2 would repeat row 1 if its last 0 stood in the same place, so r2c6 is 1.',
    ],
    [
      'Gap counting',
      '0..1..0. ........',
      '0..1..01 ........',
      'Row 1 has only two 0s left, and r1c2–r1c4 and r1c4–r1c6 each need one to prevent three 1s together, so r1c8 is 1.',
    ],
    [
      'Line elimination',
      '0..1...0 ........',
      '0..1..10 ........',
      'Row 1 can be finished only as 01010110, 01011010 or 00110110, so r1c7 is 1.',
    ],
    [
      'Line elimination',
      '011010 ..1..0',
      '011010 101..0',
      'Row 2 can be finished without repeating row 1 only as 101010 or 101100, so r2c2 is 0, and r2c1 is 1.',
    ],
  ])('%s', (name, before, after, text) => {
    // Blank rows below keep the columns from filling up.
    const padded = (rows: string) => grid(rows + ` ${'.'.repeat(rows.indexOf(' '))}`.repeat(6))
    const start = padded(before)
    const board = kindOf(start).logic.open(start, givens(start))
    const found = board.find(
      TECHNIQUES.findIndex((row) => row.name === name),
      unlimited(),
    )
    expect(found[0].explain().text).toBe(text)
    for (const { cell, value } of found.flatMap(({ decides }) => decides)) board.decide(cell, value)
    expect(board.marks.slice(0, 2 * start.width)).toEqual(givens(grid(after)))
  })

  test('Assume and refute shows its chain link by link', () => {
    const start = grid('1100 ...1 ...0 0101 ...1', { distinctLines: false })
    const { text, chain } = hint(start, givens(start), unlimited())!
    expect(text).toBe('If r2c1 were 1, row 5 would have too many 1s, so r2c1 is 0.')
    expect(chain!.map((link) => link.text)).toEqual([
      'Suppose r2c1 is 1.',
      'A third 1 may not join the pair at r1c1 and r2c1, so r3c1 is 0.',
      'Row 2 already has its two 1s, so r2c3 is 0.',
      'A third 0 may not join the pair at r3c1 and r4c1, so r5c1 is 1.',
      'Column 3 already has its three 0s, so r5c3 is 1.',
      'But then row 5 would have too many 1s.',
    ])
  })
})

test('no step contradicts any solution, however many there are', () => {
  const random = new Random('sound')
  let ambiguousSteps = 0
  for (let trial = 0; trial < 300; trial++) {
    const start =
      trial % 2 ? randomSmallGrid('binairo', random, 5) : partOfSolution(randomShape(random, 4, 7), random, 0.3).grid
    const solutions = bruteForce(start, 30)
    const { steps, rating } = explain(start, unlimited())
    const decided = steps.flatMap(({ decides }) => decides)
    for (const solution of solutions) expect(decided.filter(({ cell, value }) => solution[cell] !== value)).toEqual([])
    if (solutions.length < 2) continue
    expect(rating.level).toBe('extreme')
    ambiguousSteps += steps.length
  }
  expect(ambiguousSteps).toBeGreaterThan(500)
})

/** Whether the cells `restsOn` of `marks`, alone in the grid, break a rule together with `assumed`. */
function clashes(of: Grid, marks: Marks, restsOn: readonly number[], assumed: readonly Decision[]): boolean {
  const propagator = new Propagator(of)
  expect(restsOn.filter((cell) => marks[cell] === OPEN)).toEqual([])
  for (const cell of restsOn) propagator.assume(cell, marks[cell])
  for (const { cell, value } of assumed) propagator.assume(cell, value)
  return !propagator.propagate('hard')
}

function expectToFollow(
  of: Grid,
  marks: Marks,
  { restsOn, decides, text }: Pick<Step, 'restsOn' | 'decides' | 'text'>,
) {
  expect(text).toMatch(/^[A-Z][^.]+\.$/)
  for (const { cell, value } of decides) {
    expect(marks[cell]).toBe(OPEN)
    expect(clashes(of, marks, restsOn, [{ cell, value: value ? 0 : 1 }]), text).toBe(true)
  }
}

function expectSoundChain(of: Grid, start: Marks, { chain = [], decides }: Step) {
  const marks = start.slice()
  expect(chain[0].decides).toEqual([{ cell: decides[0].cell, value: 1 - decides[0].value }])
  chain.slice(0, -1).forEach((link, index) => {
    if (index > 0) expectToFollow(of, marks, link)
    const neededLater = chain.slice(index + 1).flatMap(({ restsOn }) => restsOn)
    for (const { cell, value } of link.decides) {
      expect(neededLater).toContain(cell)
      marks[cell] = value
    }
  })
  expect(chain.at(-1)!.decides).toEqual([])
  expect(clashes(of, marks, chain.at(-1)!.restsOn, [])).toBe(true)
}

test('every step follows from the cells it rests on, and a chain has no needless link', () => {
  const random = new Random('grounds')
  const used = new Set<string>()
  for (let trial = 0; trial < 40; trial++) {
    const of = randomShape(random, 8, 14)
    const start = trial % 2 ? generate(of, { level: 'expert' }, trial) : partOfSolution(of, random, 0.27).grid
    const marks = givens(start)
    for (const step of explain(start, unlimited()).steps) {
      used.add(step.technique)
      expectToFollow(start, marks, step)
      if (step.chain) expectSoundChain(start, marks, step)
      for (const { cell, value } of step.decides) marks[cell] = value
    }
  }
  expect([...used].sort()).toEqual(TECHNIQUES.map(({ name }) => name).sort())
})

test.each([shape(100), shape(99, 99, { oddLines: 'extra-one' }), shape(2, 100, { distinctLines: false })])(
  'steps are right at the limit of $width×$height',
  (of) => {
    const { grid: start, solution } = partOfSolution(of, new Random('large'), 0.45)
    const { steps } = explain(start, unlimited())
    expect(steps.length).toBeGreaterThan(20)
    expect(steps.flatMap(({ decides }) => decides).filter(({ cell, value }) => solution[cell] !== value)).toEqual([])
  },
)

test.each(LOGIC_LEVELS)(
  'the level and score of %s puzzles survive turning, mirroring and swapping symbols',
  (level) => {
    for (const of of [shape(8), shape(10, 7), shape(9, 12, { distinctLines: false })]) {
      const puzzle = generate(of, { level })
      const swapped = { ...puzzle, clues: puzzle.clues.map((clue) => (clue === BLANK ? BLANK : 1 - clue)) }
      const { score } = rate(puzzle, unlimited())
      for (const variant of [swapped, ...ORIENTATIONS.map((orientation) => orient(puzzle, orientation))]) {
        expect(rate(variant, unlimited())).toMatchObject({ level, score })
      }
    }
  },
)

test('at one size, scores rise with the level', () => {
  const scores = LOGIC_LEVELS.map((level) =>
    [1, 2, 3].map((seed) => rate(generate(shape(12), { level }, seed), unlimited()).score),
  )
  scores.slice(1).forEach((harder, index) => expect(Math.min(...harder)).toBeGreaterThan(Math.max(...scores[index])))
})

test('hints alone solve a puzzle, in any order of play', () => {
  const puzzle = generate(shape(10), { level: 'expert' })
  const solution = explain(puzzle, unlimited()).marks
  const marks = givens(puzzle)
  const random = new Random('hints')
  for (let step = hint(puzzle, marks, unlimited()); step; step = hint(puzzle, marks, unlimited())) {
    const { cell, value } = random.pick(step.decides)
    marks[cell] = value
  }
  expect(makeSolution(puzzle, marks)).toEqual(makeSolution(puzzle, solution))
  expect(marks).not.toContain(OPEN)
})

test('the search for chains stops with its budget', () => {
  expect(() => rate(blankGrid(shape(100)), new Budget({ work: 500 }))).toThrow(OutOfBudget)
})
