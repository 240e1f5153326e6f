import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inflateSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { gridwright, jsonLines, ROOT, scratchFolder } from '../support/cli'

const FIXTURE = join(ROOT, 'tests/fixtures/pack-v1.json')
const SMALL_HEAP = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=512' } }
const convert = (input, ...args) => gridwright(['convert', '-', '-o', '-', ...args], { input, ...SMALL_HEAP })
const scratch = (name) => join(scratchFolder(onTestFinished), name)

test('a version 1 pack survives, with the fields that we do not know', () => {
  const output = scratch('copy.JSON')
  expect(gridwright(['convert', FIXTURE, '-o', output])).toMatchObject({ status: 0, stdout: '' })
  expect(JSON.parse(readFileSync(output, 'utf8'))).toEqual(JSON.parse(readFileSync(FIXTURE, 'utf8')))
})

test('files of different formats merge, and the extension chooses the format', () => {
  const [text, output] = [scratch('mine.txt'), scratch('all.csv')]
  writeFileSync(text, '4x4:2234433114223141')
  expect(gridwright(['convert', FIXTURE, text, '-o', output]).status).toBe(0)
  expect(readFileSync(output, 'utf8')).toContain('\n2,2,3,4\n')
  expect(jsonLines(gridwright(['solve', output, '--json']).stdout).map(({ id }) => id)).toEqual([
    'all-1',
    'all-2',
    'all-3',
  ])
})

test('a file in doubt is refused with the flag that settles it', () => {
  const cells = '.1..\n..2.\n2...\n...1'
  expect(convert(cells)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('--kind binairo') })
  expect(JSON.parse(convert(cells, '--kind', 'binairo').stdout).puzzles[0].rows[0]).toBe('.0..')
})

test.each([
  ['links.txt', ['--to', 'puzzlink'], /has no Binairo/],
  ['all.svg', [], /holds one puzzle.*--id/],
  ['all.doc', [], /add --to/],
])('%s %j is refused, and nothing is written', (name, flags, cause) => {
  const output = scratch(name)
  expect(gridwright(['convert', FIXTURE, '-o', output, ...flags])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  })
  expect(existsSync(output)).toBe(false)
})

test('a picture shows the true solution, not the stored one', () => {
  const pack = JSON.parse(readFileSync(FIXTURE, 'utf8'))
  const truth = pack.puzzles[0].solution
  pack.puzzles[0].solution = truth.map((row) => row.replaceAll('#', '.'))
  const output = scratch('solution.png')
  expect(
    gridwright(['convert', '-', '--id', '1', '--solution', '-o', output], { input: JSON.stringify(pack) }).status,
  ).toBe(0)
  const png = readFileSync(output)
  const side = png.readUInt32BE(16)
  const pixels = inflateSync(png.subarray(png.indexOf('IDAT') + 4))
  const beside = (index) => Math.round(((index + 0.2) * side) / truth.length)
  const shadeAt = (row, column) => (pixels[beside(row) * (side + 1) + 1 + beside(column)] < 128 ? '#' : '.')
  expect(truth.map((_, row) => truth.map((_, column) => shadeAt(row, column)).join(''))).toEqual(truth)
  expect(convert('000.\n....\n....\n....', '--to', 'svg', '--solution')).toMatchObject({ status: 1, stdout: '' })
})

test('a title cannot drive the terminal', () => {
  const { stdout, stderr } = convert('Red \x1b[31m\x9b\nmore \x1b]0;x\x07\n2 1 3\n1 2 3\n3 3 1')
  expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u)
  expect(JSON.parse(stdout).puzzles[0].title).toBe('Red \x1b[31m\x9b')
})

test.each([
  ['a side of 101', () => `${'01.'.repeat(33)}01\n`.repeat(101), /from 2 to 100/],
  ['the number 1000', () => '1 2 3\n2 1000 1\n3 1 2', /from 1 to 999/],
  ['20,001 puzzles', () => '2x2:1221\n'.repeat(20_001), /limit of 20,000/],
  ['deep nesting', () => '['.repeat(1_000_000), /limit of 64 levels/],
  ['one endless line', () => '1 '.repeat(5_000_000), /limit of 100/],
  ['a size in a header', () => '99999999999 99999999999\n1 2 3\n3 1 2', /from 2 to 100/],
  ['a size in a link', () => 'https://puzz.link/p?hitori/999999999/999999999/1', /from 2 to 100/],
  ['a size in a game ID', () => '999999999x999999999:zzz', /from 2 to 100/],
  ['a size in pzprv3', () => 'pzprv3\nhitori\n999999999\n999999999\n', /from 2 to 100/],
  ['a length in a save file', () => 'SAVEFILE:99999999999:x', /longer than the file/],
])('%s is refused by name under a small heap', (_name, content, limit) => {
  const { status, stderr } = convert(content())
  expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringMatching(limit)]])
})

test('a file over 64 MB is refused', () => {
  const file = scratch('large.txt')
  writeFileSync(file, '')
  truncateSync(file, 65 * 1024 * 1024)
  expect(gridwright(['check', file], SMALL_HEAP)).toMatchObject({ status: 2, stderr: expect.stringContaining('64 MB') })
})

test.each([
  ['a pack of a higher version', '{"format":"gridwright-pack","version":3,"puzzles":[]}', /version 3 pack/],
  ['a run file', '{"format":"gridwright-run","version":1,"plan":{}}\n', /is a run file/],
])('%s is not overwritten', (_what, content, cause) => {
  const output = scratch('kept.json')
  writeFileSync(output, content)
  for (const command of ['convert', 'print', 'dimacs']) {
    expect(gridwright([command, FIXTURE, '-o', output])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    })
  }
  expect(readFileSync(output, 'utf8')).toBe(content)
})
