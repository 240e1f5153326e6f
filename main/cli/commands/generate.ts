import { Option, type Command } from 'commander'
import { LINE_RULES } from '../../../core/formats/choices'
import { parseWeek } from '../../../core/generation/calendar'
import { HIGHEST_NUMBER } from '../../../core/generation/candidates'
import { describeMotifs } from '../../../core/generation/motifs'
import { describeOrder, GENERATION_TIMEOUT_MS, missedFill } from '../../../core/generation/orders'
import { parseRamp } from '../../../core/generation/ramp'
import { describeGrades, gradeSpan, titleFor } from '../../../core/generation/titles'
import { orderFor, type Wishes } from '../../../core/generation/wishes'
import { InputError, quote } from '../../../core/grid/errors'
import { kindNamed, ODD_LINES, parseKind, parseSize } from '../../../core/grid/grid'
import { parseLevel } from '../../../core/grid/level'
import { LIMITS } from '../../../core/grid/limits'
import { METHODS, SIGN_STYLES, SYMMETRIES, type Order, type SignStyle } from '../../../core/grid/order'
import { freshSeed } from '../../../core/grid/random'
import { counted, duration, listed } from '../../../core/grid/words'
import { parseDay } from '../../../core/puzzle/dates'
import { identityOf } from '../../../core/puzzle/identity'
import { makePack, newPack } from '../../../core/puzzle/pack'
import { gridOf } from '../../../core/puzzle/puzzle'
import { generateBatch, type Made } from '../../jobs/generate-batch'
import { jobsOption, parsedBy, ratio, repeated, seconds, wholeNumber } from '../options'
import { checkOutput, writeOutput } from '../output'
import { readPattern } from '../pattern'
import { EXIT, showProgress, tell } from '../terminal'
import { generateInThisThread, withPool } from '../workers'
import { planOf, type Plan, type PlanOptions } from './generate-plan'

interface Options extends PlanOptions, Omit<Wishes, 'pattern' | 'signs'> {
  pattern?: string
  /** As typed, or `true` for the bare flag. */
  signs?: string | true
  avoid?: string[]
  seed?: string
  number?: number
  title?: string
  author?: string
  timeout: number
  jobs: number
  output: string
}

function parseSignStyle(text: string | true): SignStyle {
  const style = text === true ? 'few' : SIGN_STYLES.find((name) => name === text.toLowerCase())
  if (!style) throw new InputError(`--signs takes ${listed(SIGN_STYLES, 'or')}, not ${quote(text)}`)
  return style
}

async function orderOf(name: string | undefined, given: Options): Promise<Order> {
  // In `generate --signs binairo`, the parser has taken the kind for the flag's value.
  if (name === undefined && typeof given.signs === 'string' && kindNamed(given.signs)) {
    return orderOf(given.signs, { ...given, signs: true })
  }
  if (name === undefined) throw new InputError('name the kind of puzzle, as in: generate hitori --size 8 -o pack.json')
  const signs = given.signs === undefined ? undefined : parseSignStyle(given.signs)
  const pattern =
    given.pattern === undefined ? undefined : await readPattern(given.pattern, parseKind(name), given.size)
  return orderFor(name, { ...given, signs, pattern })
}

async function save(made: Made[], plan: Plan, seed: string, options: Options): Promise<void> {
  const puzzles = plan.arrange(made)
  const pack = { ...newPack(options.title ?? titleFor(puzzles), puzzles), author: options.author }
  await writeOutput(options.output, makePack(plan.dress?.(pack) ?? pack))
  const place = options.output === '-' ? 'standard output' : options.output
  const order = { ...plan.orders[0], grade: undefined }
  const what = counted(made.length, describeOrder(order, 'puzzle'), describeOrder(order, 'puzzles'))
  tell(`Wrote ${what} to ${place} (seed ${seed}).`)
  const span = gradeSpan(puzzles)
  const advice =
    plan.orders[0].grade || order.technique || order.method === 'paper' ? '' : ' To choose that, use --grade.'
  if (span) tell(`${made.length === 1 ? 'It has' : 'They have'} ${describeGrades(span)}.${advice}`)
  const note = missedFill(order, made)
  if (note) tell(note)
  if (plan.describe) tell(plan.describe(puzzles))
}

/** Puzzles that should take a moment each, and too few of them to make up for starting workers. */
function isSmallBatch(orders: readonly Order[], jobs: number): boolean {
  const [{ method, fill, level, technique, pattern, width, height }] = orders
  const needsChains = level === 'expert' || !!technique || orders.some(({ grade = 0 }) => grade > 7)
  const isQuick =
    method === 'studio' && !pattern && fill === undefined && width * height <= (needsChains ? 12 : 32) ** 2
  const mostCells = jobs === 1 ? 200_000 : needsChains ? 1000 : 40_000
  return isQuick && orders.length * width * height <= mostCells
}

/** The identities of the puzzles in the files of `--avoid`. The order's rules hold where a file names none. */
async function avoidedBy({ avoid = [], lineRule, oddLines }: Options): Promise<Set<string>> {
  const identities = new Set<string>()
  for (const file of avoid) {
    const { readPuzzleFile } = await import('../input')
    const { pack } = await readPuzzleFile(file, { lineRule, oddLines }, 'Make a pack of it with convert first')
    for (const puzzle of pack.puzzles) identities.add(identityOf(gridOf(puzzle)))
  }
  return identities
}

async function generate(kind: string | undefined, options: Options): Promise<void> {
  const { seed = freshSeed(), output } = options
  const order = await orderOf(kind, options)
  const plan = await planOf(order, options)
  const { orders } = plan
  const count = orders.length
  await checkOutput(output, options.avoid)
  const taken = await avoidedBy(options)
  const made: Made[] = []
  const start = performance.now()
  function onPuzzle(generated: Made): void {
    made.push(generated)
    showProgress(
      made.length,
      count,
      `${duration(((performance.now() - start) / made.length) * (count - made.length))} left`,
    )
  }

  await withPool(options.jobs, async (pool, signal) => {
    showProgress(0, count)
    const batch = { orders, seed, firstNumber: options.number, timeoutMs: options.timeout * 1000 }
    const howToFinish = 'Add --finish for givens, or --signs for signs'
    const makeQuickly = isSmallBatch(orders, options.jobs) ? generateInThisThread : undefined
    try {
      const shortfall = await generateBatch(pool, batch, { signal, taken, makeQuickly, howToFinish, onPuzzle })
      if (!shortfall) return
      tell(`gridwright: made ${made.length} of ${counted(count, 'puzzle')}: ${shortfall}`)
      process.exitCode = EXIT.shortfall
    } finally {
      if (made.length > 0) await save(made, plan, seed, options)
    }
  })
}

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('make a pack of puzzles, each with exactly one solution')
    .usage('<kind> [options]')
    .argument('[kind]', 'hitori or binairo')
    .option('--size <size>', '12, or 12x8 for width×height', parsedBy(parseSize))
    .option('--pattern <file>', `a drawing to follow, which gives the size; or with --size, ${describeMotifs()}`)
    .option('--finish', 'Binairo: add as few givens to a thin pattern as will make a puzzle of it')
    .option('--count <n>', 'how many puzzles', wholeNumber(1, LIMITS.maxPuzzlesPerPack), 1)
    .option('--grade <grade>', 'difficulty from 1 to 10, or an even ramp such as 1-9', parsedBy(parseRamp))
    .option('--technique <name>', 'or the hardest technique that a puzzle needs, such as "Last exit"')
    .option('--level <level>', 'or a group of techniques: easy, medium (default), hard, expert', parsedBy(parseLevel))
    .addOption(
      new Option('--week <grades>', 'or a grade for each day from Monday, with - for none: 2,3,4,5,6,7,-')
        .argParser(parsedBy(parseWeek))
        .conflicts(['grade', 'technique', 'level', 'sheets', 'perSheet']),
    )
    .option('--start <date>', 'with --week, the first day to date, such as 2027-01-04', parsedBy(parseDay))
    .addOption(
      new Option('--sheets <n>', 'in place of --count, a class set of so many sheets')
        .argParser(wholeNumber(1, LIMITS.maxPuzzlesPerPack))
        .conflicts('count'),
    )
    .option('--per-sheet <n>', 'the puzzles on each of them', wholeNumber(1, LIMITS.maxPuzzlesPerSheet))
    .option('--signs [style]', 'Binairo: = and x between cells; few (default), many or daily')
    .option(
      '--balanced',
      'Binairo: each symbol has a third of the givens or more (default: with a pattern, technique or week)',
    )
    .option('--avoid <file>', 'make no puzzle of this file, nor a twin of one; may be repeated', repeated(String))
    .option('--seed <seed>', 'the same seed gives the same puzzles (default: a new one)')
    .option('--number <n>', 'start at this origin.number, to make a puzzle again', wholeNumber(1, HIGHEST_NUMBER))
    .addOption(new Option('--method <method>', "ours, or the paper's").choices(METHODS).default('studio'))
    .option('--fill <ratio>', 'Binairo: the share of cells with a clue (default: as few as possible)', ratio)
    .addOption(new Option('--symmetry <symmetry>', "of Binairo's clues or Hitori's shading").choices(SYMMETRIES))
    .addOption(
      new Option('--line-rule <rule>', 'Binairo: whether lines may repeat (default: only with signs)').choices(
        LINE_RULES,
      ),
    )
    .addOption(new Option('--odd-lines <rule>', 'Binairo: which symbol an odd line has one more of').choices(ODD_LINES))
    .option('--title <text>', "the pack's title")
    .option('--author <text>', "the pack's author")
    .option('--timeout <seconds>', 'for one puzzle', seconds, GENERATION_TIMEOUT_MS / 1000)
    .addOption(jobsOption())
    .requiredOption('-o, --output <pack>', 'the pack file to write, or - for standard output')
    .action(generate)
}
