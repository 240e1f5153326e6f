import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { makePack, newPack } from '../../../core/puzzle/pack'
import { inspectPack } from '../../../main/files/stored-pack'
import { LibraryFolder } from '../../../main/library/library-folder'
import { LibraryTwins } from '../../../main/library/twins'
import { identify } from '../../../main/worker/handlers/files'
import { scratchFolder } from '../../support/cli'

const packed = (title) => makePack(newPack(title))
function opened(key, title) {
  const { puzzles: _none, ...header } = newPack(title)
  return { key, json: packed(title), header, count: 0, isChecked: true }
}

function setUp(starters, inspect = inspectPack) {
  const root = scratchFolder(onTestFinished)
  const [folder, starterFolder] = [join(root, 'packs'), join(root, 'starters')]
  mkdirSync(starterFolder)
  for (const [name, text] of Object.entries(starters)) writeFileSync(join(starterFolder, name), text)
  const textsIn = (subfolder = '') =>
    readdirSync(join(folder, subfolder)).map((name) => readFileSync(join(folder, subfolder, name), 'utf8'))
  return { folder, textsIn, library: new LibraryFolder(folder, starterFolder, inspect) }
}

test('starter packs come once, and a deleted pack is kept aside', async () => {
  const { library, textsIn } = setUp({ 'a.json': packed('A') })
  expect((await library.load()).packs).toEqual([opened('a', 'A')])
  await library.store('a', undefined)
  expect((await library.load()).packs).toEqual([])
  expect(textsIn('deleted')).toEqual([packed('A')])
})

test('the last of many saves wins, and a load waits for it', async () => {
  const { library } = setUp({})
  for (const title of ['1', '2', undefined, '3']) void library.store('a', title && packed(title))
  expect(await library.load()).toEqual({ packs: [opened('a', '3')], unsaved: [], problems: [] })
})

test('a damaged file is kept aside, and a newer one can never be overwritten', async () => {
  const newer = packed('B').replace('"version":1', '"version":7')
  const { library, textsIn } = setUp({ 'a.json': '{"format', 'b.json': newer, 'c.json': `\uFEFF${packed('C')}` })
  const { packs, problems } = await library.load()
  expect(packs).toEqual([opened('c', 'C')])
  expect(problems).toEqual([expect.stringMatching(/a\.json is damaged/), expect.stringMatching(/version 7/)])
  expect(textsIn('damaged')).toEqual(['{"format'])
  await expect(library.store('b', packed('mine'))).rejects.toThrow(/left untouched/)
})

const grid = (...rows) => ({ id: rows.join(''), kind: 'binairo' as const, rows, title: '},\n' })
const PUZZLES = [grid('0...', '....'), grid('00..', '....'), grid('....', '...1')]

test('a large library is outlined as a small one is, and its damage is found afterwards', async () => {
  const pack = { ...newPack('Größe', PUZZLES), print: { isbn: '1' } }
  const files = { 'a.json': makePack(pack), 'b.json': JSON.stringify(pack, null, 1), 'c.json': packed('C') }
  const deep = makePack(pack).replace('"00.."', '"0x.."')
  const { library, textsIn } = setUp({ ...files, 'cut.json': makePack(pack).slice(0, -9), 'deep.json': deep })
  const skimmed = await library.load(0)
  expect(skimmed.problems).toEqual([expect.stringMatching(/cut\.json is damaged/)])
  expect(await library.checkRest()).toEqual({
    sound: ['a', 'b', 'c'],
    damaged: [{ key: 'deep', problem: expect.stringMatching(/deep\.json is damaged: puzzle 2/) }],
  })
  expect(textsIn('damaged')).toContain(deep)
  const { packs } = await library.load()
  expect(skimmed.packs.slice(0, 3)).toEqual(packs.map((checked) => ({ ...checked, isChecked: false })))
})

test('twins are found across packs, in the files as they are now', async () => {
  const { library, folder } = setUp({ 'a.json': makePack(newPack('A', PUZZLES.slice(0, 2))), 'b.json': packed('B') })
  await library.load()
  const twins = new LibraryTwins(library, { run: async (_job, json) => identify(json) })
  const places = async () =>
    [...(await twins.standings()).values()].map((all) => all.map((one) => one.title + one.number))
  expect(await places()).toEqual([['A1'], ['A2']])
  writeFileSync(join(folder, 'b.json'), makePack(newPack('B', PUZZLES.slice(2))))
  expect(await places()).toEqual([['A1', 'B1'], ['A2']])
  await library.store('a', undefined)
  expect(await places()).toEqual([['B1']])
})

test('a crash of the worker does not make a file count as damaged', async () => {
  const { library, textsIn } = setUp({ 'a.json': packed('A') }, () => Promise.reject(new Error('The worker crashed')))
  expect((await library.load()).problems).toEqual([expect.stringMatching(/left untouched.*crashed/)])
  expect(textsIn()).toEqual([packed('A')])
})

test('what another program wrote is kept beside our version', async () => {
  const { library, folder, textsIn } = setUp({ 'a.json': packed('A') })
  await library.load()
  writeFileSync(join(folder, 'a.json'), packed('Theirs'))
  expect(await library.store('a', packed('Ours'))).toMatch(/kept as a-changed-outside/)
  writeFileSync(join(folder, 'a.json'), packed('Ours'))
  expect(await library.store('a', packed('Ours again'))).toBeUndefined()
  expect(textsIn().sort()).toEqual([packed('Ours again'), packed('Theirs')])
})

test.skipIf(!existsSync('/dev/full'))('on a full disk the work stays in memory until it can be written', async () => {
  const { library, folder, textsIn } = setUp({})
  await library.load()
  symlinkSync('/dev/full', join(folder, 'a.json'))
  await expect(library.store('a', packed('A'))).rejects.toThrow(/the disk is full/)
  expect(await library.load()).toMatchObject({ packs: [{ key: 'a', json: packed('A') }], unsaved: ['a'] })
  rmSync(join(folder, 'a.json'))
  await library.store('a', packed('A'))
  expect(textsIn()).toEqual([packed('A')])
})
