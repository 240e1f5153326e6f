// How one view hands puzzles to another without importing it: it leaves them here, and shows that view.
import { shallowRef } from 'vue'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { showView } from '../shell/navigation'
import { useLibrary } from './library'

/** The puzzle that the editor was last asked to open. */
export const puzzleToOpen = shallowRef<{ puzzle: Puzzle; packKey?: string; mode?: 'set' | 'play' }>()
/** The part of a pack that the Print view was asked to show. It lasts until the view or the pack is left. */
export const partToPrint = shallowRef<{ readonly packKey: string; readonly ids: ReadonlySet<string> }>()
/** The pack that another view wants measured. The Analytics view takes it and clears it. */
export const packToMeasure = shallowRef<string>()

/**
 * Shows `puzzle` in the editor, in `mode`, or else in Play if a game is begun, or else in the mode last used. With a
 * `packKey`, edits are saved to that pack; without, the first adds it to Drafts.
 */
export function openInEditor(puzzle: Puzzle, packKey?: string, mode?: 'set' | 'play'): void {
  puzzleToOpen.value = { puzzle, packKey, mode }
  showView('editor')
}

/** Opens the Print view on a pack, or with `ids` on those of its puzzles, in the pack's order. */
export function printPuzzles(packKey: string, ids: readonly string[] = []): void {
  useLibrary().currentKey = packKey
  partToPrint.value = ids.length > 0 ? { packKey, ids: new Set(ids) } : undefined
  showView('print')
}

/** Shows the Analytics view, with a plan for that pack of the library ready to start. */
export function benchmarkPack(packKey: string): void {
  packToMeasure.value = packKey
  showView('analytics')
}
