import type { CardRows } from './card-rows'
import { cut } from './cut'
import { useMaking } from './making'
import { deleteSelected, moveSelectedBeside } from './operations'
import { useSelection } from './selection'

export interface GridActions {
  readonly layout: CardRows
  /** How many rows fit in sight. */
  readonly rows: number
  open(index: number, mode?: 'play'): void
}

/** How far each key goes, in cards or in rows. */
function stepOf(key: string, { rows }: GridActions): [count: number, unit: 'cards' | 'rows'] | undefined {
  const steps: Record<string, [number, 'cards' | 'rows']> = {
    ArrowLeft: [-1, 'cards'],
    ArrowRight: [1, 'cards'],
    ArrowUp: [-1, 'rows'],
    ArrowDown: [1, 'rows'],
    PageUp: [-rows, 'rows'],
    PageDown: [rows, 'rows'],
    Home: [-Infinity, 'cards'],
    End: [Infinity, 'cards'],
  }
  return steps[key]
}

/** Does what a key means in the grid of puzzles, and says whether it meant anything. */
export function pressKey(event: KeyboardEvent, grid: GridActions): boolean {
  const selection = useSelection()
  const { shown, selected, activeIndex } = selection
  const isCommand = event.ctrlKey || event.metaKey
  const [step, unit] = stepOf(event.key, grid) ?? []
  const from = (index: number, count: number) => (unit === 'rows' ? grid.layout.cardBelow(index, count) : index + count)
  if (step !== undefined && event.altKey) {
    const edge = selected.at(step < 0 ? 0 : -1)
    if (edge) moveSelectedBeside(from(shown.indexOf(edge), step), step > 0)
  } else if (step !== undefined) {
    const target = activeIndex < 0 && Number.isFinite(step) ? 0 : from(activeIndex, step)
    selection.pick(target, event.shiftKey ? 'range' : isCommand ? 'focus' : 'only')
  } else if (event.key === ' ') selection.pick(activeIndex, 'toggle')
  else if (event.key === 'Enter') grid.open(Math.max(0, activeIndex))
  else if (!isCommand && event.key.toLowerCase() === 'p') grid.open(Math.max(0, activeIndex), 'play')
  else if (!isCommand && event.key.toLowerCase() === 'r' && selected.length > 0) useMaking().replaceSelected()
  else if (event.key === 'Escape') {
    selection.select([])
    cut.value = undefined
  } else if (event.key === 'Delete' || event.key === 'Backspace') deleteSelected()
  else if (event.key === 'F2' && selected.length > 0) selection.dialog = 'details'
  else if (isCommand && event.key.toLowerCase() === 'a') selection.select(shown)
  else return false
  return true
}
