import { describe, expect, test } from 'vitest'
import { OPEN } from '../../../core/grid/grid'
import { kindOf } from '../../../core/kinds'
import { gridOf } from '../../../core/puzzle/puzzle'
import { bruteForce } from '../../support/brute-force'

function broken(puzzle, marks: string) {
  const grid = gridOf({ id: 'p', ...puzzle })
  const values = Int8Array.from(marks.replaceAll(' ', ''), (mark) => (mark === '?' ? OPEN : Number(mark)))
  return kindOf(grid)
    .violations(grid, values)
    .map(({ rule, cells }) => [rule, cells])
}

describe('Hitori', () => {
  const puzzle = { kind: 'hitori', rows: [[7, 2, 7], [3, 0, 0], [4, 5, 6]] } // prettier-ignore

  test.each([
    ['100 000 000', []],
    ['000 000 000', [['duplicate', [0, 2]]]],
    ['0?? ??? ???', []],
    ['110 000 000', [['adjacent', [0, 1]]]],
    ['?1? 1?? ???', [['connected', [0]]]],
  ])('marks %s', (marks, expected) => expect(broken(puzzle, marks)).toEqual(expected))
})

describe('Binairo', () => {
  const blank = (width, height, rules = {}) => ({ kind: 'binairo', rows: Array(height).fill('.'.repeat(width)), rules })

  test('names each rule and its cells', () => {
    expect(broken(blank(6, 2), '?000?? ??????')).toEqual([['triple', [1, 2, 3]]])
    expect(broken(blank(4, 2), '11?1 ????')).toEqual([['balance', [0, 1, 3]]])
    expect(broken(blank(2, 4), '01 ?? 01 ??')).toEqual([['distinct', [0, 1, 4, 5]]])
    expect(broken(blank(2, 4, { distinctLines: false }), '01 ?? 01 ??')).toEqual([])
    expect(broken({ kind: 'binairo', rows: ['1.', '..'] }, '0? ??')).toEqual([['clue', [0]]])
  })

  test('an odd line may lead with either symbol, or only with 1', () => {
    expect(broken(blank(3, 3), '010 ??? ???')).toEqual([])
    expect(broken(blank(3, 3, { oddLines: 'extra-one' }), '010 ??? ???')).toEqual([['balance', [0, 2]]])
  })

  test('the known numbers of 4×4 grids', () => {
    const count = (rules) => bruteForce(gridOf({ id: 'p', ...blank(4, 4, rules) })).length
    expect([count({}), count({ distinctLines: false })]).toEqual([72, 90])
  })
})
