import { statSync } from 'node:fs'
import { basename, extname, sep } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import {
  FORMAT_NAMES,
  formatOfExtension,
  FORMATS,
  isPicture,
  makesSet,
  parseFormat,
  type FormatName,
  type Subject,
} from '../../../core/formats/catalogue'
import {
  LONGEST_DAILY_WORDS,
  LOOK_LIMITS,
  parsePrintedWidth,
  USUAL_COLUMN_MM,
  USUAL_DPI,
  type DailyWords,
} from '../../../core/formats/picture-look'
import { InputError } from '../../../core/grid/errors'
import { SYMBOL_SETS, type SymbolSet } from '../../../core/phrases/phrasebook'
import { addInputOptions, type InputOptions } from '../input'
import { addLanguageOptions, type LanguageFlags } from '../language'
import { jobsOption, parsedBy, wholeNumber } from '../options'
import type { Conversion } from './convert-run'

interface ConvertFlags extends InputOptions, LanguageFlags {
  readonly output: string
  readonly to?: FormatName
  readonly id?: string
  readonly solution?: boolean
  readonly withSolutions?: boolean
  readonly symbols?: SymbolSet
  readonly tint?: boolean
  readonly width?: number
  readonly dpi?: number
  readonly printWidth?: number
  readonly daily?: boolean
  readonly heading?: string
  readonly rule?: boolean
  readonly ruleText?: string
  readonly credit?: string
  readonly title?: string
  readonly author?: string
  readonly hints: boolean
  readonly embed?: boolean | string
  readonly replace?: boolean
  readonly jobs: number
}

function targetOf(output: string): Conversion['target'] {
  if (output === '-') return 'file'
  const isFolder = () => {
    try {
      return statSync(output).isDirectory()
    } catch {
      return false
    }
  }
  if (output.endsWith('/') || output.endsWith(sep) || isFolder()) return 'folder'
  return extname(output).toLowerCase() === '.zip' ? 'zip' : 'file'
}

function formatFor({ to, output }: ConvertFlags, target: Conversion['target']): FormatName {
  if (target === 'folder' ? !to || !makesSet(to) : target === 'zip' && !to) {
    throw new InputError(
      `${output} is a ${target}, which takes a file for each puzzle; add --to png, svg, pdf, lp or dzn`,
    )
  }
  const format = to ?? (output === '-' ? 'pack' : formatOfExtension(extname(output).slice(1)))
  if (!format) {
    throw new InputError(`the name ${output} shows no format; add --to with one of ${FORMAT_NAMES.join(', ')}`)
  }
  const { label, isBinary } = FORMATS[format]
  if (isBinary && output === '-' && process.stdout.isTTY) throw new InputError(`a ${label} needs a file; add -o`)
  return format
}

function dailyWordsOf(flags: ConvertFlags, format: FormatName, subject: Subject): DailyWords | undefined {
  const { daily, heading, ruleText, rule = ruleText !== undefined || undefined, credit } = flags
  if ((heading ?? rule ?? credit) !== undefined && !(daily && isPicture(format))) {
    throw new InputError('--heading, --rule, --rule-text and --credit are for --daily with png, svg or pdf')
  }
  if (!daily) return undefined
  if (!isPicture(format) && format !== 'html') throw new InputError('--daily is for png, svg, pdf and html')
  if (subject !== 'puzzles')
    throw new InputError('a daily block has the solution of the day before; leave out the flag for solutions')
  return { heading, rule: ruleText ?? rule, credit }
}

function wordsFor(part: keyof DailyWords): (text: string) => string {
  return (text) => {
    if (text.length <= LONGEST_DAILY_WORDS[part]) return text
    throw new InvalidArgumentError(`It may have at most ${LONGEST_DAILY_WORDS[part]} characters.`)
  }
}

/** Refuses a flag that would have no effect. */
function conversionOf(files: string[], flags: ConvertFlags): Conversion {
  const { output, id, symbols, tint, width: pixels, dpi, printWidth: millimetres, replace = false, jobs } = flags
  const format = formatFor(flags, targetOf(output))
  const target = makesSet(format) ? targetOf(output) : 'file'
  const subject: Subject = flags.withSolutions ? 'both' : flags.solution ? 'solutions' : 'puzzles'
  const daily = dailyWordsOf(flags, format, subject)
  const sizes = [pixels, dpi, millimetres].filter((size) => size !== undefined).length
  if (subject !== 'puzzles' && !isPicture(format) && !FORMATS[format].listsSolutions) {
    throw new InputError(`--${flags.solution ? 'solution' : 'with-solutions'} is for pictures, text, csv and tsv`)
  }
  if (subject === 'both' && isPicture(format) && target === 'file') {
    throw new InputError('--with-solutions makes two pictures of each puzzle; write to FOLDER/ or NAME.zip')
  }
  if (sizes > 0 && !isPicture(format)) throw new InputError('--width, --dpi and --print-width are for png, svg and pdf')
  if (sizes > 2) throw new InputError('any two of --width, --dpi and --print-width give the third; leave one out')
  if (symbols && !isPicture(format) && format !== 'html') throw new InputError('--symbols is for pictures and html')
  if (tint && !isPicture(format)) throw new InputError('--tint is for png, svg and pdf')
  const { title, author, hints, embed } = flags
  if ((!hints || embed) && format !== 'html') throw new InputError('--no-hints and --embed are for html')
  if (embed && output === '-') throw new InputError('--embed prints to standard output, so the page needs a file')
  if (title !== undefined && format !== 'pack' && format !== 'html')
    throw new InputError('--title is for pack and html')
  if (author !== undefined && format !== 'pack' && format !== 'html' && target === 'file')
    throw new InputError('--author is for pack, html and sets of pictures')
  const embedAt = embed === true ? encodeURIComponent(basename(output)) : embed || undefined
  const look = { hints, symbols, tint, pixels, dpi, millimetres, daily }
  return {
    files,
    choices: flags,
    id,
    output,
    format,
    target,
    subject,
    look,
    heading: { title, author },
    embedAt,
    replace,
    jobs,
  }
}

export function addConvert(program: Command): void {
  const within = ({ min, max }: { min: number; max: number }) => wholeNumber(min, max)
  const command = program
    .command('convert')
    .description('convert puzzles to another format, to pictures, or to a web page that plays them')
    .argument('<file...>', 'puzzle files in any readable format, or - for standard input')
    .requiredOption('-o, --output <file>', 'where to write: a file, - for standard output, FOLDER/ or NAME.zip')
    .option('--to <format>', `${FORMAT_NAMES.join(', ')} (default: by the extension of -o)`, parsedBy(parseFormat))
    .option('--id <id>', 'write only the puzzle with this id or date, or this number counted from 1')
    .option('--title <text>', 'the title of the pack or web page')
    .option('--author <name>', 'who is credited with it; merged packs keep their own authors, puzzle by puzzle')
    .option('--solution', 'draw the solution instead of the puzzle; in text, csv and tsv, write it after the puzzle')
    .option('--with-solutions', 'write both the puzzles and their solutions')
    .addOption(new Option('--symbols <set>', "Binairo's symbols in pictures and html").choices(SYMBOL_SETS))
    .option('--tint', 'tint the givens in pictures, so that a pattern shows')
    .option('--width <pixels>', 'the width of each picture', within(LOOK_LIMITS.pixels))
    .option('--print-width <length>', 'its width on paper, as in 90mm or 3.5in', parsedBy(parsePrintedWidth))
    .option('--dpi <n>', `its pixels an inch (default: ${USUAL_DPI})`, within(LOOK_LIMITS.dpi))
    .option(
      '--daily',
      `go by date: a ready block for each, ${USUAL_COLUMN_MM} mm wide by default, or a page that waits for each day`,
    )
    .option('--heading <text>', "a block's heading (default: the puzzle's kind)", wordsFor('heading'))
    .option('--rule', 'add the rules to each block')
    .option('--rule-text <text>', 'or a rule in your own words', wordsFor('rule'))
    .option('--credit <text>', "a block's credit (default: the puzzle's author)", wordsFor('credit'))
    .option('--no-hints', 'leave the hints out of a web page, as for a contest')
    .option('--embed [address]', 'print HTML that embeds the web page in a site (default address: its file name)')
    .option('--replace', 'replace files of the same names in FOLDER/')
    .addOption(jobsOption())
  addInputOptions(addLanguageOptions(command)).action(async (files: string[], flags: ConvertFlags) => {
    const conversion = conversionOf(files, flags)
    const { convert } = await import('./convert-run')
    await convert(conversion)
  })
}
