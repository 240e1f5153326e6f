// What a line of a text can be.
import type { Sign } from '../../grid/grid'
import type { Codes } from './codes'
import type { Source } from './source'

export interface Row {
  readonly type: 'row'
  readonly line: number
  /** As typed, in lower case and without its comment. */
  readonly text: string
  readonly cells: readonly string[]
  /** The whole line, in case it turns out to be a title. */
  readonly typed?: string
  /** The lines beside it show that it is a row, however it starts. */
  readonly isSure?: boolean
  /** `line` counts the rows of a list in JSON, and not the lines of the file. */
  readonly isInMatrix?: boolean
}

/** Parts two puzzles, or lies within one. */
export interface Gap {
  readonly type: 'gap'
  readonly line: number
  /** Set for an empty line, which may be a row where a space is a blank. */
  readonly spaces?: number
}

export interface Prose {
  readonly type: 'words' | 'comment'
  readonly line: number
  readonly text: string
  /** As a row's `text`, if it may be one with a slip in it. */
  readonly plain?: string
  /** It looks like a row, and is taken for words only because it is none of the next grid. */
  readonly mayBeRow?: boolean
  /** Part of a program, and so no title. */
  readonly isCode?: boolean
}

/** A grid with its signs drawn in. */
export interface Picture {
  readonly type: 'picture'
  readonly line: number
  readonly table: readonly Row[]
  readonly signs: readonly Sign[]
}

/** If it has `sources`, they may yet turn out to be ordinary lines. */
export interface SignList {
  readonly type: 'signs'
  readonly line: number
  readonly text: string
  readonly sources?: readonly Source[]
}

/** The coordinates of an answer, or else the ordinary lines of `sources`. */
export interface CellList {
  readonly type: 'cells'
  readonly line: number
  readonly numbers: readonly number[]
  readonly sources: readonly Source[]
}

export type Line = Row | Gap | Prose | Codes | Picture | SignList | CellList
