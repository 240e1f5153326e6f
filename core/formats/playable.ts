import type { Phrasebook, SymbolSet } from '../phrases/phrasebook'
import type { Day } from '../puzzle/dates'
import type { Puzzle } from '../puzzle/puzzle'

/** The id of the element that holds the `PlayablePack`, as JSON. */
export const PACK_ELEMENT = 'pack'

/** All that a web page tells of a puzzle. No solution, seed or unknown field goes with it. */
export interface Playable extends Pick<Puzzle, 'id' | 'kind' | 'rows' | 'rules' | 'signs' | 'title' | 'author'> {
  /** What its kind is called in print. */
  readonly name: string
  readonly section?: string
  readonly grade?: number
  /** On a daily page only. */
  readonly date?: Day
  /** The ids under which earlier pages may have stored its game. */
  readonly formerIds: readonly string[]
}

export interface PlayablePack {
  readonly title: string
  readonly author?: string
  readonly symbols: SymbolSet
  /** Every puzzle has a date, and they are in that order. */
  readonly isDaily: boolean
  readonly puzzles: readonly Playable[]
  readonly phrases: Phrasebook['templates']
}

/** What an embedded page posts to its host, with `source: 'gridwright'`. */
export type HostMessage =
  | { readonly type: 'height'; readonly height: number }
  | {
      readonly type: 'solved'
      /** Its place on the page, from 1. */
      readonly number: number
      readonly date?: Day
      readonly seconds: number
      readonly hints: number
    }

/** The parts of a language that the player words from, and those that only its hints need. */
const PLAYED = /^(?:language|term|kind|band|symbols|rule|violation|page)\./
const HINTED = /^(?:hint|search|hitori|binairo)\./
const PLACE_TERM = /^term\.(?:cell|row|column)(?:\.|$)/

/** What a page carries of `language`. Its own terms for cells and lines take the place of the usual ones, in all their forms. */
export function pagePhrases(language: Phrasebook, hasHints = true): Phrasebook['templates'] {
  const isUsed = (key: string) => (PLAYED.test(key) && !PLACE_TERM.test(key)) || (hasHints && HINTED.test(key))
  const played = Object.entries(language.templates).filter(([key]) => isUsed(key))
  return Object.fromEntries(played.map(([key, template]) => [key.replace('term.page.', 'term.'), template]))
}
