import { availableParallelism } from 'node:os'
import { extname } from 'node:path'
import { gradePuzzles, type AxisName } from '../../../core/bench/axes'
import {
  REPORT_EXTENSIONS,
  REPORT_FORMATS,
  reportFile,
  type ColumnName,
  type ReportFormat,
  type TableName,
} from '../../../core/bench/columns'
import { programFates, START_IS_TIMED } from '../../../core/bench/programs'
import { makeReport } from '../../../core/bench/report'
import { describeFault } from '../../../core/bench/records'
import type { Results } from '../../../core/bench/results'
import type { SizeRange } from '../../../core/bench/sizes'
import { InputError, quote } from '../../../core/grid/errors'
import type { KindName } from '../../../core/grid/grid'
import { counted } from '../../../core/grid/words'
import { parseSolver } from '../../../core/solving/solver-name'
import { readResults } from '../../files/read-run'
import { gradesInPool } from '../../bench/grades'
import { checkOutput, writeOutput } from '../output'
import { EXIT, tell } from '../terminal'
import { withPool } from '../workers'

const MOST_NAMED = 10

export interface ReportFlags {
  readonly kind?: KindName
  readonly solver?: string[]
  readonly over?: SizeRange[]
  readonly by?: AxisName
  readonly columns?: ColumnName[]
  readonly table?: TableName
  readonly measurements?: boolean
  readonly to?: ReportFormat
  readonly json?: boolean
  readonly output?: string
}

export function tellProgramFates(results: Results): void {
  const fates = programFates(results)
  for (const { solver, tally, causes } of fates) tell([`${solver}: ${tally}.`, ...causes].join('\n  '))
  if (fates.length > 0) tell(START_IS_TIMED)
}

export function tellWrongAnswers({ wrongAnswers }: Results): void {
  if (wrongAnswers.length === 0) return
  tell(`${counted(wrongAnswers.length, 'WRONG ANSWER', 'WRONG ANSWERS')}, counted as not solved:`)
  for (const measurement of wrongAnswers.slice(0, MOST_NAMED)) tell(`  ${describeFault(measurement)}`)
  process.exitCode = EXIT.shortfall
}

function formatOf({ json, to, output = '', measurements }: ReportFlags): ReportFormat {
  const byExtension = REPORT_FORMATS.find((format) => `.${REPORT_EXTENSIONS[format]}` === extname(output).toLowerCase())
  return json ? 'jsonl' : (to ?? byExtension ?? (measurements ? 'csv' : 'text'))
}

function solverIn(results: Results, name: string): string {
  const names = new Set(results.solvers.map(({ solver }) => solver))
  const found = names.has(name) ? name : parseSolver(name)
  if (!names.has(found)) throw new InputError(`this run has no measurement of ${quote(name)}`)
  return found
}

export async function report(files: string[], flags: ReportFlags): Promise<void> {
  const { kind, by, table, columns, measurements, over, output = '-' } = flags
  await checkOutput(output, files)
  const { results, torn } = await readResults(files)
  const solvers = flags.solver?.map((name) => solverIn(results, name))
  const format = formatOf(flags)
  if (columns && format !== 'text' && format !== 'latex') throw new InputError('--columns is for a text or LaTeX table')
  if (by === 'grade') {
    await withPool(availableParallelism(), async (pool, signal) => {
      await gradePuzzles(results, (grids) => gradesInPool(pool, grids, signal))
    })
    if (process.exitCode === EXIT.interrupted) return
  }
  const text = makeReport(results, { format, kind, solvers, by, ranges: over, table, columns, measurements })
  await writeOutput(output, output === '-' ? text : reportFile(text, format))

  for (const name of torn) tell(`The last line of ${name} is cut short, and is left out.`)
  const { count, planned } = results
  if (count < planned) tell(`Unfinished: ${count.toLocaleString('en')} of ${counted(planned, 'measurement')} are in.`)
  results.cautions.forEach(tell)
  tellProgramFates(results)
  tellWrongAnswers(results)
}
