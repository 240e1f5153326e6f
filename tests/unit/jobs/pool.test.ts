import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { InputError } from '../../../core/grid/errors'
import { Cancelled, JobTimeout, WorkerCrash } from '../../../main/jobs/errors'
import { fanOut, inOrder } from '../../../main/jobs/fan-out'
import { Pool } from '../../../main/jobs/pool'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function fakePool(size: number) {
  const workers = []
  const pool = new Pool((events) => {
    const worker = { ...events, inputs: [], killed: false }
    workers.push(worker)
    return { send: ({ input }) => worker.inputs.push(input), kill: () => (worker.killed = true) }
  }, size)
  const run = (input, options = {}) => pool.run('any.job' as never, input, options).catch((error) => error)
  return { pool, workers, run }
}

const done = (result, retire = false) => ({ type: 'done', result, retire })

test('jobs queue for a bounded number of workers, which are reused', async () => {
  const { workers, run } = fakePool(2)
  const jobs = ['a', 'b', 'c'].map((input) => run(input))
  workers[1].message(done('B'))
  workers[1].message(done('C'))
  workers[0].message(done('A'))
  expect(await Promise.all(jobs)).toEqual(['A', 'B', 'C'])
  expect(workers.map(({ inputs }) => inputs)).toEqual([['a'], ['b', 'c']])
})

test('progress comes in batches, and none is lost to a cancel', async () => {
  const { workers, run } = fakePool(1)
  const [batches, controller] = [[], new AbortController()]
  const job = run('a', { signal: controller.signal, onProgress: (items) => batches.push(items) })
  for (const item of [1, 2]) workers[0].message({ type: 'progress', item })
  vi.advanceTimersByTime(100)
  workers[0].message({ type: 'progress', item: 3 })
  controller.abort()
  expect([batches, workers[0].killed]).toEqual([[[1, 2], [3]], true])
  expect(await job).toBeInstanceOf(Cancelled)
})

test('one signal cancels queued jobs without starting a worker for them', async () => {
  const { workers, run } = fakePool(1)
  const controller = new AbortController()
  const jobs = ['a', 'b'].map((input) => run(input, { signal: controller.signal }))
  controller.abort()
  expect(await Promise.all(jobs)).toEqual([expect.any(Cancelled), expect.any(Cancelled)])
  expect(workers).toHaveLength(1)
})

test('the timeout runs from the start of the job, and the job can move it', async () => {
  const { workers, run } = fakePool(1)
  const job = run('a', { timeoutMs: 100 })
  vi.advanceTimersByTime(500)
  workers[0].message({ type: 'started' })
  vi.advanceTimersByTime(99)
  workers[0].message({ type: 'watchdog', ms: 1000 })
  vi.advanceTimersByTime(999)
  expect(workers[0].killed).toBe(false)
  vi.advanceTimersByTime(1)
  expect(await job).toBeInstanceOf(JobTimeout)
  expect(workers[0].killed).toBe(true)
})

test('a crash fails that job only', async () => {
  const { workers, run } = fakePool(1)
  const jobs = [run('a'), run('b')]
  workers[0].crash('was killed')
  expect(await jobs[0]).toEqual(new WorkerCrash('The worker was killed'))
  workers[0].message(done('too late'))
  workers[1].message(done('B'))
  expect(await jobs[1]).toBe('B')
})

test('bad input keeps the worker; an unplanned error or a wish to retire replaces it', async () => {
  const { workers, run } = fakePool(1)
  const jobs = [run('a'), run('b'), run('c')]
  workers[0].message({ type: 'failed', name: 'InputError', message: 'bad row' })
  workers[0].message({ type: 'failed', name: 'RuntimeError', message: 'abort' })
  expect([await jobs[0], await jobs[1]]).toEqual([new InputError('bad row'), new Error('abort')])
  workers[1].message(done('C', true))
  expect(await jobs[2]).toBe('C')
  expect(workers.map(({ inputs, killed }) => [inputs.join(''), killed])).toEqual([['ab', true], ['c', true]]) // prettier-ignore
})

test('closing ends every job and takes no more', async () => {
  const { pool, workers, run } = fakePool(1)
  const jobs = [run('a'), run('b')]
  pool.close()
  expect(await Promise.all([...jobs, run('c')])).toEqual(Array(3).fill(expect.any(Cancelled)))
  expect(workers.map(({ killed }) => killed)).toEqual([true])
})

test('fanned-out results can be put back in order, and a failure stops new work', async () => {
  const [emitted, started] = [[], []]
  const take = inOrder((result) => emitted.push(result))
  const failure = fanOut([30, 10, -1, 5], 2, async (ms, index) => {
    started.push(ms)
    if (ms < 0) throw new Error('third')
    await new Promise((resolve) => setTimeout(resolve, ms))
    take(index, ms)
  }).catch((error) => error.message)
  await vi.runAllTimersAsync()
  expect([await failure, started, emitted]).toEqual(['third', [30, 10, -1], [30, 10]])
})
