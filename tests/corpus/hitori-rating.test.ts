import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Budget } from '../../core/grid/budget'
import { OPEN } from '../../core/grid/grid'
import { explain, rate } from '../../core/logic/driver'
import { gridOf, parseSolution } from '../../core/puzzle/puzzle'
import { pairAgreement } from '../support/agreement'
import { SHARED } from '../support/cli'

const PUBLISHERS = ['delft', 'doduy', 'janko', 'menneske', 'misc', 'puzzlink', 'singles', 'trento']

const puzzlesOf = (name: string) => JSON.parse(readFileSync(join(SHARED, `corpus/hitori-${name}.json`), 'utf8')).puzzles
const ratingOf = (puzzle) => rate(gridOf(puzzle), new Budget({}))
const agreementOf = (puzzles) => pairAgreement(puzzles, (puzzle) => ratingOf(puzzle).score)
const percent = (share: number) => `${(100 * share).toFixed(1)}%`

test('scores follow the grades of menneske.no, also on the half that the points were not chosen on', () => {
  const puzzles = puzzlesOf('menneske')
  const [chosenOn, heldOut] = [0, 1].map((half) => agreementOf(puzzles.filter((_, index) => index % 2 === half)))
  const all = agreementOf(puzzles)
  console.log(`hitori-menneske: ${percent(all)}; chosen on ${percent(chosenOn)}, held out ${percent(heldOut)}`)
  expect(Math.min(all, heldOut)).toBeGreaterThanOrEqual(0.75)
})

test('Singles puzzles are easy or medium, and its easy ones are easy', () => {
  const puzzles = puzzlesOf('singles')
  console.log(`hitori-singles: ${percent(agreementOf(puzzles))}`)
  const grades = new Set(puzzles.map((puzzle) => `${puzzle.expected.label} ${ratingOf(puzzle).level}`))
  expect([...grades].sort()).toEqual(['Easy easy', 'Tricky easy', 'Tricky medium'])
})

test.each(PUBLISHERS)('the steps for hitori-%s lead to the known solutions, and finish no ambiguous grid', (name) => {
  for (const puzzle of puzzlesOf(name)) {
    const grid = gridOf(puzzle)
    const { marks, rating } = explain(grid, new Budget({}))
    if (puzzle.expected.solutions !== 1) {
      expect(rating.level, puzzle.id).toBe('extreme')
      continue
    }
    const solution = parseSolution(grid, puzzle.expected.solution)
    expect(
      marks.every((mark, cell) => mark === OPEN || mark === solution[cell]),
      puzzle.id,
    ).toBe(true)
  }
})
