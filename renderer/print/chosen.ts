import { shallowRef } from 'vue'
import { useLibrary } from '../packs/library'
import { showView } from '../shell/navigation'

/** The part of a pack that the Print view was asked to show. It lasts until the view or the pack is left. */
export const chosen = shallowRef<{ readonly packKey: string; readonly ids: ReadonlySet<string> }>()

/** Opens the Print view on a pack, or with `ids` on those of its puzzles, in the pack's order. */
export function printPuzzles(packKey: string, ids: readonly string[] = []): void {
  useLibrary().currentKey = packKey
  chosen.value = ids.length > 0 ? { packKey, ids: new Set(ids) } : undefined
  showView('print')
}
