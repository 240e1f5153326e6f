import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { effectScope, nextTick, ref } from 'vue'
import { NO_LOCKS } from '../../../core/grid/locks'
import { TURN_CLOCKWISE } from '../../../core/puzzle/identity'
import { newPack } from '../../../core/puzzle/pack'
import { GameFolder } from '../../../main/library/game-folder'
import { clockFace } from '../../../core/puzzle/play'
import { useGameClock } from '../../../renderer/editor/clock'
import { locksOf, withLocks } from '../../../renderer/editor/locking'
import { useEditor } from '../../../renderer/editor/store'
import { oriented, playOf, written } from '../../../renderer/editor/work'
import { progressOf, useGames } from '../../../renderer/library/games'
import { useLibrary } from '../../../renderer/library/library'
import { notices } from '../../../renderer/shell/notices'
import { loadStartup } from '../../../renderer/shell/preference'
import { ROOT, scratchFolder } from '../../support/cli'

const main = vi.hoisted(() => ({ folder: undefined, isFull: false }))
vi.mock('../../../renderer/shell/request', () => ({
  onAppEvent() {},
  async request(name) {
    if (name === 'app.start') return { preferences: {} }
    if (name === 'games.load') return main.folder.load()
    if (name === 'games.store' && main.isFull) throw new Error('the disk is full')
    if (name.startsWith('games.')) return []
  },
}))
const hasFocus = ref(true)
vi.mock('@vueuse/core', () => ({
  useWindowFocus: () => hasFocus,
  useDocumentVisibility: () => ref('visible'),
  useIntervalFn() {},
}))
vi.stubGlobal('window', { addEventListener() {} })

const FIXTURE = join(ROOT, 'tests/fixtures/games-v1')
const stored = JSON.parse(readFileSync(join(FIXTURE, '3f.json'), 'utf8'))
const [game] = stored.games
const binairo = {
  ...{ id: 'b1', kind: 'binairo', rows: ['.1.0', '..0.', '.0..', '11.0'] },
  signs: [{ row: 1, column: 1, to: 'down', sign: '=' }],
} as const
const hitori = { id: 'h1', kind: 'hitori', rows: ['112', '113', '231'].map((row) => [...row].map(Number)) } as const

function copyOfFixture() {
  const path = join(scratchFolder(onTestFinished), 'games')
  cpSync(FIXTURE, path, { recursive: true })
  return path
}

describe('the folder of games', () => {
  const loaded = async (path) => {
    const { json, problems } = await new GameFolder(path).load()
    return { games: JSON.parse(json), problems }
  }

  it('opens version 1, and writes only the file of the game that changed', async () => {
    const path = copyOfFixture()
    expect(await loaded(path)).toEqual({ games: stored.games, problems: [] })
    const other = { ...game, key: `aa${game.key.slice(2)}` }
    await new GameFolder(path).store(other.key, other)
    expect(readFileSync(join(path, '3f.json'))).toEqual(readFileSync(join(FIXTURE, '3f.json')))
    await new GameFolder(path).store(game.key, undefined)
    expect((await loaded(path)).games).toEqual([stored.games[1], other])
  })

  it('opens version 1 with locks', async () => {
    const path = join(scratchFolder(onTestFinished), 'games')
    cpSync(`${FIXTURE}-locks`, path, { recursive: true })
    const { games } = JSON.parse(readFileSync(join(path, '5c.json'), 'utf8'))
    expect(await loaded(path)).toEqual({ games, problems: [] })
  })

  it('merges what another computer has saved meanwhile, and keeps a copy of a game played on both', async () => {
    const path = copyOfFixture()
    const [here, there] = [new GameFolder(path), new GameFolder(path)]
    await Promise.all([here.load(), there.load()])
    const added = { ...game, key: `3fff${game.key.slice(4)}` }
    const playedOn = { ...stored.games[1], playedMs: 7 }
    await there.store(added.key, added)
    await there.store(playedOn.key, playedOn)
    for (const playedMs of [1, 2]) expect(await here.store(game.key, { ...game, playedMs })).toEqual([])
    expect((await loaded(path)).games).toEqual([{ ...game, playedMs: 2 }, playedOn, added])

    const before = readFileSync(join(path, '3f.json'), 'utf8')
    const news = await there.store(game.key, { ...game, playedMs: 3 })
    const [, copy] = readdirSync(path).sort()
    expect([news, readFileSync(join(path, copy), 'utf8')]).toEqual([[expect.stringContaining(copy)], before])
  })

  it('leaves a higher version untouched, and says so', async () => {
    const path = copyOfFixture()
    const newer = '{"format":"gridwright-games","version":2,"games":{}}'
    writeFileSync(join(path, '3f.json'), newer)
    expect(await loaded(path)).toEqual({ games: [], problems: [expect.stringContaining('version 2')] })
    await expect(new GameFolder(path).store(game.key, game)).rejects.toThrow('left untouched')
    expect(readFileSync(join(path, '3f.json'), 'utf8')).toBe(newer)
  })

  it('sets a damaged file aside, and opens the rest', async () => {
    const path = copyOfFixture()
    writeFileSync(join(path, '00.json'), '{"format":"gridwright-games","version":1,"games":[{"ke')
    const { games, problems } = await loaded(path)
    const [aside] = readdirSync(path).sort()
    expect([games, aside]).toEqual([stored.games, expect.stringContaining('00.json.damaged')])
    expect(problems).toEqual([expect.stringContaining(aside)])
  })
})

describe('a saved game', () => {
  const put = (key, ...puzzles) => useLibrary().put(key, newPack(key, puzzles))
  const write = async (layer, cell, value) => {
    const editor = useEditor()
    editor.layer = layer
    editor.change(written(editor.work, layer, [cell], value))
    await nextTick()
  }

  beforeEach(async () => {
    setActivePinia(createPinia())
    main.folder = new GameFolder(FIXTURE)
    await loadStartup()
    await useGames().load()
    put('weekend', binairo, hitori)
  })

  it('is found for its grid, and for no other', () => {
    expect([progressOf('weekend', binairo), progressOf('weekend', hitori)]).toEqual(['begun', 'solved'])
    useEditor().open(binairo, 'weekend')
    expect(playOf(useEditor().work)).toEqual({ entries: game.entries, pencil: game.pencil, playedMs: 83_000 })
    const changed = { ...binairo, signs: [{ ...binairo.signs[0], sign: 'x' as const }] }
    put('weekend', changed)
    expect(progressOf('weekend', changed)).toBeUndefined()
  })

  it('is reported as not saved only until it is saved', async () => {
    useGames().put(game.key, { ...game, pencil: undefined })
    const shown = []
    for (main.isFull of [true, false]) {
      await useGames().saveNow()
      await nextTick()
      shown.push(notices.value.map(({ text }) => text))
    }
    expect(shown).toEqual([['A game is not saved. the disk is full.'], []])
  })

  it('follows a move, and does not go to a copy', async () => {
    const moved = { ...binairo, id: 'b1-2' }
    put('other', moved)
    expect(progressOf('other', moved)).toBeUndefined()
    put('weekend', hitori)
    expect(progressOf('other', moved)).toBe('begun')
    useEditor().open(moved, 'other')
    await write('marks', 5, 1)
    put('weekend', binairo)
    expect([progressOf('weekend', binairo), useGames().find('other', moved).entries]).toEqual([
      undefined,
      '0.1..1..........',
    ])
  })

  it('counts time only in Play, while the view and the window are there', () => {
    vi.useFakeTimers({ toFake: ['performance'] })
    onTestFinished(() => void vi.useRealTimers())
    const editor = useEditor()
    const view = effectScope()
    editor.open(binairo, 'weekend')
    editor.mode = 'set'
    view.run(useGameClock)
    const events = [
      () => (editor.mode = 'play'),
      () => (hasFocus.value = false),
      () => (hasFocus.value = true),
      () => view.stop(),
      () => (editor.mode = 'set'),
    ]
    const faces = events.map((happen) => {
      vi.advanceTimersByTime(2000)
      happen()
      return clockFace(editor.work.clock.ms)
    })
    expect(faces).toEqual(['1:23', '1:25', '1:25', '1:27', '1:27'])
  })

  it('comes back when a stray change of a clue is changed back by hand', async () => {
    const editor = useEditor()
    editor.open(binairo, 'weekend')
    const played = playOf(editor.work)
    await write('clues', 15, 1)
    expect(playOf(editor.work).entries).toBeUndefined()
    await write('clues', 15, 0)
    expect([playOf(editor.work), progressOf('weekend', binairo)]).toEqual([played, 'begun'])
  })

  it('keeps locks through undo, reopening and an earlier version', async () => {
    const editor = useEditor()
    editor.open(binairo, 'weekend')
    const locks = { kept: [0, 1, 17], drawn: [2] }
    editor.change(withLocks(editor.work, locks))
    editor.change(oriented(editor.work, TURN_CLOCKWISE))
    const turned = { kept: [3, 7, 20], drawn: [11] }
    editor.undo()
    expect(locksOf(editor.work)).toEqual(locks)
    editor.redo()
    await nextTick()
    const { puzzle } = editor
    expect(useGames().find('weekend', puzzle)).toMatchObject({ locks: '...1...1............1' })
    editor.open(hitori, 'weekend')
    editor.open(puzzle, 'weekend')
    expect(locksOf(editor.work)).toEqual(turned)
    editor.putBack(editor.earlierVersions[0])
    expect(locksOf(editor.work)).toEqual(locks)
  })

  it('stays in its section and on its date when a change from before them is taken back', async () => {
    const editor = useEditor()
    put('book', { ...hitori, section: 'Old' })
    editor.open(hitori, 'book')
    await write('clues', 8, 4)
    const place = { section: 'New', date: '2027-01-04' }
    put('book', { ...editor.puzzle, ...place })
    await nextTick()
    const stored = () => useLibrary().find('book').pack.puzzles
    editor.undo()
    expect(stored()).toEqual([{ ...hitori, ...place }])
    editor.redo()
    editor.putBack(editor.earlierVersions[0])
    expect(stored()).toEqual([{ ...hitori, ...place }])
  })

  it('starts with the pattern that a puzzle was generated to, until that is dropped', async () => {
    const made = {
      ...binairo,
      id: 'made',
      signs: [],
      origin: { method: 'studio', pattern: ['.#.0', '??#?', '????', '??#?'] },
    }
    put('other', made)
    const editor = useEditor()
    editor.open(made, 'other')
    await nextTick()
    expect([locksOf(editor.work), useGames().find('other', made)]).toEqual([
      { kept: [0, 2, 3], drawn: [1, 6, 14] },
      undefined,
    ])
    editor.change(withLocks(editor.work, NO_LOCKS))
    editor.open(hitori, 'weekend')
    editor.open(made, 'other')
    expect(locksOf(editor.work)).toEqual(NO_LOCKS)
  })

  it('keeps the puzzle as it came through any number of changes, with its game', async () => {
    const editor = useEditor()
    editor.open(hitori, 'weekend')
    const [original] = editor.earlierVersions
    for (let number = 4; number < 40; number++) {
      await write('marks', 0, 1)
      await write('clues', 8, number)
    }
    expect([editor.earlierVersions.length, editor.earlierVersions.includes(original)]).toEqual([20, true])
    await write('sketch', 4, 1)
    editor.putBack(original)
    expect(editor.work.sketch[4]).toBe(1)
    expect(useLibrary().find('weekend').pack.puzzles[1]).toEqual(original.puzzle)
    expect(playOf(editor.work).entries).toBe(original.entries)
    expect(editor.earlierVersions.map(({ puzzle }) => puzzle.rows[2][2])).toContain(39)
  })
})
