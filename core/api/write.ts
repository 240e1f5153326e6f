import { FORMAT_NAMES, FORMATS, isWorded, parseFormat } from '../formats/catalogue'
import { LOOK_LIMITS, parsePrintedWidth } from '../formats/picture-look'
import { makeSvg } from '../formats/svg'
import { checkCount, isTextFormat, lossIn, puzzleName, writePuzzles, type TextFormatName } from '../formats/write'
import { InputError } from '../grid/errors'
import { listed } from '../grid/words'
import { SYMBOL_SETS } from '../phrases/phrasebook'
import { isRecord } from '../puzzle/json'
import { drawnGridOf } from '../puzzle/motif'
import { checkPack, PACK_FORMAT, PACK_VERSION, withDistinctIds, type Pack } from '../puzzle/pack'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import { examinationOf, type Examination } from '../solving/examination'
import {
  flag,
  inMs,
  listener,
  oneOf,
  parseOptions,
  parsePuzzles,
  text,
  timedOut,
  wholeNumber,
  type Parsers,
} from './arguments'
import type * as Contract from './contract'
import { SOLVING_TIMEOUT_MS } from './json'
import { LANGUAGE_OPTIONS, phrasebookFor } from './language'

function textFormat(value: unknown): TextFormatName {
  const format = parseFormat(text(value))
  if (isTextFormat(format)) return format
  const others = listed(FORMAT_NAMES.filter(isTextFormat), 'or')
  throw new InputError(`only the command line and the window write ${format}; choose ${others}`)
}

const PICTURE_OPTIONS = {
  symbols: oneOf(SYMBOL_SETS),
  tint: flag,
  width: wholeNumber(LOOK_LIMITS.pixels.min, LOOK_LIMITS.pixels.max),
  printWidth: (value: unknown) => parsePrintedWidth(text(value)),
}
const OPTIONS = {
  to: textFormat,
  solution: flag,
  ...PICTURE_OPTIONS,
  ...LANGUAGE_OPTIONS,
  timeout: inMs,
  onNote: listener,
} satisfies Parsers<Contract.WriteOptions>

/** Puzzles are as they are in memory, so `signs` are ours whatever version the pack was read from. */
function packOf(given: unknown): Pack {
  const { puzzles, ...header } = isRecord(given) && 'puzzles' in given ? given : { puzzles: [given].flat() }
  const pack = checkPack({ format: PACK_FORMAT, ...header, version: PACK_VERSION, puzzles: [] })
  return { ...pack, puzzles: withDistinctIds(parsePuzzles(puzzles)) }
}

/** Always worked out afresh, since a stored solution or grade is only a cache. */
async function examine(puzzles: readonly Puzzle[], rates: boolean, timeoutMs: number): Promise<Examination[]> {
  const { check, countSolutions } = await import('../solving/check')
  const examinations: Examination[] = []
  for (const puzzle of puzzles) {
    const result = await (rates ? check : countSolutions)(gridOf(puzzle), timeoutMs)
    if (result.status === 'timeout') throw timedOut(timeoutMs)
    examinations.push(examinationOf(result))
  }
  return examinations
}

export const write: typeof Contract.write = async (given, options) => {
  const pack = packOf(given)
  const { puzzles } = pack
  const {
    to = 'pack',
    solution,
    timeout = SOLVING_TIMEOUT_MS,
    onNote,
    language,
    wording,
    ...look
  } = parseOptions(OPTIONS, options)
  const [stray] = Object.entries(look).find(([, value]) => value) ?? []
  if (stray && to !== 'svg') throw new InputError(`option "${stray}" is for svg`)
  if (solution && to !== 'svg' && !FORMATS[to].listsSolutions)
    throw new InputError('option "solution" is for svg, text, csv and tsv')
  if ((language ?? wording) && !isWorded(to))
    throw new InputError('options "language" and "wording" are for penpa and svg')
  checkCount(pack, to)
  const words = await phrasebookFor({ language, wording }, isWorded(to) ? pack : {})

  const examinations =
    solution || to === 'penpa' || to === 'jsonl' ? await examine(puzzles, to === 'jsonl', timeout) : []
  for (const [index, { fault, solution: found }] of examinations.entries()) {
    if (solution && !found) throw new InputError(`${puzzleName(puzzles[index])} ${fault}`)
    if (fault) onNote?.(`${puzzleName(puzzles[index])} ${fault}`)
  }
  const loss = lossIn(pack, to)
  if (loss) onNote?.(loss)
  // An answer check would turn down a second solution that is just as right.
  const solutions = examinations.map((found) => (to === 'penpa' && found.fault ? undefined : found.solution))
  if (to !== 'svg') return writePuzzles(pack, to, solutions, examinations, words)
  const { width: pixels, printWidth: millimetres, ...style } = look
  return makeSvg(drawnGridOf(puzzles[0]), solutions[0], puzzles[0].title, { ...style, pixels, millimetres }, words)
}
