import type { Puzzle } from '../../core/puzzle/puzzle'
import { showView } from '../shell/navigation'
import { progressOf } from './games'
import { aimsAtEdges } from './panels'
import { useEditor } from './store'

/**
 * Shows `puzzle` in the editor, in `mode`, or else in Play if a game is begun, or else in the mode last used. With a
 * `packKey`, edits are saved to that pack; without, the first adds it to Drafts.
 */
export function openInEditor(puzzle: Puzzle, packKey?: string, mode?: 'set' | 'play'): void {
  const editor = useEditor()
  editor.open(puzzle, packKey)
  aimsAtEdges.value = false
  if (mode) editor.mode = mode
  else if (progressOf(editor.packKey, editor.puzzle) === 'begun') editor.mode = 'play'
  showView('editor')
}
