import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { titleFor } from '../../core/generation/orders'
import { counted } from '../../core/grid/words'
import { makePack, newPack, withDistinctIds, type Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { AutoSave } from '../library/auto-save'
import { useLibrary } from '../library/library'
import { beforeClosing } from '../shell/closing'
import { notify, reportError } from '../shell/notices'
import { request } from '../shell/request'
import { orderOf } from './recipe'

export interface Result {
  readonly puzzle: Puzzle
  /** The key of the pack that it has been added to. */
  readonly keptIn?: string
}

/** A batch that grows is written whole each time, so a large one is written less often. */
const SAVED_CHARACTERS_PER_MS = 2000

/** The puzzles that the Generator shows. Those in no pack are saved, and are there again after a restart. */
export const useBatch = defineStore('batch', () => {
  const library = useLibrary()
  const results = shallowRef<readonly Result[]>([])
  const unkept = computed(() => results.value.filter(({ keptIn }) => !keptIn || !library.find(keptIn)))
  const titleOf = (some: readonly Result[]) => titleFor(some.flatMap(({ puzzle }) => orderOf(puzzle) ?? []))
  const suggestedTitle = computed(() => titleOf(unkept.value))

  let savedLength = 0
  const saving = new AutoSave(save, () => savedLength / SAVED_CHARACTERS_PER_MS)
  const failure = computed(() =>
    [...saving.failures.value.values()].map((cause) => `The generated puzzles are not saved. ${cause}.`).at(0),
  )

  /** Puzzles leave this file only once their pack's file has them. */
  async function save(key: string): Promise<void> {
    if (unkept.value.length < results.value.length) await library.saveNow()
    const waiting = new Set(library.unsaved.map((entry) => entry.key))
    const homeless = results.value.filter(({ keptIn = '' }) => !library.find(keptIn) || waiting.has(keptIn))
    const puzzles = homeless.map(({ puzzle }) => puzzle)
    const json = makePack(newPack('Generated puzzles', puzzles))
    savedLength = json.length
    await request('generating.storeUnkept', { key, json })
  }

  async function load(): Promise<void> {
    const { packs, unsaved, problems } = await request('generating.loadUnkept', undefined)
    for (const problem of problems) notify(`Of the generated puzzles, ${problem}`, { tone: 'error' })
    // A file that could not be opened keeps its name, so ours then needs another.
    const { key, json } = packs.at(0) ?? { key: problems.length > 0 ? `unkept-${Date.now()}` : 'unkept' }
    if (json) results.value = (JSON.parse(json) as Pack).puzzles.map((puzzle) => ({ puzzle }))
    if (unsaved.includes(key)) saving.note(key)
    watch(unkept, (now, before) => {
      if (now.length !== before.length || now.some((result, index) => result !== before[index])) saving.note(key)
    })
  }

  const loaded = load().catch(reportError)
  window.addEventListener('beforeunload', () => void saving.flush())
  beforeClosing(() => saving.flush().then(() => failure.value))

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
    return newPack(titleOf(results.value), withDistinctIds(results.value.map(({ puzzle }) => puzzle)))
  }

  /** Adds results to the pack `key`, or to a new one. Returns the pack's key. */
  function keep(key = '', title = suggestedTitle.value, adding: readonly Result[] = unkept.value): string {
    const keptIn = key || library.create(newPack(title))
    const stored = library.addPuzzles(
      keptIn,
      adding.map(({ puzzle }) => puzzle),
    )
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
