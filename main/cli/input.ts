import { parse } from 'node:path'
import { Option, type Command } from 'commander'
import {
  Ambiguity,
  COORDINATES,
  EMPTY_ROWS,
  LABELS,
  LINE_RULES,
  parseBlank,
  type Choices,
  type ReadPack,
} from '../../core/formats/choices'
import { parseEncoding } from '../../core/formats/decode'
import { readPuzzles } from '../../core/formats/read'
import { twinsIn } from '../../core/formats/twins'
import { InputError } from '../../core/grid/errors'
import { ODD_LINES, parseKind, parseSize } from '../../core/grid/grid'
import type { Pack } from '../../core/puzzle/pack'
import type { Puzzle } from '../../core/puzzle/puzzle'
import { fileStem, readBytes, readStream } from '../files/disk'
import { parsedBy } from './options'
import { tell } from './terminal'

/** The flags that settle how an ambiguous file is read. */
export type InputOptions = Choices

export function addInputOptions(command: Command): Command {
  const options = [
    new Option('--kind <kind>', 'hitori or binairo').argParser(parsedBy(parseKind)),
    new Option('--blank <symbol>', 'a symbol that stands for a blank cell').argParser(parsedBy(parseBlank)),
    new Option('--grid-size <size>', 'the size of each grid, as in 12 or 12x8').argParser(parsedBy(parseSize)),
    new Option('--empty-rows <meaning>', 'they split puzzles, are skipped, or are kept as blanks').choices(EMPTY_ROWS),
    new Option('--labels <answer>', 'whether a first row or column of 1, 2, 3… is labels').choices(LABELS),
    new Option('--coordinates <order>', 'what comes first in a list of cells, and from which number').choices(
      COORDINATES,
    ),
    new Option('--line-rule <rule>', 'whether Binairo lines may repeat (default: only with signs)').choices(LINE_RULES),
    new Option('--odd-lines <rule>', 'the balance of odd Binairo lines (default: either)').choices(ODD_LINES),
    new Option('--encoding <name>', 'the code page, such as windows-1251').argParser(parsedBy(parseEncoding)),
  ]
  for (const option of options) command.addOption(option.helpGroup('For a file that does not say it itself:'))
  return command
}

const nameOf = (file: string) => (file === '-' ? 'standard input' : file)

export function readInput(file: string): Promise<Buffer> {
  return file === '-' ? readStream(process.stdin, nameOf(file)) : readBytes(file)
}

/** Its notes have been told. `advice` is for a file in doubt, where the command has no flags to settle it. */
export async function readPuzzleFile(file: string, options: InputOptions, advice?: string): Promise<ReadPack> {
  const name = nameOf(file)
  const bytes = await readInput(file)
  try {
    const read = await readPuzzles(bytes, options, fileStem(parse(file).name, 'puzzle'))
    for (const note of new Set([...read.notes, ...twinsIn(read.pack.puzzles)])) tell(`${name}: ${note}`)
    return read
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(`${name}: ${error.message}${error instanceof Ambiguity ? `. ${advice ?? error.advice}` : ''}`)
  }
}

/** What `--id` means: the puzzle with that id, or else with that number counted from 1. */
export function puzzleNamed(puzzles: readonly Puzzle[], id: string): Puzzle | undefined {
  return puzzles.find((puzzle) => puzzle.id === id) ?? puzzles[Number(id) - 1]
}

/** One pack for each FILE, where `-` is standard input. Reads them all before any work starts. */
export async function readPacks(files: readonly string[], options: InputOptions): Promise<Pack[]> {
  const packs: Pack[] = []
  for (const file of files) packs.push((await readPuzzleFile(file, options)).pack)
  return packs
}
