// A booktabs table for the page of the paper. TeX is not at hand, so widths are estimated, a little on the wide side.
import { listed } from '../grid/words'
import type { ColumnName } from './columns'

/** In points, for 9 pt Computer Modern. The page of LNCS is 12.2 cm wide. */
const WIDTH = { page: 347, gap: 6, indent: 10, leastForNames: 105, narrow: 3.7, usual: 4.7, wide: 7.8 }
/** Of that page, less a caption and the headings. */
const LINES_ON_A_PAGE = 38
/** What goes first from a table that is too wide. */
const LEAST_NEEDED: readonly ColumnName[] = [
  'mad',
  'p05',
  'nodes-p05',
  'calls-p05',
  'p95',
  'nodes-p95',
  'count',
  'nodes',
  'non-sat',
]

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '×': '$\\times$',
  '–': '--',
}

const escaped = (text: string) => text.replace(/[\\~^<>|×–&%$#_{}]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`)

export interface TextColumn {
  readonly heading: string
  readonly cells: readonly string[]
  /** Only figures have one. The last column without is that of the solvers. */
  readonly name?: ColumnName
}

/** A unit or a last word goes on a second line. */
function headingLines(heading: string): string[] {
  return /^(.*?) (\S+(?: \[.*)?)$/.exec(heading)?.slice(1) ?? [heading, '']
}

function widthOf(text: string): number {
  const wide = text.match(/[A-Zmw+×%]|\P{ASCII}/gu)?.length ?? 0
  const narrow = text.match(/[fijlrst.,: ()[\]-]/g)?.length ?? 0
  return wide * WIDTH.wide + narrow * WIDTH.narrow + (text.length - wide - narrow) * WIDTH.usual
}

const columnWidth = ({ heading, cells }: TextColumn) =>
  [...headingLines(heading), ...cells].reduce((widest, text) => Math.max(widest, widthOf(text)), 0)

/** All but the room for `names`. */
const widthBeside = (names: TextColumn, columns: readonly TextColumn[]) =>
  Math.ceil(columns.reduce((sum, column) => sum + (column === names ? 0 : columnWidth(column) + WIDTH.gap), 0))

/** Columns that say the same in every row move to the caption. Figures that the user chose always stay. */
function withoutConstants(columns: readonly TextColumn[], names: TextColumn, isChosen: boolean) {
  const cellsOf = (wanted: ColumnName) => columns.find(({ name }) => name === wanted)?.cells.join()
  const saysNothing = ({ name, cells }: TextColumn) =>
    cells.every((cell) => cell === '–') || (name === 'answers' && cells.join() === cellsOf('rate'))
  const telling = columns.filter((column) => isChosen || column === names || !saysNothing(column))
  const mayGo = ({ name, cells }: TextColumn) => !name || (!isChosen && (name === 'count' || cells.length > 1))
  const constants = telling.filter((column) => column !== names && mayGo(column) && new Set(column.cells).size === 1)
  return { kept: telling.filter((column) => !constants.includes(column)), constants }
}

/** A solver's name may break before each +, and inside a part that is wider than `room` before a capital or at 12 letters. */
function breakable(name: string, room: number): string {
  const piecesOf = (part: string) =>
    widthOf(part) + WIDTH.indent > room ? (part.match(/\+?.[^A-Z]{0,11}/gu) ?? []) : [part]
  return name
    .split(/(?=\+)/)
    .map((part) => piecesOf(part).map(escaped).join('\\-'))
    .join('\\allowbreak{}')
}

/** The rows of each table, since a float cannot run over a page. `lines` has the height of each row. */
function pagesOf(lines: readonly number[]): number[][] {
  const pages: number[][] = [[]]
  let used = 0
  lines.forEach((height, row) => {
    if ((used += height) > LINES_ON_A_PAGE && row > 0) {
      pages.push([])
      used = height
    }
    pages[pages.length - 1].push(row)
  })
  return pages
}

export function makeLatex(columns: readonly TextColumn[], title: string, note: string, isChosen: boolean): string {
  const [names] = columns.filter(({ name }) => !name).slice(-1)
  const { kept, constants } = withoutConstants(columns, names, isChosen)
  const leftOut: string[] = []
  for (const name of isChosen ? [] : LEAST_NEEDED) {
    const index = kept.findIndex((column) => column.name === name)
    const fits = widthBeside(names, kept) + Math.min(columnWidth(names), WIDTH.leastForNames) <= WIDTH.page
    if (index >= 0 && !fits) leftOut.push(...kept.splice(index, 1).map(() => name))
  }
  const beside = Math.min(widthBeside(names, kept), WIDTH.page - WIDTH.leastForNames / 2)
  const room = WIDTH.page - beside
  const wraps = columnWidth(names) > room
  const alignment = (column: TextColumn) =>
    column.name ? 'r' : column === names && wraps ? `p{\\dimexpr\\linewidth-${beside}pt\\relax}` : 'l'
  // After a line break, TeX would take a leading [ or * for an argument.
  const line = (cells: string[]) => `    ${cells.join(' & ').replace(/^[[*]/, '{}$&')} \\\\`
  const rowAt = (row: number) =>
    line(
      kept.map((column) =>
        column === names && wraps
          ? `\\raggedright\\hangindent=1em ${breakable(column.cells[row], room)}`
          : escaped(column.cells[row]),
      ),
    )
  const facts = constants.map(({ heading, cells }) => `${heading}: ${cells[0]}. `).join('')
  const heights = names.cells.map((name) => (widthOf(name) > room ? Math.ceil((1.4 * widthOf(name)) / room) : 1))
  const tables = pagesOf(heights).map((rows, page) => [
    '\\begin{table}[tbp]',
    `  \\centering\\small\\setlength{\\tabcolsep}{${WIDTH.gap / 2}pt}`,
    `  \\caption{${escaped(page === 0 ? `${title}. ${facts}${note}` : `${title}, continued.`)}}`,
    `  \\begin{tabular}{@{}${kept.map(alignment).join('')}@{}}`,
    '    \\toprule',
    ...[0, 1].map((part) => line(kept.map(({ heading }) => escaped(headingLines(heading)[part])))),
    '    \\midrule',
    ...rows.map(rowAt),
    '    \\bottomrule',
    '  \\end{tabular}',
    '\\end{table}',
  ])
  const omission = leftOut.length > 0 ? [`% Left out to fit 12.2 cm: ${listed(leftOut)}. Columns can be chosen.`] : []
  return ['% Needs \\usepackage{booktabs}.', ...omission, ...tables.flat()].join('\n')
}
