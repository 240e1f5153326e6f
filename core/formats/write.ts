import { at, InputError, quote } from '../grid/errors'
import type { Grid, KindName, Marks } from '../grid/grid'
import { checkFileSize } from '../grid/limits'
import { counted } from '../grid/words'
import { modelOf } from '../models'
import { makePack, type Pack } from '../puzzle/pack'
import { gridOf, type Puzzle } from '../puzzle/puzzle'
import { FORMATS, type FormatName } from './catalogue'
import { makePuzzleLink } from './puzzlink'
import { makePzprv3 } from './pzprv3'
import { makeSvg } from './svg'
import { makeGameId } from './tatham'
import { makeTable, makeText } from './text/write'

export type TextFormatName = Exclude<FormatName, 'png'>

/** What the formats other than packs and pictures can hold. A further kind must not pass for one of these. */
const EXCHANGED_KINDS: readonly KindName[] = ['hitori', 'binairo']

function onlyHitori(grid: Grid, site: string): Grid {
  if (grid.kind === 'hitori') return grid
  throw new InputError(`${site} has no ${modelOf(grid).title}; use a Tatham game ID or a text grid`)
}

const WRITERS: Record<Exclude<TextFormatName, 'pack'>, (grid: Grid, puzzle: Puzzle, marks?: Marks) => string> = {
  text: (grid, puzzle) => `${makeText(grid, puzzle)}\n`,
  csv: (grid, puzzle) => `${makeTable(grid, puzzle, ',')}\n`,
  tsv: (grid, puzzle) => `${makeTable(grid, puzzle, '\t')}\n`,
  puzzlink: (grid) => makePuzzleLink(onlyHitori(grid, 'puzz.link')),
  pzprv3: (grid, puzzle) => makePzprv3(onlyHitori(grid, 'pzprv3'), puzzle),
  tatham: makeGameId,
  svg: (grid, { title }, marks) => makeSvg(grid, marks, title),
}

/** Refuses a number of puzzles that `format` cannot hold. */
export function checkCount({ puzzles }: Pack, format: FormatName): void {
  const { label, holdsOne } = FORMATS[format]
  if (puzzles.length === 0 && format !== 'pack') throw new InputError('there are no puzzles to write')
  if (holdsOne && puzzles.length > 1) {
    throw new InputError(`${label} holds one puzzle, and there are ${counted(puzzles.length, 'puzzle')}`)
  }
}

/** What the user should know is lost, though the puzzles themselves fit. */
export function lossIn({ puzzles }: Pack, format: FormatName): string | undefined {
  const losesCredits = (format === 'puzzlink' || format === 'tatham') && puzzles.some((one) => one.title || one.author)
  return losesCredits ? `a ${FORMATS[format].label} holds no title or author` : undefined
}

/** Throws an `InputError` that says why, if `format` cannot hold one of the puzzles. `marks` is for a picture. */
export function writePuzzles(pack: Pack, format: TextFormatName, marks?: Marks): string {
  checkCount(pack, format)
  const { label, isPicture } = FORMATS[format]
  const stranger = pack.puzzles.find(({ kind }) => !EXCHANGED_KINDS.includes(kind))
  if (stranger && format !== 'pack' && !isPicture) throw new InputError(`${label} has no ${modelOf(stranger).title}`)
  const written = (puzzle: Puzzle, write: (grid: Grid, puzzle: Puzzle, marks?: Marks) => string) =>
    at(`puzzle ${quote(puzzle.title || puzzle.id)}`, () => write(gridOf(puzzle), puzzle, marks))
  const text =
    format === 'pack' ? makePack(pack) : pack.puzzles.map((puzzle) => written(puzzle, WRITERS[format])).join('\n')
  // Nothing is written that could not be read again.
  at('nothing was written', () => checkFileSize(text.length))
  return text.endsWith('\n') ? text : `${text}\n`
}
