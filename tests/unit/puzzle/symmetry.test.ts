import { expect, test } from 'vitest'
import { orbitsOf } from '../../../core/grid/order'
import { Random } from '../../../core/grid/random'
import { identityOf, orient, ORIENTATIONS, TURN_CLOCKWISE } from '../../../core/puzzle/identity'
import { gridOf } from '../../../core/puzzle/puzzle'
import { randomSmallGrid } from '../../support/brute-force'

const binairo = (rows, rules = {}) => gridOf({ id: 'b', kind: 'binairo', rows, rules })

test('a clockwise turn makes the first row the last column', () => {
  expect(orient(binairo(['110', '...']), TURN_CLOCKWISE)).toEqual(binairo(['.1', '.1', '.0']))
})

test('turning, mirroring and renumbering keep the identity', () => {
  const random = new Random('identity')
  for (let round = 0; round < 200; round++) {
    const grid = randomSmallGrid('hitori', random, 6)
    const renumbered = { ...grid, clues: grid.clues.map((clue) => (clue > 0 ? 900 - clue : clue)) }
    expect(new Set(ORIENTATIONS.map((way) => identityOf(orient(renumbered, way))))).toEqual(new Set([identityOf(grid)]))
  }
})

test('other clues or other rules are another puzzle', () => {
  const same = (a, b) => identityOf(a) === identityOf(b)
  const [ones, zeros] = [['1..', '...', '...'], ['0..', '...', '...']] // prettier-ignore
  expect(same(binairo(ones), binairo(zeros))).toBe(true)
  expect(same(binairo(ones, { oddLines: 'extra-one' }), binairo(zeros, { oddLines: 'extra-one' }))).toBe(false)
  expect(same(binairo(ones), binairo(ones, { distinctLines: false }))).toBe(false)
  expect(same(binairo(ones), binairo(['.1.', '...', '...']))).toBe(false)
})

test('orbits group the cells that a symmetry swaps', () => {
  expect(orbitsOf({ width: 3, height: 2 }, 'half-turn')).toEqual([[0, 5], [1, 4], [2, 3]]) // prettier-ignore
  expect(orbitsOf({ width: 3, height: 3 }, 'quarter-turn')).toEqual([[0, 2, 8, 6], [1, 5, 7, 3], [4]]) // prettier-ignore
})
