import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { median } from 'simple-statistics'
import { Budget } from '../../core/grid/budget'
import { makeSize, OPEN, openMarks } from '../../core/grid/grid'
import { offers } from '../../core/hitori/offers'
import { violations } from '../../core/hitori/rules'
import { explain, hint, rate } from '../../core/logic/driver'
import { gridOf, parseSolution } from '../../core/puzzle/puzzle'
import { pairAgreement } from '../support/agreement'
import { SHARED } from '../support/cli'
import { checkChain, checkNames } from '../unit/hitori/chains'

const PUBLISHERS = ['delft', 'doduy', 'janko', 'menneske', 'misc', 'puzzlink', 'singles', 'trento']

const puzzlesOf = (name: string, folder = 'corpus') =>
  JSON.parse(readFileSync(join(SHARED, `${folder}/hitori-${name}.json`), 'utf8')).puzzles
const ratingOf = (puzzle) => rate(gridOf(puzzle), new Budget({}))
const agreementOf = (puzzles) => pairAgreement(puzzles, (puzzle) => ratingOf(puzzle).score)
const percent = (share: number) => `${(100 * share).toFixed(1)}%`

const GRADED = {
  'janko.at': () => puzzlesOf('janko', 'graded'),
  'menneske.no': () => puzzlesOf('menneske'),
  Singles: () => puzzlesOf('singles'),
  Nikoli: () => puzzlesOf('nikoli', 'graded'),
}

test.each([
  ['janko.at', 0.91],
  ['menneske.no', 0.799],
  ['Singles', 0.755],
])('scores follow the grades of %s, also on the half that the points were not chosen on', (publisher, least) => {
  const puzzles = GRADED[publisher]()
  const [chosenOn, heldOut] = [0, 1].map((half) => agreementOf(puzzles.filter((_, index) => index % 2 === half)))
  const all = agreementOf(puzzles)
  console.log(`${publisher}: ${percent(all)}; chosen on ${percent(chosenOn)}, held out ${percent(heldOut)}`)
  expect(Math.min(all, heldOut)).toBeGreaterThanOrEqual(least)
})

/** A publisher's labels, easiest first, each with its median grade and with that of each size. */
function mediansOf(puzzles) {
  const rated = puzzles.map((puzzle) => ({ ...puzzle.expected, size: makeSize(gridOf(puzzle)), ...ratingOf(puzzle) }))
  const summary = (group) => ({ count: group.length, grade: median(group.map(({ grade }) => grade)) })
  const labels = new Set<string>(rated.sort((a, b) => a.rank - b.rank).map(({ label }) => label))
  return [...labels].map((label) => {
    const own = rated.filter((puzzle) => puzzle.label === label)
    const sizes = [...new Set(own.map(({ size }) => size))]
    const bySize = sizes.map((size) => ({ size, ...summary(own.filter((puzzle) => puzzle.size === size)) }))
    return { label: label.toLowerCase(), ...summary(own), bySize }
  })
}

test.each(Object.keys(GRADED))('the median grades of %s rise, and are the landmarks', (publisher) => {
  const rows = mediansOf(GRADED[publisher]())
  const lines = rows.map(({ label, count, grade, bySize }) => {
    const sizes = bySize.map(({ size, grade, count }) => `${size} ${grade.toFixed(1)} (${count})`)
    return `${publisher} ${label}: ${grade.toFixed(1)} (${count}); ${sizes.join(', ')}`
  })
  console.log(lines.join('\n'))

  const sized = rows.map(({ bySize }) => bySize.filter(({ count }) => count >= 6))
  for (const size of new Set(sized.flat().map(({ size }) => size))) {
    const grades = sized
      .flat()
      .filter((group) => group.size === size)
      .map(({ grade }) => grade)
    expect(grades, `${size}`).toEqual([...new Set(grades)].sort((a, b) => a - b))
  }
  // At janko.at a larger grid gets a higher label for the same steps, so only one size can be compared.
  if (publisher === 'janko.at') return
  const grades = rows.map(({ grade }) => grade)
  expect(grades).toEqual(grades.toSorted((a, b) => a - b))
  for (const groups of sized) {
    const medians = groups.map(({ grade }) => grade)
    expect(Math.max(...medians) - Math.min(...medians)).toBeLessThanOrEqual(1.5)
  }
  for (const { label, grade } of offers.landmarks.filter((landmark) => landmark.publisher === publisher)) {
    const row = label === 'hardest' ? rows.at(-1) : rows.find((row) => row.label === label)
    expect(Math.abs(row.grade - grade), label).toBeLessThan(0.06)
  }
})

test("Nikoli's puzzles are explained to their last cell", () => {
  for (const puzzle of GRADED.Nikoli()) {
    const grid = gridOf(puzzle)
    const { marks } = explain(grid, new Budget({}))
    expect([marks.includes(OPEN), violations(grid, marks)], puzzle.id).toEqual([false, []])
  }
})

test('nested chains can be followed link by link, also those with several inner assumptions', () => {
  let mostSplits = 0
  for (const puzzle of [...GRADED.Nikoli(), ...puzzlesOf('janko').filter(({ rows }) => rows.length === 17)]) {
    const grid = gridOf(puzzle)
    if (!ratingOf(puzzle).techniques['Nested chain']) continue
    const marks = openMarks(grid)
    for (let step; (step = hint(grid, marks, new Budget({})));) {
      checkNames(grid, step)
      if (step.chain) checkChain(grid, marks, step.chain, step.decides[0])
      mostSplits = Math.max(
        mostSplits,
        step.chain?.filter(({ phrase }) => phrase.key.startsWith('hitori.supposeWithin')).length ?? 0,
      )
      for (const { cell, value } of step.decides) marks[cell] = value
    }
  }
  expect(mostSplits).toBeGreaterThan(1)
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
