import { expect, test } from 'vitest'
import { DEFAULT_RULES } from '../../../core/grid/grid'
import { Cancelled } from '../../../main/jobs/errors'
import { generateBatch } from '../../../main/jobs/generate-batch'
import { timeLeft } from '../../../renderer/generator/recipe'

const order = { kind: 'hitori', width: 8, height: 8, rules: DEFAULT_RULES, method: 'paper' }
const puzzle = (identity) => ({ identity, puzzle: { id: identity } })

/** Runs a batch on a pool whose candidate number `n` is `candidate(n)`, and whose first job is the slowest. */
async function batchOf(count: number, size: number, candidate, makeQuickly = undefined) {
  const ids = []
  const pool = {
    size,
    async run(_name, { seeds }) {
      const numbers = seeds.map((seed) => Number(seed.split('-')[1]))
      await new Promise((resolve) => (numbers[0] === 1 ? setTimeout(resolve, 20) : setImmediate(resolve)))
      return JSON.stringify(numbers.map(candidate))
    },
  }
  const onPuzzle = ({ puzzle }) => ids.push(puzzle.id)
  return {
    ids,
    outcome: await generateBatch(
      pool,
      { orders: Array(count).fill(order), seed: 's' },
      { makeQuickly, onPuzzle },
    ).catch((error) => error),
  }
}

test.each([1, 2, 5])('repeats are replaced, in the same way on %i workers', async (size) => {
  const result = await batchOf(5, size, (number) => puzzle('abacbbdefgh'[number - 1]))
  expect(result).toEqual({ ids: [...'abcde'], outcome: undefined })
})

test.each([1, 3])('a repeat is replaced by a puzzle of its own order, on %i workers', async (size) => {
  const orders = [5, 6, 7].map((width) => ({ ...order, width }))
  const candidate = (wanted, seed) => ({ identity: seed === 's-2' ? 's-1' : seed, puzzle: { id: wanted.width } })
  const run = async (_name, job) => JSON.stringify(job.seeds.map((seed, index) => candidate(job.orders[index], seed)))
  const made = []
  const onPuzzle = ({ puzzle }) => made.push(`${puzzle.id} as ${puzzle.origin.number}`)
  await generateBatch({ size, run }, { orders, seed: 's' }, { onPuzzle })
  expect(made).toEqual(['5 as 1', '7 as 3', '6 as 4'])
})

test('workers go on from the candidate that could not be made quickly', async () => {
  const asked = []
  async function makeQuickly({ seed }) {
    asked.push(seed)
    return asked.length < 4 ? puzzle('aba'[asked.length - 1]) : undefined
  }
  const result = await batchOf(5, 2, (number) => puzzle('xyzcbbdefgh'[number - 1]), makeQuickly)
  expect(result).toEqual({ ids: [...'abcde'], outcome: undefined })
  expect(asked).toEqual(['s-1', 's-2', 's-3', 's-4'])
})

test('a size with too few puzzles ends with the reason', async () => {
  const result = await batchOf(5, 2, (number) => puzzle('ab'[number % 2]))
  expect(result).toEqual({ ids: ['b', 'a'], outcome: expect.stringContaining('no more different puzzles') })
})

test('one failure is replaced; failures in a row end the batch with their reason', async () => {
  const failing =
    (...numbers) =>
    (number) =>
      numbers.includes(number) ? { failure: 'too tight' } : puzzle(`p${number}`)
  expect(await batchOf(2, 2, failing(1))).toEqual({ ids: ['p2', 'p3'], outcome: undefined })
  expect(await batchOf(9, 2, failing(1, 2))).toEqual({ ids: [], outcome: 'too tight' })
})

test('a cancel keeps puzzles that finished ahead of their turn', async () => {
  const result = await batchOf(3, 3, (number) => {
    if (number === 1) throw new Cancelled()
    return puzzle(`p${number}`)
  })
  expect(result).toEqual({ ids: ['p2', 'p3'], outcome: expect.any(Cancelled) })
})

test('time left goes by the pace so far, scaled for rows that have not begun', () => {
  const rows = [{ order, count: 4 }, { order: { ...order, width: 16, height: 16 }, count: 2 }] // prettier-ignore
  const idle = { count: 0, ms: 0 }
  expect(timeLeft(rows, [idle, idle])).toBeUndefined()
  expect(timeLeft(rows, [{ count: 3, ms: 30 }, idle])).toBeCloseTo(10 + 2 * 80)
})
