// Cut puzzles stay in their pack until they are pasted, as cut files do, so they are never on the clipboard alone.
import { shallowRef } from 'vue'
import { counted } from '../../core/grid/words'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { usePackHistory } from '../library/history'
import { useLibrary } from '../library/library'
import { useSelection } from './selection'

/** `json` is what went on the clipboard. */
export const cut = shallowRef<{ readonly key: string; readonly ids: ReadonlySet<string>; readonly json: string }>()

export function isCut({ id }: Puzzle): boolean {
  return cut.value?.key === useLibrary().currentKey && cut.value.ids.has(id)
}

/** Moves the cut puzzles to the end of the current pack, and says whether the pasted `json` stood for any. */
export function pasteCut(json: string): boolean {
  const library = useLibrary()
  if (cut.value?.json !== json) return false
  const { key, ids } = cut.value
  const puzzles = library.find(key)?.pack.puzzles.filter(({ id }) => ids.has(id)) ?? []
  const move = () => useSelection().reveal(library.movePuzzles(key, library.currentKey, puzzles))
  if (puzzles.length > 0) usePackHistory().record('move', move, `Moved ${counted(puzzles.length, 'puzzle')}.`)
  cut.value = undefined
  return puzzles.length > 0
}
