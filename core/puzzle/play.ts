// The rules of play that the editor and the web player share.
import { OPEN, type Grid, type Marks, type Size, type Value } from '../grid/grid'
import { modelOf } from '../models'

/** A click goes from open through the two values of `cycle`, and back to open. A step of -1 goes the other way round. */
export function cycled(held: number, cycle: readonly [Value, Value], step: 1 | -1 = 1): number {
  const round = [OPEN, ...cycle]
  return round[(round.indexOf(held) + step + round.length) % round.length]
}

/** `marks` as they are judged if the player stops here. */
export function handedIn(grid: Grid, marks: Marks): Marks {
  const { unmarked } = modelOf(grid)
  return marks.map((mark) => (mark === OPEN ? unmarked : mark))
}

/** `marks` without the givens. */
export function entriesIn(grid: Grid, marks: Marks): Marks {
  const givens = modelOf(grid).givens(grid)
  return marks.map((mark, cell) => (givens[cell] === OPEN ? mark : OPEN))
}

/** The givens, and `entries` in the other cells. */
export function withGivens(grid: Grid, entries: Marks): Marks {
  const givens = modelOf(grid).givens(grid)
  return givens.map((given, cell) => (given === OPEN ? entries[cell] : given))
}

/** Marks as a game stores them: a character a cell, with `.` for an open one. */
export const STORED_MARKS = /^[.01]*$/

export function makeMarks(marks: Marks): string {
  return Array.from(marks, (mark) => '.01'[mark + 1]).join('')
}

/** Text that does not fit the grid leaves every cell open. */
export function parseMarks({ width, height }: Size, text = ''): Marks {
  const fits = text.length === width * height && STORED_MARKS.test(text)
  return Int8Array.from({ length: width * height }, (_, cell) => (fits ? '01'.indexOf(text[cell]) : OPEN))
}

/** `4:07`, `1:02:30`. */
export function clockFace(ms: number): string {
  const seconds = Math.floor(ms / 1000)
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60]
  const parts = hours > 0 ? [hours, minutes, seconds % 60] : [minutes, seconds % 60]
  return parts.map((part, index) => String(part).padStart(index > 0 ? 2 : 1, '0')).join(':')
}

export const TICK_MS = 1000
/** A tick that comes later than this means that the device was asleep. */
export const LONGEST_TICK_MS = 3000
