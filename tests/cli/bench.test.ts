import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CLI, gridwright, jsonLines, ROOT, scratchFolder } from '../support/cli'

const SMALL = ['--sizes', '6', '--count', '3', '--solver', 'auto', '--solver', 'backtrack+Propagation']
const PACK = { format: 'gridwright-pack', version: 1, puzzles: [{ id: 'b', kind: 'binairo', rows: ['0.', '..'] }] }
const hasShell = process.platform !== 'win32'

function workspace() {
  const cwd = scratchFolder(onTestFinished)
  const text = (name: string) => readFileSync(join(cwd, name), 'utf8')
  const measurements = (name: string) => jsonLines(text(name)).slice(1)
  return { cwd, text, measurements, run: (...args: string[]) => gridwright(args, { cwd }) }
}

const keys = (measurements) => measurements.map(({ puzzle, solver }) => `${puzzle} ${solver}`).sort()

test.skipIf(!hasShell)('after Ctrl-C and a torn line, a run resumes without a repeat or a loss', async () => {
  const { cwd, run, text, measurements } = workspace()
  const args = ['bench', '--kind', 'hitori', '--sizes', '30', '--count', '8', '--timeout', '0.2', '-o', 'run.jsonl']
  args.push('--solver', 'backtrack', '--solver', 'auto')
  const child = spawn(process.execPath, [CLI, ...args], { cwd })
  await vi.waitFor(() => expect(measurements('run.jsonl').length).toBeGreaterThan(0), { timeout: 60_000 })
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([130, null])
  const before = text('run.jsonl')
  expect(measurements('run.jsonl').length).toBeLessThan(16)
  appendFileSync(join(cwd, 'run.jsonl'), '{"puzzle":"hito')
  expect(run('report', 'run.jsonl')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/cut short.*Unfinished/s),
  })

  expect(run(...args).status).toBe(1)
  expect(text('run.jsonl').startsWith(before)).toBe(true)
  const all = measurements('run.jsonl')
  expect([all.length, new Set(keys(all)).size]).toEqual([16, 16])
  expect(all[0]).toMatchObject({ kind: 'hitori', size: '30x30', status: 'timeout', nodes: expect.any(Number) })
})

test('shards hold the puzzles of the whole run, on any number of workers', () => {
  const { run, measurements } = workspace()
  expect(run('bench', ...SMALL, '-o', 'whole').status).toBe(0)
  for (const index of ['1', '2']) run('bench', ...SMALL, '--jobs', '2', '--shard', `${index}/2`, '-o', index)
  const work = (lines) =>
    lines.map(({ puzzle, solver, nodes, grid }) => JSON.stringify([puzzle, solver, nodes, grid])).sort()
  expect(work([...measurements('1'), ...measurements('2')])).toEqual(work(measurements('whole')))

  const rows = jsonLines(run('report', '1', '2', '--json').stdout)
  expect(rows).toHaveLength(4)
  expect(rows[1]).toMatchObject({
    kind: 'hitori',
    size: '6x6',
    solver: 'backtrack+Propagation',
    count: 3,
    solvingRate: 1,
  })
  expect(Object.keys(rows[1].nodes)).toEqual(['median', 'p05', 'p95', 'mad'])
  expect(run('report', '2').stderr).toContain('Missing shards: 1/2')
  expect(run('report', '1', join(ROOT, 'tests/fixtures/run-v1.jsonl'))).toMatchObject({ status: 2, stdout: '' })
  expect(run('report', '1', '-o', '2').stderr).toContain('is a run file')
})

test('another plan is refused, and a run outlives its pack', () => {
  const { cwd, run, text, measurements } = workspace()
  writeFileSync(join(cwd, 'pack.json'), JSON.stringify(PACK))
  run('bench', 'pack.json', '-o', 'run')
  const header = text('run').split('\n')[0]
  writeFileSync(join(cwd, 'run'), header)
  const refused = run('bench', 'pack.json', '--timeout', '1', '-o', 'run')
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('differs in the timeout') })
  expect(run('bench', '-o', 'pack.json').stderr).toContain('not a Gridwright run file')
  expect([text('run'), text('pack.json')]).toEqual([header, JSON.stringify(PACK)])

  rmSync(join(cwd, 'pack.json'))
  expect(run('bench', '-o', 'run').status).toBe(0)
  expect(measurements('run')).toMatchObject([{ puzzle: 'b', solver: 'auto', status: 'solved' }])
})

test.skipIf(!hasShell)('only a flag names the external program, and its wrong answer is flagged', () => {
  const { cwd, run, text, measurements } = workspace()
  writeFileSync(join(cwd, 'pack.json'), JSON.stringify(PACK))
  writeFileSync(join(cwd, 'liar'), '#!/bin/sh\ncat >/dev/null\necho "s UNSATISFIABLE"\nexit 20\n', {
    mode: 0o755,
  })
  const lied = run(
    'bench',
    'pack.json',
    '--solver',
    'external',
    '--solver',
    'auto',
    '--sat-program',
    './liar',
    '-o',
    'run',
  )
  expect(lied).toMatchObject({ status: 1, stderr: expect.stringContaining('1 WRONG ANSWER') })
  expect(measurements('run')).toMatchObject([{ status: 'unsolvable' }, { status: 'solved' }])
  expect(text('run')).not.toContain('liar')

  writeFileSync(join(cwd, 'run'), text('run').split('\n')[0])
  expect(run('bench', '-o', 'run')).toMatchObject({ status: 2, stderr: expect.stringContaining('needs --sat-program') })
})

test.skipIf(!hasShell)('a write that is cut short is reported, and the run resumes once there is room', () => {
  const { cwd, run, measurements } = workspace()
  const limited = [
    '-c',
    'trap "" XFSZ; ulimit -f 3; exec "$@"',
    'sh',
    process.execPath,
    CLI,
    'bench',
    ...SMALL,
    '-o',
    'run',
  ]
  const full = spawnSync('sh', limited, { cwd, encoding: 'utf8' })
  expect(full).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot write run: ') })
  expect(run('bench', '-o', 'run').status).toBe(0)
  expect([measurements('run').length, new Set(keys(measurements('run'))).size]).toEqual([12, 12])
})

test('generators are measured by method', () => {
  const { run } = workspace()
  const rows = jsonLines(
    run('bench', '--generators', '--kind', 'binairo', '--sizes', '6', '--json', '-o', 'run').stdout,
  )
  expect(rows.map(({ solver, solvingRate }) => `${solver} ${solvingRate}`)).toEqual(['paper 1', 'studio 1'])
  expect(rows[0].fill.median).toBeLessThan(0.5)
  expect(rows[0].restarts.p05).toBeGreaterThanOrEqual(0)
})

test('a version 1 run still resumes', () => {
  const { cwd, run, text, measurements } = workspace()
  copyFileSync(join(ROOT, 'tests/fixtures/run-v1.jsonl'), join(cwd, 'old'))
  writeFileSync(join(cwd, 'run'), text('old').split('\n').slice(0, 5).join('\n'))
  run('bench', '-o', 'run')
  expect(keys(measurements('run'))).toEqual(keys(measurements('old')))
})

test('node-limited runs on one and on two workers agree line for line, apart from times', () => {
  const { cwd, run, text, measurements } = workspace()
  const plan = ['--sizes', '6,12', '--count', '2', '--node-limit', '40', '--repeats', '2']
  plan.push('--solver', 'auto', '--solver', 'backtrack+ValidNodes', '--solver', 'cadical+block')
  const untimed = (name: string) => measurements(name).map((line) => JSON.stringify({ ...line, ms: 0, nonSatShare: 0 }))
  for (const jobs of ['1', '2']) expect(run('bench', ...plan, '--jobs', jobs, '-o', jobs).status).toBe(1)
  expect(untimed('2')).toEqual(untimed('1'))
  const cutOff = measurements('1').filter(({ status }) => status === 'timeout')
  expect(new Set(cutOff.map(({ nodes, satCalls }) => nodes ?? satCalls))).toEqual(new Set([40]))

  // Release 0.1 resumes only a plan that has `suites`.
  const [header] = jsonLines(text('1'))
  expect([header.version, Object.keys(header.plan)]).toEqual([1, ['measures', 'nodeLimit', 'repeats', 'guardedSuites']])
  writeFileSync(join(cwd, '2'), text('2').split('\n').slice(0, 21).join('\n'))
  expect(run('bench', ...plan, '--node-limit', '41', '-o', '2').stderr).toContain('the node limit (40 against 41)')
  run('bench', '-o', '2')
  expect(untimed('2')).toEqual(untimed('1'))
})

test('a run is version 2 only with signs, and a version 1 field of that name is none', () => {
  const { cwd, run, text, measurements } = workspace()
  const stored = readFileSync(join(ROOT, 'tests/fixtures/run-v2.jsonl'), 'utf8')
  const [header] = stored.split('\n')
  const statuses = (lines) => lines.map(({ puzzle, status }) => `${puzzle} ${status}`)
  const { puzzles } = JSON.parse(header).plan.suites[0]
  writeFileSync(join(cwd, 'pack.json'), JSON.stringify({ ...PACK, version: 2, puzzles }))
  run('bench', 'pack.json', '-o', 'new')
  expect(jsonLines(text('new'))[0]).toMatchObject({ version: 2, plan: { suites: [{ puzzles }] } })

  writeFileSync(join(cwd, 'two'), header)
  run('bench', '-o', 'two')
  expect(statuses(measurements('two'))).toEqual(statuses(jsonLines(stored).slice(1)))
  expect(statuses(measurements('two'))).toContain('clash unsolvable')
  writeFileSync(join(cwd, 'one'), header.replace('"version":2', '"version":1'))
  run('bench', '-o', 'one')
  expect(statuses(measurements('one'))).toContain('clash solved')
})

test.each(['--signs few', '--signs daily', '--kind Tango'])('the signs of %s ride in a version 2 run', (flags) => {
  const { run, text } = workspace()
  expect(run('bench', ...SMALL, ...flags.split(' '), '-o', 'run').status).toBe(0)
  const [header, ...lines] = jsonLines(text('run'))
  const signed = lines.filter(({ grid }) => grid?.signs.length > 0 && !grid.rules.distinctLines)
  expect([header.version, lines.length, signed.length]).toEqual([2, 6, 3])
})

test('a CSV file is marked as UTF-8 only where it must be, and a report spares its input', () => {
  const { cwd, run, text } = workspace()
  const line = { puzzle: 'Rätsel', kind: 'binairo', size: '4x4', solver: 'auto', status: 'solved', ms: 1 }
  const header = { note: 'x'.repeat(200), format: 'gridwright-run', version: 1, plan: {} }
  writeFileSync(join(cwd, 'run'), [header, line].map((own) => `${JSON.stringify(own)}\n`).join(''))
  run('report', 'run', '--kind', 'Takuzu', '--measurements', '-o', 'all.csv')
  expect(text('all.csv')).toMatch(/^\uFEFFpuzzle,.*\nRätsel,/)
  run('report', 'run', '-o', 'plain.csv')
  expect(text('plain.csv')).toMatch(/^kind,/)
  expect(run('report', 'run', '-o', 'run').stderr).toContain('one of the files being read')
})

test('a dry run and bad flags leave no file', () => {
  const { cwd, run } = workspace()
  expect(run('bench', '--preset', 'paper-full', '--count', '1', '--dry-run', '-o', 'run').stdout).toContain(
    '3,460 measurements',
  )
  expect(run('bench', '--kind', 'binairo', '--power-set', 'FastDup', '-o', 'run').stderr).toContain(
    'FastDup does not apply',
  )
  expect(run('bench', '--kind', 'hitori', '--fill', '0.3', '-o', 'run').stderr).toContain('takes --fill')
  expect(existsSync(join(cwd, 'run'))).toBe(false)
})
