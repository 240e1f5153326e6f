import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { identityOf } from '../../core/puzzle/identity'
import { parsePack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { CLI, gridwright, jsonLines, scratchFolder } from '../support/cli'

const generate = (words: string, output = '-') => gridwright(['generate', ...words.split(' '), '-o', output])

test.each(['hitori --size 9x7 --level hard', 'binairo --size 8x10 --level easy', 'hitori --size 6 --method paper'])(
  '%s: unique, different, rated right, and the same on any number of workers',
  (words) => {
    const [one, three] = [1, 3].map((jobs) => generate(`${words} --count 12 --seed 5 --jobs ${jobs}`))
    expect([one.status, three.stdout]).toEqual([0, one.stdout])
    const { puzzles } = parsePack(one.stdout)
    expect(new Set(puzzles.map((puzzle) => identityOf(gridOf(puzzle)))).size).toBe(12)
    const checked = jsonLines(gridwright(['check', '-', '--json'], { input: one.stdout }).stdout)
    expect(checked).toMatchObject(puzzles.map(({ id, difficulty }) => ({ id, solutions: 1, ...difficulty })))
  },
)

test.each([
  ['hitori', 1, 9],
  ['binairo', 8, 1.5],
])('%s from grade %d to %d is an even ramp, and an origin makes its puzzle again', (kind, from, to) => {
  const words = `${kind} --size 10 --symmetry half-turn --seed 5`
  const [one, three] = [1, 3].map((jobs) => generate(`${words} --grade ${from}-${to} --count 12 --jobs ${jobs}`))
  expect([one.status, three.stdout]).toEqual([0, one.stdout])
  const grades = jsonLines(gridwright(['check', '-', '--json'], { input: one.stdout }).stdout).map(({ grade }) => grade)
  expect(grades).toEqual(grades.toSorted((a, b) => (a - b) * (to - from)))
  const misses = grades.map((grade, index) => Math.abs(grade - from - ((to - from) * index) / 11))
  expect([misses.length, Math.max(...misses) <= 0.5 + 1e-9]).toEqual([12, true])

  const puzzle = parsePack(one.stdout).puzzles[7]
  const { seed, number, grade, symmetry } = puzzle.origin
  const again = generate(`${kind} --size 10 --seed ${seed} --number ${number} --grade ${grade} --symmetry ${symmetry}`)
  expect(parsePack(again.stdout).puzzles).toEqual([puzzle])
})

test('--signs may stand before the kind, and lets lines repeat unless told otherwise', () => {
  const first = (words) => parsePack(generate(`${words} --size 6 --seed 1`).stdout).puzzles[0]
  const puzzle = first('--signs binairo')
  expect([puzzle.signs.length > 0, puzzle.rules.distinctLines]).toEqual([true, false])
  expect(first('Takuzu --signs FEW')).toEqual(puzzle)
  expect(first('--signs many binairo --line-rule distinct --level Easy')).toMatchObject({
    rules: { distinctLines: true },
    origin: { signs: 'many', level: 'easy' },
  })
})

test('size, variant and fill reach the puzzle', () => {
  const [puzzle] = parsePack(generate('binairo --size 10x6 --line-rule repeat --fill 50% --level easy').stdout).puzzles
  expect(gridOf(puzzle)).toMatchObject({ width: 10, height: 6, rules: { distinctLines: false } })
  expect(puzzle.rows.join('').replaceAll('.', '')).toHaveLength(30)
})

test.each([
  ['binairo --size 6x16', /only 14 legal lines/],
  ['hitori --size 2 --level expert', /Cannot generate 2×2 Hitori at the level of Long chain/],
  ['hitori --size 101', /sides must be from 2 to 100/],
  ['hitori --size 8 --fill 0.4', /takes no fill ratio/],
  ['hitori --size 8 --method paper --level easy', /takes no level/],
  ['hitori --size 8x6 --symmetry diagonal', /needs a square grid/],
  ['hitori --size 8 --count 20001', /from 1 to 20,000/],
  ['hitori --size 100 --level easy --count 1750', /limit of 64 MB a pack. About 1,6\d\d fit/],
  ['binairo --size 4 --grade 2-10', /grades? .*from \d\.\d to \d\.\d/],
  ['hitori --size 8 --grade 11', /from 1 to 10/],
  ['hitori --size 8 --grade 3 --level easy', /a level or a grade, not both/],
  ['hitori --size 8 --signs', /takes no signs/],
  ['binairo --size 8 --signs lots', /few, many or daily, not "lots"/],
  ['--size 8 --signs few', /name the kind/],
  ['sudoku --size 9', /hitori or binairo/],
])('%s is refused', (words, message) => {
  expect(generate(words)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) })
})

test('a batch that cannot be completed keeps what it made, and exits with 1', () => {
  const { status, stdout, stderr } = generate('hitori --size 2 --method paper --count 30')
  expect([status, parsePack(stdout).puzzles.length]).toEqual([1, 1])
  expect(stderr).toContain('made 1 of 30 puzzles')
})

test('running out of time writes nothing', () => {
  const output = join(scratchFolder(onTestFinished), 'pack.json')
  const { status, stderr } = generate('binairo --size 40 --level expert --timeout 0.001', output)
  expect([status, existsSync(output)]).toEqual([1, false])
  expect(stderr).toContain('made 0 of 1 puzzle')
})

test.skipIf(process.platform === 'win32')('a disk that fills up leaves the old pack as it was', async () => {
  const folder = scratchFolder(onTestFinished)
  const output = join(folder, 'pack.json')
  writeFileSync(output, 'the old pack')
  const args = [process.execPath, CLI, 'generate', 'hitori', '--size', '12', '--count', '50', '-o', output]
  const [status] = await once(spawn('sh', ['-c', 'trap "" XFSZ; ulimit -f 8; exec "$@"', 'sh', ...args]), 'exit')
  expect([status, readdirSync(folder), readFileSync(output, 'utf8')]).toEqual([2, ['pack.json'], 'the old pack'])
})

test.skipIf(process.platform === 'win32')('Ctrl-C keeps the puzzles that are finished', async () => {
  const output = join(scratchFolder(onTestFinished), 'pack.json')
  // Standard error poses as a terminal, so that the progress bar tells when some are made.
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true']
  const child = spawn(process.execPath, [
    ...asTerminal,
    CLI,
    ...'generate hitori --size 40 --count 5000 -o'.split(' '),
    output,
  ])
  const interrupt = (chunk) => / [1-9]\d*\/5000/.test(chunk) && !child.killed && child.kill('SIGINT')
  child.stderr.on('data', interrupt)
  expect((await once(child, 'exit'))[0]).toBe(130)
  expect(parsePack(readFileSync(output, 'utf8')).puzzles.length).toBeGreaterThan(0)
})

test.skipIf(process.platform !== 'linux')('without a display, studio shows the commands that need none', () => {
  const { status, stderr } = gridwright(['studio'], { env: { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' } })
  expect([status, stderr]).toEqual([1, expect.stringMatching(/no display[^]*gridwright generate.*gridwright print/)])
})
