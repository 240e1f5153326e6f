// The answers that `verify` judges: those in a file of JSON Lines, or those that a puzzle file holds.
import type { ReadPack } from '../../core/formats/choices'
import { decodeText } from '../../core/formats/decode'
import { parseIfJson } from '../../core/formats/foreign-pack'
import { InputError, quote } from '../../core/grid/errors'
import { UNSOLVABLE } from '../../core/puzzle/answer'
import { isRecord, NotJson, parseJson } from '../../core/puzzle/json'
import type { Puzzle } from '../../core/puzzle/puzzle'

/** An answer to a puzzle, or why a line is none. */
export type Entry =
  { readonly puzzle: Puzzle; readonly answer: unknown } | { readonly id: string | null; readonly fault: string }

/** A line of `solve --json` is an answer too. */
function answerIn({ answer, solution, status }: Record<string, unknown>): unknown {
  return answer ?? (status === UNSOLVABLE ? UNSOLVABLE : solution) ?? undefined
}

function entryOf(content: string, line: number, byId: ReadonlyMap<string, Puzzle[]>): Entry {
  let id: string | null = null
  try {
    const fields = parseJson(content)
    if (!isRecord(fields)) throw new InputError(`expected {"id": …, "answer": …}, not ${quote(fields)}`)
    if (typeof fields.id !== 'string' && typeof fields.id !== 'number') throw new InputError('"id" is missing')
    id = String(fields.id)
    const [puzzles = [], answer] = [byId.get(id), answerIn(fields)]
    if (puzzles.length === 0) throw new InputError(`no puzzle has the id ${quote(id)}`)
    if (puzzles.length > 1) throw new InputError(`${puzzles.length} puzzles have the id ${quote(id)}`)
    if (answer === undefined) throw new InputError('"answer" is missing')
    return { puzzle: puzzles[0], answer }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { id, fault: `Line ${line} of the answers: ${error instanceof NotJson ? 'not valid JSON' : error.message}` }
  }
}

/** The items of a file that is one JSON list count as its lines. */
function linesIn(text: string): string[] {
  const parsed = text.trimStart().startsWith('[') ? parseIfJson(text) : undefined
  const items = parsed && 'json' in parsed ? (parsed.json as unknown[]) : undefined
  return items?.every(isRecord) ? items.map((item) => JSON.stringify(item)) : text.split(/\r\n?|\n/)
}

/** A line that cannot be read is an entry like any other. */
export function* entriesInLines(bytes: Uint8Array, puzzles: readonly Puzzle[]): Generator<Entry> {
  const byId = new Map<string, Puzzle[]>(puzzles.map(({ id }) => [id, []]))
  for (const puzzle of puzzles) byId.get(puzzle.id)?.push(puzzle)
  const lines = linesIn(decodeText(bytes).text)
  for (const [index, content] of lines.entries()) if (content.trim() !== '') yield entryOf(content, index + 1, byId)
}

export function entriesHeld({ pack, answersLeftOut }: ReadPack): Entry[] {
  return pack.puzzles.flatMap((puzzle, index) => {
    const answer = answerIn({ ...puzzle }) ?? answersLeftOut?.get(index)
    return answer === undefined ? [] : { puzzle, answer }
  })
}
