import type { SymbolSet } from '../drawing/grid'
import type { Puzzle } from '../puzzle/puzzle'

/** The id of the element that holds the `PlayablePack`, as JSON. */
export const PACK_ELEMENT = 'pack'

/** All that a web page tells of a puzzle. No solution, seed or unknown field goes with it. */
export interface Playable extends Pick<Puzzle, 'id' | 'kind' | 'rows' | 'rules' | 'signs' | 'title' | 'author'> {
  /** What its kind is called in print. */
  readonly name: string
  readonly section?: string
  readonly grade?: number
}

export interface PlayablePack {
  readonly title: string
  readonly author?: string
  readonly symbols: SymbolSet
  readonly puzzles: readonly Playable[]
}
