import { useEventListener } from '@vueuse/core'
import { makeText } from '../../core/formats/text/write'
import { counted } from '../../core/grid/words'
import { makePack, newPack } from '../../core/puzzle/pack'
import { gridOf } from '../../core/puzzle/puzzle'
import { useLibrary } from '../library/library'
import { isTyping } from '../shell/commands'
import { notify } from '../shell/notices'
import { readPasted } from '../transfer/actions'
import { cut, pasteCut } from './cut'
import { addPasted } from './operations'
import { useSelection } from './selection'

/** Beside the plain text, so that grades and unknown fields come along from one pack to another. */
const PACK_TYPE = 'application/x-gridwright-pack'

/** Cut, Copy and Paste act on puzzles while the calling component lives, except in text. */
export function usePuzzleClipboard(): void {
  const selection = useSelection()
  const isForPuzzles = () => !isTyping() && !document.querySelector('dialog[open]')

  useEventListener(document, ['copy', 'cut'], (event: ClipboardEvent) => {
    if (!isForPuzzles() || selection.selected.length === 0 || getSelection()?.toString()) return
    event.preventDefault()
    const pack = newPack('Pasted puzzles', selection.selected)
    event.clipboardData?.setData(
      'text/plain',
      pack.puzzles.map((puzzle) => `${makeText(gridOf(puzzle), puzzle)}\n`).join('\n'),
    )
    const json = makePack(pack)
    event.clipboardData?.setData(PACK_TYPE, json)
    const [ids, puzzles] = [new Set(pack.puzzles.map(({ id }) => id)), counted(pack.puzzles.length, 'puzzle')]
    cut.value = event.type === 'cut' ? { key: useLibrary().currentKey, ids, json } : undefined
    notify(cut.value ? `Paste in a pack to move ${puzzles} there.` : `Copied ${puzzles}.`)
  })
  useEventListener(document, 'paste', (event) => {
    if (!isForPuzzles()) return
    event.preventDefault()
    const text = event.clipboardData?.getData(PACK_TYPE) || event.clipboardData?.getData('text/plain')
    if (text && pasteCut(text)) return
    const files = [...(event.clipboardData?.files ?? [])]
    if (files.length > 0 && (!text || !files[0].type.startsWith('image/')))
      files.forEach((file) => window.gridwright.drop(file))
    else if (text) void readPasted(text).then((pack) => pack && addPasted(pack))
    else notify('There is no text on the clipboard.')
  })
}
