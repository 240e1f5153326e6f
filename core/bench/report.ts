import Papa from 'papaparse'
import { InputError } from '../grid/errors'
import { capitalise } from '../grid/words'
import { modelOf } from '../models'
import { groupLabel, type AxisName } from './axes'
import {
  belongsIn,
  cellText,
  COLUMNS,
  columnsOf,
  defaultTable,
  TABLES,
  type ColumnName,
  type ReportFormat,
  type TableName,
} from './columns'
import { conclusionsOf } from './conclusion'
import { makeLatex, type TextColumn } from './latex'
import { remarkOn } from './records'
import type { Results } from './results'
import { METRICS, SWEEP_FIELDS } from './run-file'
import { prettySize } from './sizes'
import { rowsOf, selectedSolvers, summarise, type Row, type Selection, type Summary } from './summary'

export interface ReportOptions extends Selection {
  readonly format: ReportFormat
  /** The columns of a text or LaTeX table. */
  readonly table?: TableName
  /** In place of the table's own. */
  readonly columns?: readonly ColumnName[]
  /** Every measurement instead of statistics. */
  readonly measurements?: boolean
}

const MEASUREMENT_FIELDS = [
  'puzzle',
  'kind',
  'size',
  'solver',
  'status',
  ...METRICS,
  'wrong',
  'error',
  ...SWEEP_FIELDS,
  'unchecked',
] as const
const SPREAD_PARTS = ['median', 'p05', 'p95', 'mad'] as const

const onOneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')

function textColumns(rows: readonly Row[], table: TableName, { by = 'size', columns }: ReportOptions): TextColumn[] {
  const column = (heading: string, cell: (row: Row) => string) => ({ heading, cells: rows.map(cell) })
  return [
    column('Kind', (row) => modelOf(row).title),
    column('Size', ({ size }) => prettySize(size)),
    ...(by === 'size' ? [] : [column(capitalise(by), ({ group = '' }) => groupLabel(group, by))]),
    column(TABLES[table].subject, (row) => onOneLine(row.solver) + remarkOn(row)),
    ...(columns ?? columnsOf(table, rows)).map((name) => ({
      ...column(COLUMNS[name].heading, (row) => cellText(COLUMNS[name], row)),
      name,
    })),
  ]
}

function makeText(columns: readonly TextColumn[]): string {
  const padded = columns.map(({ heading, cells, name }) => {
    const width = cells.reduce((widest, { length }) => Math.max(widest, length), heading.length)
    return [heading, ...cells].map((cell) => (name ? cell.padStart(width) : cell.padEnd(width)))
  })
  return padded[0].map((_, line) => padded.map((cells) => cells[line]).join('  ')).join('\n')
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
function makeCsv(fields: readonly string[], data: unknown[][]): string {
  const cells = data.map((line) => line.map((cell) => (typeof cell === 'string' ? onOneLine(cell) : cell)))
  return Papa.unparse([[...fields], ...cells], { escapeFormulae: /^\s*[=+\-@]/, newline: '\n', quotes: hasSemicolon })
}

/** Spreadsheets in many countries split on semicolons, which would start a cell in the middle of our text. */
const hasSemicolon = (cell: unknown) => typeof cell === 'string' && cell.includes(';')

function summaryCsv(summaries: readonly Summary[], by: AxisName = 'size'): string {
  const group = ({ size: [], grade: ['grade'], fill: ['fillRatio'] } as const)[by]
  const plain = ['kind', 'size', ...group, 'solver', 'count', 'solvingRate', 'par2'] as const
  // Last, so that the others stay where scripts expect them.
  const verdicts = ['answerRate', 'wrongAnswers', 'unchecked'] as const
  const spreads = [...METRICS, 'satCallsOverAll'] as const
  return makeCsv(
    [...plain, ...spreads.flatMap((name) => SPREAD_PARTS.map((part) => `${name}_${part}`)), ...verdicts],
    summaries.map((summary) => [
      ...plain.map((name) => summary[name]),
      ...spreads.flatMap((name) => SPREAD_PARTS.map((part) => summary[name]?.[part])),
      ...verdicts.map((name) => summary[name]),
    ]),
  )
}

function makeJson(records: readonly object[], format: 'json' | 'jsonl'): string {
  const lines = records.map((record) => JSON.stringify(record))
  return format === 'json' ? `[\n${lines.join(',\n')}\n]` : lines.join('\n')
}

function listMeasurements(results: Results, { format, ...selection }: ReportOptions): string {
  const measurements = selectedSolvers(results, selection).flatMap(({ all, isUnchecked }) =>
    all.measurements.map((measurement) => ({ ...measurement, grid: undefined, unchecked: isUnchecked || undefined })),
  )
  if (format === 'text' || format === 'latex') throw new InputError('single measurements come as CSV or JSON only')
  if (format !== 'csv') return makeJson(measurements, format)
  return makeCsv(
    MEASUREMENT_FIELDS,
    measurements.map((measurement) => MEASUREMENT_FIELDS.map((field) => measurement[field])),
  )
}

/** Without a final line break. */
export function makeReport(results: Results, options: ReportOptions): string {
  if (options.measurements) return listMeasurements(results, options)
  const { format, table = defaultTable(results.plan) } = options
  const rows = rowsOf(results, options).filter((row) => belongsIn(table, row))
  if (format !== 'text' && format !== 'latex') {
    const summaries = rows.map((row) => summarise(row, options.by))
    return format === 'csv' ? summaryCsv(summaries, options.by) : makeJson(summaries, format)
  }
  const columns = textColumns(rows, table, options)
  const { note } = TABLES[table]
  if (format === 'latex') {
    return makeLatex(columns, onOneLine(results.headers[0].title ?? 'Results'), note, options.columns !== undefined)
  }
  const conclusions = table === 'runtime' ? conclusionsOf(results, options) : []
  return [makeText(columns), note, ...conclusions.map(onOneLine)].join('\n\n')
}
