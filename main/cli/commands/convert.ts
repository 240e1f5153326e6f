import { extname } from 'node:path'
import type { Command } from 'commander'
import { FORMAT_NAMES, formatOfExtension, FORMATS, parseFormat, type FormatName } from '../../../core/formats/catalogue'
import { InputError, quote } from '../../../core/grid/errors'
import { checkPuzzleCount } from '../../../core/grid/limits'
import { counted } from '../../../core/grid/words'
import { makePack, withDistinctIds, type Pack } from '../../../core/puzzle/pack'
import { gridOf } from '../../../core/puzzle/puzzle'
import { addReadingOptions, puzzleNamed, readPacks, type ReadingOptions } from '../input'
import { parsedBy } from '../options'
import { checkOutput, writeOutput } from '../output'
import { tell } from '../terminal'
import { withPool } from '../workers'

interface ConvertFlags extends ReadingOptions {
  readonly output: string
  readonly to?: FormatName
  readonly id?: string
  readonly solution?: boolean
}

function formatFor({ to, output, solution }: ConvertFlags): FormatName {
  const format = to ?? (output === '-' ? 'pack' : formatOfExtension(extname(output).slice(1)))
  if (!format)
    throw new InputError(`the name ${output} shows no format; add --to with one of ${FORMAT_NAMES.join(', ')}`)
  if (solution && !FORMATS[format].isPicture) throw new InputError('--solution is for pictures: svg or png')
  if (format === 'png' && output === '-' && process.stdout.isTTY) throw new InputError('a PNG needs a file; add -o')
  return format
}

/** Where the packs disagree about a field such as the title, the first one wins. */
function merged(packs: readonly Pack[]): Pack {
  if (packs.length === 1) return packs[0]
  const puzzles = packs.flatMap((pack) => pack.puzzles)
  checkPuzzleCount(puzzles.length)
  return { ...packs.reduceRight((later, pack) => ({ ...later, ...pack })), puzzles: withDistinctIds(puzzles) }
}

function narrowed(pack: Pack, id: string | undefined): Pack {
  if (id === undefined) return pack
  const puzzle = puzzleNamed(pack.puzzles, id)
  if (!puzzle) throw new InputError(`no puzzle has the id or the number ${quote(id)}`)
  return { ...pack, puzzles: [puzzle] }
}

async function convert(files: string[], flags: ConvertFlags): Promise<void> {
  const format = formatFor(flags)
  await checkOutput(flags.output)
  const pack = narrowed(merged(await readPacks(files, flags)), flags.id)
  const { checkCount, lossIn, writePuzzles } = await import('../../../core/formats/write')
  try {
    checkCount(pack, format)
  } catch (error) {
    if (error instanceof InputError && pack.puzzles.length > 1) error.message += '; choose one with --id'
    throw error
  }

  async function deliver(data: string | Uint8Array, note: string | undefined): Promise<void> {
    await writeOutput(flags.output, data)
    if (flags.output !== '-') tell(`Wrote ${counted(pack.puzzles.length, 'puzzle')} to ${flags.output}`)
    if (note) tell(`Note: ${note}`)
  }

  if (format !== 'png' && !flags.solution) return deliver(writePuzzles(pack, format), lossIn(pack, format))
  const { solutionToDraw } = await import('../../transfer/solution')
  await withPool(1, async (pool, signal) => {
    const solution = flags.solution ? await solutionToDraw(pool, gridOf(pack.puzzles[0]), signal) : undefined
    const order = { json: makePack(pack), format, marks: solution?.marks }
    await deliver(await pool.run('files.write', order, { signal }), solution?.note)
  })
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('convert puzzles to another format, or draw one')
    .argument('<file...>', 'puzzle files in any readable format, or - for standard input')
    .requiredOption('-o, --output <file>', 'where to write, or - for standard output')
    .option('--to <format>', `${FORMAT_NAMES.join(', ')} (default: by the extension of -o)`, parsedBy(parseFormat))
    .option('--id <id>', 'write only the puzzle with this id, or this number counted from 1')
    .option('--solution', 'draw the solution instead of the puzzle')
  addReadingOptions(command).action(convert)
}
