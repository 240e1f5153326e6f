import { InvalidArgumentError, Option, type Command } from 'commander'
import { SYMBOL_SETS } from '../../../core/drawing/grid'
import { KIND_NAMES } from '../../../core/grid/grid'
import { parsePageSize, PRESET_NAMES } from '../../../core/print/paper'
import { PER_PAGE, SECTIONS, WALKTHROUGHS } from '../../../core/print/settings'
import { PROOF_TIMEOUT_MS } from '../../print/book-maker'
import { addReadingOptions } from '../input'
import { jobsOption, parsedBy, seconds } from '../options'
import type { PrintOptions } from './print-book'

const SWITCHES = {
  'title-page': 'a title page',
  rules: 'the rules, with a worked example',
  contents: 'a contents page, in a book with sections',
  numbers: 'puzzle numbers',
  difficulty: 'difficulty marks',
  'page-numbers': 'page numbers',
  solutions: 'solutions at the back',
}

function perPage(text: string): (typeof PER_PAGE)[number] {
  const choice = PER_PAGE.find((allowed) => String(allowed) === text)
  if (choice === undefined) throw new InvalidArgumentError(`Allowed choices are ${PER_PAGE.join(', ')}.`)
  return choice
}

function kindName(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const kind = KIND_NAMES.find((name) => text.toLowerCase().startsWith(`${name}=`))
  if (!kind) throw new InvalidArgumentError(`Write KIND=NAME, where KIND is ${KIND_NAMES.join(' or ')}.`)
  return { ...earlier, [kind]: text.slice(kind.length + 1) }
}

export function addPrint(program: Command): void {
  const choice = (flags: string, description: string, choices: readonly string[]) =>
    new Option(flags, description).choices(choices)
  const command = program
    .command('print')
    .summary('make a print-ready PDF book')
    .description('Make a print-ready PDF book. A flag overrides the setting saved with the first pack.')
    .argument('<file...>', 'puzzle files, or - for standard input')
    .option('-o, --output <pdf>', 'the file to write, or - for standard output')
    .addOption(choice('--preset <preset>', 'paper and binding (default: a4)', PRESET_NAMES))
    .option(
      '--page-size <size>',
      'a custom page size for the preset, such as 148x210mm or 5.5x8.5in',
      parsedBy((text) => parsePageSize(text) && text),
    )
    .option('--per-page <n>', 'puzzles a page: 1, 2, 4, 6 or auto (default: auto)', perPage)
    .option('--title <text>', "the book's title (default: the pack's)")
    .option('--author <text>', "the book's author (default: the pack's)")
    .addOption(choice('--sections <by>', 'group the puzzles (default: none)', SECTIONS))
    .addOption(
      choice('--walkthroughs <which>', 'explained steps; samples is one a level (default: none)', WALKTHROUGHS),
    )
    .addOption(choice('--symbols <set>', "Binairo's symbols (default: digits)", SYMBOL_SETS))
    .option('--name <kind=name>', 'the printed name of a kind, such as binairo=Binary; may be repeated', kindName)
    .option('--font <file>', 'a .ttf, .otf or .ttc font for characters that the built-in one lacks')
  for (const [flag, what] of Object.entries(SWITCHES)) {
    command.option(`--${flag}`, `print ${what} (default)`).option(`--no-${flag}`, 'leave that out')
  }
  addReadingOptions(command)
    .option('--ignore-saved', 'ignore the settings saved with the pack')
    .option('--force', 'print even puzzles that are not unique or too large')
    .option('--preflight', 'only check the book, and write no file')
    .option('--json', 'print the preflight as one line of JSON')
    .option('--timeout <seconds>', 'time to prove each puzzle', seconds, PROOF_TIMEOUT_MS / 1000)
    .addOption(jobsOption())
    .action(async (files: string[], options: PrintOptions) => {
      const { printBook } = await import('./print-book')
      await printBook(files, options)
    })
}
