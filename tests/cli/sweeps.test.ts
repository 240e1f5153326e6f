import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { gridwright, jsonLines, scratchFolder } from '../support/cli'

const SMALL = ['--kind', 'binairo', '--sizes', '8', '--count', '2', '--solver', 'auto', '--solver', 'hybrid']

function workspace() {
  const cwd = scratchFolder(onTestFinished)
  const text = (name: string) => readFileSync(join(cwd, name), 'utf8')
  return { cwd, text, run: (...args: string[]) => gridwright(args, { cwd }) }
}

test('a sweep of fills records the real ones, says which were missed, and resumes', () => {
  const { cwd, run, text } = workspace()
  const { stderr } = run('bench', ...SMALL, '--fill', '0.05,50%', '-o', 'run')
  expect(stderr.match(/A fill of .* was not reached for \d+/g)).toEqual(['A fill of 5% was not reached for 2'])
  const [header, ...lines] = jsonLines(text('run'))
  // An older release would resume a plan with `suites` or `guardedSuites`, without its sweep.
  expect(Object.keys(header.plan)).toEqual(['measures', 'timeoutMs', 'sweptSuites'])
  expect(lines[0].fill).toBeCloseTo(lines[0].grid.rows.join('').replaceAll('.', '').length / 64)

  writeFileSync(join(cwd, 'run'), text('run').split('\n').slice(0, 2).join('\n'))
  run('bench', '-o', 'run')
  const untimed = (all) => all.map((line) => ({ ...line, ms: 0, nonSatShare: 0 }))
  expect(untimed(jsonLines(text('run')).slice(1))).toEqual(untimed(lines))
  const rows = jsonLines(run('report', 'run', '--by', 'fill', '--solver', 'hybrid', '--json').stdout)
  expect(rows.map(({ fillRatio, count, fill }) => [fillRatio, count, fill.median > 0.1])).toEqual([
    [0.05, 2, true],
    [0.5, 2, true],
  ])
})

test('grades are swept, and those of a pack are worked out and not believed', () => {
  const { cwd, run, text } = workspace()
  expect(run('bench', ...SMALL, '--grade', '2-6:4', '-o', 'run').stdout).toMatch(
    /Grade +Solver.*all +2 +auto.*all +6 +auto/s,
  )
  const puzzles = jsonLines(text('run')).flatMap(({ grid }) => (grid ? { ...grid, difficulty: { grade: 9 } } : []))
  puzzles.push({ id: 'none', kind: 'binairo', rows: ['00', '..'] })
  writeFileSync(join(cwd, 'pack.json'), JSON.stringify({ format: 'gridwright-pack', version: 1, puzzles }))
  run('bench', 'pack.json', '-o', 'packed')
  expect(jsonLines(run('report', 'packed', '--by', 'grade', '--json').stdout)).toMatchObject([
    { grade: 2, count: 2 },
    { grade: 6, count: 2 },
    { grade: null, count: 1, solvingRate: 0, answerRate: 1 },
  ])
})
