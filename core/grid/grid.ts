import { InputError, quote } from './errors'
import { checkSides } from './limits'

export const KIND_NAMES = ['hitori', 'binairo'] as const
export type KindName = (typeof KIND_NAMES)[number]

/** In lower case, without spaces or punctuation. */
const OTHER_NAMES: Record<KindName, readonly string[]> = {
  hitori: ['singles'],
  binairo: ['takuzu', 'binary', 'binarypuzzle', 'binoxxo', 'binero', 'unruly', 'tohuwavohu', 'tango', 'binairoplus'],
}

/** The kind that people mean by `text`, in any case and by any of its names. */
export function kindNamed(text: string): KindName | undefined {
  const name = text.toLowerCase().replace(/[\s_+-]/g, '')
  return KIND_NAMES.find((kind) => kind === name || OTHER_NAMES[kind].includes(name))
}

export function parseKind(text: string): KindName {
  const kind = kindNamed(text)
  if (!kind) throw new InputError(`${quote(text)} is no kind of puzzle; choose ${KIND_NAMES.join(' or ')}`)
  return kind
}

/** A cell without a clue. */
export const BLANK = -1
/** A cell whose value is not decided yet. */
export const OPEN = -1

/** What a solver decides for a cell. Hitori: 1 is shaded. Binairo: the digit. */
export type Value = 0 | 1
/** One `Value` or `OPEN` a cell, row by row. */
export type Marks = Int8Array

export const ODD_LINES = ['either', 'extra-one'] as const

/** Rule variants. A kind reads only those that it lists in `variants`. */
export interface Rules {
  readonly distinctLines: boolean
  readonly oddLines: (typeof ODD_LINES)[number]
}

export const DEFAULT_RULES: Rules = { distinctLines: true, oddLines: 'either' }

export interface Size {
  readonly width: number
  readonly height: number
}

/** Everything about a grid but its clues. */
export interface Shape extends Size {
  readonly kind: KindName
  readonly rules: Rules
}

/** Joins two neighbours: they are equal, or with `differs` opposite. So `marks[cell] ^ marks[other] === differs`. */
export interface Sign {
  readonly cell: number
  /** To the right of `cell`, or below it. */
  readonly other: number
  readonly differs: Value
}

/** As files and sentences write a sign, by its `differs`. */
export const SIGN_SYMBOLS = ['=', 'x'] as const

/** A puzzle as algorithms see it: plain immutable data, cheap to send to a worker. */
export interface Grid extends Shape {
  /** One clue or `BLANK` a cell, row by row. */
  readonly clues: readonly number[]
  /** Never empty, and ordered by `cell`, then `other`. `withSigns` keeps it so. */
  readonly signs?: readonly Sign[]
}

export function blankGrid({ kind, width, height, rules }: Shape): Grid {
  return { kind, width, height, rules, clues: new Array<number>(width * height).fill(BLANK) }
}

export function withSigns(grid: Grid, signs: readonly Sign[]): Grid {
  if (signs.length > 0) return { ...grid, signs: signs.toSorted((a, b) => a.cell - b.cell || a.other - b.other) }
  const { signs: before, ...rest } = grid
  return before ? rest : grid
}

export function openMarks({ width, height }: Size): Marks {
  return new Int8Array(width * height).fill(OPEN)
}

export function hasOddSide({ width, height }: Size): boolean {
  return width % 2 === 1 || height % 2 === 1
}

/** The share of cells that have a clue. */
export function fillOf({ clues }: Grid): number {
  return clues.reduce((count, clue) => count + Number(clue !== BLANK), 0) / clues.length
}

export function toRows<T>(cells: ArrayLike<T>, width: number): T[][] {
  const rows: T[][] = []
  for (let start = 0; start < cells.length; start += width) {
    const row: T[] = []
    for (let cell = start; cell < start + width; cell++) row.push(cells[cell])
    rows.push(row)
  }
  return rows
}

/** Width first, as on the command line and in run files: `12x8`. */
export function makeSize({ width, height }: Size): string {
  return `${width}x${height}`
}

/** For people to read: `12×8`. */
export function sizeLabel({ width, height }: Size): string {
  return `${width}×${height}`
}

/** `a 6×6`, `an 8×8`. */
export function sizeWithArticle(size: Size): string {
  return `${/^(?:8|11$|18$)/.test(String(size.width)) ? 'an' : 'a'} ${sizeLabel(size)}`
}

export function parseSize(text: string): Size {
  const match = /^\s*(\d+)\s*(?:[x×]\s*(\d+))?\s*$/i.exec(text)
  if (!match) throw new InputError(`${quote(text)} is not a size; write 12, or 12x8 for width×height`)
  const size = { width: Number(match[1]), height: Number(match[2] ?? match[1]) }
  checkSides(size.width, size.height)
  return size
}
