import Papa from 'papaparse'
import { InputError } from '../grid/errors'
import { modelOf } from '../models'
import { belongsIn, cellText, defaultTable, TABLES, type ReportFormat, type TableName } from './columns'
import { conclusionsOf } from './conclusion'
import type { Results } from './results'
import { METRICS } from './run-file'
import { prettySize } from './sizes'
import { rowsOf, selectedSolvers, summarise, type Row, type Selection } from './summary'

export interface ReportOptions extends Selection {
  readonly format: ReportFormat
  /** The columns of a text or LaTeX table. */
  readonly table?: TableName
  /** Every measurement instead of statistics. */
  readonly measurements?: boolean
}

const TEXT_COLUMNS = 3
const MEASUREMENT_FIELDS = ['puzzle', 'kind', 'size', 'solver', 'status', ...METRICS, 'wrong', 'error'] as const
const SPREAD_PARTS = ['median', 'p05', 'p95', 'mad'] as const

const LATEX_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '×': '$\\times$',
  '–': '--',
}

function escapeLatex(text: string): string {
  return text.replace(/[\\~^<>|×–&%$#_{}]/g, (character) => LATEX_ESCAPES[character] ?? `\\${character}`)
}

const onOneLine = (text: string) => text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')

/** The headings, then a line for each row. */
function tableCells(rows: readonly Row[], table: TableName): string[][] {
  const { subject, columns } = TABLES[table]
  return [
    ['Kind', 'Size', subject, ...columns.map(({ heading }) => heading)],
    ...rows.map((row) => [
      modelOf(row).title,
      prettySize(row.size),
      onOneLine(row.solver),
      ...columns.map((column) => cellText(column, row)),
    ]),
  ]
}

function makeText(rows: readonly Row[], table: TableName): string {
  const cells = tableCells(rows, table)
  const widths = cells[0].map((_, index) => cells.reduce((widest, line) => Math.max(widest, line[index].length), 0))
  const pad = (cell: string, index: number) =>
    index < TEXT_COLUMNS ? cell.padEnd(widths[index]) : cell.padStart(widths[index])
  return [...cells.map((line) => line.map(pad).join('  ')), '', TABLES[table].note].join('\n')
}

function makeLatex(rows: readonly Row[], table: TableName, title = 'Results'): string {
  const [headings, ...lines] = tableCells(rows, table).map((line) => `    ${line.map(escapeLatex).join(' & ')} \\\\`)
  return [
    '% Needs \\usepackage{booktabs}.',
    '\\begin{table}[tb]',
    '  \\centering\\small',
    `  \\caption{${escapeLatex(onOneLine(title))}. ${TABLES[table].note}}`,
    `  \\begin{tabular}{${'l'.repeat(TEXT_COLUMNS)}${'r'.repeat(TABLES[table].columns.length)}}`,
    '    \\toprule',
    headings,
    '    \\midrule',
    ...lines,
    '    \\bottomrule',
    '  \\end{tabular}',
    '\\end{table}',
  ].join('\n')
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
function makeCsv(fields: readonly string[], data: unknown[][]): string {
  const cells = data.map((line) => line.map((cell) => (typeof cell === 'string' ? onOneLine(cell) : cell)))
  return Papa.unparse([[...fields], ...cells], { escapeFormulae: /^\s*[=+\-@]/, newline: '\n', quotes: hasSemicolon })
}

/** Spreadsheets in many countries split on semicolons, which would start a cell in the middle of our text. */
const hasSemicolon = (cell: unknown) => typeof cell === 'string' && cell.includes(';')

function summaryCsv(rows: readonly Row[]): string {
  const summaries = rows.map(summarise)
  const plain = ['kind', 'size', 'solver', 'count', 'solvingRate', 'par2'] as const
  const spreads = [...METRICS, 'satCallsOverAll'] as const
  return makeCsv(
    [...plain, ...spreads.flatMap((name) => SPREAD_PARTS.map((part) => `${name}_${part}`))],
    summaries.map((summary) => [
      ...plain.map((name) => summary[name]),
      ...spreads.flatMap((name) => SPREAD_PARTS.map((part) => summary[name]?.[part])),
    ]),
  )
}

function makeJson(records: readonly object[], format: 'json' | 'jsonl'): string {
  const lines = records.map((record) => JSON.stringify(record))
  return format === 'json' ? `[\n${lines.join(',\n')}\n]` : lines.join('\n')
}

function listMeasurements(results: Results, { format, ...selection }: ReportOptions): string {
  const measurements = selectedSolvers(results, selection).flatMap(({ all }) => all.measurements)
  if (format === 'text' || format === 'latex') throw new InputError('single measurements come as CSV or JSON only')
  if (format !== 'csv')
    return makeJson(
      measurements.map((measurement) => ({ ...measurement, grid: undefined })),
      format,
    )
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
  if (format === 'text') {
    const conclusions = table === 'runtime' ? conclusionsOf(results, options) : []
    return [makeText(rows, table), ...conclusions.map(onOneLine)].join('\n\n')
  }
  if (format === 'latex') return makeLatex(rows, table, results.headers[0].title)
  return format === 'csv' ? summaryCsv(rows) : makeJson(rows.map(summarise), format)
}
