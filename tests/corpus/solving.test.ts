import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { timeGridwright } from '../bench/measure'
import { jsonLines, SHARED } from '../support/cli'

const files = ['corpus', 'signs']
  .flatMap((folder) => readdirSync(join(SHARED, folder)).map((name) => join(SHARED, folder, name)))
  .filter((file) => file.endsWith('.json'))
const puzzles = files.flatMap((file) => JSON.parse(readFileSync(file, 'utf8')).puzzles)

test.each(['auto', 'cadical', 'minisat'])('%s gives the expected count and solution for every puzzle', (solver) => {
  const flags = ['--solver', solver, '--limit', '2', '--jobs', '2', '--json']
  const { stdout, peakMegabytes } = timeGridwright(['solve', ...files, ...flags])
  const answers = jsonLines(stdout).map(({ id, status, solutions, solution }) => ({
    id,
    status,
    solutions,
    solution: solutions === 1 ? solution : undefined,
  }))
  expect(answers).toHaveLength(4008 + 550)
  expect(answers).toEqual(
    puzzles.map(({ id, expected: { solutions, solution } }) => ({ id, status: 'solved', solutions, solution })),
  )
  if (solver === 'auto') expect(peakMegabytes).toBeLessThan(300)
})
