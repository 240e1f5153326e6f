import type { Phrasebook, SymbolSet } from '../phrases/phrasebook'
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
  readonly phrases: Phrasebook['templates']
}

/** The parts of a language that the player words from. */
const PLAYED = /^(?:language|term|kind|band|symbols|rule|violation|page)\./
const PLACE_TERM = /^term\.(?:cell|row|column)(?:\.|$)/

/** What a page carries of `language`. Its own terms for cells and lines take the place of the usual ones, in all their forms. */
export function pagePhrases(language: Phrasebook): Phrasebook['templates'] {
  const played = Object.entries(language.templates).filter(([key]) => PLAYED.test(key) && !PLACE_TERM.test(key))
  return Object.fromEntries(played.map(([key, template]) => [key.replace('term.page.', 'term.'), template]))
}
