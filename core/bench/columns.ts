import { asFile } from '../formats/catalogue'
import type { Plan } from './plan'
import type { Metric } from './run-file'
import type { Spread } from './statistics'
import { par2Of, type Row } from './summary'

export const REPORT_FORMATS = ['text', 'csv', 'json', 'jsonl', 'latex'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

export const REPORT_EXTENSIONS: Record<ReportFormat, string> = {
  text: 'txt',
  csv: 'csv',
  json: 'json',
  jsonl: 'jsonl',
  latex: 'tex',
}

export interface Column {
  readonly heading: string
  value(row: Row): number | undefined
  format(value: number): string
}

const WHOLE_NUMBERS = new Intl.NumberFormat('en', { maximumFractionDigits: 0 })
const THREE_DIGITS = new Intl.NumberFormat('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 })
const ONE_DECIMAL = new Intl.NumberFormat('en', { maximumFractionDigits: 1 })

/** Three digits, or all those before the point. */
export const formatAmount = (value: number) =>
  (value >= 100 || value === 0 ? WHOLE_NUMBERS : THREE_DIGITS).format(value)
const formatCount = (value: number) => ONE_DECIMAL.format(value)
const formatRate = (rate: number) => rate.toFixed(3)
const formatPercent = (share: number) => (100 * share).toFixed(1)

function statistic(heading: string, metric: Metric, part: keyof Spread, format = formatAmount): Column {
  return { heading, value: ({ sample }) => sample.spread(metric)?.[part], format }
}

function satCalls(heading: string, part: keyof Spread): Column {
  return { heading, value: ({ sample }) => sample.spread('satCalls', 'all')?.[part], format: formatCount }
}

function outcome(rateHeading: string): Column[] {
  return [
    { heading: 'Puzzles', value: ({ sample }) => sample.count, format: formatCount },
    { heading: rateHeading, value: ({ sample }) => sample.solvingRate, format: formatRate },
  ]
}

const TIMES = [
  statistic('P05 [ms]', 'ms', 'p05'),
  statistic('Median [ms]', 'ms', 'median'),
  statistic('P95 [ms]', 'ms', 'p95'),
  statistic('MAD [ms]', 'ms', 'mad'),
]

export const PAR_2: Column = { heading: 'PAR-2 [ms]', value: par2Of, format: formatAmount }

export const TABLE_NAMES = ['runtime', 'sat', 'work', 'generators'] as const
export type TableName = (typeof TABLE_NAMES)[number]

/** `runtime` has the columns of the paper's first two tables, and `sat` those of its third. `work` has no times. */
export const TABLES: Record<TableName, { subject: string; note: string; columns: Column[] }> = {
  runtime: {
    subject: 'Solver',
    note: 'Solving rate and PAR-2 are over all puzzles; times and nodes are over solved puzzles only.',
    columns: [...outcome('Solving rate'), ...TIMES, statistic('Median nodes', 'nodes', 'median', formatCount), PAR_2],
  },
  sat: {
    subject: 'Solver',
    note: 'Solving rate and SAT calls are over all puzzles; time and non-SAT share are over solved puzzles only.',
    columns: [
      ...outcome('Solving rate'),
      satCalls('P05 calls', 'p05'),
      satCalls('Median calls', 'median'),
      satCalls('P95 calls', 'p95'),
      statistic('Median [ms]', 'ms', 'median'),
      statistic('Non-SAT [%]', 'nonSatShare', 'median', formatPercent),
    ],
  },
  work: {
    subject: 'Solver',
    note: 'Solving rate and its 95% confidence interval are over all puzzles; nodes are over solved puzzles only.',
    columns: [
      ...outcome('Solving rate'),
      { heading: 'Rate from', value: ({ sample }) => sample.rateInterval.low, format: formatRate },
      { heading: 'Rate to', value: ({ sample }) => sample.rateInterval.high, format: formatRate },
      statistic('P05 nodes', 'nodes', 'p05', formatCount),
      statistic('Median nodes', 'nodes', 'median', formatCount),
      statistic('P95 nodes', 'nodes', 'p95', formatCount),
    ],
  },
  generators: {
    subject: 'Method',
    note: 'Success rate is over all attempts; times, restarts and fill are over successful ones only.',
    columns: [
      ...outcome('Success rate'),
      ...TIMES,
      statistic('Median restarts', 'restarts', 'median', formatCount),
      statistic('Median fill [%]', 'fill', 'median', formatPercent),
    ],
  },
}

export function defaultTable(plan: Plan | undefined): TableName {
  return plan?.measures === 'generators' ? 'generators' : 'runtime'
}

/** A report as a file holds it. */
export function reportFile(report: string, format: ReportFormat): string {
  return asFile<string>(`${report}\n`, format === 'csv' ? 'csv' : 'text')
}

/** The SAT table leaves out solvers that never called a SAT solver. */
export function belongsIn(table: TableName, { sample }: Pick<Row, 'sample'>): boolean {
  return table !== 'sat' || (sample.spread('satCalls', 'all')?.p95 ?? 0) > 0
}

export function cellText(column: Column, row: Row): string {
  const value = column.value(row)
  return value === undefined ? '–' : column.format(value)
}
