import { computed, watch, type Ref } from 'vue'
import * as z from 'zod'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { puzzleSchema } from '../../core/puzzle/schemas'
import { usePreference } from '../shell/preference'
import { storedPuzzle } from './home'
import { LAYERS, type Layer } from './work'

/** Where the editor was left. A puzzle that is in no pack is kept whole. */
const lastPuzzleSchema = z.object({
  key: z.string(),
  id: z.string(),
  layer: z.enum(LAYERS).optional(),
  puzzle: puzzleSchema.optional(),
})

interface Editor {
  readonly puzzle: Readonly<Ref<Puzzle>>
  readonly packKey: Readonly<Ref<string>>
  readonly isOpen: Readonly<Ref<boolean>>
  readonly layer: Ref<Layer>
  readonly open: (puzzle: Puzzle, packKey: string) => void
}

/** Opens the puzzle that was open when the window last closed, and from then on remembers which one is. */
export function useLastPuzzle({ puzzle, packKey, isOpen, layer, open }: Editor): void {
  const last = usePreference('editor.lastPuzzle', lastPuzzleSchema, { key: '', id: '' })
  const resumed = last.value.puzzle ?? storedPuzzle(last.value.key, last.value.id)
  if (resumed) open(resumed, last.value.key)
  // Where the mode is not known, Play is the one that gives nothing away.
  if (last.value.id) layer.value = last.value.layer ?? 'marks'

  const loose = computed(() => (packKey.value ? undefined : puzzle.value))
  watch([packKey, () => puzzle.value.id, layer, loose], ([key, id]) => {
    if (isOpen.value) last.value = { key, id, layer: layer.value, puzzle: loose.value }
  })
}
