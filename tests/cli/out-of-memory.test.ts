import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { gridwright, ROOT, scratchFolder } from '../support/cli'

const PUZZLE = '1...\n..0.\n.0..\n...1\n'
const NODE_OPTIONS = `--max-old-space-size=64 --require ${JSON.stringify(join(ROOT, 'tests/support/memory-hog.cjs'))}`

test.each([
  // Small jobs that go well need no worker, but this puzzle has several solutions.
  'solve - --solver cadical',
  'check -',
  'generate hitori --size 40 -o out',
  'convert - --solution --to svg -o out',
  'print - -o out',
])('%s says that its worker ran out of memory, and writes no file', (words) => {
  const cwd = scratchFolder(onTestFinished)
  const { status, stdout, stderr } = gridwright(words.split(' '), {
    cwd,
    input: PUZZLE,
    env: { ...process.env, NODE_OPTIONS },
  })
  expect(stdout + stderr).toContain('ran out of memory')
  expect(stdout + stderr).not.toMatch(/^\s+at /m)
  expect([status, existsSync(join(cwd, 'out'))]).toEqual([1, false])
})

test('bench records it as an error of that measurement', () => {
  const options = { cwd: scratchFolder(onTestFinished), input: PUZZLE, env: { ...process.env, NODE_OPTIONS } }
  expect(gridwright(['bench', '-', '-o', 'run.jsonl'], options).status).toBe(1)
  const { stdout } = gridwright(['report', 'run.jsonl', '--measurements', '--json'], { cwd: options.cwd })
  expect(JSON.parse(stdout)).toMatchObject({ status: 'error', error: expect.stringContaining('ran out of memory') })
})
