import { expect, test } from 'vitest'
import { InputError } from '../../../core/grid/errors'
import { makePack, parsePack, withDistinctIds } from '../../../core/puzzle/pack'
import { gridOf, withGrid } from '../../../core/puzzle/puzzle'

const binairo = { id: 'b', kind: 'binairo', rows: ['1.', '..'] }
const hitori = { id: 'h', kind: 'hitori', rows: [[1, 1], [0, 2]] } // prettier-ignore
const pack = (puzzles, header = {}) => JSON.stringify({ format: 'gridwright-pack', version: 1, ...header, puzzles })

test('unknown fields survive a load and save, at every depth', () => {
  const text = pack([{ ...binairo, note: [1], rules: { later: true }, origin: { tool: 'x' } }], { shelf: { row: 2 } })
  expect(JSON.parse(makePack(parsePack(text)))).toEqual(JSON.parse(text))
  expect(parsePack(makePack(parsePack(pack([])))).puzzles).toEqual([])
})

test('a changed grid drops the caches and keeps the rest', () => {
  const [puzzle] = parsePack(pack([{ ...binairo, note: 1, rules: { later: 2 }, solution: ['10', '01'] }])).puzzles
  const changed = withGrid(puzzle, { ...gridOf(puzzle), clues: [0, -1, -1, -1] })
  expect(changed).toMatchObject({ rows: ['0.', '..'], note: 1, rules: { later: 2, distinctLines: true } })
  expect(changed).not.toHaveProperty('solution')
})

test.each([
  ['{"format": 3,\n "a" 1}', /line 2, column 6: not valid JSON/],
  [pack([binairo]).slice(0, -5), /cut short/],
  ['{"format": "gridwright-pack",\n "version": NaN, "puzzles": []}', /line 2, column 13: not valid JSON/],
  ['[]', /not a Gridwright pack/],
  [pack([], { version: 3 }), /version 3 pack/],
  [pack({}), /"puzzles" must be a list/],
  [
    pack([hitori, { ...binairo, kind: 'sudoku' }]),
    /puzzle 2 \("b"\): "kind" must be "hitori" or "binairo", not "sudoku"/,
  ],
  [pack([{ ...binairo, id: undefined }]), /puzzle 1: "id" is missing/],
  [pack([null]), /puzzle 1: must be an object/],
  [pack([{ ...binairo, rows: ['1.', '.'] }]), /row 2: has 1 cell, but row 1 has 2/],
  [pack([{ ...binairo, rows: ['1.', '.2'] }]), /row 2: column 2 holds "2"/],
  [pack([{ ...binairo, rules: { oddLines: 'odd' } }]), /"rules.oddLines" must be "either" or "extra-one"/],
  [pack([{ ...hitori, rows: [hitori.rows[0], [1, 1000]] }]), /row 2: column 2 holds 1000.*999/],
  [pack([{ ...binairo, rows: Array(101).fill('..') }]), /2×101, but sides must be from 2 to 100/],
  [pack(Array(20_001).fill(binairo)), /limit of 20,000/],
  [`{${'"a":1,'.repeat(1_500_001)}`, /limit of 1,500,000 fields/],
  ['['.repeat(100_000), /nested deeper than the limit/],
])('bad pack %# is refused with its cause', (text, message) => {
  expect(() => parsePack(text)).toThrow(InputError)
  expect(() => parsePack(text)).toThrow(message)
})

test('an id that is taken gets a suffix', () => {
  const withIds = (...ids) => ids.map((id) => ({ ...binairo, id }))
  expect(withDistinctIds(withIds('a', 'a', 'a-2', 'c'), withIds('a', 'a-3'))).toEqual(
    withIds('a-2', 'a-4', 'a-2-2', 'c'),
  )
})
