import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { gridwright, jsonLines, scratchFolder } from '../support/cli'
import { readPdf } from '../support/read-pdf'

const folder = scratchFolder(afterAll)
const [pack, pdf] = [join(folder, 'pack.json'), join(folder, 'sheet.pdf')]
const generate = (words: string, ...more: string[]) =>
  gridwright(['generate', ...words.split(' '), ...more, '-o', pack])
const printed = async (...flags: string[]) => {
  expect(gridwright(['print', pack, ...flags, '-o', pdf]).status).toBe(0)
  return (await readPdf(pdf)).pages.map(({ text }) => text)
}

test('puzzles are made by technique, and their worksheet opens with it', async () => {
  expect(generate('hitori --size 8 --count 2 --seed 1 --technique', 'last EXIT').status).toBe(0)
  const checked = jsonLines(gridwright(['check', pack, '--json']).stdout)
  expect(checked.map(({ technique }) => technique)).toEqual(['Last exit', 'Last exit'])
  const [first] = await printed('--worksheet')
  expect(first).toMatch(/8×8 Hitori: Last exit.*Last exit\.\s*An unshaded cell must join/s)
})

test('an order by level says which grades it made, and prints by band or by technique', async () => {
  const { stderr } = generate('binairo --size 8 --count 2 --seed 1 --level easy')
  expect(stderr).toMatch(/at the level of Quota.*grades [\d.]+ to [\d.]+ \(Medium\).*--grade/s)
  const text = (await printed('--scale', 'technique', '--no-rules')).join(' ')
  expect(text).toMatch(/Medium 8×8 Binairo.*Quota/s)
  expect(text).not.toContain('Easy')
})
