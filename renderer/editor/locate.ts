import type { Puzzle } from '../../core/puzzle/puzzle'
import type { LibraryPack } from '../library/library'

/** A puzzle and the pack that holds it. */
export interface Home {
  readonly key: string
  readonly puzzle: Puzzle
}

/**
 * Where a puzzle is after the library changed from `before` to `packs`. One that left its pack is known by its rows,
 * which a move does not copy. It is followed only to where it is new, as an older duplicate is another puzzle.
 */
export function locate(
  { key, puzzle }: Home,
  packs: readonly LibraryPack[],
  before: readonly LibraryPack[],
): Home | undefined {
  const stayed = packs.find((entry) => entry.key === key)?.pack.puzzles.find(({ id }) => id === puzzle.id)
  if (stayed) return { key, puzzle: stayed }
  for (const entry of packs.filter((entry) => !before.includes(entry))) {
    const earlier = before.find((old) => old.key === entry.key)?.pack.puzzles ?? []
    const isNew = (other: Puzzle) => other.rows === puzzle.rows && !earlier.some(({ id }) => id === other.id)
    const arrived = entry.pack.puzzles.find(isNew)
    if (arrived) return { key: entry.key, puzzle: arrived }
  }
  return undefined
}
