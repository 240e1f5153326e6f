import { InvalidArgumentError, Option, type Command } from 'commander'
import { InputError } from '../../../core/grid/errors'
import { LIMITS } from '../../../core/grid/limits'
import { listed } from '../../../core/grid/words'
import { SYMBOL_SETS } from '../../../core/phrases/phrasebook'
import { isbnFault } from '../../../core/print/isbn'
import { PAPER_TYPES } from '../../../core/print/kdp'
import { LAYOUTS, parsePageSize, PRESET_NAMES } from '../../../core/print/paper'
import {
  COVER_DESIGNS,
  MOST_VOLUMES,
  ORDERS,
  PER_PAGE,
  SCALES,
  SECTIONS,
  SOLUTIONS_PER_PAGE,
  WALKTHROUGHS,
} from '../../../core/print/settings'
import { VARIETIES } from '../../../core/print/wording'
import { PROOF_TIMEOUT_MS } from '../../print/book-maker'
import { addInputOptions } from '../input'
import { addLanguageOptions } from '../language'
import { jobsOption, parsedBy, seconds, wholeNumber } from '../options'
import type { PrintOptions } from './print-book'

const LAYOUT_FLAGS = {
  book: 'a book or loose sheets, as the preset says (default)',
  worksheet: 'handouts with a rule box and name and date lines, and the answers on their own page',
  booklet: 'half-size pages, two on each side of a sheet, in the order for folding',
}

function oneOf<Choice>(choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    const choice = choices.find((allowed) => String(allowed) === text)
    if (choice === undefined) throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`)
    return choice
  }
}

function varietyName(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const variety = VARIETIES.find((name) => text.toLowerCase().startsWith(`${name}=`))
  if (!variety) throw new InvalidArgumentError(`Write KIND=NAME, where KIND is ${listed(VARIETIES, 'or')}.`)
  return { ...earlier, [variety]: text.slice(variety.length + 1) }
}

function sectionName(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const at = text.indexOf('=')
  if (at < 1) throw new InvalidArgumentError('Write SECTION=NAME, as in easy=Warm-up.')
  return { ...earlier, [text.slice(0, at)]: text.slice(at + 1) }
}

function isbn(text: string): string {
  const fault = text === '' ? undefined : isbnFault(text)
  if (fault) throw new InputError(fault)
  return text
}

function colour(text: string): string {
  const digits = /^#?([\da-f]{6}|[\da-f]{3})$/i.exec(text)?.[1]
  if (!digits) throw new InvalidArgumentError('Write a colour in hex digits, such as 1d5fa8 or "#1d5fa8".')
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
}

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices)

function addSwitch(command: Command, flag: string, what: string): void {
  command.option(`--${flag}`, `print ${what}`).option(`--no-${flag}`, 'leave that out')
}

function addLongText(command: Command, flag: string, what: string): void {
  const text = new Option(`--${flag} <text>`, what)
  command
    .addOption(text)
    .addOption(new Option(`--${flag}-file <file>`, 'the same, from a text file').conflicts(text.attributeName()))
}

function addPaperOptions(command: Command): void {
  command
    .optionsGroup('Paper:')
    .addOption(choice('--preset <preset>', 'paper and binding (default: a4)', PRESET_NAMES))
    .option(
      '--page-size <size>',
      'a custom page size for the preset, such as 148x210mm or 5.5x8.5in',
      parsedBy((text) => parsePageSize(text) && text),
    )
    .addOption(choice('--paper-type <type>', "for a bound book's spine and page limit (default: white)", PAPER_TYPES))
  for (const layout of LAYOUTS) {
    command.addOption(
      new Option(`--${layout}`, LAYOUT_FLAGS[layout]).conflicts(LAYOUTS.filter((other) => other !== layout)),
    )
  }
}

function addWordOptions(command: Command): void {
  addLanguageOptions(command.optionsGroup('Words:'))
    .option('--title <text>', "the book's title (default: the pack's)")
    .option('--subtitle <text>', 'under the title')
    .option(
      '--volume <n>',
      'its number in a series, on the title page, the front and the spine',
      wholeNumber(1, MOST_VOLUMES),
    )
    .option('--author <text>', "the book's author (default: the pack's)")
    .option('--copyright <text>', "the copyright notice (default: this year's, in the author's name)")
    .option('--isbn <number>', 'for the copyright page; its check digit is tested', parsedBy(isbn))
  addLongText(command, 'introduction', 'your own words before the rules')
  addLongText(command, 'closing', 'your own words on the last page')
  addSwitch(command, 'title-page', 'a title page (default)')
  addSwitch(command, 'title-summary', 'its line of what the book holds (default)')
  addSwitch(command, 'copyright-page', 'a copyright page (default in a bound book)')
  addSwitch(command, 'curly-quotes', 'typed quotes as curly ones (default in a new book)')
  command
    .option('--font <file>', 'a .ttf, .otf or .ttc font for characters that the built-in one lacks')
    .option('--bold-font <file>', 'the bold weight of that font')
  addSwitch(command, 'font-throughout', 'the whole book and its cover in that font')
}

function addPuzzleOptions(command: Command): void {
  command
    .optionsGroup('Puzzles:')
    .option('--per-page <n>', 'puzzles a page: 1, 2, 4, 6 or auto (default: auto)', oneOf(PER_PAGE))
    .addOption(
      new Option('--per-sheet <n>', 'a class set: numbered worksheets of so many puzzles, with answers by sheet')
        .argParser(wholeNumber(1, LIMITS.maxPuzzlesPerSheet))
        .conflicts(['perPage', 'solutionsPerPage', 'book', 'booklet']),
    )
    .addOption(choice('--sections <by>', "auto is by the pack's section names, or in a bound book by grade", SECTIONS))
    .option('--section-name <section=name>', 'rename a section, such as easy=Warm-up; may be repeated', sectionName)
    .addOption(choice('--order <order>', 'auto is rising in grade within sections, and else as in the pack', ORDERS))
    .addOption(choice('--scale <scale>', 'what captions show; auto is the grade, unless sections go by level', SCALES))
    .addOption(choice('--symbols <set>', "Binairo's symbols (default: digits)", SYMBOL_SETS))
    .option('--name <kind=name>', 'the printed name of hitori, binairo or signs; may be repeated', varietyName)
  addSwitch(command, 'tint', 'tinted givens, so that a pattern shows')
  addSwitch(command, 'steady-layout', 'each section in one layout (default in a new book)')
  addSwitch(command, 'contents', 'a contents page, in a book with sections (default)')
  addSwitch(command, 'numbers', 'puzzle numbers (default)')
  addSwitch(command, 'difficulty', 'difficulty marks (default)')
  addSwitch(command, 'decimals', 'the grade after the band, as in Medium 3.4 (default)')
  addSwitch(command, 'page-numbers', 'page numbers (default)')
}

function addHelpOptions(command: Command): void {
  command.optionsGroup('Rules and solutions:')
  addSwitch(command, 'rules', 'the rules, with a worked example (default)')
  addSwitch(command, 'rule-example', "a small solved puzzle in a worksheet's rule box")
  command.option('--rule-text <text>', 'your own words in that box')
  addSwitch(
    command,
    'techniques',
    'the techniques that the puzzles need, each with a picture; on a worksheet, the hardest',
  )
  addSwitch(command, 'solutions', 'solutions at the back (default)')
  addSwitch(command, 'grey-solutions', 'their shaded cells in grey, to save ink')
  command
    .option(
      '--solutions-per-page <n>',
      `${listed(SOLUTIONS_PER_PAGE.map(String), 'or')} (default: auto)`,
      oneOf(SOLUTIONS_PER_PAGE),
    )
    .addOption(
      choice('--walkthroughs <which>', 'key steps; samples is one for each difficulty (default: none)', WALKTHROUGHS),
    )
}

function addCoverOptions(command: Command): void {
  command
    .optionsGroup('The cover of a bound book:')
    .option('--cover <pdf>', 'write the back, spine and front to this file')
    .addOption(choice('--cover-design <design>', "drawn from the book's puzzles (default: showcase)", COVER_DESIGNS))
    .option('--cover-colour <hex>', 'its main colour (default: 1d5fa8)', colour)
    .option('--cover-picture <file>', 'a JPEG or PNG of your own for the front')
  addSwitch(command, 'title-on-picture', 'the title and the author over that picture (default)')
  addLongText(command, 'back-text', 'the words on the back (default: a list of what the book holds)')
}

export function addPrint(program: Command): void {
  const command = program
    .command('print')
    .summary('make a print-ready PDF book, its cover, worksheets or a booklet')
    .description('Make a print-ready PDF book. A flag overrides the setting saved with the first pack.')
    .argument('<file...>', 'puzzle files, or - for standard input')
    .option('-o, --output <pdf>', 'the file to write, or - for standard output')
  for (const add of [addPaperOptions, addWordOptions, addPuzzleOptions, addHelpOptions, addCoverOptions]) add(command)
  command.optionsGroup('Options:')
  addInputOptions(command)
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
