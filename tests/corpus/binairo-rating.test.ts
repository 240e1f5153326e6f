import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Budget } from '../../core/grid/budget'
import { BLANK, OPEN } from '../../core/grid/grid'
import { explain, rate } from '../../core/logic/driver'
import { gridOf, parseSolution } from '../../core/puzzle/puzzle'
import { pairAgreement, type GradedPuzzle } from '../support/agreement'

type CorpusPuzzle = GradedPuzzle & { expected: { solution?: string[] } }

function corpus(name: string): CorpusPuzzle[] {
  return JSON.parse(readFileSync(new URL(`../../../shared/corpus/binairo-${name}.json`, import.meta.url), 'utf8'))
    .puzzles
}

const scoreOf = (puzzle: CorpusPuzzle) => rate(gridOf(puzzle), new Budget({})).score
const blanksOf = (puzzle: CorpusPuzzle) => gridOf(puzzle).clues.filter((clue) => clue === BLANK).length
const percent = (share: number) => `${(100 * share).toFixed(1)}%`

// The score's constants were chosen on the puzzles at even places in each file.
test.each([
  ['binarypuzzle', 0.92],
  ['puzzlebinairo', 0.92],
  ['unruly', 0.85],
  ['takuzuvue', 0.9],
])('scores follow the grades of %s', (name, floor) => {
  const puzzles = corpus(name)
  const all = pairAgreement(puzzles, scoreOf)
  const heldOut = pairAgreement(
    puzzles.filter((_, index) => index % 2 === 1),
    scoreOf,
  )
  const blanks = pairAgreement(puzzles, blanksOf)
  console.log(`${name}: ${percent(all)} of all pairs, ${percent(heldOut)} held out, ${percent(blanks)} by blanks alone`)
  expect(Math.min(all, heldOut)).toBeGreaterThanOrEqual(floor)
})

test.each(['binarypuzzle', 'puzzlebinairo', 'unruly', 'takuzuvue', 'tohu', 'ist', 'misc'])(
  'no step contradicts a solution of %s',
  (name) => {
    for (const puzzle of corpus(name)) {
      const grid = gridOf(puzzle)
      const solution = parseSolution(grid, puzzle.expected.solution ?? [])!
      const { marks } = explain(grid, new Budget({}))
      expect(
        marks.every((mark, cell) => mark === OPEN || mark === solution[cell]),
        puzzle.id,
      ).toBe(true)
    }
  },
)
