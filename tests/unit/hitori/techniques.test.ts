import { describe, expect, test } from 'vitest'
import { openSat } from '../../../core/engine/sat/back-ends'
import { cellName } from '../../../core/grid/geometry'
import { OPEN } from '../../../core/grid/grid'
import { logic } from '../../../core/hitori/logic'
import { parsePicture } from '../../../core/hitori/logic/lessons'
import { hint, illustrations } from '../../../core/logic/driver'
import { solving } from '../../../core/hitori/solving'
import { unlimited } from './grids'

/** For each technique, a position in which it is the easiest move, and what it decides there. */
const EXAMPLES: Record<string, [picture: string, decided: string]> = {
  Neighbours: ['. . . / . # . / . . .', 'r1c2o r2c1o r2c3o r3c2o'],
  Copies: ['4o . . 4 / . . . . / 4 . . .', 'r1c4# r3c1#'],
  'Loose ends': ['# o # / o . o / # o #', 'r2c2o'],
  Sandwich: ['3 . 3 / . . .', 'r1c2o'],
  Corners: ['2 2 . / . . . / . . .', 'r2c1o'],
  Pair: ['. . . . . . / . 5 5 . . 5 / . . . . . .', 'r2c6#'],
  'Last exit': ['# o # o . / o . o . . / 1 . . 1 . / . . . . .', 'r2c2o'],
  'No split': ['o o . . / # o 1 o / o # o # / o o . o / . . 1 .', 'r2c3o'],
  'Offset pair': ['. . . . . / 1 . . 1 7 / 2 . . . 2 / . . . . . / . . . . 7', 'r2c5o'],
  'Flanked pair': ['. . . . . . . / 1 2 2 1 . . 1 / . . . . . . .', 'r2c7#'],
  Cases: ['. . . . . . . / 1 . . 1 . . . / 2 . . 2 . . 2 / . . . . . . .', 'r3c7#'],
  'Short chain': ['. 1 . . 1 . / 2 . . 2 7 . / . . . . . . / . . . . . . / . . . . 7 .', 'r2c5o'],
  'Long chain': [
    '. . . . . . . / . 7 1 . . 1 7 / . 4 . . . 2 . / . . . . . . . / . . . . . . . / . 4 . . . 2 . / . 3 . . . 3 . / . . . . . . .',
    'r2c2o',
  ],
}

describe('each technique on its example', () => {
  test.each(logic.techniques.map(({ name }) => name))('%s', (name) => {
    const [picture, decided] = EXAMPLES[name]
    const { grid, marks } = parsePicture(picture)
    const step = hint(grid, marks, unlimited())
    expect(step?.technique).toBe(name)
    expect(step.decides.map(({ cell, value }) => cellName(grid, cell) + 'o#'[value]).join(' ')).toBe(decided)
  })
})

test('every technique is illustrated by the easiest step of a real puzzle, which agrees with its solutions', async () => {
  const shown = illustrations('hitori')
  expect(shown.map(({ step }) => step.technique)).toEqual(logic.techniques.map(({ name }) => name))
  for (const { meaning, grid, before, after, step } of shown) {
    expect(meaning).toMatch(/^[A-Z].+\.$/)
    expect(hint(grid, before, unlimited())).toEqual(step)
    expect(after).not.toEqual(before)
    const { solutions } = await solving.auto({ grid, limit: 2, budget: unlimited() }, openSat)
    const wrong = solutions.map((solution) => after.some((mark, cell) => mark !== OPEN && mark !== solution[cell]))
    expect(wrong, step.technique).toEqual([false])
  }
})

test('a chain is told link by link', () => {
  const { grid, marks } = parsePicture(EXAMPLES['Short chain'][0])
  const step = hint(grid, marks, unlimited())
  expect([step.text, ...step.chain.map(({ text }) => text)]).toEqual([
    'If r2c5 were shaded, the unshaded area would end up cut in two, so it is unshaded.',
    'Suppose r2c5 is shaded.',
    'Cell r2c5 is shaded, so its neighbours r1c5 and r2c4 are unshaded.',
    'The 1 at r1c5 is unshaded, so its copy r1c2 is shaded.',
    'The 2 at r2c4 is unshaded, so its copy r2c1 is shaded.',
    'Now the wall of shaded cells through r2c1 cuts the unshaded area in two, which breaks the rules.',
  ])
})

test('a number without a copy is not taken to be unshaded', () => {
  const { grid, marks } = parsePicture('1 2 3 / 2 3 1 / 3 1 2')
  expect(hint(grid, marks, unlimited())).toBeUndefined()
})
