import { useEventListener } from '@vueuse/core'
import { makeText } from '../../core/formats/text/write'
import { counted } from '../../core/grid/words'
import { gridOf } from '../../core/puzzle/puzzle'
import { useLibrary } from '../library/library'
import { isTyping } from '../shell/commands'
import { notify } from '../shell/notices'
import { readPasted } from '../transfer/actions'
import { locksOf } from './locking'
import { useEditor } from './store'
import { onGrid } from './work'

const isForTheGrid = () => !isTyping() && !document.querySelector('dialog[open]')

/** Copy and Paste act on the grid while the calling component lives, except in text. */
export function useGridClipboard(): void {
  const editor = useEditor()

  async function paste(text: string): Promise<void> {
    const { visit } = editor
    const pack = await readPasted(text)
    const [first] = pack?.puzzles ?? []
    if (!pack || !first) return
    if (pack.puzzles.length > 1) {
      editor.open(first, useLibrary().create({ ...pack, title: pack.title ?? 'Pasted puzzles' }))
      notify(`The ${counted(pack.puzzles.length, 'pasted puzzle')} are in a new pack.`)
    } else if (editor.isOpen && editor.visit === visit && editor.mode === 'set') {
      editor.layer = 'clues'
      const next = onGrid(editor.work, gridOf(first))
      const { title, author } = first
      const credited = { ...next, puzzle: { ...next.puzzle, ...(title && { title }), ...(author && { author }) } }
      const lost = locksOf(editor.work).kept.length - locksOf(next).kept.length
      editor.change(title || author ? credited : next)
      if (lost > 0) notify(`The pasted grid did not fit ${counted(lost, 'lock')}. Undo brings back what was there.`)
    } else {
      editor.open(first)
      editor.join('')
    }
  }

  useEventListener(document, 'copy', (event) => {
    if (!editor.isOpen || !isForTheGrid() || getSelection()?.toString()) return
    event.preventDefault()
    event.clipboardData?.setData('text/plain', `${makeText(editor.grid, {})}\n`)
    notify('Copied the grid.')
  })
  useEventListener(document, 'paste', (event) => {
    if (!isForTheGrid()) return
    event.preventDefault()
    const text = event.clipboardData?.getData('text/plain') ?? ''
    if (text.trim()) void paste(text)
    else notify('There is no text on the clipboard.')
  })
}
