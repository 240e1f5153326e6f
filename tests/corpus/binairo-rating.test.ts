import { readFileSync } from 'node:fs'
import { median } from 'simple-statistics'
import { expect, test } from 'vitest'
import { orderOffers } from '../../core/binairo/orders'
import { Budget } from '../../core/grid/budget'
import { BLANK, makeSize, OPEN } from '../../core/grid/grid'
import { explain, rate } from '../../core/logic/driver'
import { gridOf, parseSolution } from '../../core/puzzle/puzzle'
import { pairAgreement, type GradedPuzzle } from '../support/agreement'

type CorpusPuzzle = GradedPuzzle & { expected: { solution?: string[]; label?: string } }

function corpus(name: string): CorpusPuzzle[] {
  const path = name.includes('/') ? name : `corpus/binairo-${name}`
  return JSON.parse(readFileSync(new URL(`../../../shared/${path}.json`, import.meta.url), 'utf8')).puzzles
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
  ['signs/tango-linkedin', 0.75],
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

test.each(['tango-linkedin', 'tango-tangly', 'binairo-plus'])('%s is explained to its last cell', (name) => {
  for (const puzzle of corpus(`signs/${name}`)) {
    const grid = gridOf(puzzle)
    expect(explain(grid, new Budget({})).marks, puzzle.id).toEqual(parseSolution(grid, puzzle.expected.solution!))
  }
})

function groupedBy<Item>(items: Item[], key: keyof Item) {
  const names = [...new Set(items.map((item) => item[key]))]
  return names.map((name) => [name, items.filter((item) => item[key] === name)] as const)
}

/** A median of fewer puzzles says too little to be compared with others. */
const FEWEST_FOR_A_MEDIAN = 10
/** Labels whose median is that of the label below. */
const TIES = ['takuzu-vue Very Hard', 'Tango Thursday']

// Unruly's "Easy" is left out of the check across sizes: at each size, about half of them need Twin line.
test.each([
  ['binarypuzzle', 'binarypuzzle.com'],
  ['puzzlebinairo', 'puzzle-binairo.com'],
  ['unruly', 'Unruly'],
  ['takuzuvue', 'takuzu-vue'],
  ['signs/tango-linkedin', 'Tango'],
])('the median grades of %s rise, hold across sizes, and are the landmarks', (name, publisher) => {
  const graded = corpus(name)
    .toSorted((a, b) => a.expected.rank! - b.expected.rank!)
    .map((puzzle) => ({
      label: puzzle.expected.label,
      size: makeSize(gridOf(puzzle)),
      grade: rate(gridOf(puzzle), new Budget({})).grade,
    }))
  const medianOf = (group) => Number(median(group.map(({ grade }) => grade)).toFixed(1))
  const rows = groupedBy(graded, 'label').map(([label, group]) => ({
    label: label!,
    grade: medianOf(group),
    sizes: groupedBy(group, 'size').map(([size, ofSize]) => ({
      size,
      count: ofSize.length,
      grade: medianOf(ofSize),
    })),
  }))
  const lines = rows.map(
    ({ label, grade, sizes }) =>
      `${publisher} ${label}: ${grade} (${sizes.map(({ size, grade }) => `${size} ${grade}`).join(', ')})`,
  )
  console.log(lines.join('\n'))

  rows.slice(1).forEach(({ label, grade }, index) => {
    if (TIES.includes(`${publisher} ${label}`)) expect(grade, label).toBeGreaterThanOrEqual(rows[index].grade)
    else expect(grade, label).toBeGreaterThan(rows[index].grade)
  })
  for (const { label, sizes } of rows.filter(({ label }) => `${publisher} ${label}` !== 'Unruly Easy')) {
    const grades = sizes.filter(({ count }) => count >= FEWEST_FOR_A_MEDIAN).map(({ grade }) => grade)
    if (grades.length > 1) expect(Math.max(...grades) - Math.min(...grades), label).toBeLessThanOrEqual(1.5)
  }
  for (const landmark of orderOffers.landmarks.filter((landmark) => landmark.publisher === publisher)) {
    expect(rows.find(({ label }) => label === landmark.label)?.grade, landmark.label).toBe(landmark.grade)
  }
})
