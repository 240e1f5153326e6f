// The window's library and the main process's folders, joined by a queue that delays and fails writes.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createPinia, disposePinia, getActivePinia, setActivePinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { nextTick } from 'vue'
import { InputError } from '../../../core/grid/errors'
import { LIMITS } from '../../../core/grid/limits'
import { Random } from '../../../core/grid/random'
import { makePack, newPack, parsePack } from '../../../core/puzzle/pack'
import { inspectPack } from '../../../main/files/stored-pack'
import { LibraryFolder } from '../../../main/library/library-folder'
import { addTo } from '../../../renderer/editor/home'
import { useBatch } from '../../../renderer/generator/batch'
import { usePackHistory } from '../../../renderer/library/history'
import { useLibrary } from '../../../renderer/library/library'
import { cut, pasteCut } from '../../../renderer/packs/cut'
import * as operations from '../../../renderer/packs/operations'
import { useSelection } from '../../../renderer/packs/selection'
import { notices } from '../../../renderer/shell/notices'
import { loadStartup } from '../../../renderer/shell/preference'
import { scratchFolder } from '../../support/cli'

const main = vi.hoisted(() => ({ folders: {}, queue: [], onDisk: (_path, change) => change() }))
vi.mock('../../../renderer/shell/request', () => ({
  onAppEvent() {},
  async request(name, input) {
    const folder = main.folders[name.split('.')[0]]
    if (name === 'app.start') return { preferences: {} }
    if (name.includes('.load')) return folder.load()
    if (name.includes('.store'))
      return new Promise((resolve, reject) =>
        main.queue.push(() => folder.store(input.key, input.json).then(resolve, reject)),
      )
  },
}))
vi.mock('../../../main/files/disk', async (original) => {
  const { renameSync, writeFileSync } = await import('node:fs')
  return {
    ...(await original<object>()),
    syncFolder: async () => {},
    writeAtomically: async (path, data) => main.onDisk(path, () => writeFileSync(path, data)),
    renameWhenFree: async (from, to) => main.onDisk(from, () => renameSync(from, to)),
  }
})
vi.stubGlobal('window', { addEventListener() {} })
// Pinia takes Node for a server, and warns of each store that is used outside a component.
vi.spyOn(console, 'warn').mockImplementation(() => {})
// So that packs are often full.
Object.assign(LIMITS, { maxPuzzlesPerPack: 8 })

let made = 0
const freshRows = () => (++made).toString(2).padStart(16, '0').match(/.{4}/g)
/** `tag` follows a puzzle through edits and changes of id. Ids are few, so that they clash. */
const fresh = () => ({ id: `p${made % 7}`, kind: 'binairo' as const, rows: freshRows(), tag: made })
const tagsOf = (puzzles) => puzzles.map(({ tag }) => tag)

async function start(root = scratchFolder(onTestFinished)) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  vi.clearAllTimers()
  notices.value = []
  const folderAt = (name) => new LibraryFolder(join(root, name), undefined, inspectPack)
  Object.assign(main, { queue: [], onDisk: (_path, change) => change() })
  main.folders = { packs: folderAt('packs'), generating: folderAt('generated') }
  if (getActivePinia()) disposePinia(getActivePinia())
  setActivePinia(createPinia())
  await loadStartup()
  const [library, batch] = [useLibrary(), useBatch()]
  await Promise.all([library.load(), batch.loaded])
  const filesIn = (name) => readdirSync(join(root, name)).filter((file) => file.endsWith('.json'))
  const read = (path) => parsePack(readFileSync(join(root, path), 'utf8')).puzzles
  /** What a start would find if the power went now. */
  const onDisk = () => ['packs', 'generated'].flatMap((name) => filesIn(name).flatMap((file) => read(join(name, file))))
  const inMemory = () => [
    ...library.packs.flatMap(({ pack }) => pack.puzzles),
    ...batch.unkept.map(({ puzzle }) => puzzle),
  ]
  return { root, library, batch, filesIn, read, onDisk, inMemory }
}

async function deliver(count) {
  await Promise.all(main.queue.splice(0, count).map((store) => store()))
  await new Promise(setImmediate)
}

/** As a quit does. */
async function saveAll() {
  let isDone = false
  await nextTick()
  void useLibrary()
    .saveNow()
    .then(() => (isDone = true))
  while (!isDone) await deliver(Infinity)
}

function failWhere(isBroken) {
  main.onDisk = (path, change) => {
    if (isBroken(path)) throw Object.assign(new Error(), { code: 'ENOSPC' })
    change()
  }
}

/** Each thing that a user can do, by name. Those that return true may destroy puzzles on purpose. */
function actionsFor(random) {
  const [library, batch, history, selection] = [useLibrary(), useBatch(), usePackHistory(), useSelection()]
  const anotherKey = () =>
    random.pick(['', ...library.packs.map(({ key }) => key).filter((key) => key !== library.currentKey)])
  const move = () => void operations.sendSelected(anotherKey(), 'move')
  const travel = (name, go) => (go(), name !== undefined && name !== 'move')
  return {
    move,
    moveAgain: move,
    copy: () => void operations.sendSelected(anotherKey(), 'copy'),
    merge() {
      const { key } = library.current
      selection.select(selection.puzzles)
      move()
      operations.deletePack(key, library.find(key).pack)
    },
    cut: () => void (cut.value = { key: library.currentKey, ids: selection.selectedIds, json: 'cut' }),
    paste: () => void pasteCut('cut'),
    edit: () => library.replacePuzzle(library.currentKey, { ...selection.selected[0], rows: freshRows() }),
    draft: () => void addTo('', fresh()),
    generate: () => void (batch.results = [...batch.unkept, { puzzle: fresh() }, { puzzle: fresh() }].slice(0, 8)),
    keep: () => void batch.keep(anotherKey()),
    delete: () => (operations.deleteSelected(), true),
    deletePack: () => (operations.deletePack(library.currentKey, library.current.pack), true),
    undo: () => travel(history.nextUndo, () => history.undo()),
    undoAgain: () => travel(history.nextUndo, () => history.undo()),
    undoEarlierMove: () => void notices.value.find(({ text }) => text.startsWith('Moved'))?.action.run(),
    redo: () => travel(history.nextRedo, history.redo),
  }
}

test('a power cut at any write of random changes, with some writes failing, finds no puzzle missing', async () => {
  const met = { writes: 0, failures: 0, refusals: 0, setAside: 0 }
  for (let seed = 0; seed < Number(process.env.POWER_CUT_SEEDS ?? 45); seed++) {
    // Writes overlap in no fixed order, so their failures and the packs' keys are drawn apart from the story.
    const [random, faults, keys] = ['power cut', 'faults', 'keys'].map((name) => new Random(`${name} ${seed}`))
    vi.spyOn(crypto, 'randomUUID').mockImplementation(() => keys.fraction().toFixed(12).slice(2))
    const { library, batch, onDisk, inMemory } = await start()
    for (const length of [8, 7, 3]) library.create(newPack('Pack', Array.from({ length }, fresh)))
    await saveAll()
    const stored = new Set(tagsOf(onDisk()))
    const destroyed = new Set()
    const story = [`seed ${seed}`]
    const missing = []
    let broken = 'nothing'
    main.onDisk = (path, change) => {
      if (path.includes(broken) || faults.fraction() < 0.15) throw new Error(`Failure ${++met.failures}`)
      change()
      met.writes++
      if (path.includes('being-moved')) met.setAside++
      const found = new Set(tagsOf(onDisk()))
      missing.push(...[...stored].filter((tag) => !found.has(tag) && !destroyed.has(tag)))
      for (const tag of found) stored.add(tag)
    }

    const actions = Object.entries(actionsFor(random))
    for (let step = 0; step < 50; step++) {
      const stocked = library.packs.filter(({ pack }) => pack.puzzles.length > 0)
      if (stocked.length === 0) break
      library.currentKey = random.pick(stocked).key
      const { puzzles } = library.current.pack
      useSelection().select([random.pick(puzzles), random.pick(puzzles), random.pick(puzzles)])
      const [name, act] = random.pick(actions)
      const [before, packs] = [tagsOf(inMemory()), library.packs]
      story.push(name)
      try {
        const left = act() ? tagsOf(inMemory()) : before
        const count = (tags, tag) => tags.filter((other) => other === tag).length
        for (const tag of before) if (count(left, tag) < count(before, tag)) destroyed.add(tag)
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        met.refusals++
        expect(library.packs, story.join()).toBe(packs)
      }
      if (random.fraction() < 0.1)
        broken = random.pick(['nothing', 'generated', ...library.packs.map(({ key }) => key)])
      await nextTick()
      vi.advanceTimersByTime(random.pick([0, 0, 100, 200, 3000]))
      await deliver(random.pick([0, 1, 2, Infinity]))
      expect(missing, story.join()).toEqual([])
    }

    await saveAll()
    expect(missing, story.join()).toEqual([])
    failWhere(() => false)
    await saveAll()
    expect([library.unsaved, batch.failure]).toEqual([[], undefined])
    expect(tagsOf(onDisk()).sort(), story.join()).toEqual(tagsOf(inMemory()).sort())
  }
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(5)
})

test('two full packs swap puzzles while one cannot be saved, and each file stays readable', async () => {
  const { library, filesIn, onDisk } = await start()
  const [a, b] = ['a', 'b'].map((title) => library.create(newPack(title, Array.from({ length: 8 }, fresh))))
  await saveAll()
  const all = tagsOf(onDisk())
  const [packA, packB] = [library.find(a).pack, library.find(b).pack]
  failWhere((path) => path.includes(b))
  library.putAll([
    [a, { ...packA, puzzles: packB.puzzles }],
    [b, { ...packB, puzzles: packA.puzzles }],
  ])
  await saveAll()
  expect(new Set(tagsOf(onDisk()))).toEqual(new Set(all))
  failWhere(() => false)
  await saveAll()
  expect([filesIn('packs').length, tagsOf(onDisk())]).toEqual([2, [...all.slice(8), ...all.slice(0, 8)]])
})

test('puzzles that are moved to a pack that cannot be saved keep their places in the old file', async () => {
  const { library, read } = await start()
  const [from, to] = [6, 0].map((length) => library.create(newPack('Pack', Array.from({ length }, fresh))))
  await saveAll()
  const puzzles = read(`packs/${from}.json`)
  failWhere((path) => path.includes(to))
  library.movePuzzles(from, to, [puzzles[1], puzzles[4]])
  library.movePuzzles(from, to, [puzzles[2]])
  await saveAll()
  expect([library.unsaved.length, read(`packs/${from}.json`)]).toEqual([1, puzzles])
})

test('generated puzzles that a synced folder brings are merged with ours', async () => {
  const { root, batch, filesIn } = await start()
  const [first, second, third, theirs] = Array.from({ length: 4 }, fresh)
  const file = join(root, 'generated/unkept.json')
  const add = (puzzle) => ((batch.results = [...batch.results, { puzzle }]), saveAll())
  await add(first)
  writeFileSync(file, readFileSync(file))
  await add(second)
  expect(filesIn('generated')).toEqual(['unkept.json'])
  writeFileSync(file, makePack(newPack('Generated puzzles', [first, theirs])))
  await add(third)

  const again = await start(root)
  expect(again.inMemory()).toEqual([first, second, third, theirs])
  await saveAll()
  expect([existsSync(file), again.onDisk()]).toEqual([true, [first, second, third, theirs]])
})
