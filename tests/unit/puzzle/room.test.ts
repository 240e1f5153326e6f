import { expect, onTestFinished, test } from 'vitest'
import { readPuzzles } from '../../../core/formats/read'
import { writePuzzles } from '../../../core/formats/write'
import { checkRoomFor } from '../../../core/generation/forecast'
import { DEFAULT_RULES } from '../../../core/grid/grid'
import { LIMITS } from '../../../core/grid/limits'
import { newPack } from '../../../core/puzzle/pack'
import { fits } from '../../../core/puzzle/room'
import { generateBatch } from '../../../main/jobs/generate-batch'

const signed = {
  ...{ id: 'é', kind: 'binairo' as const, rows: ['0...', '....', '....', '...1'], title: '数字: [1]' },
  signs: [{ row: 1, column: 2, to: 'right', sign: '=' } as const],
}
const hitori = {
  id: 'h',
  kind: 'hitori' as const,
  title: 'Größe',
  rows: ['112', '113', '231'].map((row) => [...row].map(Number)),
}
const packOf = (puzzle, count) => newPack('Ü', new Array(count).fill(puzzle))
const ordersOf = (count, kind, side, more = {}) =>
  new Array(count).fill({ kind, width: side, height: side, rules: DEFAULT_RULES, method: 'studio', ...more })

function lower(limits) {
  const usual = { ...LIMITS }
  Object.assign(LIMITS, limits)
  onTestFinished(() => void Object.assign(LIMITS, usual))
}

function written(pack, format) {
  try {
    return new TextEncoder().encode(writePuzzles(pack, format))
  } catch {
    return undefined
  }
}

test.each([
  ['pack', signed, { maxFileBytes: 1000 }],
  ['pack', signed, { maxFields: 70 }],
  ['pack', hitori, { maxContainers: 30 }],
  ['csv', signed, { maxFileBytes: 400 }],
  ['text', hitori, { maxLines: 30 }],
  ['text', hitori, { maxNumbers: 50 }],
])('whatever is written as %s is read again (case %#)', async (format, puzzle, limits) => {
  lower(limits)
  const packs = Array.from({ length: 12 }, (_, index) => packOf(puzzle, index + 1))
  const files = packs.map((pack) => written(pack, format))
  expect([Boolean(files[0]), Boolean(files[11])]).toEqual([true, false])
  for (const file of files) if (file) await readPuzzles(file)
  if (format === 'pack') expect(packs.map(fits)).toEqual(files.map(Boolean))
})

test('an order that would not fit a pack is refused before the work', () => {
  expect(() => checkRoomFor(ordersOf(1750, 'hitori', 100))).toThrow(/64 MB a pack. About 1,6\d\d fit/)
  expect(() => checkRoomFor(ordersOf(1650, 'hitori', 100))).not.toThrow()
  expect(() => checkRoomFor(ordersOf(20_000, 'binairo', 10, { signs: 'many' }))).toThrow(/1,500,000 fields/)
  expect(() => checkRoomFor(ordersOf(20_000, 'binairo', 10, { signs: 'few' }))).not.toThrow()
  expect(() => checkRoomFor(ordersOf(20_000, 'hitori', 8), [hitori])).toThrow(/with the 1 that .* 20,000 puzzles/)
})

test('a batch whose puzzles are larger than foreseen stops when the pack is full', async () => {
  lower({ maxFileBytes: 50_000 })
  const made = []
  const makeQuickly = async ({ seed }) => ({ identity: seed, puzzle: { ...hitori, title: 'x'.repeat(5000) } })
  const options = { makeQuickly, onPuzzle: ({ puzzle }) => made.push(puzzle) }
  const shortfall = await generateBatch({ size: 1 }, { orders: ordersOf(20, 'hitori', 6), seed: 's' }, options)
  expect([shortfall, made.length, fits(newPack('Title', made))]).toEqual([expect.stringContaining('64 MB'), 7, true])
})
