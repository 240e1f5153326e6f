import { INK, type TextStyle, type Weight } from '../drawing/operations'
import { PRINT_LIMITS } from './kdp'
import type { Preset } from './paper'

/** The sizes of a book's type and cells, in points. */
export interface Style {
  /** No text shrinks below this while it has another way to fit. A little above the limit. */
  readonly smallest: number
  readonly note: TextStyle
  readonly body: TextStyle
  readonly strong: TextStyle
  readonly label: TextStyle
  readonly heading: TextStyle
  readonly display: TextStyle
  readonly clueWeight: Weight
  /** The least cell with room for a pencil, which "as many as fit" keeps to, and the most that looks well. */
  readonly puzzleCell: CellRange
  readonly solutionCell: CellRange
  /** Between neighbouring puzzles. */
  readonly gap: number
}

export interface CellRange {
  readonly least: number
  readonly most: number
}

function typeScale(note: number, body: number, label: number, heading: number, display: number, noteInk: number) {
  const bold = (size: number): TextStyle => ({ size, weight: 'bold', ink: INK.full })
  return {
    note: { size: note, weight: 'regular', ink: noteInk },
    body: { size: body, weight: 'regular', ink: INK.full },
    strong: bold(body),
    label: bold(label),
    heading: bold(heading),
    display: bold(display),
  } as const
}

const REGULAR: Style = {
  smallest: PRINT_LIMITS.type + 0.25,
  ...typeScale(8, 10, 12, 20, 36, INK.muted),
  clueWeight: 'regular',
  puzzleCell: { least: 19, most: 56 },
  solutionCell: { least: 12, most: 18 },
  gap: 20,
}

const LARGE: Style = {
  smallest: PRINT_LIMITS.largeType + 0.25,
  ...typeScale(16.25, 16.5, 20, 28, 46, INK.full),
  clueWeight: 'bold',
  puzzleCell: { least: 32, most: 68 },
  solutionCell: { least: 23, most: 30 },
  gap: 22,
}

export function styleOf({ largePrint }: Preset): Style {
  return largePrint ? LARGE : REGULAR
}
