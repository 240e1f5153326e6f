import { expect, test } from 'vitest'
import { pagePhrases } from '../../../core/formats/playable'
import { BANDS } from '../../../core/grid/grade'
import { modelOf } from '../../../core/models'
import { english } from '../../../core/phrases/english'
import { Phrasebook } from '../../../core/phrases/phrasebook'
import { parseMarks } from '../../../core/puzzle/play'
import { gridOf } from '../../../core/puzzle/puzzle'

const suns = english.withSymbols('suns')
const page = new Phrasebook(pagePhrases(english))
const blank = (width, height, rest = {}) => ({ kind: 'binairo', rows: Array(height).fill('.'.repeat(width)), ...rest })
const signed = (sign) => blank(4, 2, { signs: [{ row: 1, column: 1, to: 'right', sign }] })
const HITORI = { kind: 'hitori', rows: [[1, 2, 1], [3, 4, 5], [6, 7, 8]] } // prettier-ignore

function broken(puzzle, marks, phrasebook) {
  const grid = gridOf({ id: 'p', ...puzzle })
  const [{ message }] = modelOf(grid).violations(grid, parseMarks(grid, marks.replaceAll(' ', '')))
  return phrasebook.word(message)
}

test.each([
  ['Row 1 has more than one unshaded 1', HITORI, '000 000 000'],
  ['Shaded cells r1c1 and r1c2 touch', HITORI, '11. ... ...'],
  ['The area at r1c1 is cut off from the other unshaded cells', HITORI, '.1. 1.. ...'],
  ['r1c1 is given as a moon', { kind: 'binairo', rows: ['1.', '..'] }, '0. ..'],
  ['r1c1 and r1c2 differ, but the sign between them is =', signed('='), '01.. ....'],
  ['r1c1 and r1c2 are equal, but the sign between them is ×', signed('x'), '00.. ....'],
  ['Row 1 has more than two moons side by side', blank(6, 2), '111... ......'],
  ['Column 1 has too many suns: two, with room for only one', blank(4, 2), '0... 0...'],
  ['Row 1 and row 3 are the same', blank(2, 4), '01 .. 01 ..'],
])('%s', (sentence, puzzle, marks) => expect(broken(puzzle, marks, suns)).toBe(sentence))

test.each([
  [4, 4, 'extra-one', 'Each row and column has as many suns as moons.'],
  [3, 3, 'either', 'Each row and column has one more of either symbol than of the other.'],
  [3, 3, 'extra-one', 'Each row and column has one more moon than it has suns.'],
  [4, 3, 'either', 'Each row has as many suns as moons; each column has one more of either symbol than of the other.'],
  [3, 4, 'either', 'Each row has one more of either symbol than of the other; each column has as many suns as moons.'],
  [4, 3, 'extra-one', 'Each row has as many suns as moons; each column has one more moon than it has suns.'],
  [3, 4, 'extra-one', 'Each row has one more moon than it has suns; each column has as many suns as moons.'],
])('the balance of %i×%i, %s', (width, height, oddLines, sentence) => {
  const grid = gridOf({ id: 'p', ...blank(width, height, { rules: { oddLines } }) })
  expect(suns.word(modelOf(grid).describeRules(grid)[2])).toBe(sentence)
})

test('a web page names cells in its own way', () => {
  expect(broken(HITORI, '11. ... ...', page)).toBe('Shaded cells (row 1, column 1) and (row 1, column 2) touch')
  expect(broken(signed('='), '01.. ....', page)).toMatch(/^Cells \(row 1, column 1\) and \(row 1, column 2\) differ/)
  const declined = new Phrasebook({ ...english.templates, 'term.cell.dative': 'r{row}c{column}' })
  expect(new Phrasebook(pagePhrases(declined)).name({ row: 1, column: 2 }, 'dative')).toBe('(row 1, column 2)')
})

test('the window and an English book call a band the same', () => {
  expect(BANDS.map(({ key }) => english.say(key))).toEqual(BANDS.map(({ name }) => name))
})
