import { expect, test } from 'vitest'
import { OPEN } from '../../../core/grid/grid'
import { modelOf } from '../../../core/models'
import { cycled, entriesIn, handedIn, makeMarks, parseMarks, withGivens } from '../../../core/puzzle/play'
import { gridOf } from '../../../core/puzzle/puzzle'

const binairo = gridOf({ id: 'b', kind: 'binairo', rows: ['1.', '..'] })
const hitori = gridOf({ id: 'h', kind: 'hitori', rows: [[1, 1], [1, 2]] }) // prettier-ignore

test('clicks go round the values, either way', () => {
  const next = (grid, step) => [OPEN, 0, 1].map((held) => cycled(held, modelOf(grid).cycle, step))
  expect(next(binairo, 1)).toEqual([0, 1, OPEN])
  expect(next(binairo, -1)).toEqual([1, OPEN, 0])
  expect(next(hitori, 1)).toEqual([1, OPEN, 0])
})

test('a cell that is left alone is unshaded in Hitori, and open in Binairo', () => {
  const judged = (grid) => makeMarks(handedIn(grid, parseMarks(grid, '1...')))
  expect([hitori, binairo].map(judged)).toEqual(['1000', '1...'])
})

test('a stored game holds the entries, and cannot change a given', () => {
  const marks = withGivens(binairo, parseMarks(binairo, '00.1'))
  expect([...marks]).toEqual([1, 0, OPEN, 1])
  expect(makeMarks(entriesIn(binairo, marks))).toBe('.0.1')
})

test.each([undefined, '', '010', '01011', '01x1'])('stored marks %j leave every cell open', (text) => {
  expect(makeMarks(parseMarks(binairo, text))).toBe('....')
})
