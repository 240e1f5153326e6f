import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { titleFor } from '../../core/generation/titles'
import { counted } from '../../core/grid/words'
import { newPack, withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { fits } from '../../core/puzzle/room'
import type { StoredPack } from '../../preload/requests/packs'
import { useLibrary } from '../library/library'
import { usePackSaving } from '../library/saving'
import { beforeClosing } from '../shell/closing'
import { notify, reportError } from '../shell/notices'
import { request } from '../shell/request'

export interface Result {
  readonly puzzle: Puzzle
  /** The key of the pack that it has been added to. */
  readonly keptIn?: string
}

/** A batch that grows is written whole each time, so a large one is written less often. */
const SAVED_CHARACTERS_PER_MS = 2000
const USUAL_KEY = 'unkept'

const puzzlesOf = (results: readonly Result[]) => results.map(({ puzzle }) => puzzle)
const asFile = (puzzles: readonly Puzzle[]) => newPack('Generated puzzles', puzzles)

/** The puzzles that the Generator shows. Those in no pack are saved, and are there again after a restart. */
export const useBatch = defineStore('batch', () => {
  const library = useLibrary()
  const results = shallowRef<readonly Result[]>([])
  const unkept = computed(() => results.value.filter(({ keptIn }) => !keptIn || !library.find(keptIn)))
  const titleOf = (some: readonly Result[]) => titleFor(some.map(({ puzzle }) => puzzle))
  const suggestedTitle = computed(() => titleOf(unkept.value))

  let savedLength = 0
  const { folder, saveNow } = usePackSaving()
  const saving = folder(
    (file) => {
      savedLength = file.json?.length ?? 0
      return request('generating.storeUnkept', file)
    },
    () => savedLength / SAVED_CHARACTERS_PER_MS,
  )
  const failure = computed(() =>
    [...saving.failures.value.values()].map((cause) => `The generated puzzles are not saved. ${cause}.`).at(0),
  )

  /** Moves the puzzles of a further file, such as a synced folder leaves, into ours. Returns all that it then has. */
  function absorb(key: string, ours: Pack, other: StoredPack): Pack {
    const theirs = JSON.parse(other.json) as Pack
    const known = new Set(ours.puzzles.map((puzzle) => JSON.stringify(puzzle)))
    const both = asFile([...ours.puzzles, ...theirs.puzzles.filter((puzzle) => !known.has(JSON.stringify(puzzle)))])
    if (!fits(both)) {
      notify(`The generated puzzles in ${other.key}.json will show at a start when there is room.`, { tone: 'error' })
      return ours
    }
    saving.note(key, ours, both)
    saving.note(other.key, theirs, undefined)
    return both
  }

  async function load(): Promise<void> {
    const { packs, unsaved, problems } = await request('generating.loadUnkept', undefined)
    for (const problem of problems) notify(`Of the generated puzzles, ${problem}`, { tone: 'error' })
    // A file that could not be opened keeps its name, so ours then needs another.
    const first = packs.find(({ key }) => key === USUAL_KEY) ?? packs.at(0)
    const key = first?.key ?? (problems.length > 0 ? `${USUAL_KEY}-${Date.now()}` : USUAL_KEY)
    let stored = first ? (JSON.parse(first.json) as Pack) : asFile([])
    if (unsaved.includes(key)) saving.note(key, undefined, stored)
    for (const other of packs) if (other !== first) stored = absorb(key, stored, other)
    results.value = stored.puzzles.map((puzzle) => ({ puzzle }))
    watch(unkept, (now, before) => {
      if (now.length === before.length && now.every((result, index) => result === before[index])) return
      saving.note(key, asFile(puzzlesOf(before)), asFile(puzzlesOf(now)))
    })
  }

  const loaded = load().catch(reportError)
  beforeClosing(() => saveNow().then(() => failure.value))

  function discard(unwanted: readonly Result[]): void {
    const before = results.value
    const gone = new Set(unwanted)
    results.value = before.filter((result) => !gone.has(result))
    const restore = () =>
      (results.value = [
        ...new Set([...before.filter((old) => gone.has(old) || results.value.includes(old)), ...results.value]),
      ])
    notify(`Discarded ${counted(gone.size, 'puzzle')}`, { action: { label: 'Undo', run: restore } })
  }

  function asPack(): Pack {
    return newPack(titleOf(results.value), withDistinctIds(puzzlesOf(results.value)))
  }

  /** Adds results to the pack `key`, or to a new one. Returns the pack's key. */
  function keep(key = '', title = suggestedTitle.value, adding: readonly Result[] = unkept.value): string {
    const stored = key ? library.addPuzzles(key, puzzlesOf(adding)) : withDistinctIds(puzzlesOf(adding))
    const keptIn = key || library.create(newPack(title, stored))
    const kept = new Map(adding.map((result, index) => [result, { puzzle: stored[index], keptIn }]))
    results.value = results.value.map((result) => kept.get(result) ?? result)
    return (library.currentKey = keptIn)
  }

  /** The key of a pack that holds all the results. It is a new one unless they are together in one already. */
  function keepTogether(): string {
    const [{ keptIn = '' }] = results.value
    const areTogether = library.find(keptIn) && results.value.every((result) => result.keptIn === keptIn)
    return areTogether ? (library.currentKey = keptIn) : keep('', titleOf(results.value), results.value)
  }

  return { results, unkept, suggestedTitle, failure, loaded, discard, asPack, keep, keepTogether }
})
