import { at, InputError, quote } from '../grid/errors'
import type { Grid, KindName, Marks } from '../grid/grid'
import { checkFileSize, checkLineCount, checkNumberCount } from '../grid/limits'
import { counted, utf8Length } from '../grid/words'
import { modelOf } from '../models'
import { english } from '../phrases/english'
import type { Phrasebook } from '../phrases/phrasebook'
import { checkStructure } from '../puzzle/json'
import { makePack, type Pack } from '../puzzle/pack'
import { gridOf, numbersIn, sizeOf, type Puzzle } from '../puzzle/puzzle'
import { makeFacts } from './asp'
import { asFile, FORMATS, isPicture, makesSet, type FormatName, type PictureFormat } from './catalogue'
import { makeDataLine, type Checked } from './data-set'
import { makeDzn } from './minizinc'
import { makePenpa } from './penpa-write'
import { rasterOf, type PictureLook } from './picture-look'
import { makePuzzleLink } from './puzzlink'
import { makePzprv3 } from './pzprv3'
import { makeSvg } from './svg'
import { makeGameId } from './tatham'
import { makeTable, makeText } from './text/write'

/** The formats that need neither a font nor the player. */
export type TextFormatName = Exclude<FormatName, 'png' | 'pdf' | 'html'>

export function isTextFormat(format: FormatName): format is TextFormatName {
  return format !== 'html' && !FORMATS[format].isBinary
}

/** What the formats other than packs and pictures can hold. A further kind must not pass for one of these. */
const EXCHANGED_KINDS: readonly KindName[] = ['hitori', 'binairo']

function onlyHitori(grid: Grid, site: string): Grid {
  if (grid.kind === 'hitori') return grid
  const advice = grid.signs
    ? ', and no signs between cells; use a Penpa+ link'
    : '; use a Penpa+ link, a Tatham game ID'
  throw new InputError(`${site} has no ${modelOf(grid).title}${advice} or a text grid`)
}

type Writer = (grid: Grid, puzzle: Puzzle, solution: Marks | undefined, words: Phrasebook, checked?: Checked) => string

const WRITERS: Record<Exclude<TextFormatName, 'pack'>, Writer> = {
  text: (grid, puzzle, solution) => `${makeText(grid, puzzle, solution)}\n`,
  csv: (grid, puzzle, solution) => `${makeTable(grid, puzzle, ',', solution)}\n`,
  tsv: (grid, puzzle, solution) => `${makeTable(grid, puzzle, '\t', solution)}\n`,
  penpa: (_grid, puzzle, solution, words) => makePenpa(puzzle, solution, words),
  puzzlink: (grid) => makePuzzleLink(onlyHitori(grid, 'puzz.link')),
  pzprv3: (grid, puzzle) => makePzprv3(onlyHitori(grid, 'pzprv3'), puzzle),
  tatham: (grid) => makeGameId(grid),
  lp: makeFacts,
  dzn: makeDzn,
  jsonl: (grid, puzzle, solution, _words, checked) => makeDataLine(grid, puzzle, { ...checked, solution }),
  svg: (grid, { title }, solution, words) => makeSvg(grid, solution, title, {}, words),
}

/** As a message names it. */
export function puzzleName({ title, id }: Puzzle): string {
  return `puzzle ${quote(title || id)}`
}

/** Refuses a number of puzzles that one file of `format` cannot hold. */
export function checkCount({ puzzles }: Pack, format: FormatName): void {
  const { label, holdsOne } = FORMATS[format]
  if (puzzles.length === 0 && format !== 'pack') throw new InputError('there are no puzzles to write')
  if (holdsOne && puzzles.length > 1) {
    throw new InputError(
      `${makesSet(format) && !isPicture(format) ? `a file of ${label}` : label} holds one puzzle, and there are ${counted(puzzles.length, 'puzzle')}`,
    )
  }
}

/** Refuses a size at which some puzzle cannot be drawn. */
export function checkDrawable(puzzles: readonly Puzzle[], format: PictureFormat, look: PictureLook): void {
  if (format === 'png') for (const puzzle of puzzles) at(puzzleName(puzzle), () => rasterOf(sizeOf(puzzle), look))
}

/** What the user should know is lost, though the puzzles themselves fit. */
export function lossIn({ puzzles }: Pack, format: FormatName): string | undefined {
  const losesCredits = (format === 'puzzlink' || format === 'tatham') && puzzles.some((one) => one.title || one.author)
  return losesCredits ? `a ${FORMATS[format].label} holds no title or author` : undefined
}

/** Nothing is written that could not be read again. */
function checkReadable(text: string, { puzzles }: Pack, format: TextFormatName): void {
  checkFileSize(utf8Length(asFile<string>(text, format)))
  if (format === 'pack') return checkStructure(text)
  let lines = 0
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) lines++
  checkLineCount(lines)
  checkNumberCount(puzzles.reduce((sum, puzzle) => sum + numbersIn(puzzle), 0))
}

/** Throws an `InputError` that says why, if `format` cannot hold one of the puzzles. The lists are in their order. */
export function writePuzzles(
  pack: Pack,
  format: TextFormatName,
  solutions: readonly (Marks | undefined)[] = [],
  checks: readonly Checked[] = [],
  words = english,
): string {
  checkCount(pack, format)
  const stranger = pack.puzzles.find(({ kind }) => !EXCHANGED_KINDS.includes(kind))
  if (stranger && format !== 'pack' && format !== 'svg') {
    throw new InputError(`${FORMATS[format].label} has no ${modelOf(stranger).title}`)
  }
  const text =
    format === 'pack'
      ? makePack(pack)
      : pack.puzzles
          .map((puzzle, index) =>
            at(puzzleName(puzzle), () =>
              WRITERS[format](gridOf(puzzle), puzzle, solutions[index], words, checks[index]),
            ),
          )
          .join('\n')
  const whole = text.endsWith('\n') ? text : `${text}\n`
  at('nothing was written', () => checkReadable(whole, pack, format))
  return whole
}
