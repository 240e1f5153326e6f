import type { Place } from '../../../core/grid/clues'
import type { Grid, Marks } from '../../../core/grid/grid'

/** Each has a shape of its own, so that none is told by colour alone. */
export const ACCENTS = {
  error: { bit: 1, words: 'in conflict' },
  free: { bit: 2, words: 'still open' },
  unsure: { bit: 4, words: 'not yet examined' },
  target: { bit: 8, words: 'highlighted' },
  support: { bit: 16, words: 'part of the reason' },
  gap: { bit: 64, words: 'in a gap that the reason names' },
  guess: { bit: 32, words: 'guessed' },
  drawn: { bit: 1 << 28, words: 'in the pattern' },
  locked: { bit: 128, words: 'locked' },
} as const

export type Accent = keyof typeof ACCENTS

/** All that the board is told. It knows no rules. */
export interface Scene {
  readonly grid: Grid
  readonly marks?: Marks
  /** Values that are shown faintly, where there is no mark: a solution, a suggestion, an assumption. */
  readonly ghosts?: Marks
  readonly pencil?: Marks
  readonly accents?: Partial<Record<Accent, readonly Place[]>>
  /** For each cell, the step of a solve at which it falls, from 1; or 0. The later, the deeper its tint. */
  readonly steps?: Int32Array
  /** A cell to bring into view. */
  readonly subject?: number
}

/** One cell of a scene. */
export interface CellState {
  readonly clue: number
  readonly mark: number
  readonly ghost: number
  readonly pencil: number
  readonly accents: number
  /** From 0, for none, to 1. */
  readonly tint: number
}

const TINTS = 15
const ACCENT_BITS = Object.values(ACCENTS).reduce((bits, { bit }) => bits | bit, 0)

/** A number for each cell, which changes exactly when the cell looks different. */
export function encodeScene({ grid, marks, ghosts, pencil, steps, accents = {} }: Scene): Int32Array {
  const lastStep = steps?.reduce((last, step) => Math.max(last, step), 1) ?? 1
  const codes = new Int32Array(grid.clues.length)
  for (let cell = 0; cell < codes.length; cell++) {
    const mark = (marks?.[cell] ?? -1) + 1
    const faint = mark > 0 ? 0 : (((ghosts?.[cell] ?? -1) + 1) << 2) | ((pencil?.[cell] ?? -1) + 1)
    const tint = Math.ceil((TINTS * (steps?.[cell] ?? 0)) / lastStep)
    codes[cell] = (tint << 24) | ((grid.clues[cell] + 1) << 14) | (mark << 12) | (faint << 8)
  }
  for (const [accent, places] of Object.entries(accents)) {
    for (const place of places ?? []) if (place < codes.length) codes[place] |= ACCENTS[accent as Accent].bit
  }
  return codes
}

/** The accent of each edge that has one. An edge has room for one, so the gravest wins. */
export function edgeAccents({ grid, accents = {} }: Scene): Map<Place, Accent> {
  const found = new Map<Place, Accent>()
  for (const accent of ['locked', 'support', 'target', 'error'] as const) {
    for (const place of accents[accent] ?? []) if (place >= grid.clues.length) found.set(place, accent)
  }
  return found
}

export function decodeCell(code: number): CellState {
  const value = (shift: number) => ((code >> shift) & 3) - 1
  const [clue, tint] = [((code >> 14) & 1023) - 1, ((code >> 24) & TINTS) / TINTS]
  return { clue, tint, mark: value(12), ghost: value(10), pencil: value(8), accents: code & ACCENT_BITS }
}
