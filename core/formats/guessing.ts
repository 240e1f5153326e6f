// The guessing: JSON that is no pack, web pages, programs, and text in whatever layout. It is loaded only when no exact
// reader takes a file, and it takes no new layouts (see CONTRIBUTING.md).
import { at, InputError } from '../grid/errors'
import { isRecord, parseJson, type NotJson } from '../puzzle/json'
import { Ambiguity, type Choices, type ReadPack } from './choices'
import { ForeignJson } from './foreign-json'
import { isPack, parseIfJson, readPack, type Parsed } from './foreign-pack'
import { hasHtmlTable, isXml, tablesAsText, xmlAsText } from './html-table'
import { Intake } from './intake'
import { SignError } from './signs/entries'
import { taskOfPage } from './task-string'
import { commentIn } from './text/comments'
import { readText } from './text/read'
import { splitLines } from './text/source'

/** Each doubt has the file read a few times more, so both are bounded. */
const MOST_DOUBTS = 2
const LONGEST_RETRIED = 1_000_000

const JSON_LINE_THEN_MORE = /^\s*(?:\{ *".*\}|\[ *(?:\[|"[^"]{3})[^'N\n]*\]),?[ \t]*[\r\n](?=\s*[[{#])/

function hasOpenBracket(text: string): boolean {
  let depth = 0
  for (const character of text) {
    if (character === '[' || character === '{') depth++
    else if (character === ']' || character === '}') depth--
  }
  return depth !== 0
}

/** A grid or an object on each line. */
function readJsonLines(text: string, intake: Intake): void {
  const json = new ForeignJson(intake)
  for (const [index, content] of splitLines(text).entries()) {
    const line = index + 1
    if (content.trim() === '' || commentIn(content) !== undefined) continue
    at(`line ${line}`, () => {
      const value = parseJson(content.trimEnd().replace(/,$/, ''))
      if (!isRecord(value) || !('format' in value)) return json.read(value)
      const { pack, notes } = readPack(value, intake.choices)
      for (const puzzle of pack.puzzles) intake.addPuzzle(puzzle)
      for (const note of notes) intake.note(note, line)
    })
  }
}

/** Text that starts like JSON but is none may still be JSON lines, or rows in a programming language's brackets. */
function readAlmostJson(text: string, error: NotJson, intake: Intake): void {
  const firstLine = JSON_LINE_THEN_MORE.exec(text)?.[0]
  if (firstLine && !hasOpenBracket(firstLine)) return readJsonLines(text, intake)
  if (/"(?:format|kind|puzzles)" ?:/.test(text) || hasOpenBracket(text)) throw error
  try {
    readText(text, intake)
  } catch (other) {
    // Beside fields in quotes, the fault in the JSON says more than one in a row would.
    const asksOfSigns = other instanceof Ambiguity && other.interpretations.some(({ choices }) => choices.coordinates)
    const isOfRows = other instanceof InputError && !(other instanceof SignError) && !asksOfSigns
    throw isOfRows && /" ?:/.test(text) ? error : other
  }
}

function readInto(intake: Intake, text: string, parsed: Parsed): void {
  if (parsed)
    return 'json' in parsed ? new ForeignJson(intake).read(parsed.json) : readAlmostJson(text, parsed.error, intake)
  const task = taskOfPage(text)
  if (task) return at('the task string', () => readText(task, intake))
  if (hasHtmlTable(text)) return at('the HTML table', () => readText(tablesAsText(text), intake))
  if (isXml(text)) return at('the XML', () => readText(xmlAsText(text), intake))
  if (/^\s{0,9}\w{1,30}\(\d+, ?\d+, ?\d+\)\./m.test(text)) {
    throw new InputError(
      'this is a list of facts, which does not say whether rows or columns come first; save it as a grid',
    )
  }
  readText(text, intake)
}

/** JSON has no comments, but people write them above it. The lines keep their numbers. */
function jsonUnderComments(text: string): string | undefined {
  const start = text.search(/^(?:\[\s*){0,2}\{\s*"/m)
  const above = start > 0 ? splitLines(text.slice(0, start)) : []
  const areComments = above.length > 0 && above.every((line) => line === '' || commentIn(line) !== undefined)
  return areComments ? '\n'.repeat(above.length) + text.slice(start) : undefined
}

/** Where the file is in doubt, reads it in each way. A solution in it settles the doubt, if it fits only one of them. */
function settled(read: (choices: Choices) => ReadPack, choices: Choices, doubts: number): ReadPack {
  try {
    return read(choices)
  } catch (doubt) {
    if (!(doubt instanceof Ambiguity) || doubts === 0) throw doubt
    const ways = doubt.interpretations.flatMap(({ label, choices: more }) => {
      try {
        const { pack, notes } = settled(read, { ...choices, ...more }, doubts - 1)
        return { pack, notes, label, solved: pack.puzzles.filter(({ solution }) => solution).length }
      } catch (error) {
        if (error instanceof InputError) return []
        throw error
      }
    })
    const most = Math.max(1, ...ways.map(({ solved }) => solved))
    const best = ways.filter(({ solved }) => solved === most)
    if (new Set(best.map(({ pack }) => JSON.stringify(pack))).size !== 1) throw doubt
    const [{ pack, notes, label }] = best
    return { pack, notes: [`read in the only way that the solution in the file fits (${label})`, ...notes] }
  }
}

export function readByGuessing(text: string, parsed: Parsed, choices: Choices, idStem: string): ReadPack {
  const bare = parsed ? undefined : jsonUnderComments(text)
  if (bare) return readByGuessing(bare, parseIfJson(bare), choices, idStem)
  if (parsed && 'json' in parsed && isPack(parsed.json)) return readPack(parsed.json, choices)
  const read = (chosen: Choices) => {
    const intake = new Intake(chosen, idStem)
    readInto(intake, text, parsed)
    return intake.finish()
  }
  return settled(read, choices, text.length < LONGEST_RETRIED ? MOST_DOUBTS : 0)
}
