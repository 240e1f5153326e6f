import { at, InputError } from '../grid/errors'
import {
  DEFAULT_RULES,
  toRows,
  withSigns,
  type Grid,
  type KindName,
  type Marks,
  type Rules,
  type Shape,
  type Size,
} from '../grid/grid'
import type { Level } from '../grid/level'
import { checkSides } from '../grid/limits'
import type { StoredRow } from '../grid/model'
import { counted } from '../grid/words'
import { modelOf } from '../models'
import { makeSign, parseSigns, type StoredSign } from './signs'

/** A puzzle as a pack stores it. It may carry fields we don't know, so change one by spreading it, never by rebuilding. */
export interface Puzzle {
  readonly id: string
  readonly kind: KindName
  readonly rows: readonly StoredRow[]
  readonly rules?: Partial<Rules>
  readonly signs?: readonly StoredSign[]
  readonly title?: string
  readonly author?: string
  /** The name of its part of a book, if it is text. Older packs may hold anything here. */
  readonly section?: unknown
  /** The day on which it appears, if `dateOf` finds one here. */
  readonly date?: unknown
  /** A cache: never trusted over the grid. */
  readonly solution?: readonly string[]
  /** A cache: never trusted over the grid. */
  readonly difficulty?: {
    readonly level?: Level
    readonly score?: number
    readonly grade?: number
    /** The hardest that it needs, if it is text. */
    readonly technique?: unknown
  }
  readonly origin?: {
    readonly method?: string
    readonly seed?: string | number
    readonly version?: string | number
    /** Which of its seed's candidates the puzzle was, from 1. */
    readonly number?: unknown
    readonly technique?: unknown
    readonly pattern?: unknown
  }
}

export function sizeOf({ rows }: Pick<Puzzle, 'rows'>): Size {
  return { width: rows[0]?.length ?? 0, height: rows.length }
}

/** How many numbers its rows hold. Rows of text hold none. */
export function numbersIn({ rows }: Pick<Puzzle, 'rows'>): number {
  return rows.reduce((sum, row) => sum + (typeof row === 'string' ? 0 : row.length), 0)
}

export function hasSigns({ signs }: Pick<Puzzle, 'signs'>): boolean {
  return signs !== undefined && signs.length > 0
}

/** With signs, lines may repeat unless the puzzle says otherwise. */
export function shapeOf(puzzle: Puzzle): Shape {
  const { distinctLines = !hasSigns(puzzle), oddLines = DEFAULT_RULES.oddLines } = puzzle.rules ?? {}
  return { kind: puzzle.kind, ...sizeOf(puzzle), rules: { distinctLines, oddLines } }
}

/** Throws an `InputError` that names the row and column of a bad cell. */
export function gridOf(puzzle: Puzzle): Grid {
  const shape = shapeOf(puzzle)
  const kind = modelOf(shape)
  checkSides(shape.width, shape.height)
  const clues: number[] = []
  const place = () => `row ${clues.length / shape.width + 1}`
  at(place, () => {
    for (const row of puzzle.rows) {
      if (row.length !== shape.width) {
        throw new InputError(`has ${counted(row.length, 'cell')}, but row 1 has ${shape.width}`)
      }
      for (const clue of kind.parseRow(row)) clues.push(clue)
    }
  })
  if (!hasSigns(puzzle)) return { ...shape, clues }
  if (!kind.takesSigns) throw new InputError(`a ${kind.title} has no "signs"`)
  return withSigns({ ...shape, clues }, parseSigns(shape, puzzle.signs ?? []))
}

export function puzzleOf(grid: Grid, id: string): Puzzle {
  const kind = modelOf(grid)
  const puzzle = { id, kind: grid.kind, rows: toRows(grid.clues, grid.width).map((row) => kind.makeRow(row)) }
  if (kind.variants.length === 0) return puzzle
  const rules = Object.fromEntries(kind.variants.map((name) => [name, grid.rules[name]]))
  return { ...puzzle, rules, ...(grid.signs && { signs: grid.signs.map((sign) => makeSign(grid, sign)) }) }
}

/** `puzzle` with another grid, less what held only for the old one. */
export function withGrid(puzzle: Puzzle, grid: Grid): Puzzle {
  const { solution: _solution, difficulty: _difficulty, origin: _origin, signs: _signs, ...kept } = puzzle
  const changed = puzzleOf(grid, puzzle.id)
  return { ...kept, ...changed, ...(changed.rules && { rules: { ...puzzle.rules, ...changed.rules } }) }
}

export function makeSolution(shape: Shape, marks: Marks): string[] {
  const codes = modelOf(shape).solutionSymbols.map((symbol) => symbol.charCodeAt(0))
  const row = new Array<number>(shape.width).fill(0)
  return Array.from({ length: shape.height }, (_, index) => {
    for (let column = 0; column < row.length; column++) row[column] = codes[marks[index * row.length + column]]
    return String.fromCharCode(...row)
  })
}

/** The marks of a stored solution, unless it fails to solve `grid`. */
export function parseSolution(grid: Grid, rows: readonly string[]): Marks | undefined {
  if (rows.length !== grid.height || rows.some((row) => row.length !== grid.width)) return undefined
  const marks = Int8Array.from(rows.join(''), (symbol) => modelOf(grid).solutionSymbols.indexOf(symbol))
  return isSolution(grid, marks) ? marks : undefined
}

export function isSolution(grid: Grid, marks: Marks): boolean {
  const complete = marks.length === grid.clues.length && marks.every((mark) => mark === 0 || mark === 1)
  return complete && modelOf(grid).violations(grid, marks).length === 0
}
