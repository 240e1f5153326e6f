import { at, InputError } from '../grid/errors'
import { isRecord, parseJson } from '../puzzle/json'
import { PACK_FORMAT } from '../puzzle/pack'
import type { Choices, ReadPack } from './choices'
import { ForeignJson } from './foreign-json'
import { readPack } from './foreign-pack'
import { hasHtmlTable, isXml, tablesAsText, xmlAsText } from './html-table'
import { isPzprv3, readPzprv3 } from './pzprv3'
import { Intake } from './intake'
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
function readJsonLines(text: string, intake: Intake): void {
  const json = new ForeignJson(intake)
  let line = 0
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r?\n|\r|$)/g)) {
    checkLineCount(++line)
    if (/^\s*(#|\/\/|$)/.test(content)) continue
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
function readAlmostJson(text: string, error: unknown, intake: Intake): void {
  if (error instanceof Error && error.message.includes('limit')) throw error
  const firstLine = JSON_LINE_THEN_MORE.exec(text)?.[0]
  if (firstLine && !hasOpenBracket(firstLine)) return readJsonLines(text, intake)
  if (/"(?:format|kind|puzzles)" ?:/.test(text) || hasOpenBracket(text)) throw error
  try {
    readText(text, intake)
  } catch (other) {
    throw other instanceof InputError && /" ?:/.test(text) && !/sign/.test(other.message) ? error : other
  }
}

function readInto(intake: Intake, text: string, parsed: Parsed): void {
  if (parsed)
    return 'json' in parsed ? new ForeignJson(intake).read(parsed.json) : readAlmostJson(text, parsed.error, intake)
  if (text.trim() === '') throw new InputError('there is nothing in it')
  if (text.slice(0, 4096).includes('\0')) throw new InputError('the file is not text')
  if (isTathamSave(text)) return readTathamSave(text, intake)
  if (isPzprv3(text)) return readPzprv3(text, intake)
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

/** Detects and reads every format but the pack. `parsed` is what came of reading `text` as JSON, if it looks like it. */
export function readOtherFormat(text: string, parsed: Parsed, choices: Choices, idStem: string): ReadPack {
  const intake = new Intake(choices, idStem)
  readInto(intake, text, parsed)
  const { puzzles } = intake
  if (puzzles.length === 0) throw new InputError('no puzzle found')
  return { pack: { format: PACK_FORMAT, version: 1, puzzles }, notes: [...intake.notes, ...twinsIn(puzzles)] }
}
