import { describe, expect, test } from 'vitest'
import { cellsWhere } from '../../../core/grid/clues'
import { neighboursOf } from '../../../core/grid/geometry'
import { OPEN } from '../../../core/grid/grid'
import { Random } from '../../../core/grid/random'
import { parsePicture } from '../../../core/hitori/logic/lessons'
import { stagesOf } from '../../../core/logic/advice'
import { explain } from '../../../core/logic/driver'
import { hintFor } from '../../../core/logic/hint'
import { modelOf } from '../../../core/models'
import { english } from '../../../core/phrases/english'
import { handedIn } from '../../../core/puzzle/play'
import { isSolution } from '../../../core/puzzle/puzzle'
import { bruteForce, randomSignedGrid, randomSmallGrid } from '../../support/brute-force'
import { starters } from '../../support/starters'
import { grid as binairo, unlimited } from '../binairo/positions'

const told = (grid, advice) =>
  stagesOf(grid, advice).map(({ sentences }) => sentences.map((one) => english.word(one)).join(' '))
const hintAt = (grid, marks, options?) => hintFor(grid, marks, unlimited(), options)

/** All that a Hitori reason rests on is on the board, a number, or told first. */
function expectGrounded(marks, { phrase, restsOn, premises = [] }) {
  for (const { restsOn, decides } of premises) expect([marks[restsOn[0]], marks[decides[0].cell]]).toEqual([1, OPEN])
  if (phrase.key !== 'hitori.copies.reason') return
  expect(marks[restsOn[0]] === 0 || premises[0].decides[0].cell === restsOn[0]).toBe(true)
}

describe('a Hitori player who shades and does not circle', () => {
  test('gets a real move after twelve right cells of starter 11', () => {
    const grid = starters('hitori')[10]
    const marks = modelOf(grid).givens(grid)
    const shaded = cellsWhere(explain(grid, unlimited()).marks, (mark) => mark === 1)
    for (const cell of shaded.slice(0, 12)) marks[cell] = 1
    const advice = hintAt(grid, marks, { last: shaded[11] })
    expect(told(grid, advice)).toEqual([
      'Look at r6c5.',
      'Once a number is unshaded, shade its copies: the equal numbers in its row and column.',
      'Cell r3c5 is shaded, so its neighbour r4c5 is unshaded. The 1 at r4c5 is unshaded, so its copy r6c5 is shaded.',
    ])
  })

  test('is led to the solution by moves that shade a cell, or let the next one do so', () => {
    for (const grid of starters('hitori')) {
      const marks = modelOf(grid).givens(grid)
      const solutions = [explain(grid, unlimited()).marks]
      let [last, owesShading] = [undefined, false]
      while (!isSolution(grid, handedIn(grid, marks))) {
        const { move } = hintAt(grid, marks, { last, solutions })
        const [{ cell, value }] = move.decides
        expect(owesShading ? value : move.technique).not.toBe(owesShading ? 0 : 'Neighbours')
        expect(neighboursOf(grid, cell).map((side) => marks[side])).not.toContain(1)
        expectGrounded(marks, move)
        for (const { cell, value } of move.decides) marks[cell] = value
        ;[last, owesShading] = [cell, value === 0]
      }
    }
  })
})

test('of equally easy moves, the hint is the nearest to the last one', () => {
  const grid = binairo('00.... ...... ...... ...... ...... ..1.1.')
  const marks = modelOf(grid).givens(grid)
  const hinted = (last) => told(grid, hintAt(grid, marks, { last }))[0]
  expect([undefined, 7, 28].map(hinted)).toEqual(['Look at r1c3.', 'Look at r1c3.', 'Look at r6c4.'])
})

test.each([
  [
    '3# 1# 3 4 / 1 2 1 3 / 3 3 1 2 / 3 3 4 4',
    'The entry in r1c2 is wrong. Cell r1c1 is shaded, so its neighbour r1c2 is unshaded.',
  ],
  [
    '3 1 3 4 / 1 2# 1 3 / 3 3 1 2 / 3 3 4 4',
    'The entry in r2c2 is wrong. One of the 1s at r2c1 and r2c3 must be shaded, so r2c2 between them is unshaded.',
  ],
  [
    '3# 1 3 4 / 1 2 1o 3 / 3 3 1 2 / 3 3 4 4',
    'The entry in r2c3 is wrong. Cell r1c1 is shaded, so its neighbour r2c1 is unshaded. The 1 at r2c1 is unshaded, so its copy r2c3 is shaded.',
  ],
  [
    '3 1 3 4 / 1 2 1 3 / 3 3 1 2 / 3 3 4# 4',
    'The entry in r4c3 is wrong. If r4c3 were shaded, the unshaded area would end up cut in two, so it is unshaded.',
  ],
])('a wrong entry comes with its reason: %s', (picture, text) => {
  const { grid, marks } = parsePicture(picture)
  expect(told(grid, hintAt(grid, marks))).toEqual([text])
})

test('many wrong entries are counted', () => {
  const [grid] = starters('binairo')
  const givens = modelOf(grid).givens(grid)
  const marks = explain(grid, unlimited()).marks.map((mark, cell) => (givens[cell] === OPEN ? 1 - mark : mark))
  expect(told(grid, hintAt(grid, marks))[0]).toMatch(/^The entries in (r\dc\d, ){5}r\dc\d and \d+ more are wrong\. \w/)
})

test.each(['hitori', 'binairo', 'signs'])('whatever is entered in a small grid of %s, brute force agrees', (kind) => {
  const random = new Random(`hints ${kind}`)
  const seen = new Set()
  for (let round = 0; round < 250; round++) {
    const grid = kind === 'signs' ? randomSignedGrid(random, 4) : randomSmallGrid(kind, random, 4)
    const solutions = bruteForce(grid)
    if (solutions.length === 0) continue
    const solution = random.pick(solutions)
    const entry = (cell) => (random.below(3) > 0 ? OPEN : solution[cell] ^ Number(random.below(5) === 0))
    const marks = modelOf(grid)
      .givens(grid)
      .map((given, cell) => (given === OPEN ? entry(cell) : given))
    const keeping = (cells) => solutions.filter((one) => cells.every((cell) => one[cell] === marks[cell]))
    const advice = hintAt(grid, marks)
    if (!advice) continue
    expect(told(grid, advice).join()).not.toMatch(/[{}]|undefined/)
    if (advice.type === 'move') {
      const left = keeping(cellsWhere(marks, (mark) => mark !== OPEN))
      for (const { cell, value } of advice.move.decides) {
        expect([marks[cell], left.every((one) => one[cell] === value)]).toEqual([OPEN, true])
      }
    } else {
      const { cells, together, reason } = advice
      for (const some of together ? [cells] : cells.map((cell) => [cell])) expect(keeping(some)).toEqual([])
      for (const { cell, value } of reason?.decides ?? [])
        expect(solutions.every((one) => one[cell] === value)).toBe(true)
      if (reason) expect(reason.decides.some(({ cell }) => cells.includes(cell))).toBe(true)
    }
    seen.add(advice.type === 'move' ? 'move' : advice.reason ? 'reason' : 'mistake')
  }
  expect([...seen]).toEqual(expect.arrayContaining(['move', 'reason']))
})

test('where no technique applies, only a solution from a solver leads on', () => {
  const grid = binairo('.... .... .... ....')
  const marks = modelOf(grid).givens(grid)
  expect(hintAt(grid, marks)).toBeUndefined()
  expect(told(grid, hintAt(grid, marks, { solutions: bruteForce(grid, 1), last: 6 }))[2]).toBe(
    'No technique applies here. A search shows that r2c3 is 0.',
  )
})

test('a puzzle that the techniques show to have no solution is refused', () => {
  const grid = binairo('00.1 .... ..1. ..1.')
  expect(() => hintAt(grid, modelOf(grid).givens(grid))).toThrow('no solution')
})
