// A program's arguments are input like any other: checked, and refused by name.
import { at, InputError, quote } from '../grid/errors'
import { parseSize } from '../grid/grid'
import { grouped, listed } from '../grid/words'
import { isRecord } from '../puzzle/json'
import { checkPuzzle } from '../puzzle/pack'
import type { Puzzle } from '../puzzle/puzzle'

/** Throws an `InputError` unless it can make sense of `value`. */
type Parser<Value> = (value: unknown) => Value

/** One for each option in the contract. */
export type Parsers<Options> = { [Name in keyof Options]-?: Parser<unknown> }

export function accepting<Value>(expected: string, holds: (value: unknown) => boolean): Parser<Value> {
  return (value) => {
    if (holds(value)) return value as Value
    throw new InputError(`must be ${expected}, not ${typeof value === 'function' ? 'a function' : quote(value)}`)
  }
}

export const text = accepting<string>('text', (value) => typeof value === 'string')
export const flag = accepting<boolean>('true or false', (value) => typeof value === 'boolean')
const seconds = accepting<number>('a number of seconds above 0', (value) => typeof value === 'number' && value > 0)
export const listener = accepting<(note: string) => void>('a function', (value) => typeof value === 'function')
export const textOrNumber = accepting<string | number>(
  'text or a number',
  (value) => typeof value === 'string' || Number.isFinite(value),
)
/** A timeout is given in seconds, as on the command line. */
export const inMs = (value: unknown) => 1000 * seconds(value)
export const size = (value: unknown) => parseSize(String(textOrNumber(value)))

export function oneOf<Value>(values: readonly Value[]): Parser<Value> {
  return accepting(listed(values.map(quote), 'or'), (value) => values.includes(value as Value))
}

export function wholeNumber(min: number, max: number): Parser<number> {
  const fits = (value: unknown) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max
  return accepting(`a whole number from ${min} to ${grouped(max)}`, fits)
}

/** An option that is `undefined` is left out. One that we do not know is refused, so that a misspelling shows. */
export function parseOptions<Table extends Record<string, Parser<unknown>>>(table: Table, options: unknown = {}) {
  if (!isRecord(options)) throw new InputError(`the options must be an object, not ${quote(options)}`)
  const parsed: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!Object.hasOwn(table, name))
      throw new InputError(`there is no option ${quote(name)} here, only ${listed(Object.keys(table))}`)
    parsed[name] = at(`option "${name}"`, () => table[name](value))
  }
  return parsed as { [Name in keyof Table]?: ReturnType<Table[Name]> }
}

/** Unlike a pack's, a program's puzzle needs no id. */
export function parsePuzzle(value: unknown, place = 'the puzzle', id = 'puzzle'): Puzzle {
  return at(place, () => checkPuzzle(isRecord(value) && value.id === undefined ? { ...value, id } : value))
}

export function parsePuzzles(value: unknown): Puzzle[] {
  const list = accepting<unknown[]>('a list of puzzles', Array.isArray)(value)
  return Array.from(list, (puzzle, index) => parsePuzzle(puzzle, `puzzle ${index + 1}`, `puzzle-${index + 1}`))
}

/** The core's messages name the command line's flags. Those of `table` are respelt as its options. */
export function withOptionNames(message: string, table: object): string {
  return message.replace(/(?<=^|\s)--([a-z-]+)/g, (flag, words: string) => {
    const name = words.replace(/-(.)/g, (_, initial: string) => initial.toUpperCase())
    return Object.hasOwn(table, name) ? `"${name}"` : flag
  })
}

/** For a call that has no result to give. The name is the one that the platform's own timeouts have. */
export function timedOut(timeoutMs: number): Error {
  const error = new Error(`not done within the "timeout" of ${timeoutMs / 1000} s`)
  return Object.assign(error, { name: 'TimeoutError' })
}

/** Exactly what a line of JSON would hold: no field that is `undefined`, and nothing shared with an argument. */
export function plain<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data
}
