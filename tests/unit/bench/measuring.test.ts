import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WHOLE } from '../../../core/bench/shard'
import { gridOf } from '../../../core/puzzle/puzzle'
import { RunLog } from '../../../main/bench/run-log'
import { Runner } from '../../../main/bench/runner'
import { Turns } from '../../../main/bench/turns'
import { JobTimeout, WorkerCrash } from '../../../main/jobs/errors'
import { measureSolver } from '../../../main/worker/handlers/bench'
import { solve } from '../../../main/worker/handlers/solving'
import { jsonLines, scratchFolder } from '../../support/cli'
import { headerOf, measured } from './runs'

vi.mock('../../../main/worker/handlers/solving')

const PUZZLE = { id: 'made', kind: 'binairo' as const, rows: ['0...', '....', '....', '....'] }
const context = { report() {}, watchdog() {}, adopt() {}, retire() {} }

function newLog(solvers: string[]) {
  const { plan } = headerOf({ count: 1, kinds: { binairo: { sizes: '4', solvers, powerSet: [] } } })
  return RunLog.create(join(scratchFolder(onTestFinished), 'run.jsonl'), { title: '', plan, shard: WHOLE, workers: 1 })
}

/** Runs `log` on a pool whose jobs are played by `steps`, in turn, and gives its measurements. */
async function play(log: RunLog, steps: ((input, options) => unknown)[]) {
  const pool = { run: async (_name, input, options) => steps.shift()(input, options) }
  await new Runner(pool as never, log, { workers: 1, signal: new AbortController().signal }).run()
  expect(steps).toEqual([])
  return jsonLines(readFileSync(log.path, 'utf8')).slice(1)
}

const fails = (error: Error) => () => Promise.reject(error)

test('the warm-up is short and not counted', async () => {
  const results = [99, 7].map((ms) => ({ status: 'solved' as const, solutions: [], ms, metrics: { nodes: ms } }))
  vi.mocked(solve)
    .mockReset()
    .mockImplementation(async () => results.shift())
  const outcome = await measureSolver({ grid: gridOf(PUZZLE), solver: 'backtrack', timeoutMs: 5000 }, context)
  expect(outcome).toEqual({ status: 'solved', ms: 7, nodes: 7 })
  expect(vi.mocked(solve).mock.calls.map(([{ order }]) => [order.timeoutMs, order.limit])).toEqual([
    [250, 1],
    [5000, 1],
  ])
})

test('a cold MiniSat that overruns in its warm-up is still measured', async () => {
  vi.mocked(solve)
    .mockReset()
    .mockResolvedValueOnce({ status: 'timeout', solutions: [], ms: 360, metrics: {} })
    .mockResolvedValueOnce({ status: 'solved', solutions: [], ms: 4, metrics: {} })
  const outcome = await measureSolver({ grid: gridOf(PUZZLE), solver: 'minisat', timeoutMs: 250 }, context)
  expect(outcome).toEqual({ status: 'solved', ms: 4 })
})

test('a new worker practises a quick solver, and only once', async () => {
  vi.mocked(solve).mockReset().mockResolvedValue({ status: 'solved', solutions: [], ms: 0, metrics: {} })
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 10 * vi.mocked(solve).mock.calls.length)
  const trial = { grid: gridOf(PUZZLE), solver: 'auto', timeoutMs: 5000 }
  await measureSolver(trial, context)
  expect(solve).toHaveBeenCalledTimes(7)
  await measureSolver(trial, context)
  expect(solve).toHaveBeenCalledTimes(9)
  clock.mockRestore()
})

test.each([
  [[9, 2, 4], 4],
  [[9, 2, 4, 1], 3],
])('repeats with the times %j give %d', async (times, median) => {
  const left = [99, ...times]
  vi.mocked(solve)
    .mockReset()
    .mockImplementation(async () => ({ status: 'solved', solutions: [], ms: left.shift(), metrics: {} }))
  const trial = { grid: gridOf(PUZZLE), solver: 'cadical', timeoutMs: 5000, repeats: times.length }
  expect([(await measureSolver(trial, context)).ms, left]).toEqual([median, []])
})

test('turns keep their order, and lose nothing when an earlier one fails', async () => {
  const passed = []
  const turns = new Turns((item) => passed.push(item))
  let fail
  const first = turns.take((give) => (give('a'), new Promise((_, reject) => (fail = reject))))
  await turns.take(async (give) => give('b'))
  expect(passed).toEqual(['a'])
  fail(new Error('cancelled'))
  await expect(first).rejects.toThrow('cancelled')
  expect(passed).toEqual(['a', 'b'])
})

test('a lost worker costs one measurement, and keeps the SAT calls seen so far', async () => {
  const lines = await play(await newLog(['auto', 'minisat', 'cadical']), [
    fails(new WorkerCrash('The worker was killed')),
    () => ({ puzzle: PUZZLE }),
    fails(new WorkerCrash('The worker ran out of memory')),
    (_input, { onProgress }) => (onProgress([{ ms: 900, satCalls: 41 }]), Promise.reject(new JobTimeout())),
    () => ({ status: 'unsolvable', ms: 1 }),
  ])
  expect(lines).toMatchObject([
    { status: 'error', error: 'The worker ran out of memory', grid: { rows: PUZZLE.rows } },
    { status: 'timeout', ms: 1000, satCalls: 41 },
    { status: 'error', wrong: true },
  ])
})

test('a resumed run takes the grid from its file, not from the generator', async () => {
  const log = await newLog(['auto', 'cadical'])
  log.append(measured({ puzzle: 'binairo-4x4-1', kind: 'binairo', size: '4x4', grid: PUZZLE }))
  log.close()
  const lines = await play(await RunLog.open(log.path), [
    ({ grid }) => (expect(grid).toEqual(gridOf(PUZZLE)), { status: 'solved', ms: 1 }),
  ])
  expect(lines.map(({ solver, status }) => `${solver} ${status}`)).toEqual(['auto solved', 'cadical solved'])
})

test('of two writers, the one that sees the other stops', async () => {
  const log = await newLog(['auto'])
  appendFileSync(log.path, `${JSON.stringify(measured({}))}\n`)
  expect(() => log.append(measured({}))).toThrow('Something else has changed')
  log.close()
})
