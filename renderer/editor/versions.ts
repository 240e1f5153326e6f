// Which earlier versions of a puzzle are kept. Undo has every step; these are the few that someone would come back for.
import { cluesByPlace, differingCells } from '../../core/grid/clues'
import { hasLocks } from '../../core/grid/locks'
import { isSameGrid } from '../../core/puzzle/identity'
import { gridOf, type Puzzle } from '../../core/puzzle/puzzle'
import { isBegun, isEmpty, type Version } from '../../core/setting/game'
import { lockingOf, locksOf, withLocking } from './locking'
import { onGrid, playOf, workOn, withPlay, type Work } from './work'

const MOST_VERSIONS = 20
const LONG_PAUSE_MS = 60_000

export function isSameVersion(a: Puzzle, b: Puzzle): boolean {
  return a === b || (a.title === b.title && a.author === b.author && isSameGrid(gridOf(a), gridOf(b)))
}

/** `pauseMs` is the time since the change before this one. */
export function isWorthKeeping(before: Work, after: Work, pauseMs: number): boolean {
  if (isEmpty(before.grid)) return false
  if (pauseMs > LONG_PAUSE_MS) return true
  if (isSameGrid(before.grid, after.grid)) return false
  const wasUnique = before.puzzle.difficulty !== undefined
  const changes = differingCells(cluesByPlace(before.grid), cluesByPlace(after.grid)).length
  return wasUnique || isBegun(playOf(before)) || changes > 1 || before.grid.clues.length !== after.grid.clues.length
}

/** The first version, which is the puzzle as it came, is never the one to make room. */
export function withVersion(versions: readonly Version[], work: Work, at: Date): Version[] {
  const version = { at: at.toISOString(), puzzle: work.puzzle, ...playOf(work), ...lockingOf(work) }
  const twin = versions.findIndex(({ puzzle }) => isSameVersion(puzzle, work.puzzle))
  if (twin >= 0) return versions.with(twin, version)
  return [...(versions.length < MOST_VERSIONS ? versions : versions.toSpliced(1, 1)), version]
}

/** A grid that is changed back by hand, which would start afresh, gets the game that was kept with it. */
export function withKeptGame(work: Work, versions: readonly Version[]): Work {
  const kept = versions.findLast((version) => isBegun(version) && isSameGrid(gridOf(version.puzzle), work.grid))
  return kept && !isBegun(playOf(work)) ? withPlay(work, kept) : work
}

/** `version` in the place of `present`, with its sketch and locks. If it had none, those of `present` stay where they fit. */
export function workFrom(version: Version, present: Work): Work {
  const work = withLocking(withPlay(workOn({ ...version.puzzle, id: present.puzzle.id }), version), version)
  if (hasLocks(locksOf(work))) return work
  const { sketch, locks } = onGrid(present, work.grid)
  return { ...work, sketch, locks }
}
