import type { KindName } from '../../core/grid/grid'
import { LIMITS } from '../../core/grid/limits'
import { newPack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { useLibrary, type LibraryPack } from '../library/library'
import type { Home } from './locate'

export const DRAFTS = 'Drafts'

/** Adds `puzzle` to a pack, where it may get another id. Without a `key` that is Drafts, which is made if need be. */
export function addTo(key: string, puzzle: Puzzle): Home {
  const library = useLibrary()
  const takesDrafts = ({ pack }: LibraryPack) => pack.title === DRAFTS && pack.puzzles.length < LIMITS.maxPuzzlesPerPack
  key ||= library.packs.find(takesDrafts)?.key ?? library.create(newPack(DRAFTS))
  return { key, puzzle: library.addPuzzles(key, [puzzle])[0] }
}

export function freshId(kind: KindName): string {
  return `${kind}-${crypto.randomUUID().slice(0, 6)}`
}
