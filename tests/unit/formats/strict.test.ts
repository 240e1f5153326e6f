import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { readByGuessing } from '../../../core/formats/guessing'
import { readStrictly } from '../../../core/formats/text/strict'
import { writePuzzles } from '../../../core/formats/write'
import { newPack } from '../../../core/puzzle/pack'
import { puzzleOf } from '../../../core/puzzle/puzzle'
import { anyGrid, anySignedGrid } from './grids'

const HITORI = '5 2 5 4 5\n4 3 4 2 5\n5 4 3 4 2\n3 2 2 1 5\n4 1 4 5 3'
const BINAIRO = '1.....\n..1.1.\n......\n.1....\n.1.00.\n...00.'
const FILLED = '100110\n011010\n100101\n010110\n011001\n101001'
const CSV = BINAIRO.replace(/(?<=.)(?=.)/g, ',').replaceAll('.', '')

/** Reads `text` with nothing loaded yet, and says whether that took the guessing. */
async function loadsGuessing(text: string) {
  let isLoaded = false
  vi.resetModules()
  vi.doMock('../../../core/formats/text/read', (load) => ((isLoaded = true), load()))
  await (await import('../../../core/formats/read')).readPuzzles(text)
  return isLoaded
}

test('the guessing is loaded only for what no exact reader takes', async () => {
  const puzzles = readStrictly(`Monday\n${HITORI}\n\n${BINAIRO}\nr1c2 = r1c3`, {}, 'p').pack.puzzles
  const written = [
    ...(['pack', 'text', 'csv', 'tsv', 'penpa'] as const).map((format) => writePuzzles(newPack('', puzzles), format)),
    ...(['puzzlink', 'pzprv3', 'tatham'] as const).map((format) => writePuzzles(newPack('', [puzzles[0]]), format)),
  ]
  const plain = [
    HITORI,
    `No. 3 (hard)\r\n\r\n${BINAIRO}\r\n`,
    `Rätsel 12,,,,,\n${CSV}`,
    `${BINAIRO}\n\n# solution\n${FILLED}`,
  ]
  for (const text of [...written, ...plain]) expect(await loadsGuessing(text), text).toBe(false)
  expect(await loadsGuessing(`6\n${BINAIRO}`)).toBe(true)
})

test('the strict reader gives what the guessing would', () => {
  const grid = fc.oneof(anyGrid('hitori'), anyGrid('binairo'), anySignedGrid())
  const entries = fc.array(fc.tuple(grid, fc.constantFrom(undefined, 'A, "b"')), { minLength: 1, maxLength: 3 })
  let read = 0
  const property = fc.property(entries, fc.constantFrom('text', 'csv', 'tsv'), fc.boolean(), (all, format, isBare) => {
    const puzzles = all.map(([one, title]) => ({ ...puzzleOf(one, 'p'), title }))
    const written = writePuzzles(newPack('', puzzles), format)
    const text = isBare ? written.replace(/^"?# (?:kind|size).*\n/gm, '') : written
    const strict = readStrictly(text, {}, 'p')
    if (strict && ++read) expect(strict.pack).toEqual(readByGuessing(text, undefined, {}, 'p').pack)
  })
  fc.assert(property, { seed: 2, numRuns: 120 })
  expect(read).toBeGreaterThan(50)
})

test.each([
  ['an answer', `${BINAIRO}\n\nSolution\n${BINAIRO.replace(/./g, (cell, at) => (cell === '.' ? FILLED[at] : '.'))}`],
  ['an answer at the end', `${HITORI}\n\n${BINAIRO}\n\n${HITORI.replace('5', '.')}`],
  ['a list of signs', `${BINAIRO}\n\nEqual\n1 2 1 3\n2 1 3 1\n4 3 4 4\n5 6 6 6`],
  ['a puzzle on each line', Array(16).fill('0..0.1....1.1...').join('\n')],
  ['a margin', `,,,,,\n${HITORI.replace(/^| /gm, ',')}`],
])('what may be %s is left to the guessing', (_, text) => {
  expect(readStrictly(text, {}, 'p')).toBeUndefined()
})
