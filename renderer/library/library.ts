import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import * as z from 'zod'
import { InputError } from '../../core/grid/errors'
import { checkPuzzle, withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { Room } from '../../core/puzzle/room'
import { beforeClosing } from '../shell/closing'
import { usePreference } from '../shell/preference'
import { request } from '../shell/request'
import { usePackSaving } from './saving'
import { wordOrder } from './word-order'

export interface LibraryPack {
  /** Stays the same when the pack is renamed, and from one start to the next. */
  readonly key: string
  /** Immutable plain data. Puzzle ids are distinct within it. */
  readonly pack: Pack
}

export function packTitle(pack: Pack): string {
  return pack.title?.trim() || 'Untitled pack'
}

/** The key names the pack's file, so it starts with words that the user will recognise. */
function newKey(pack: Pack): string {
  const words = packTitle(pack)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['pack']
  return `${words.join('-').slice(0, 40)}-${crypto.randomUUID().slice(0, 8)}`
}

function normalised(pack: Pack): Pack {
  return { ...pack, puzzles: withDistinctIds(pack.puzzles) }
}

function checkRoom(pack: Pack): void {
  const { excess } = new Room(pack)
  if (excess) throw new InputError(`Nothing was changed, as “${packTitle(pack)}” would be ${excess}.`)
}

/** The user's packs, by title. Every change is saved without being asked for. */
export const useLibrary = defineStore('library', () => {
  const packs = shallowRef<readonly LibraryPack[]>([])
  /** The pack last chosen in any view; '' when there is none. */
  const currentKey = usePreference('packs.current', z.string(), '')
  const current = computed(() => find(currentKey.value))
  /** A sentence for each file of the library that could not be opened. */
  const problems = shallowRef<readonly string[]>([])

  const { folder, saveNow } = usePackSaving()
  const saving = folder((file) => request('packs.store', file))
  /** The packs whose changes are in memory only. */
  const unsaved = computed(() =>
    [...saving.failures.value].map(([key, cause]) => {
      const pack = find(key)?.pack
      const sentence = `${pack ? `“${packTitle(pack)}” is not saved` : 'A deleted pack is still on the disk'}. ${cause}.`
      return { key, pack, sentence }
    }),
  )

  let isUnloading = false
  window.addEventListener('beforeunload', () => {
    isUnloading = true
    void saveNow()
  })
  beforeClosing(async () => {
    await saveNow()
    return unsaved.value.map(({ sentence }) => sentence).join('\n') || undefined
  })

  /** Packs that share a title are numbered, by key. */
  const namesakeNumbers = computed(() => {
    const numbers = new Map<string, number>()
    packs.value.forEach(({ key, pack }, index) => {
      const before = packs.value[index - 1] as LibraryPack | undefined
      if (!before || wordOrder.compare(packTitle(before.pack), packTitle(pack)) !== 0) return
      const number = numbers.get(before.key) ?? 1
      numbers.set(before.key, number).set(key, number + 1)
    })
    return numbers
  })

  /** The title, with what tells it from packs of the same title: `Weekend #2`. */
  function packLabel({ key, pack }: LibraryPack): string {
    const number = namesakeNumbers.value.get(key)
    return number ? `${packTitle(pack)} #${number}` : packTitle(pack)
  }

  function find(key: string): LibraryPack | undefined {
    return packs.value.find((entry) => entry.key === key)
  }

  function show(entries: readonly LibraryPack[]): void {
    packs.value = entries.toSorted(
      (a, b) => wordOrder.compare(packTitle(a.pack), packTitle(b.pack)) || wordOrder.compare(a.key, b.key),
    )
  }

  async function load(): Promise<void> {
    const contents = await request('packs.load', undefined)
    show(contents.packs.map(({ key, json }) => ({ key, pack: normalised(JSON.parse(json) as Pack) })))
    problems.value = contents.problems
    if (!current.value) currentKey.value = packs.value[0]?.key ?? ''
    for (const key of contents.unsaved) saving.note(key, undefined, find(key)?.pack)
  }

  /** Sets the pack that each key stands for, or deletes it. If one would be past a limit, none is changed. */
  function putAll(changes: readonly (readonly [key: string, pack: Pack | undefined])[]): void {
    for (const [, pack] of changes) if (pack) checkRoom(pack)
    for (const [key, pack] of changes) {
      const place = packs.value.findIndex((entry) => entry.key === key)
      const others = packs.value.filter((entry) => entry.key !== key)
      saving.note(key, find(key)?.pack, pack)
      show(pack ? [...others, { key, pack }] : others)
      if (!pack && currentKey.value === key) currentKey.value = (others[place] ?? others.at(-1))?.key ?? ''
    }
    if (isUnloading) void saveNow()
  }

  function put(key: string, pack: Pack | undefined): void {
    putAll([[key, pack]])
  }

  /** Adds a pack, makes it the current one and returns its key. */
  function create(pack: Pack): string {
    const key = newKey(pack)
    put(key, normalised(pack))
    return (currentKey.value = key)
  }

  function update(key: string, change: (pack: Pack) => Pack): void {
    const pack = find(key)?.pack
    if (pack) put(key, change(pack))
  }

  /** Returns the puzzles as stored, since an id that is taken gets a suffix. */
  function addPuzzles(key: string, puzzles: readonly Puzzle[]): Puzzle[] {
    const added = withDistinctIds(puzzles.map(checkPuzzle), find(key)?.pack.puzzles)
    update(key, (pack) => ({ ...pack, puzzles: [...pack.puzzles, ...added] }))
    return added
  }

  /** Moves puzzles to the end of a pack, which may be their own. Returns them as stored. */
  function movePuzzles(from: string, to: string, puzzles: readonly Puzzle[]): Puzzle[] {
    const [source, target] = [find(from)?.pack, find(to)?.pack]
    if (!source || !target) return []
    const ids = new Set(puzzles.map(({ id }) => id))
    const left = source.puzzles.filter(({ id }) => !ids.has(id))
    const staying = from === to ? left : target.puzzles
    const added = withDistinctIds(puzzles, staying)
    const gaining = [to, { ...target, puzzles: [...staying, ...added] }] as const
    putAll(from === to ? [gaining] : [gaining, [from, { ...source, puzzles: left }]])
    return added
  }

  function replacePuzzle(key: string, puzzle: Puzzle): void {
    // One bad puzzle would make the whole file unreadable.
    checkPuzzle(puzzle)
    update(key, (pack) => ({ ...pack, puzzles: pack.puzzles.map((old) => (old.id === puzzle.id ? puzzle : old)) }))
  }

  return {
    packs,
    currentKey,
    current,
    problems,
    unsaved,
    namesakeNumbers,
    packLabel,
    find,
    load,
    put,
    putAll,
    create,
    update,
    addPuzzles,
    movePuzzles,
    replacePuzzle,
    saveNow,
  }
})
