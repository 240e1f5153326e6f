import { defineStore } from 'pinia'
import { shallowReactive, watch } from 'vue'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import { fingerprintOf, isBegun, type Game } from '../../core/setting/game'
import { beforeClosing } from '../shell/closing'
import { dismiss, notices, notify } from '../shell/notices'
import { request } from '../shell/request'
import { AutoSave } from './auto-save'
import { useLibrary } from './library'

/** A game in which only the time has changed is saved this much later. */
const CLOCK_SAVE_MS = 5000

const fingerprints = new WeakMap<Puzzle, string>()

export function fingerprint(puzzle: Puzzle): string {
  const found = fingerprints.get(puzzle) ?? fingerprintOf(gridOf(puzzle), puzzle.id)
  fingerprints.set(puzzle, found)
  return found
}

/** The saved games. Every change is saved without being asked for. */
export const useGames = defineStore('games', () => {
  const library = useLibrary()
  const byKey = new Map<string, Game>()
  const byFingerprint = shallowReactive(new Map<string, readonly Game[]>())
  const ticking = new Set<string>()
  const saving = new AutoSave(async (key) => {
    const game = byKey.get(key)
    const news = await (game ? request('games.store', game) : request('games.forget', key))
    for (const sentence of news) notify(sentence, { tone: 'error' })
  })

  function index(key: string, game: Game | undefined): void {
    const old = byKey.get(key)
    if (old) {
      const others = byFingerprint.get(old.fingerprint)?.filter((other) => other !== old) ?? []
      if (others.length > 0) byFingerprint.set(old.fingerprint, others)
      else byFingerprint.delete(old.fingerprint)
    }
    if (!game) return void byKey.delete(key)
    byKey.set(key, game)
    byFingerprint.set(game.fingerprint, [...(byFingerprint.get(game.fingerprint) ?? []), game])
  }

  async function load(): Promise<void> {
    const { json, problems } = await request('games.load', undefined)
    for (const game of JSON.parse(json) as Game[]) index(game.key, game)
    for (const problem of problems) notify(problem, { tone: 'error' })
  }

  function isLeftBehind(game: Game): boolean {
    const puzzle = library.find(game.pack)?.pack.puzzles.find(({ id }) => id === game.id)
    return !puzzle || fingerprint(puzzle) !== game.fingerprint
  }

  /**
   * The game of this very grid. One whose puzzle has left its place goes to whichever puzzle has that grid, so no move,
   * renamed file or crash can part the two, and a copy starts afresh.
   */
  function find(packKey: string, puzzle: Puzzle): Game | undefined {
    const games = byFingerprint.get(fingerprint(puzzle)) ?? []
    return games.find(({ pack, id }) => pack === packKey && id === puzzle.id) ?? games.findLast(isLeftBehind)
  }

  /** The earlier versions that were kept in this place, even if the grid there has since changed behind our back. */
  function versionsAt(packKey: string, id: string): Game['versions'] {
    return [...byKey.values()].findLast((game) => game.pack === packKey && game.id === id && game.versions)?.versions
  }

  function noteClocks(): void {
    for (const key of ticking) saving.note(key)
    ticking.clear()
  }

  /** Sets the game that `key` stands for, or forgets it. */
  function put(key: string, game: Game | undefined): void {
    const old = byKey.get(key)
    const differs = (field: keyof Game) => old?.[field] !== game?.[field]
    const changed = (Object.keys({ ...old, ...game }) as (keyof Game)[]).filter(differs)
    if (changed.length === 0) return
    index(key, game)
    if (changed.join() !== 'playedMs') return saving.note(key)
    if (ticking.size === 0) setTimeout(noteClocks, CLOCK_SAVE_MS)
    ticking.add(key)
  }

  function saveNow(): Promise<void> {
    noteClocks()
    return saving.flush()
  }

  function failure(): string | undefined {
    const [cause] = saving.failures.value.values()
    return cause && `A game is not saved. ${cause}.`
  }

  watch(failure, (sentence, before) => {
    notices.value.filter(({ text }) => text === before).forEach(dismiss)
    if (sentence) notify(sentence, { tone: 'error' })
  })
  window.addEventListener('beforeunload', () => void saveNow())
  beforeClosing(() => saveNow().then(failure))

  return { load, find, versionsAt, put, saveNow }
})

/** How far the player has got with a puzzle. An effect that calls this runs again when that changes. */
export function progressOf(packKey: string, puzzle: Puzzle): 'solved' | 'begun' | undefined {
  const game = useGames().find(packKey, puzzle)
  if (game?.solved) return 'solved'
  return game && isBegun(game) ? 'begun' : undefined
}
