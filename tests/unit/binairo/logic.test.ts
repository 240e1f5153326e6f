import { describe, expect, test } from 'vitest'
import { Propagator } from '../../../core/binairo/logic/propagator'
import { TECHNIQUES } from '../../../core/binairo/logic/table'
import type { Decision, Link } from '../../../core/engine/technique'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { BLANK, blankGrid, OPEN, type Grid, type Marks } from '../../../core/grid/grid'
import { LOGIC_LEVELS } from '../../../core/grid/level'
import { Random } from '../../../core/grid/random'
import { kindOf } from '../../../core/kinds'
import { explain, hint, illustrations, rate, type Step } from '../../../core/logic/driver'
import { english } from '../../../core/phrases/english'
import { orient, ORIENTATIONS } from '../../../core/puzzle/identity'
import { makeSolution } from '../../../core/puzzle/puzzle'
import { bruteForce, randomSignedGrid, randomSmallGrid } from '../../support/brute-force'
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
      'Row 1 can take only one more 1, and it must go in r1c4 or r1c5 to prevent three 0s together, so r1c6 is 0.',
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
      'Row 1 can take only two more 0s, and r1c2–r1c4 and r1c4–r1c6 each need one to prevent three 1s together, so r1c8 is 1.',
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
    expect(english.word(found[0].explain().phrase)).toBe(text)
    for (const { cell, value } of found.flatMap(({ decides }) => decides)) board.decide(cell, value)
    expect(board.marks.slice(0, 2 * start.width)).toEqual(givens(grid(after)))
  })

  test.each([
    ['Sign', 'An = sign joins r1c3 to the 0 at r1c2, so r1c3 is 0.'],
    [
      'Equal pair',
      'As 0s, the equal cells r1c2 and r1c3 would make three together with r1c1, so r1c2 and r1c3 are 1s.',
    ],
    ['Cross counting', 'Row 1 can take only one more 0, and the × pair r1c2–r1c3 takes it, so r1c4 and r1c5 are 1s.'],
    [
      'Equal counting',
      'Row 1 can take only one more 0, and the equal cells r1c5 and r1c6 would need two, so r1c5 and r1c6 are 1s.',
    ],
    [
      'Last two',
      'If the equal cells r1c1 and r1c2 took the last two 1s of row 1, r1c3–r1c5 would be three 0s together, so r1c1 and r1c2 are 0s.',
    ],
  ])('%s', (name, text) => {
    const { step } = illustrations('binairo').find(({ step }) => step.technique === name)!
    expect(english.word(step.phrase)).toBe(text)
  })

  test('has a meaning, and an example whose step holds in all of its solutions', () => {
    const all = illustrations('binairo')
    expect(all.map(({ step }) => step.technique)).toEqual(TECHNIQUES.map(({ name }) => name))
    for (const { meaning, grid, before, step } of all) {
      expect(english.word(meaning)).toMatch(/^[A-Z].+\.$/)
      expect(bruteForce(grid, 1), step.technique).toHaveLength(1)
      for (const { cell, value } of step.decides) {
        expect(before[cell]).toBe(OPEN)
        expect(bruteForce({ ...grid, clues: grid.clues.with(cell, 1 - value) }, 1), step.technique).toEqual([])
      }
    }
  })

  test('Gap counting marks the gaps that it names', () => {
    const { step } = illustrations('binairo').find(({ step }) => step.technique === 'Gap counting')!
    expect(step.restsOn).toEqual([0, 1, 2, 3, 4, 5, 6])
  })

  test('Assume and refute shows its chain link by link', () => {
    const start = grid('1100 ...1 ...0 0101 ...1', { distinctLines: false })
    const { phrase, chain } = hint(start, givens(start), unlimited())!
    expect(english.word(phrase)).toBe('If r2c1 were 1, column 3 would have too many 0s, so r2c1 is 0.')
    expect(chain!.map((link) => english.word(link.phrase))).toEqual([
      'Suppose r2c1 is 1.',
      'A third 1 may not join the pair at r1c1 and r2c1, so r3c1 is 0.',
      'Row 2 already has its two 1s, so r2c3 is 0.',
      'A third 0 may not join the pair at r3c1 and r4c1, so r5c1 is 1.',
      'Row 5 already has its two 1s, so r5c3 is 0.',
      'But then column 3 would have too many 0s.',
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

test('no step contradicts any solution of a grid with signs', () => {
  const random = new Random('sound signs')
  const used = new Set<string>()
  for (let trial = 0; trial < 300; trial++) {
    const start =
      trial % 3 ? partOfSolution(randomShape(random, 4, 6), random, 0.15, 0.2).grid : randomSignedGrid(random, 5)
    const solutions = bruteForce(start, 10)
    const { steps, rating } = explain(start, unlimited())
    const decided = steps.flatMap(({ decides }) => decides)
    for (const solution of solutions) expect(decided.filter(({ cell, value }) => solution[cell] !== value)).toEqual([])
    if (solutions.length > 1) expect(rating.level).toBe('extreme')
    if (solutions.length > 0) for (const { technique } of steps) used.add(technique)
  }
  expect(TECHNIQUES.map(({ name }) => name).filter((name) => !used.has(name))).toEqual(['Gap counting'])
})

/** Whether the cells `restsOn` of `marks`, alone with the signs, break a rule together with `assumed`. */
function clashes(of: Grid, marks: Marks, restsOn: readonly number[], assumed: readonly Decision[]): boolean {
  const propagator = new Propagator(of)
  for (const cell of restsOn) if (marks[cell] !== OPEN) propagator.assume(cell, marks[cell])
  for (const { cell, value } of assumed) propagator.assume(cell, value)
  return !propagator.propagate('hard')
}

function expectToFollow(of: Grid, marks: Marks, { restsOn, decides, phrase }: Link) {
  const text = english.word(phrase)
  expect(text).toMatch(/^[A-Z][^.]+\.$/)
  for (const { cell, value } of decides) {
    expect(marks[cell]).toBe(OPEN)
    expect(restsOn).not.toContain(cell)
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
  for (let trial = 0; trial < 120; trial++) {
    const of = trial < 50 ? randomShape(random, 8, 14) : randomShape(random, 6, 7)
    const part = () => (trial < 40 ? partOfSolution(of, random, 0.27) : partOfSolution(of, random, 0.12, 0.15)).grid
    const start = trial % 2 && trial < 40 ? generate(of, { level: 'expert' }, trial) : part()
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

test('the rating of a grid with signs survives turning, mirroring and swapping symbols', () => {
  const random = new Random('turned signs')
  for (let trial = 0; trial < 40; trial++) {
    const puzzle = partOfSolution(
      shape(6 + (trial % 4), 8, { distinctLines: trial % 3 === 0 }),
      random,
      0.15,
      0.25,
    ).grid
    const swapped = { ...puzzle, clues: puzzle.clues.map((clue) => (clue === BLANK ? BLANK : 1 - clue)) }
    const { level, score } = rate(puzzle, unlimited())
    for (const variant of [swapped, ...ORIENTATIONS.map((orientation) => orient(puzzle, orientation))]) {
      expect(rate(variant, unlimited())).toMatchObject({ level, score })
    }
  }
})

test('the grade rises with the score at every size', () => {
  const { grade } = kindOf(shape(2)).logic
  for (const of of [shape(2), shape(4), shape(6, 14), shape(40), shape(100)]) {
    for (let score = 1; score < 50_000; score *= 1.3) expect(grade(1.3 * score, of)).toBeGreaterThan(grade(score, of))
  }
})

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
