import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { CLI, gridwright, jsonLines, scratchFolder } from '../support/cli'

/** Runs a command, and says whether it loaded zod and how many workers it started. */
function watched(words: string, cwd: string, input?: string) {
  const spy = join(cwd, 'spy.cjs')
  writeFileSync(
    spy,
    `let workers = 0
    process.on('worker', () => workers++).on('exit', () => {
      if (require('node:worker_threads').isMainThread)
        console.error('spied', JSON.stringify({ workers, zod: '__zod_globalRegistry' in globalThis }))
    })`,
  )
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(spy)}` }
  const run = gridwright(words.split(' '), { cwd, env, input })
  return { ...run, ...JSON.parse(/^spied (.*)$/m.exec(run.stderr)[1]) }
}

test('small jobs load no zod and start no worker, and give what workers give', () => {
  const cwd = scratchFolder(onTestFinished)
  const small = { status: 0, workers: 0, zod: false }
  expect(watched('generate hitori --size 20 --count 110 --seed 1 --jobs 1 -o a.json', cwd)).toMatchObject(small)
  expect(watched('generate hitori --size 20 --count 110 --seed 1 --jobs 2 -o b.json', cwd).workers).toBe(2)
  expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toBe(readFileSync(join(cwd, 'b.json'), 'utf8'))
  expect(watched('solve -', cwd, '1 1 2\n1 1 3\n2 3 1\n')).toMatchObject(small)
  expect(watched('print a.json --preflight', cwd).zod).toBe(true)
})

test('from the first puzzle that does not go well, workers take over, and no result is lost or doubled', () => {
  const rows = [
    ['0.', '..'],
    ['..', '..'],
    ['1.', '..'],
    ['00', '..'],
  ]
  const puzzles = rows.map((rows, id) => ({ id: `p${id}`, kind: 'binairo', rows }))
  const input = JSON.stringify({ format: 'gridwright-pack', version: 1, puzzles })
  const { stdout, status, workers } = watched('check - --json --jobs 1', scratchFolder(onTestFinished), input)
  expect(jsonLines(stdout).map(({ id, solutions }) => `${id} ${solutions}`)).toEqual(['p0 1', 'p1 2', 'p2 1', 'p3 0'])
  expect([status, workers]).toEqual([1, 1])
})

test.skipIf(process.platform === 'win32')('Ctrl-C ends a count that began without a worker', async () => {
  const blank = { id: 'blank', kind: 'binairo', rows: Array(20).fill('.'.repeat(20)) }
  const puzzles = [{ id: 'quick', kind: 'binairo', rows: ['0.', '..'] }, blank]
  const child = spawn(process.execPath, [CLI, 'solve', '-', '--limit', '1000000000'])
  child.stdin.end(JSON.stringify({ format: 'gridwright-pack', version: 1, puzzles }))
  await once(child.stdout, 'data')
  // Into the moment for which the second puzzle holds the thread.
  await new Promise((resolve) => setTimeout(resolve, 50))
  child.kill('SIGINT')
  expect((await once(child, 'exit'))[0]).toBe(130)
})

test
  .skipIf(process.platform === 'win32')
  .for([
    'binairo --size 10x84 --signs many --line-rule distinct --grade 7',
    'hitori --size 12 --grade 10 --count 1000',
  ])('Ctrl-C ends generate %s within a second', { retry: 2 }, async (order) => {
  // Standard error poses as a terminal, so that the progress bar tells when the work begins.
  const asTerminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true']
  const child = spawn(process.execPath, [...asTerminal, CLI, ...`generate ${order} --seed 1 --jobs 1 -o -`.split(' ')])
  child.stdout.resume()
  await once(child.stderr, 'data')
  const start = performance.now()
  child.kill('SIGINT')
  expect((await once(child, 'exit'))[0]).toBe(130)
  expect(performance.now() - start).toBeLessThan(1000)
})
