import { Argument, Option, type Command } from 'commander'
import { LINE_RULES, type Choices } from '../../../core/formats/choices'
import { describeOrder, GENERATION_TIMEOUT_MS, missedFill, type Generated } from '../../../core/generation/orders'
import { InputError } from '../../../core/grid/errors'
import { DEFAULT_RULES, KIND_NAMES, ODD_LINES, parseSize, type KindName, type Size } from '../../../core/grid/grid'
import { LOGIC_LEVELS, type LogicLevel } from '../../../core/grid/level'
import { LIMITS } from '../../../core/grid/limits'
import { METHODS, SYMMETRIES, type Method, type Order, type Symmetry } from '../../../core/grid/order'
import { freshSeed } from '../../../core/grid/random'
import { capitalise, counted, duration } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { makePack, newPack } from '../../../core/puzzle/pack'
import { checkOrder, generateBatch } from '../../jobs/generate-batch'
import { jobsOption, parsedBy, ratio, seconds, wholeNumber } from '../options'
import { checkOutput, writeOutput } from '../output'
import { EXIT, showProgress, tell } from '../terminal'
import { withPool } from '../workers'

interface Options extends Pick<Choices, 'lineRule' | 'oddLines'> {
  size: Size
  count: number
  method: Method
  level?: LogicLevel
  seed?: string
  fill?: number
  symmetry?: Symmetry
  title?: string
  author?: string
  timeout: number
  jobs: number
  output: string
}

function orderOf(kind: KindName, { size, method, level, fill, symmetry, ...options }: Options): Order {
  const rules = { distinctLines: options.lineRule !== 'repeat', oddLines: options.oddLines ?? DEFAULT_RULES.oddLines }
  const { title, variants } = modelOf({ kind })
  if (variants.length === 0 && (options.lineRule ?? options.oddLines) !== undefined) {
    throw new InputError(`${title} has no rule variants; leave out --line-rule and --odd-lines`)
  }
  return { kind, ...size, rules, method, level, fill, symmetry }
}

async function save(made: Generated[], order: Order, seed: string, options: Options): Promise<void> {
  const puzzles = made.map(({ puzzle }) => puzzle)
  const text = makePack({
    ...newPack(options.title ?? capitalise(describeOrder(order)), puzzles),
    author: options.author,
  })
  await writeOutput(options.output, text)
  const place = options.output === '-' ? 'standard output' : options.output
  tell(`Wrote ${counted(made.length, `${describeOrder(order)} puzzle`)} to ${place} (seed ${seed}).`)
  const note = missedFill(order, made)
  if (note) tell(note)
}

async function generate(kind: KindName, options: Options): Promise<void> {
  const { count, seed = freshSeed(), output } = options
  const order = orderOf(kind, options)
  checkOrder(order)
  await checkOutput(output)
  const made: Generated[] = []
  const start = performance.now()
  function onPuzzle(generated: Generated): void {
    made.push(generated)
    showProgress(
      made.length,
      count,
      `${duration(((performance.now() - start) / made.length) * (count - made.length))} left`,
    )
  }

  await withPool(options.jobs, async (pool, signal) => {
    showProgress(0, count)
    const batch = { order, count, seed, timeoutMs: options.timeout * 1000 }
    try {
      const shortfall = await generateBatch(pool, batch, { signal, onPuzzle })
      if (!shortfall) return
      tell(`gridwright: made ${made.length} of ${counted(count, 'puzzle')}: ${shortfall}`)
      process.exitCode = EXIT.shortfall
    } finally {
      if (made.length > 0) await save(made, order, seed, options)
    }
  })
}

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('make a pack of puzzles, each with exactly one solution')
    .addArgument(new Argument('<kind>', 'the kind of puzzle').choices(KIND_NAMES))
    .requiredOption('--size <size>', '12, or 12x8 for width×height', parsedBy(parseSize))
    .option('--count <n>', 'how many puzzles', wholeNumber(1, LIMITS.maxPuzzlesPerPack), 1)
    .addOption(new Option('--level <level>', 'difficulty; medium if the size has it').choices(LOGIC_LEVELS))
    .option('--seed <seed>', 'the same seed gives the same puzzles (default: a new one)')
    .addOption(new Option('--method <method>', "ours, or the paper's").choices(METHODS).default('studio'))
    .option('--fill <ratio>', 'Binairo: the share of cells with a clue (default: as few as possible)', ratio)
    .addOption(new Option('--symmetry <symmetry>', "of Binairo's clues or Hitori's shading").choices(SYMMETRIES))
    .addOption(
      new Option('--line-rule <rule>', 'Binairo: whether lines may repeat (default: distinct)').choices(LINE_RULES),
    )
    .addOption(new Option('--odd-lines <rule>', 'Binairo: which symbol an odd line has one more of').choices(ODD_LINES))
    .option('--title <text>', "the pack's title")
    .option('--author <text>', "the pack's author")
    .option('--timeout <seconds>', 'for one puzzle', seconds, GENERATION_TIMEOUT_MS / 1000)
    .addOption(jobsOption())
    .requiredOption('-o, --output <pack>', 'the pack file to write, or - for standard output')
    .action(generate)
}
