import { computed, shallowRef, watch, type Ref } from 'vue'
import { handedIn } from '../../core/puzzle/play'
import { isSolution } from '../../core/puzzle/puzzle'
import type { Version } from '../../core/setting/game'
import { fingerprint, useGames } from '../library/games'
import { lockingOf, withLocking } from './locking'
import { isSameVersion, isWorthKeeping, withVersion } from './versions'
import { playOf, withPlay, type Work } from './work'

const NO_VERSIONS: readonly Version[] = []

/** Keeps the open puzzle's saved game in step with the work on it. */
export function useSavedGame(work: Readonly<Ref<Work>>, packKey: Readonly<Ref<string>>) {
  const games = useGames()
  const versions = shallowRef(NO_VERSIONS)
  const isSolved = computed(() => isSolution(work.value.grid, handedIn(work.value.grid, work.value.marks)))
  const locking = computed(() => lockingOf(work.value))
  let key: string | undefined
  let changedAt = -Infinity

  /** `opened` as it was left. From now on its game is the one that is kept. */
  function resume(opened: Work): Work {
    const home = packKey.value
    const game = games.find(home, opened.puzzle)
    key = game?.key ?? crypto.randomUUID()
    changedAt = -Infinity
    versions.value = game?.versions ?? (home ? games.versionsAt(home, opened.puzzle.id) : undefined) ?? NO_VERSIONS
    return withLocking(withPlay(opened, game ?? {}), game ?? {})
  }

  function keep(): void {
    if (!key) return
    const { puzzle } = work.value
    const play = playOf(work.value)
    const kept = {
      ...play,
      solved: (play.entries && isSolved.value) || undefined,
      ...locking.value,
      versions: versions.value.length > 0 ? versions.value : undefined,
    }
    const home = { key, pack: packKey.value, id: puzzle.id, fingerprint: fingerprint(puzzle) }
    games.put(key, Object.values(kept).some((part) => part !== undefined) ? { ...home, ...kept } : undefined)
  }

  /** Call it once the work has changed from `before`. With `always`, that version is kept however small the change. */
  function noteChange(before: Work, always = false): void {
    if (isSameVersion(before.puzzle, work.value.puzzle)) return
    const pauseMs = performance.now() - changedAt
    changedAt = performance.now()
    if (!isWorthKeeping(before, work.value, always ? Infinity : pauseMs)) return
    versions.value = withVersion(versions.value, before, new Date())
    keep()
    // Ahead of the pack, so that a crash cannot leave the change without the way back.
    void games.saveNow()
  }

  /** Latest first. */
  const earlierVersions = computed(() =>
    versions.value
      .filter(({ puzzle }) => !isSameVersion(puzzle, work.value.puzzle))
      .sort((a, b) => b.at.localeCompare(a.at)),
  )

  watch([work, packKey, () => work.value.clock.ms], keep)

  return { isSolved, versions, earlierVersions, resume, keep, noteChange }
}
