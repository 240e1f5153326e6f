import { expect, test } from 'vitest'
import { Budget, OutOfBudget } from '../../../core/grid/budget'
import { blankGrid } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { explain, hint, rate } from '../../../core/logic/driver'
import { english } from '../../../core/phrases/english'
import { isSolution } from '../../../core/puzzle/puzzle'
import { pairAgreement } from '../../support/agreement'
import { generate, grid, shape, unlimited } from '../binairo/positions'

const expert = generate(shape(12), { level: 'expert' })

test('a walkthrough decides each blank once, and agrees with the rating', () => {
  const { steps, marks, rating } = explain(expert, unlimited())
  expect(isSolution(expert, marks)).toBe(true)
  const decided = steps.flatMap(({ decides }) => decides.map(({ cell }) => cell))
  expect(decided.sort((a, b) => a - b)).toEqual([...expert.clues.keys()].filter((cell) => expert.clues[cell] < 0))
  expect({ ...rate(expert, unlimited()), techniques: rating.techniques }).toEqual(rating)
  for (const [name, count] of Object.entries(rating.techniques)) {
    expect(steps.filter(({ technique }) => technique === name)).toHaveLength(count)
  }
})

test('a sentence does not name a cell that an earlier step decided', () => {
  const { steps } = explain(grid('00.00... ........ ........ ........', { distinctLines: false }), unlimited())
  expect(english.word(steps[1].phrase)).toBe('A third 0 may not join the pair at r1c4 and r1c5, so r1c6 is 1.')
})

test('every step is the one that a hint gives on the board that the reader has', () => {
  const marks = kindOf(expert).givens(expert)
  for (const step of explain(expert, unlimited()).steps) {
    expect(hint(expert, marks, unlimited())).toEqual(step)
    for (const { cell, value } of step.decides) marks[cell] = value
  }
})

test('a hint is the next step of the walkthrough, and leaves the marks alone', () => {
  const marks = kindOf(expert).givens(expert)
  expect(hint(expert, marks, unlimited())).toEqual(explain(expert, unlimited()).steps[0])
  expect(marks).toEqual(kindOf(expert).givens(expert))
  expect(hint(expert, explain(expert, unlimited()).marks, unlimited())).toBeUndefined()
})

test('a grid that the techniques do not finish is extreme, and outscores expert', () => {
  const { level, score } = rate(blankGrid(shape(12)), unlimited())
  expect(level).toBe('extreme')
  expect(score).toBeGreaterThan(rate(expert, unlimited()).score)
})

test('running out of budget is never a rating', () => {
  expect(() => rate(expert, new Budget({ work: 20 }))).toThrow(OutOfBudget)
})

test('pair agreement compares within a size, and counts a tie half', () => {
  const graded = (rows: string[], rank: number, score: number) => ({
    id: '',
    kind: 'binairo' as const,
    rows,
    expected: { rank },
    score,
  })
  const [small, large] = [
    ['..', '..'],
    ['...', '...'],
  ]
  const puzzles = [
    graded(small, 0, 5),
    graded(small, 1, 5),
    graded(small, 2, 9),
    graded(large, 0, 2),
    graded(large, 1, 1),
  ]
  expect(pairAgreement(puzzles, ({ score }) => score)).toBe(2.5 / 4)
})
