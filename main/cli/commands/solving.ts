import { Option, type Command } from 'commander'
import {
  checkJson,
  explainJson,
  faultOfStored,
  HIGHEST_LIMIT,
  solveJson,
  SOLVING_TIMEOUT_MS,
} from '../../../core/api/json'
import { START_IS_TIMED } from '../../../core/bench/programs'
import { InputError, quote } from '../../../core/grid/errors'
import type { Shape } from '../../../core/grid/grid'
import { counted, grouped, listed } from '../../../core/grid/words'
import { modelOf } from '../../../core/models'
import { loadPhrasebook } from '../../../core/phrases/languages'
import type { Phrasebook } from '../../../core/phrases/phrasebook'
import { gridOf, shapeOf, sizeOf, type Puzzle } from '../../../core/puzzle/puzzle'
import type { CheckResult } from '../../../core/solving/result'
import {
  checkSolverApplies,
  DEFAULT_SOLVER,
  isWholeProgram,
  parseSolver,
  solverFor,
} from '../../../core/solving/solver-name'
import type { Pool } from '../../jobs/pool'
import {
  checkInPool,
  explainInPool,
  solveManyInPool,
  solveWithProgram,
  type ManyOptions,
} from '../../jobs/solve-in-pool'
import type { Explained, SolveSummary } from '../../worker/handlers/solving'
import { addInputOptions, puzzleNamed, readPacks, type InputOptions } from '../input'
import { judgementText } from '../judgement-text'
import { addLanguageOptions, languageFor, type LanguageFlags } from '../language'
import { jobsOption, parsedBy, seconds, wholeNumber } from '../options'
import { checkOutput, writeOutput } from '../output'
import { addedSolvers, addProgramOptions, findPrograms, type ProgramFlags } from '../program-flags'
import { checkText, explainText, headed, solveText } from '../solving-text'
import { EXIT, print, showProgress, tell } from '../terminal'
import { inPortions, NO_WORKER, withPool } from '../workers'

/** Ctrl-C waits this long at most for a puzzle that is done without a worker. */
const QUICK_MS = 200
/** Up to about here, a batch is over before a second worker would have warmed up. */
const MOST_CELLS_WITHOUT_WORKER = 100_000

interface BatchOptions extends InputOptions {
  readonly timeout: number
  readonly jobs: number
  readonly json?: boolean
}

interface SolveFlags extends BatchOptions, ProgramFlags {
  readonly solver?: string
  readonly limit: number
}

/** One of the commands that give a result for each puzzle. */
interface Batch<Result> {
  run(pool: Pool, puzzles: Puzzle[], timeoutMs: number, options: Required<ManyOptions<Result>>): Promise<unknown>
  /** Only killing its worker is sure to stop it, or it loads a SAT back end. */
  readonly needsWorker?: boolean
  json(result: Result, puzzle: Puzzle): object
  /** Tells of the puzzle as it is stored. */
  note?(result: Result, puzzle: Puzzle): void
  text(result: Result, shape: Shape): string
  /** Those of `text`, if not English. */
  readonly words?: Phrasebook
  isWell(result: Result): boolean
  /** Completes "3 of 4 puzzles …". */
  readonly wellMeans: string
}

async function readPuzzles(files: string[], options: InputOptions): Promise<Puzzle[]> {
  return (await readPacks(files, options)).flatMap((pack) => pack.puzzles)
}

/**
 * Does puzzles without a worker for as long as each goes well within a moment, and returns how many it did. The first
 * that does not is left, with all after it, to workers and the full timeout.
 */
async function runQuickOnes<Result>(
  puzzles: Puzzle[],
  timeoutMs: number,
  batch: Batch<Result>,
  show: (result: Result, index: number) => void,
): Promise<number> {
  let done = 0
  await withPool(NO_WORKER, async (pool, signal) => {
    function onResult(result: Result, index: number): void {
      if (index === done && batch.isWell(result)) show(result, done++)
      else pool.close()
    }
    await batch.run(pool, puzzles, Math.min(timeoutMs, QUICK_MS), { signal, onResult })
  })
  return done
}

async function runBatch<Result>(puzzles: Puzzle[], options: BatchOptions, batch: Batch<Result>): Promise<void> {
  const lines: string[] = []
  let well = 0
  const flush = () => lines.length > 0 && print(lines.splice(0).join('\n'))
  function show(result: Result, index: number): void {
    const puzzle = puzzles[index]
    const shape = shapeOf(puzzle)
    // Results come in runs, and one write for a run is much quicker than one for each.
    if (lines.length === 0) queueMicrotask(flush)
    batch.note?.(result, puzzle)
    if (options.json) lines.push(JSON.stringify(batch.json(result, puzzle)))
    else lines.push(headed(puzzle.id, shape, batch.text(result, shape), batch.words))
    if (batch.isWell(result)) well++
    else process.exitCode = EXIT.shortfall
    showProgress(index + 1, puzzles.length)
  }

  const timeoutMs = options.timeout * 1000
  const cells = puzzles.map(sizeOf).reduce((sum, { width, height }) => sum + width * height, 0)
  const isSmall = !batch.needsWorker && cells <= MOST_CELLS_WITHOUT_WORKER
  const done = isSmall ? await runQuickOnes(puzzles, timeoutMs, batch, show) : 0
  if (done < puzzles.length && process.exitCode !== EXIT.interrupted) {
    const onResult = (result: Result, index: number) => show(result, done + index)
    await withPool(options.jobs, async (pool, signal) => {
      await batch.run(pool, puzzles.slice(done), timeoutMs, { signal, onResult })
    })
  }
  if (options.json || puzzles.length === 1 || process.exitCode === EXIT.interrupted) return
  tell(`${grouped(well)} of ${counted(puzzles.length, 'puzzle')} ${batch.wellMeans}.`)
}

/** A program that is added alone needs no `--solver`. */
function chosenSolver(flags: SolveFlags): string {
  const { solver } = flags
  const added = addedSolvers(flags, solver ? [solver] : [])
  if (!solver && added.length > 1) throw new InputError(`choose ${listed(added, 'or')} with --solver, or use "bench"`)
  if (solver && added.length > 0) tell(`Only ${solver} is used, and not ${listed(added, 'or')}.`)
  return solver ?? added.at(0) ?? DEFAULT_SOLVER
}

async function solve(files: string[], flags: SolveFlags): Promise<void> {
  const { limit } = flags
  const solver = chosenSolver(flags)
  if (isWholeProgram(solver) && limit > 1) throw new InputError(`${solver} gives one solution, so --limit must be 1`)
  const [program] = Object.values(await findPrograms([solver], flags))
  const puzzles = await readPuzzles(files, flags)
  const kinds = [...new Set(puzzles.map(({ kind }) => kind))]
  checkSolverApplies(solver, kinds)
  for (const kind of kinds) {
    const used = solverFor(solver, kind)
    if (used !== solver) tell(`${modelOf({ kind }).title} puzzles are solved with ${used}.`)
  }
  if (program && !flags.json) tell(START_IS_TIMED)
  await runBatch<SolveSummary>(puzzles, flags, {
    run: (pool, some, timeoutMs, options) =>
      program && isWholeProgram(solver)
        ? solveWithProgram(pool, some, { program, timeoutMs }, options)
        : solveManyInPool(pool, some, { solver, limit, program: program?.path, timeoutMs }, options),
    needsWorker: solver !== DEFAULT_SOLVER,
    json: solveJson,
    text: (result, shape) => solveText(result, shape, limit),
    isWell: ({ status }) => status === 'solved',
    wellMeans: 'solved',
  })
}

function noteStoredSolution(result: CheckResult, puzzle: Puzzle): void {
  const judgement = faultOfStored(result, puzzle)
  if (judgement) tell(`Note: the stored solution of ${quote(puzzle.id)} is ${judgementText(judgement)}`)
}

async function check(files: string[], flags: BatchOptions): Promise<void> {
  const puzzles = await readPuzzles(files, flags)
  await runBatch<CheckResult>(puzzles, flags, {
    run: (pool, some, timeoutMs, options) =>
      inPortions(some, options, (grids, each) => checkInPool(pool, grids, timeoutMs, { ...each, findsClashes: true })),
    json: checkJson,
    note: noteStoredSolution,
    text: checkText,
    isWell: ({ rating }) => rating !== undefined,
    wellMeans: 'proved unique and rated',
  })
}

async function explain(files: string[], flags: BatchOptions & LanguageFlags): Promise<void> {
  const packs = await readPacks(files, flags)
  const puzzles = packs.flatMap((pack) => pack.puzzles)
  const words = await loadPhrasebook(await languageFor(packs[0], flags))
  await runBatch<Explained>(puzzles, flags, {
    run: (pool, some, timeoutMs, options) =>
      inPortions(some, options, (grids, each) =>
        explainInPool(pool, grids, timeoutMs, { ...each, findsClashes: true }),
      ),
    json: (result, puzzle) => explainJson(result, puzzle, words),
    text: (result, shape) => explainText(result, shape, words),
    words,
    isWell: ({ walkthrough }) => walkthrough !== undefined,
    wellMeans: 'explained',
  })
}

async function dimacs(
  file: string,
  flags: InputOptions & { id?: string; solver?: string; output?: string },
): Promise<void> {
  const { id, solver, output = '-' } = flags
  await checkOutput(output, [file])
  const puzzles = await readPuzzles([file], flags)
  const puzzle = id === undefined ? puzzles.length === 1 && puzzles[0] : puzzleNamed(puzzles, id)
  if (!puzzle) {
    const advice = puzzles.length > 0 ? `; name one, as in --id ${quote(puzzles[0].id)}` : ''
    const held =
      id === undefined
        ? `${counted(puzzles.length, 'puzzle')}${advice}`
        : `no puzzle with the id or the number ${quote(id)}`
    throw new InputError(`${file} holds ${held}`)
  }
  await withPool(1, async (pool, signal) => {
    await writeOutput(output, await pool.run('solving.dimacs', { grid: gridOf(puzzle), solver }, { signal }))
  })
}

function addBatchOptions(command: Command): Command {
  return addInputOptions(command)
    .argument('<file...>', 'puzzle files in any readable format, or - for standard input')
    .option('--timeout <seconds>', 'time allowed for each puzzle', seconds, SOLVING_TIMEOUT_MS / 1000)
    .addOption(jobsOption())
    .option('--json', 'print one line of JSON for each puzzle')
}

export function addSolving(program: Command): void {
  const solverHelp =
    'auto (the default), backtrack[+Optimisation…], hybrid, minisat, cadical or external[:NAME][+cuts|block|direct], or program:NAME'
  addBatchOptions(
    addProgramOptions(program.command('solve'))
      .description('find solutions')
      .addOption(new Option('--solver <name>', solverHelp).argParser(parsedBy(parseSolver)))
      .option('--limit <n>', 'stop counting at this many solutions', wholeNumber(1, HIGHEST_LIMIT), 1),
  ).action(solve)
  addBatchOptions(program.command('check').description('prove that each puzzle is unique, and rate it')).action(check)
  addLanguageOptions(
    addBatchOptions(program.command('explain').description('print the steps that solve each puzzle')),
  ).action(explain)
  addInputOptions(program.command('dimacs').description('write one puzzle as DIMACS CNF, for any SAT solver'))
    .argument('<file>', 'a puzzle file in any readable format, or - for standard input')
    .option('--id <id>', 'the id, or the number from 1, of the puzzle to write')
    .option(
      '--solver <name>',
      'write the clauses that this starts from, as in cadical+block (default: all the rules)',
      parsedBy(parseSolver),
    )
    .option('-o, --output <file>', 'where to write (default: standard output)')
    .action(dimacs)
}
