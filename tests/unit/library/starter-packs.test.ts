import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parsePack } from '../../../core/puzzle/pack'
import { gridOf, hasSigns } from '../../../core/puzzle/puzzle'
import { check } from '../../../core/solving/check'
import { ROOT } from '../../support/cli'

// If stored grades differ from today's, run scripts/starter-packs.js.
test.each(['hitori', 'binairo', 'signs'])('the %s starter begins at grade 1 and rises', async (name) => {
  const { puzzles } = parsePack(readFileSync(join(ROOT, `resources/packs/${name}-starter.json`), 'utf8'))
  const grades = []
  for (const puzzle of puzzles) grades.push((await check(gridOf(puzzle), 30_000)).rating.grade)
  expect(puzzles.map(({ difficulty }) => difficulty.grade)).toEqual(grades)
  expect(grades).toEqual(grades.toSorted((a, b) => a - b))
  expect([grades[0] <= 1.5, grades.at(-1) >= 6]).toEqual([true, true])
  expect(puzzles.filter(hasSigns)).toHaveLength(name === 'signs' ? puzzles.length : 0)
})
