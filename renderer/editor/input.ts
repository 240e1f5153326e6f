import { cluesByPlace, edgeAt, placeOfEdge, type Place } from '../../core/grid/clues'
import { neighboursOf } from '../../core/grid/geometry'
import { BLANK, type Size, type Value } from '../../core/grid/grid'
import { modelOf } from '../../core/models'
import { cycled } from '../../core/puzzle/play'
import { notify } from '../shell/notices'
import { lookOf } from './board/looks'
import { useEditorPreferences } from './panels'
import { useEditor } from './store'
import { signed, valuesIn, written } from './work'

/** After this long, a digit starts a new number instead of adding to the last. */
const NUMBER_PAUSE_MS = 1500
const PAGE_ROWS = 10
const LOCKED = 'That is locked. Choose Locks under the board to unlock it.'
const LINES_FREED = 'With signs, rows and columns may repeat. Tick “No two rows or columns alike” to forbid that.'

/** The cells on the way from one to another, so that a quick drag leaves no gaps. */
function cellsBetween({ width }: Size, from: number, to: number): number[] {
  const [row, column] = [Math.floor(from / width), from % width]
  const [down, across] = [Math.floor(to / width) - row, (to % width) - column]
  const steps = Math.max(Math.abs(down), Math.abs(across))
  const along = (distance: number, step: number) => Math.round((distance * (step + 1)) / steps)
  return Array.from({ length: steps }, (_, step) => (row + along(down, step)) * width + column + along(across, step))
}

function movedBy(key: string, far: boolean, { width, height }: Size, cell: number): number | undefined {
  const reach = far ? width + height : 1
  const moves: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-reach, 0],
    ArrowDown: [reach, 0],
    ArrowLeft: [0, -reach],
    ArrowRight: [0, reach],
    Home: [far ? -height : 0, -width],
    End: [far ? height : 0, width],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
  }
  const move = moves[key]
  const within = (index: number, length: number) => Math.max(0, Math.min(length - 1, index))
  return move && within(Math.floor(cell / width) + move[0], height) * width + within((cell % width) + move[1], width)
}

/** A right click gives the second value of `cycle`, or takes it away. */
function following(held: number, cycle: readonly [Value, Value], secondary: boolean): number {
  if (secondary) return held === cycle[1] ? BLANK : cycle[1]
  return cycled(held, cycle)
}

/** Turns clicks, drags and keys on the board into changes of the layer in use. */
export function useBoardInput() {
  const editor = useEditor()
  const preferences = useEditorPreferences()
  /** The drag, or the run of Shift and arrows, that is painting. */
  let stroke: { readonly value: number; readonly byKeys?: true } | undefined
  let typing: { readonly cell: number; number: number; at: number } | undefined

  const held = () => valuesIn(editor.work, editor.layer)[editor.cursor]
  const takesNumbers = () => editor.layer === 'clues' && modelOf(editor.grid).clueRange.max > 1
  const takesSigns = () => editor.layer === 'clues' && modelOf(editor.grid).takesSigns
  const locksSigns = () => editor.layer === 'locks' && editor.grid.signs !== undefined
  /** The sketch and the locks are either there or not. */
  const isPainting = () => editor.layer === 'sketch' || editor.layer === 'locks'

  function tellIfLocked(place: Place): void {
    if (editor.layer === 'clues' && editor.work.locks[place] === 1) notify(LOCKED)
  }

  function toggle(layer: 'sketch' | 'locks', place: Place = editor.cursor): void {
    editor.change(written(editor.work, layer, [place], editor.work[layer][place] === 1 ? BLANK : 1))
  }

  function write(cells: readonly number[], value: number, gesture?: unknown): void {
    if (cells.length === 1 && valuesIn(editor.work, editor.layer)[cells[0]] !== value) tellIfLocked(cells[0])
    editor.change(written(editor.work, editor.layer, cells, value), gesture)
  }

  function advance(by: 1 | -1): void {
    const { length } = editor.grid.clues
    editor.cursor = (editor.cursor + by + length) % length
    typing = undefined
  }

  function enter(value: number): void {
    write([editor.cursor], value)
    if (editor.layer === 'clues' && preferences.moveOn) advance(1)
  }

  function nextValue(secondary: boolean): number {
    if (isPainting()) return secondary || held() === 1 ? BLANK : 1
    return following(held(), modelOf(editor.grid).cycle, secondary)
  }

  function pressEdge(place: Place, secondary: boolean): void {
    const { work, grid } = editor
    editor.cursor = edgeAt(grid, place)?.cell ?? editor.cursor
    stroke = undefined
    if (locksSigns()) return toggle('locks', place)
    tellIfLocked(place)
    const next = signed(work, place, following(cluesByPlace(grid)[place], [0, 1], secondary))
    editor.change(next)
    if (next.freedLines && !work.freedLines) notify(LINES_FREED)
  }

  /** Changes the sign between the cursor and `other`, if that is its neighbour. */
  function signKey(other: number, secondary: boolean): void {
    const { grid, cursor: cell } = editor
    if (neighboursOf(grid, cell).includes(other)) pressEdge(placeOfEdge(grid, { cell, other }), secondary)
  }

  function press(cell: number, secondary: boolean): void {
    editor.cursor = cell
    typing = undefined
    stroke = takesNumbers() && !secondary ? undefined : { value: takesNumbers() ? BLANK : nextValue(secondary) }
    if (stroke) write([cell], stroke.value, stroke)
  }

  function drag(cell: number): void {
    if (stroke) write(cellsBetween(editor.grid, editor.cursor, cell), stroke.value, stroke)
    editor.cursor = cell
  }

  function typeDigit(digit: number): void {
    const { grid, cursor: cell } = editor
    const { min, max } = modelOf(grid).clueRange
    const last = typing?.cell === cell && performance.now() - typing.at < NUMBER_PAUSE_MS ? typing : undefined
    if (!last || last.number !== held() || last.number * 10 + digit > max) typing = { cell, number: 0, at: 0 }
    if (!typing) return
    const number = typing.number * 10 + digit
    write([cell], number < min ? BLANK : number, Object.assign(typing, { number, at: performance.now() }))
    if (preferences.moveOn && (number < min || number * 10 > Math.max(grid.width, grid.height))) advance(1)
  }

  function rubOut(): void {
    if (takesNumbers() && held() >= 10) {
      typing = { cell: editor.cursor, number: Math.floor(held() / 10), at: performance.now() }
      return write([editor.cursor], typing.number, typing)
    }
    if (held() === BLANK && editor.cursor > 0 && editor.layer === 'clues') advance(-1)
    write([editor.cursor], BLANK)
  }

  /** False if the key does not move the cursor. With Shift, the cell's value is painted along the way. */
  function moveKey({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const cell = movedBy(key, ctrlKey || metaKey, editor.grid, editor.cursor)
    if (cell === undefined) return false
    typing = undefined
    stroke = shiftKey ? (stroke?.byKeys ? stroke : { value: held(), byKeys: true }) : undefined
    drag(cell)
    return true
  }

  /** False if the key enters nothing. */
  function editKey({ key, shiftKey }: KeyboardEvent): boolean {
    const value = lookOf(editor.grid).keys.indexOf(key.toLowerCase())
    if (key === 'Enter' || key === ',' || (key === ' ' && takesNumbers())) advance(shiftKey ? -1 : 1)
    else if (key === ' ') write([editor.cursor], nextValue(shiftKey))
    else if (key === 'Backspace') rubOut()
    else if (key === 'Delete') write([editor.cursor], BLANK)
    else if (key === '.') enter(BLANK)
    else if (editor.mode === 'set' && /^[l#]$/i.test(key)) toggle(key === '#' ? 'sketch' : 'locks')
    else if ((takesSigns() || locksSigns()) && /^[rd]$/i.test(key))
      signKey(editor.cursor + (/r/i.test(key) ? 1 : editor.grid.width), shiftKey)
    else if (takesNumbers() && /^\d$/.test(key)) typeDigit(Number(key))
    else if (!takesNumbers() && value >= 0) enter(isPainting() && value === 0 ? BLANK : value)
    else return false
    stroke = undefined
    return true
  }

  return { press, pressEdge, drag, moveKey, editKey, enter, takesNumbers, takesSigns, locksSigns }
}
