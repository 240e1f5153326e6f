import { cut } from './cut'
import { deleteSelected, moveSelectedBefore } from './operations'
import { useSelection } from './selection'

export interface GridActions {
  readonly columns: number
  /** How many rows fit in sight. */
  readonly rows: number
  open(index: number, mode?: 'play'): void
}

function stepOf(key: string, { columns, rows }: GridActions): number | undefined {
  const steps: Record<string, number> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -columns * rows,
    PageDown: columns * rows,
    Home: -Infinity,
    End: Infinity,
  }
  return steps[key]
}

/** Does what a key means in the grid of puzzles, and says whether it meant anything. */
export function pressKey(event: KeyboardEvent, grid: GridActions): boolean {
  const selection = useSelection()
  const { shown, selected, activeIndex } = selection
  const isCommand = event.ctrlKey || event.metaKey
  const step = stepOf(event.key, grid)
  if (step !== undefined && event.altKey) {
    const edge = step < 0 ? shown.indexOf(selected[0]) : shown.indexOf(selected[selected.length - 1]) + 1
    if (selected.length > 0) moveSelectedBefore(edge + step)
  } else if (step !== undefined) {
    const from = activeIndex < 0 && Number.isFinite(step) ? -step : activeIndex
    selection.pick(from + step, event.shiftKey ? 'range' : isCommand ? 'focus' : 'only')
  } else if (event.key === ' ') selection.pick(activeIndex, 'toggle')
  else if (event.key === 'Enter') grid.open(Math.max(0, activeIndex))
  else if (!isCommand && event.key.toLowerCase() === 'p') grid.open(Math.max(0, activeIndex), 'play')
  else if (event.key === 'Escape') {
    selection.select([])
    cut.value = undefined
  } else if (event.key === 'Delete' || event.key === 'Backspace') deleteSelected()
  else if (event.key === 'F2' && selected.length > 0) selection.dialog = 'details'
  else if (isCommand && event.key.toLowerCase() === 'a') selection.select(shown)
  else return false
  return true
}
