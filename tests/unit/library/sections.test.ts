import { expect, test } from 'vitest'
import { joiningLast } from '../../../renderer/library/sections'
import { CardRows, HEADING_HEIGHT } from '../../../renderer/packs/card-rows'
import { sortedInSections } from '../../../renderer/packs/sorting'

/** A puzzle for each letter, in the section of that name. A dot has none. */
const puzzlesIn = (letters: string) =>
  [...letters].map((letter, id) => ({ id, ...(letter !== '.' && { section: letter }) }))
const lettersOf = (puzzles) => puzzles.map(({ section = '.' }) => section).join('')

test.each([
  ['..', 'AB', 'BB'],
  ['A', 'AB', 'B'],
  ['A', '..', '.'],
  ['A', '', 'A'],
  ['CD', 'AB', 'CD'],
])('%s at the end of %s becomes %s', (added, pack, expected) => {
  expect(lettersOf(joiningLast(puzzlesIn(added), puzzlesIn(pack)))).toBe(expected)
})

test('sorting keeps each section together', () => {
  expect(sortedInSections(puzzlesIn('BBAAB'), (a, b) => b.id - a.id).map(({ id }) => id)).toEqual([4, 1, 0, 3, 2])
})

test('a section starts a row, and the arrows keep their column across it', () => {
  const layout = new CardRows(puzzlesIn('AAAABB'), true, 3, 100, 0)
  expect(layout.rows).toEqual([
    { top: HEADING_HEIGHT, first: 0, count: 3, underHeading: 4 },
    { top: HEADING_HEIGHT + 100, first: 3, count: 1 },
    { top: 2 * HEADING_HEIGHT + 200, first: 4, count: 2, underHeading: 2 },
  ])
  expect([layout.cardBelow(2, 1), layout.cardBelow(3, 1), layout.cardBelow(5, -2), layout.cardBelow(4, 1)]).toEqual([
    3, 4, 1, 5,
  ])
  expect([199, 201].map((y) => layout.numberAt(HEADING_HEIGHT + y))).toEqual([1, 2])
})
