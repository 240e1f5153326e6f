import { OPEN, type Size } from '../../core/grid/grid'
import type { Phrasebook } from '../../core/phrases/phrasebook'
import type { Board } from './board'

/** A finger that rests longer than this was not tapping. */
const LONGEST_TAP_MS = 500

const MARK_OF_KEY: Record<string, number | undefined> = { 0: 0, 1: 1, o: 0, x: 1, delete: OPEN, backspace: OPEN }
export const TOOL_KEYS = { pencil: 'p', check: 'c', hint: 'h' } as const

/** As a keyboard has them, in small letters. No key is a circle. */
export function initialsOf(words: Phrasebook): string[] {
  const typed = words.symbols === 'circles' ? words.withSymbols('digits') : words
  return [0, 1].map((symbol) => typed.name({ symbol }, 'initial').toLowerCase())
}

type Cycle = (cell: number, step: 1 | -1) => void

export function listenToPointer(board: Board, cycle: Cycle): void {
  let press: { pointerType: string; timeStamp: number } | undefined

  function point(event: MouseEvent, step: 1 | -1): void {
    const cell = board.cells.findIndex((view) => view.contains(event.target as Node))
    if (cell < 0) return
    board.moveTo(cell)
    board.cells[cell].focus({ preventScroll: true })
    cycle(cell, step)
  }

  board.view.addEventListener('pointerdown', ({ pointerType, timeStamp }) => (press = { pointerType, timeStamp }))
  board.view.addEventListener('click', (event) => {
    const wasHeld = press?.pointerType === 'touch' && event.timeStamp - press.timeStamp > LONGEST_TAP_MS
    press = undefined
    if (!wasHeld) point(event, event.shiftKey ? -1 : 1)
  })
  // A long press asks for the menu too, often just before the finger scrolls.
  board.view.addEventListener('contextmenu', (event) => {
    event.preventDefault()
    if (press?.pointerType === 'mouse') point(event, -1)
  })
}

interface Keyed {
  readonly board: Board
  readonly size: Size
  readonly tools: Readonly<Record<'undo' | 'redo' | keyof typeof TOOL_KEYS, HTMLElement | undefined>>
  readonly cycle: Cycle
  readonly set: (cell: number, mark: number) => void
  readonly dismiss: () => void
  /** The keys for 0 and 1 in the symbols on show. They go before those of the tools. */
  readonly initials: () => readonly string[]
}

/** Where `key` takes the cursor. Outside the grid, the keys that scroll a page by much are left to do that. */
function destination(key: string, cursor: number, { width, height }: Size, isInGrid: boolean): number | undefined {
  const [row, column] = [Math.floor(cursor / width), cursor % width]
  const places: Record<string, readonly number[] | undefined> = {
    arrowleft: [row, Math.max(0, column - 1)],
    arrowright: [row, Math.min(width - 1, column + 1)],
    arrowup: [Math.max(0, row - 1), column],
    arrowdown: [Math.min(height - 1, row + 1), column],
    ...(isInGrid && { home: [row, 0], end: [row, width - 1], pageup: [0, column], pagedown: [height - 1, column] }),
  }
  const place = places[key]
  return place && place[0] * width + place[1]
}

/** The keys work wherever the focus is, unless a control there has a use for them. */
export function listenToKeys({ board, size, tools, cycle, set, dismiss, initials }: Keyed, signal: AbortSignal): void {
  function actionOf({ key: typed, target, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent) {
    const key = typed.toLowerCase()
    const focused = target as HTMLElement
    if (altKey || focused.matches('select, textarea')) return undefined
    if (ctrlKey || metaKey) {
      if (key !== 'z' && key !== 'y') return undefined
      return () => tools[key === 'y' || shiftKey ? 'redo' : 'undo']?.click()
    }
    const at = (cell: number, change?: () => void) => () => {
      board.moveTo(cell)
      board.cells[cell].focus({ preventScroll: true })
      board.reveal([cell])
      change?.()
    }
    const { cursor } = board
    const isInGrid = board.view.contains(focused)
    const place = destination(key, cursor, size, isInGrid)
    const mark = initials().includes(key) ? initials().indexOf(key) : MARK_OF_KEY[key]
    const [name] = Object.entries(TOOL_KEYS).find(([, letter]) => letter === key) ?? []
    if (place !== undefined) return at(place)
    if (mark !== undefined) return at(cursor, () => set(cursor, mark))
    if (isInGrid && (key === ' ' || key === 'enter')) return () => cycle(cursor, shiftKey ? -1 : 1)
    if (name) return () => tools[name as keyof typeof TOOL_KEYS]?.click()
    return key === 'escape' ? dismiss : undefined
  }

  function type(event: KeyboardEvent): void {
    const action = actionOf(event)
    if (!action) return
    event.preventDefault()
    action()
  }

  addEventListener('keydown', type, { signal })
}
