import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { gridwright, jsonLines, scratchFolder } from '../support/cli'
import { isRunning } from '../support/processes'

const folder = scratchFolder(afterAll)
const binairo = (id, rows) => ({ id, kind: 'binairo', rows })
const blank = (side) => binairo(`blank-${side}`, new Array(side).fill('.'.repeat(side)))
const UNIQUE = binairo('unique', ['00..', '.110', '.00.', '1...'])
const NONE = binairo('none', ['000.', '....', '....', '....'])
// prettier-ignore
const HITORI = { id: 'hitori', kind: 'hitori', rows: [[1, 2, 1], [3, 1, 2], [1, 3, 1]] }

function run(args: string[], ...puzzles: object[]) {
  const [command, ...flags] = args
  const input = JSON.stringify({ format: 'gridwright-pack', version: 1, puzzles })
  const result = gridwright([command, '-', ...flags], { input })
  return { ...result, lines: flags.includes('--json') ? jsonLines(result.stdout) : [] }
}

test('solve prints a line of JSON for each puzzle, and exits 1 if one has no solution', () => {
  const { status, lines } = run(['solve', '--limit', '5000', '--json'], UNIQUE, NONE, blank(6))
  expect(status).toBe(1)
  expect(lines).toMatchObject([
    { id: 'unique', status: 'solved', solutions: 1, solution: ['0011', '0110', '1001', '1100'] },
    { id: 'none', status: 'unsolvable', solutions: 0, solution: null },
    { id: 'blank-6', status: 'solved', solutions: 4140 },
  ])
  expect(Object.keys(lines[0]).join()).toBe('id,status,solutions,solution,ms,nodes,branching,depth,depthSum')
})

test('solve says in words whether a count is exact', () => {
  const { status, stdout } = run(['solve', '--limit', '2', '--solver', 'cadical'], UNIQUE, blank(4))
  expect(status).toBe(0)
  expect(stdout).toMatch(/^unique \(Binairo 4×4\): exactly 1 solution, .*2 SAT calls.*\n {2}0 0 1 1\n/)
  expect(stdout).toContain('at least 2 solutions')
})

test.each([
  [['--solver', 'glucose'], /valid solvers: auto/],
  [['--solver', 'backtrack+WhiteFirst'], /WhiteFirst does not apply/],
  [['--solver', 'external'], /needs --sat-program/],
  [['--sat-program', 'picosat'], /only used with --solver external/],
  [['--solver', 'external', '--sat-program', join(folder, 'absent')], /no program/],
  [['--limit', '0'], /whole number/],
])('solve %j is bad usage', (flags, message) => {
  expect(run(['solve', ...flags], UNIQUE)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})

test('MiniSat running out of memory is an error for that puzzle only', () => {
  const { lines } = run(['solve', '--solver', 'minisat', '--jobs', '1', '--json'], blank(100), UNIQUE)
  expect(lines).toMatchObject([{ status: 'error', error: expect.stringContaining('64 MB') }, { status: 'solved' }])
})

test('the watchdog stops MiniSat inside a call', () => {
  // Twenty different rows must start with 00. Fewer legal ones do, which takes SAT solvers ages to prove.
  const crowded = binairo(
    'crowded',
    Array.from({ length: 60 }, (_, row) => (row % 3 ? '..........' : '00........')),
  )
  const { lines } = run(['solve', '--solver', 'minisat', '--timeout', '1', '--jobs', '1', '--json'], crowded, UNIQUE)
  expect(lines[0].status).toBe('timeout')
  expect(lines[1].status).toBe('solved')
})

test('check counts to two and rates a unique puzzle', () => {
  const { status, lines } = run(['check', '--json'], UNIQUE, NONE, blank(4))
  expect(status).toBe(1)
  expect(lines).toMatchObject([
    { id: 'unique', solutions: 1, level: 'easy', score: expect.any(Number) },
    { id: 'none', solutions: 0, level: null },
    { id: 'blank-4', solutions: 2, level: null },
  ])
  expect(run(['check'], UNIQUE)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/unique, grade [\d.]+ \(\w+\), needs [A-Z][a-z ]+, score \d+/),
  })
})

test('the steps of explain fill the grid', () => {
  const rows = UNIQUE.rows.map((row) => [...row])
  const [{ steps }] = run(['explain', '--json'], UNIQUE).lines
  for (const { row, column, value } of steps.flatMap(({ decides }) => decides)) rows[row - 1][column - 1] = value
  expect(rows.map((row) => row.join(''))).toEqual(['0011', '0110', '1001', '1100'])
  expect(run(['explain'], UNIQUE).stdout).toContain(`1. ${steps[0].technique}: ${steps[0].text}`)
  expect(run(['explain'], NONE).status).toBe(1)
})

test('dimacs writes the puzzle that is named', () => {
  expect(run(['dimacs'], UNIQUE, HITORI)).toMatchObject({ status: 2, stderr: expect.stringContaining('--id') })
  const path = join(folder, 'out.cnf')
  expect(run(['dimacs', '--id', 'hitori', '-o', path], UNIQUE, HITORI).status).toBe(0)
  const text = readFileSync(path, 'utf8')
  expect(text).toMatch(/^c Hitori 3x3/)
  expect(text.match(/^[-\d ]+ 0$/gm)).toHaveLength(Number(/^p cnf \d+ (\d+)$/m.exec(text)[1]))
})

describe.skipIf(process.platform === 'win32')('an installed program', () => {
  const withProgram = (program, flags, ...puzzles) =>
    run(['solve', '--json', '--solver', 'external', '--sat-program', program, ...flags], ...puzzles).lines

  function script(name: string, body: string) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })
    return join(folder, name)
  }

  for (const program of ['cadical', 'picosat', 'cryptominisat5']) {
    test.skipIf(spawnSync(program, ['--version']).error)(`${program} counts as auto does`, () => {
      const counts = (lines) => lines.map(({ status, solutions }) => [status, solutions])
      const expected = run(['solve', '--limit', '9', '--json'], UNIQUE, NONE, HITORI).lines
      expect(counts(withProgram(program, ['--limit', '9'], UNIQUE, NONE, HITORI))).toEqual(counts(expected))
    })
  }

  test.each([
    ['echo broken >&2; exit 3', /code 3.*broken/],
    ['echo "s SATISFIABLE"; echo "v 0"', /does not satisfy/],
  ])('that runs `%s` is an error, and its name means nothing to a shell', (body, message) => {
    const [line] = withProgram(script('my solver; $HOME', body), [], UNIQUE)
    expect(line).toMatchObject({ status: 'error', error: expect.stringMatching(message) })
  })

  test('that overruns is a timeout, and is not left behind', async () => {
    const pidFile = join(folder, 'pid')
    const [line] = withProgram(script('slow', `echo $$ > '${pidFile}'; exec sleep 600`), ['--timeout', '1'], UNIQUE)
    expect([line.status, existsSync(pidFile)]).toEqual(['timeout', true])
    await expect.poll(() => isRunning(Number(readFileSync(pidFile, 'utf8')))).toBe(false)
  })
})

test('with no solution, check and explain name the clues that clash', () => {
  const binairo = (id, rows, signs) => ({ id, kind: 'binairo', rows, signs })
  const puzzles = [
    binairo('outright', ['111...', '..1.1.', '......', '.1....', '.1.00.', '...00.']),
    binairo('hidden', ['00.11.', '......', '....0.', '......', '......', '......']),
    binairo('sign', ['0..0', '....', '..1.', '....'], [{ row: 1, column: 2, to: 'right', sign: 'x' }]),
  ]
  const input = JSON.stringify({ format: 'gridwright-pack', version: 2, puzzles })
  for (const command of ['check', 'explain']) {
    expect(gridwright([command, '-'], { input }).stdout.trimEnd().split('\n')).toEqual([
      'outright (Binairo 6×6): no solution; row 1 has more than two 1s side by side (r1c1, r1c2 and r1c3)',
      'hidden (Binairo 6×6): no solution; 4 clues cannot all hold: r1c1, r1c2, r1c4 and r1c5',
      'sign (Binairo 4×4): no solution; 3 clues cannot all hold: r1c1, r1c4 and the sign between r1c2 and r1c3',
    ])
  }
  expect(jsonLines(gridwright(['check', '-', '--json'], { input }).stdout)[2].clash).toEqual([
    { row: 1, column: 1 },
    { row: 1, column: 4 },
    { row: 1, column: 2, to: 'right' },
  ])
})
