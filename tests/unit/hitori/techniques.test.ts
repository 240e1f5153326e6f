import { describe, expect, test } from 'vitest'
import { openSat } from '../../../core/engine/sat/back-ends'
import { cellName } from '../../../core/grid/geometry'
import { OPEN } from '../../../core/grid/grid'
import { logic } from '../../../core/hitori/logic'
import { parsePicture } from '../../../core/hitori/logic/lessons'
import { hint, illustrations } from '../../../core/logic/driver'
import { english } from '../../../core/phrases/english'
import { solving } from '../../../core/hitori/solving'
import { unlimited } from './grids'

/** Positions with no more numbers than a technique needs, and what it decides there. */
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
  'Offset wall': ['. 1 . . 1 . / 2 . . 2 7 . / . . . . . . / . . . . . . / . . . . 7 .', 'r2c5o'],
  'Long chain': [
    '. . . . . . . / . 7 1 . . 1 7 / . 4 . . . 2 . / . . . . . . . / . . . . . . . / . 4 . . . 2 . / . 3 . . . 3 . / . . . . . . .',
    'r2c2o',
  ],
}

/** What the techniques that need a whole puzzle say of their own examples. */
const SENTENCES = {
  'Closing copies':
    'Keeping the 2 at r2c3 would shade its copies r2c4 and r3c3, which would cut the unshaded area in two, so it is shaded.',
  'Touch or wall':
    'One of the 4s at r2c3 and r3c3 is shaded, but with r2c4 shaded r2c3 would touch it and r3c3 would close a wall, so r2c4 is unshaded.',
  'Exit or wall':
    "One of the 4s at r2c2 and r2c4 is shaded, but with r1c3 shaded r2c2 would block its neighbour's last exit and r2c4 would close a wall, so r1c3 is unshaded.",
  'Either way':
    'One of the 5s at r5c2 and r5c4 is shaded, but with r2c1 shaded either of them would close a wall, so r2c1 is unshaded.',
}

const CHAINS = {
  'Short chain': [
    'If r3c3 were unshaded, column 2 would end up with two unshaded 2s, so it is shaded.',
    'Suppose r3c3 is unshaded.',
    'The 2 at r3c3 is unshaded, so its copies r1c3 and r3c1 are shaded.',
    'Shading r4c2 would cut the unshaded area in two, so it is unshaded.',
    'Cell r1c3 is shaded, so its neighbour r1c2 is unshaded.',
    'Now column 2 has two unshaded 2s, at r1c2 and r4c2, which breaks the rules.',
  ],
  'Nested chain': [
    'If r2c4 were shaded, a rule would be broken however you marked r1c3, so it is unshaded.',
    'Suppose r2c4 is shaded.',
    '  Now also suppose r1c3 is shaded.',
    '  Shading r1c5 would cut the unshaded area in two, so it is unshaded.',
    '  Shading r3c5 would cut the unshaded area in two, so it is unshaded.',
    '  Now column 5 has two unshaded 2s, at r1c5 and r3c5, which breaks the rules.',
    'So r1c3 is unshaded instead.',
    'The 5 at r1c3 is unshaded, so its copy r3c3 is shaded.',
    'Shading r1c5 would cut the unshaded area in two, so it is unshaded.',
    'Shading r3c5 would cut the unshaded area in two, so it is unshaded.',
    'Now column 5 has two unshaded 2s, at r1c5 and r3c5, which breaks the rules.',
  ],
}

const stepOf = (name: string) => illustrations('hitori').find(({ step }) => step.technique === name).step

describe('each technique on its example', () => {
  test.each(Object.entries(SENTENCES))('%s', (name, text) => expect(english.word(stepOf(name).phrase)).toBe(text))

  test.each(Object.keys(EXAMPLES))('%s', (name) => {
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
    expect(english.word(meaning)).toMatch(/^[A-Z].+\.$/)
    expect(hint(grid, before, unlimited())).toEqual(step)
    expect(after).not.toEqual(before)
    const { solutions } = await solving.auto({ grid, limit: 2, budget: unlimited() }, openSat)
    const wrong = solutions.map((solution) => after.some((mark, cell) => mark !== OPEN && mark !== solution[cell]))
    expect(wrong, step.technique).toEqual([false])
  }
})

test.each(['Short chain', 'Nested chain'])('a %s is told link by link', (name) => {
  const { phrase, chain } = stepOf(name)
  const links = chain.map(({ phrase, depth = 0 }) => '  '.repeat(depth) + english.word(phrase))
  expect([english.word(phrase), ...links]).toEqual(CHAINS[name])
})

test('a number without a copy is not taken to be unshaded', () => {
  const { grid, marks } = parsePicture('1 2 3 / 2 3 1 / 3 1 2')
  expect(hint(grid, marks, unlimited())).toBeUndefined()
})
