import { asFile } from '../formats/catalogue'
import { InputError, quote } from '../grid/errors'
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

/** By the names that `--columns` takes. */
export const COLUMNS = {
  count: { heading: 'Puzzles', value: ({ sample }) => sample.count, format: formatCount },
  rate: { heading: 'Solving rate', value: ({ sample }) => sample.solvingRate, format: formatRate },
  success: { heading: 'Success rate', value: ({ sample }) => sample.solvingRate, format: formatRate },
  answers: { heading: 'Answer rate', value: ({ sample }) => sample.answerRate, format: formatRate },
  'rate-from': { heading: 'Rate from', value: ({ sample }) => sample.rateInterval.low, format: formatRate },
  'rate-to': { heading: 'Rate to', value: ({ sample }) => sample.rateInterval.high, format: formatRate },
  p05: statistic('P05 [ms]', 'ms', 'p05'),
  median: statistic('Median [ms]', 'ms', 'median'),
  p95: statistic('P95 [ms]', 'ms', 'p95'),
  mad: statistic('MAD [ms]', 'ms', 'mad'),
  par2: { heading: 'PAR-2 [ms]', value: par2Of, format: formatAmount },
  'nodes-p05': statistic('P05 nodes', 'nodes', 'p05', formatCount),
  nodes: statistic('Median nodes', 'nodes', 'median', formatCount),
  'nodes-p95': statistic('P95 nodes', 'nodes', 'p95', formatCount),
  'calls-p05': satCalls('P05 calls', 'p05'),
  calls: satCalls('Median calls', 'median'),
  'calls-p95': satCalls('P95 calls', 'p95'),
  'non-sat': statistic('Non-SAT [%]', 'nonSatShare', 'median', formatPercent),
  restarts: statistic('Median restarts', 'restarts', 'median', formatCount),
  fill: {
    heading: 'Median fill [%]',
    value: ({ sample }) => sample.spread('fill', 'all')?.median,
    format: formatPercent,
  },
} satisfies Record<string, Column>
export type ColumnName = keyof typeof COLUMNS
export const COLUMN_NAMES = Object.keys(COLUMNS) as ColumnName[]

/** `rate,median,par2` */
export function parseColumns(text: string): ColumnName[] {
  const names = text.split(',').map((item) => {
    const name = COLUMN_NAMES.find((known) => known === item.trim().toLowerCase())
    if (!name) throw new InputError(`unknown column ${quote(item)}; valid columns: ${COLUMN_NAMES.join(', ')}`)
    return name
  })
  return [...new Set(names)]
}

export const TABLE_NAMES = ['runtime', 'sat', 'work', 'generators'] as const
export type TableName = (typeof TABLE_NAMES)[number]

/** `runtime` has the columns of the paper's first two tables, and `sat` those of its third. `work` has no times. */
export const TABLES: Record<TableName, { subject: string; note: string; columns: ColumnName[] }> = {
  runtime: {
    subject: 'Solver',
    note: 'Rates and PAR-2 are over all puzzles; times and nodes are over right answers, with or without a solution.',
    columns: ['count', 'rate', 'answers', 'p05', 'median', 'p95', 'mad', 'nodes', 'par2'],
  },
  sat: {
    subject: 'Solver',
    note: 'Rates and SAT calls are over all puzzles; time and non-SAT share are over right answers only.',
    columns: ['count', 'rate', 'answers', 'calls-p05', 'calls', 'calls-p95', 'median', 'non-sat'],
  },
  work: {
    subject: 'Solver',
    note: 'Rates, and the 95% confidence interval of the solving rate, are over all puzzles; nodes are over right answers only.',
    columns: ['count', 'rate', 'rate-from', 'rate-to', 'answers', 'nodes-p05', 'nodes', 'nodes-p95'],
  },
  generators: {
    subject: 'Method',
    note: 'Success rate is over all attempts; times, restarts and fill are over successful ones only.',
    columns: ['count', 'success', 'p05', 'median', 'p95', 'mad', 'restarts', 'fill'],
  },
}

/** Those of `table`, and the real fill where one was ordered. */
export function columnsOf(table: TableName, rows: readonly Row[]): ColumnName[] {
  const hasFill = rows.some((row) => COLUMNS.fill.value(row) !== undefined)
  return [...new Set<ColumnName>([...TABLES[table].columns, ...(hasFill ? (['fill'] as const) : [])])]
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
