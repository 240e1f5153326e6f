import { at, InputError } from '../grid/errors'
import { isRecord, parseJson } from '../puzzle/json'
import { PACK_FORMAT } from '../puzzle/pack'
import type { Choices, ReadPack } from './choices'
import { ForeignJson } from './foreign-json'
import { readPack } from './foreign-pack'
import { hasHtmlTable, isXml, tablesAsText, xmlAsText } from './html-table'
import { isPzprv3, readPzprv3 } from './pzprv3'
import { Reading } from './reading'
import { taskOfPage } from './task-string'
import { isTathamSave, readTathamSave } from './tatham-save'
import { checkLineCount } from './text/source'
import { readText } from './text/read'
import { twinsIn } from './twins'

type Parsed = { json: unknown } | { error: unknown } | undefined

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
function readJsonLines(text: string, reading: Reading): void {
  const json = new ForeignJson(reading)
  let line = 0
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r?\n|\r|$)/g)) {
    checkLineCount(++line)
    if (/^\s*(#|\/\/|$)/.test(content)) continue
    at(`line ${line}`, () => {
      const value = parseJson(content.trimEnd().replace(/,$/, ''))
      if (!isRecord(value) || !('format' in value)) return json.read(value)
      const { pack, notes } = readPack(value, reading.choices)
      for (const puzzle of pack.puzzles) reading.addPuzzle(puzzle)
      for (const note of notes) reading.note(note, line)
    })
  }
}

/** Text that starts like JSON but is none may still be JSON lines, or rows in a programming language's brackets. */
function readAlmostJson(text: string, error: unknown, reading: Reading): void {
  if (error instanceof Error && error.message.includes('limit')) throw error
  const firstLine = JSON_LINE_THEN_MORE.exec(text)?.[0]
  if (firstLine && !hasOpenBracket(firstLine)) return readJsonLines(text, reading)
  if (/"(?:format|kind|puzzles)" ?:/.test(text) || hasOpenBracket(text)) throw error
  try {
    readText(text, reading)
  } catch (other) {
    throw other instanceof InputError && /" ?:/.test(text) && !/sign/.test(other.message) ? error : other
  }
}

function readInto(reading: Reading, text: string, parsed: Parsed): void {
  if (parsed)
    return 'json' in parsed ? new ForeignJson(reading).read(parsed.json) : readAlmostJson(text, parsed.error, reading)
  if (text.trim() === '') throw new InputError('there is nothing in it')
  if (text.slice(0, 4096).includes('\0')) throw new InputError('the file is not text')
  if (isTathamSave(text)) return readTathamSave(text, reading)
  if (isPzprv3(text)) return readPzprv3(text, reading)
  const task = taskOfPage(text)
  if (task) return at('the task string', () => readText(task, reading))
  if (hasHtmlTable(text)) return at('the HTML table', () => readText(tablesAsText(text), reading))
  if (isXml(text)) return at('the XML', () => readText(xmlAsText(text), reading))
  if (/^\s{0,9}\w{1,30}\(\d+, ?\d+, ?\d+\)\./m.test(text)) {
    throw new InputError(
      'this is a list of facts, which does not say whether rows or columns come first; save it as a grid',
    )
  }
  readText(text, reading)
}

/** Detects and reads every format but the pack. `parsed` is what came of reading `text` as JSON, if it looks like it. */
export function readOtherFormat(text: string, parsed: Parsed, choices: Choices, idStem: string): ReadPack {
  const reading = new Reading(choices, idStem)
  readInto(reading, text, parsed)
  const { puzzles } = reading
  if (puzzles.length === 0) throw new InputError('no puzzle found')
  return { pack: { format: PACK_FORMAT, version: 1, puzzles }, notes: [...reading.notes, ...twinsIn(puzzles)] }
}
