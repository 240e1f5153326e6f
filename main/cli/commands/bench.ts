import { Option, type Command } from 'commander'
import { AXES } from '../../../core/bench/axes'
import { parseColumns, REPORT_FORMATS, TABLE_NAMES } from '../../../core/bench/columns'
import { MAX_NODE_LIMIT, MAX_REPEATS } from '../../../core/bench/plan'
import { PRESET_NAMES } from '../../../core/bench/presets'
import { parseShard } from '../../../core/bench/shard'
import { parseSizeRanges, parseSizes } from '../../../core/bench/sizes'
import { parseFills, parseGrades } from '../../../core/bench/sweeps'
import { parseKind } from '../../../core/grid/grid'
import { LIMITS } from '../../../core/grid/limits'
import { impliesSigns, METHODS, SIGN_STYLES } from '../../../core/grid/order'
import { parseSolver } from '../../../core/solving/solver-name'
import { addInputOptions } from '../input'
import { jobsOption, parsedBy, repeated, seconds, wholeNumber } from '../options'
import { addProgramOptions } from '../program-flags'
import type { ReportFlags } from './bench-report'
import type { BenchFlags } from './bench-run'

function addBenchCommand(program: Command): void {
  const command = program
    .command('bench')
    .description('measure solvers or generators; resumes the run file if it exists')
    .argument('[file...]', 'puzzle files to measure on, instead of generated puzzles')
    .requiredOption('-o, --output <run>', 'the run file; with no other word on the plan, it resumes its own')
    .addOption(new Option('--preset <name>', 'the plan that the other flags adjust').choices(PRESET_NAMES))
    .option('--solver <name>', 'a solver to measure; repeat it for several', repeated(parseSolver))
    .option('--power-set <optimisations>', 'measure every subset of these, as in Propagation,CellScore, or of all')
    .option('--timeout <seconds>', "time allowed for each measurement (default: 5, or the preset's)", seconds)
    .option(
      '--node-limit <n>',
      'cut a search off at n nodes or SAT calls, and not by the clock unless --timeout is given',
      wholeNumber(1, MAX_NODE_LIMIT),
    )
    .option('--repeats <n>', 'time each measurement n times, and take the median', wholeNumber(1, MAX_REPEATS))
    .option('--sizes <list>', 'sizes to generate, as in 8-26 (steps of 2), 8-24:4 or 10,12x8', parsedBy(parseSizes))
    .option('--count <n>', 'puzzles for each size, grade and fill', wholeNumber(1, LIMITS.maxPuzzlesPerPack))
    .option('--seed <seed>', 'seed of the generated puzzles (default: 1)')
    .addOption(new Option('--method <name>', 'the generator (default: paper, or studio with --grade)').choices(METHODS))
    .option('--grade <list>', 'grades to generate, as in 1-9, 1-9:2 or 2,4.5', parsedBy(parseGrades))
    .option(
      '--fill <list>',
      'shares of cells that keep a clue, as in 0.3 or 0.2,0.3,0.4, where the generator takes one',
      parsedBy(parseFills),
    )
    .addOption(new Option('--signs [style]', 'generate Binairo with = and x signs').choices(SIGN_STYLES).preset('few'))
    .option('--generators', 'measure the generators instead of solvers')
    .option('--shard <I/N>', 'do part I of N of the plan', parsedBy(parseShard))
    .option('--title <text>', 'the name of the run in reports and in the window')
    .addOption(jobsOption(1))
    .option('--dry-run', 'show the size of the plan and stop')
    .option('--json', 'print the summary as `report --json` does')
  command.addHelpText('after', '\nWithout files, --kind limits the plan to one kind of puzzle.')
  // The parsed kind no longer tells `tango` from `binairo`.
  let typedKind = ''
  command.on('option:kind', (name: string) => (typedKind = name))
  addInputOptions(addProgramOptions(command)).action(async (files: string[], flags: BenchFlags) => {
    const signs = flags.signs ?? (files.length === 0 && impliesSigns(typedKind) ? 'few' : undefined)
    await (await import('./bench-run')).bench(files, { ...flags, signs })
  })
}

function addReportCommand(program: Command): void {
  program
    .command('report')
    .description('merge the shards of a run and print its statistics')
    .argument('<run...>', 'run files of one plan, or - for standard input')
    .option('--kind <kind>', 'only this kind of puzzle: hitori or binairo', parsedBy(parseKind))
    .option('--solver <name>', 'only this solver; repeat it for several', repeated(String))
    .addOption(new Option('--by <axis>', 'what the rows go by (default: size)').choices(AXES))
    .option('--over <ranges>', 'take sizes together, as in all or 8-16,18-26', parsedBy(parseSizeRanges))
    .addOption(new Option('--table <name>', 'the columns of a text or LaTeX table').choices(TABLE_NAMES))
    .option('--columns <list>', 'choose those columns yourself, as in rate,median,par2', parsedBy(parseColumns))
    .addOption(
      new Option('--measurements', 'list every measurement instead, as CSV or JSON').conflicts([
        'over',
        'table',
        'by',
        'columns',
      ]),
    )
    .addOption(
      new Option('--to <format>', 'the format (default: by the extension of -o, or text)').choices(REPORT_FORMATS),
    )
    .addOption(new Option('--json', 'print one line of JSON for each kind, size and solver').conflicts('to'))
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .action(async (files: string[], flags: ReportFlags) => {
      await (await import('./bench-report')).report(files, flags)
    })
}

export function addBench(program: Command): void {
  addBenchCommand(program)
  addReportCommand(program)
}
