// All that a puzzle's solver reads is a phrase: a key and its arguments, as plain data, until a phrasebook words it.
import type { English } from './en/templates'

/** Counted from 1. */
export interface CellPlace {
  readonly row: number
  readonly column: number
}

/** Counted from 1. */
export interface LinePlace {
  readonly line: 'row' | 'column'
  readonly number: number
}

/** A Binairo's 0 or 1, however it is drawn. */
export interface SymbolValue {
  readonly symbol: number
}

/** The cells of a line from one to another. */
export interface CellRange {
  readonly firstCell: CellPlace
  readonly lastCell: CellPlace
}

/** One way to fill a Binairo's line, which is spelt in the symbols' initials. */
export interface Filling {
  readonly values: readonly number[]
}

/** A day of the calendar. Weekdays count from 1 for Monday, and months from 1 for January. */
export interface DateValue {
  readonly weekday: number
  readonly day: number
  readonly month: number
  readonly year: number
}

/** The arguments of a sentence that names both symbols. */
export const BOTH_SYMBOLS = { zeroSymbol: { symbol: 0 }, oneSymbol: { symbol: 1 } } as const

export type Item = CellPlace | CellRange | LinePlace | SymbolValue | Filling | DateValue | number | string
export type Argument = Item | readonly Item[]

export type PhraseKey = Exclude<keyof English, `term.${string}`>

/** A template for each key of an English file, and any further forms of terms that the language's grammar needs. */
export type Translation<File> = Readonly<Record<keyof File | `term.${string}`, string>>
export type Templates = Translation<English>

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text
type NamesIn<Template> = Template extends `${string}{${infer Rest}`
  ? Uncapitalize<Before<Before<Before<Rest, '}'>, ':'>, '.'> & string> | NamesIn<Rest>
  : never

/** The last word of a placeholder's name gives its type, as in `exitCell` or `twinLines`. Any other name is text. */
interface TypeByLastWord {
  cell: CellPlace
  cells: readonly CellPlace[]
  range: CellRange
  ranges: readonly CellRange[]
  line: LinePlace
  lines: readonly LinePlace[]
  symbol: SymbolValue
  symbols: readonly SymbolValue[]
  fillings: readonly Filling[]
  date: DateValue
  count: number
  number: number
  page: number
  grade: number
  names: readonly string[]
}
type LastWord<Name> = {
  [Word in keyof TypeByLastWord]: Name extends Word | `${string}${Capitalize<Word>}` ? Word : never
}[keyof TypeByLastWord]
type TypeOf<Name> = [LastWord<Name>] extends [never] ? string : TypeByLastWord[LastWord<Name>]

/** What follows a key in a call: the values for its English template's placeholders, if it has any. */
export type ArgumentsOf<Key extends PhraseKey> = [NamesIn<English[Key]>] extends [never]
  ? []
  : [args: { readonly [Name in NamesIn<English[Key]>]: TypeOf<Name> }]

export interface Phrase {
  readonly key: PhraseKey
  readonly args?: Readonly<Record<string, Argument>>
}

export function phrase<Key extends PhraseKey>(key: Key, ...[args]: ArgumentsOf<Key>): Phrase {
  return args ? { key, args: args as Phrase['args'] } : { key }
}

export function cellPlace({ width }: { readonly width: number }, cell: number): CellPlace {
  return { row: Math.floor(cell / width) + 1, column: (cell % width) + 1 }
}
