import { quotas } from '../../../core/binairo/rules'
import { hasSymbols } from '../../../core/drawing/grid'
import { MOON, SUN_DISC, SUN_RAYS } from '../../../core/drawing/shapes'
import type { Line } from '../../../core/grid/geometry'
import { BLANK, OPEN, type Grid, type KindName, type Marks } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import type { Pen, Token } from './pen'
import type { CellState } from './scene'
import { useSymbols } from './symbols'

export interface LineCount {
  /** Short enough to stand beside the line. */
  readonly figures: readonly number[]
  readonly words: string
  readonly state: 'open' | 'done' | 'over'
}

/** How one kind of puzzle looks on the board, and how its values are entered. */
export interface Look {
  /** The keys for values 0 and 1. */
  readonly keys: readonly [string, string]
  readonly countsLegend: string
  /** How values are entered, in a line. */
  readonly help: string
  count(grid: Grid, marks: Marks, line: Line): LineCount
  paint(pen: Pen, cell: CellState): void
}

const hitori: Look = {
  keys: ['o', 'x'],
  countsLegend: 'repeats left',
  help: 'Click or X shades; right-click or O circles.',
  count({ clues }, marks, { cells }) {
    const numbers = cells.filter((cell) => marks[cell] !== 1 && clues[cell] !== BLANK).map((cell) => clues[cell])
    const repeats = numbers.length - new Set(numbers).size
    return { figures: [repeats], words: `${counted(repeats, 'repeat')} left`, state: repeats > 0 ? 'open' : 'done' }
  },
  paint(pen, { clue, mark, ghost, pencil, tint }) {
    if (mark === 1 || ghost === 1) pen.square('--cell-shaded', tint > 0 ? 0.58 : 1, 0.5, mark === 1 ? 1 : 0.3)
    if (mark === 0 || ghost === 0) pen.ring('--cell-entry-text', 0.82, 0.5, mark === 0 ? 1 : 0.5)
    if (pencil === 1) pen.square('--text-muted', 0.18, 0.17)
    if (pencil === 0) pen.ring('--text-muted', 0.18, 0.17)
    const size = clue < 10 ? 0.52 : clue < 100 ? (pen.side < 24 ? 0.56 : 0.47) : 0.38
    if (clue !== BLANK) pen.text(String(clue), mark === 1 ? '--cell-shaded-text' : '--cell-text', size, 560)
  },
}

function countValues({ rules }: Grid, marks: Marks, { cells }: Line, names: readonly string[]): LineCount {
  const figures = [0, 1].map((value) => cells.filter((cell) => marks[cell] === value).length)
  const isOver = quotas(cells.length, rules).some((quota, value) => figures[value] > quota)
  const state = isOver ? 'over' : figures[0] + figures[1] === cells.length ? 'done' : 'open'
  return { figures, words: figures.map((figure, value) => counted(figure, names[value])).join(' and '), state }
}

const binairo: Look = {
  keys: ['0', '1'],
  countsLegend: '0s and 1s placed',
  help: 'Type 0 or 1, or click. Drag to paint.',
  count: (grid, marks, line) => countValues(grid, marks, line, ['zero', 'one']),
  paint(pen, { clue, mark, ghost, pencil }) {
    const size = pen.side < 24 ? 0.72 : 0.56
    if (clue !== BLANK) {
      pen.fill('--cell-text', 0.09)
      return pen.text(String(clue), '--cell-text', size, 760)
    }
    if (mark !== OPEN) pen.text(String(mark), '--cell-entry-text', size, 430)
    if (ghost !== OPEN) pen.text(String(ghost), '--cell-entry-text', size * 0.85, 400, 0.5, 0.6)
    if (pencil !== OPEN) pen.text(String(pencil), '--text-muted', size * 0.58, 520, 0.25)
  },
}

const suns: Look = {
  ...binairo,
  countsLegend: 'suns and moons placed',
  help: 'Type 0 for a sun or 1 for a moon, or click.',
  count: (grid, marks, line) => countValues(grid, marks, line, ['sun', 'moon']),
  paint(pen, { clue, mark, ghost, pencil }) {
    const draw = (value: number, colour: Token, size: number, centre?: number, alpha?: number) =>
      pen.shape(colour, value === 0 ? SUN_RAYS : MOON, size, centre, alpha, value === 0 ? SUN_DISC : 0)
    if (clue !== BLANK) {
      pen.fill('--cell-text', 0.09)
      return draw(clue, '--cell-text', 0.62)
    }
    if (mark !== OPEN) draw(mark, '--cell-entry-text', 0.58)
    if (ghost !== OPEN) draw(ghost, '--cell-entry-text', 0.46, 0.5, 0.45)
    if (pencil !== OPEN) draw(pencil, '--text-muted', 0.32, 0.25)
  },
}

const LOOKS: Record<KindName, Look> = { hitori, binairo }

export function lookOf({ kind }: { readonly kind: KindName }): Look {
  return hasSymbols(kind) && useSymbols().value === 'suns' ? suns : LOOKS[kind]
}

/** `marks` without those that a player would not bother to enter. */
export function plainly(grid: Grid, marks: Marks): Marks {
  const { unmarked } = modelOf(grid)
  return marks.map((mark) => (mark === unmarked ? OPEN : mark))
}
