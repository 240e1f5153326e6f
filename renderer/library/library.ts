import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import * as z from 'zod'
import { InputError } from '../../core/grid/errors'
import { checkPuzzle, withDistinctIds, type Pack, type PackHeader } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { Room } from '../../core/puzzle/room'
import { beforeClosing } from '../shell/closing'
import { usePreference } from '../shell/preference'
import { request } from '../shell/request'
import { entryOf, normalised, StoredEntry, type LibraryPack } from './entry'
import { usePackSaving } from './saving'
import { joiningLast } from './sections'
import { wordOrder } from './word-order'

export type { LibraryPack }

/** The packs that were shown unchecked are checked this much later. */
const FIRST_VIEW_MS = 2000

export function packTitle(pack: PackHeader): string {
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

function checkChange(entry: LibraryPack | undefined, pack: Pack | undefined): void {
  if (entry instanceof StoredEntry && entry.damage) {
    throw new InputError(`Nothing was changed, as “${packTitle(entry.header)}” is damaged: ${entry.damage}.`)
  }
  const excess = pack && new Room(pack).excess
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
    packs.value.forEach(({ key, header }, index) => {
      const before = packs.value[index - 1] as LibraryPack | undefined
      if (!before || wordOrder.compare(packTitle(before.header), packTitle(header)) !== 0) return
      const number = numbers.get(before.key) ?? 1
      numbers.set(before.key, number).set(key, number + 1)
    })
    return numbers
  })

  /** The title, with what tells it from packs of the same title: `Weekend #2`. */
  function packLabel({ key, header }: LibraryPack): string {
    const number = namesakeNumbers.value.get(key)
    return number ? `${packTitle(header)} #${number}` : packTitle(header)
  }

  function find(key: string): LibraryPack | undefined {
    return packs.value.find((entry) => entry.key === key)
  }

  function show(entries: readonly LibraryPack[]): void {
    packs.value = entries.toSorted(
      (a, b) => wordOrder.compare(packTitle(a.header), packTitle(b.header)) || wordOrder.compare(a.key, b.key),
    )
  }

  async function load(): Promise<void> {
    const contents = await request('packs.load', undefined)
    const entries = contents.packs.map((stored) => new StoredEntry(stored, () => void checkRest()))
    show(entries)
    if (entries.some(({ isChecked }) => !isChecked)) setTimeout(() => void checkRest(), FIRST_VIEW_MS)
    problems.value = contents.problems
    if (!current.value) currentKey.value = packs.value[0]?.key ?? ''
    for (const key of contents.unsaved) saving.note(key, undefined, find(key)?.pack)
  }

  async function checkRest(): Promise<void> {
    const { sound, damaged } = await request('packs.checkRest', undefined)
    for (const entry of sound.map(find)) if (entry instanceof StoredEntry) entry.isChecked = true
    for (const { key } of damaged) replaceEntry(key, undefined)
    problems.value = [...problems.value, ...damaged.map(({ problem }) => problem)]
  }

  function replaceEntry(key: string, pack: Pack | undefined): void {
    const place = packs.value.findIndex((entry) => entry.key === key)
    const others = packs.value.filter((entry) => entry.key !== key)
    show(pack ? [...others, entryOf(key, pack)] : others)
    if (!pack && currentKey.value === key) currentKey.value = (others[place] ?? others.at(-1))?.key ?? ''
  }

  /** Sets the pack that each key stands for, or deletes it. If one would be past a limit, none is changed. */
  function putAll(changes: readonly (readonly [key: string, pack: Pack | undefined])[]): void {
    const befores = changes.map(([key]) => find(key)?.pack)
    for (const [key, pack] of changes) checkChange(find(key), pack)
    changes.forEach(([key, pack], index) => {
      saving.note(key, befores[index], pack)
      replaceEntry(key, pack)
    })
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

  /** Returns the puzzles as stored, since they join a section, and an id that is taken gets a suffix. */
  function addPuzzles(key: string, puzzles: readonly Puzzle[]): Puzzle[] {
    const pack = find(key)?.pack
    // The caller may be about to take them out of another pack.
    if (!pack) throw new InputError('Nothing was added, as that pack is no longer in the library.')
    const added = withDistinctIds(joiningLast(puzzles.map(checkPuzzle), pack.puzzles), pack.puzzles)
    put(key, { ...pack, puzzles: [...pack.puzzles, ...added] })
    return added
  }

  /** Moves puzzles to the end of a pack, which may be their own. Returns them as stored. */
  function movePuzzles(from: string, to: string, puzzles: readonly Puzzle[]): Puzzle[] {
    const [source, target] = [find(from)?.pack, find(to)?.pack]
    if (!source || !target) return []
    const ids = new Set(puzzles.map(({ id }) => id))
    const left = source.puzzles.filter(({ id }) => !ids.has(id))
    const staying = from === to ? left : target.puzzles
    const added = withDistinctIds(joiningLast(puzzles, staying), staying)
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
